package org.arraymend.model.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.model.ModelPackage;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class DocumentationTest {
  @Test
  void everyClassFeatureAndLiteralIsDocumented() {
    List<ENamedElement> named = new ArrayList<>();
    ModelPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof ENamedElement element) {
                named.add(element);
              }
            });
    assertThat(named)
        .isNotEmpty()
        .allSatisfy(
            part -> assertThat(EcoreUtil.getDocumentation(part)).as(part.getName()).isNotBlank());
  }
}
