package org.arraymend.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.study.file.Migrations;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** The samples pin the format: a name that changes, or a new one without a sample, fails here. */
class KeptSamplesTest {
  private static final List<EClassifier> TYPES = ModelPackage.eINSTANCE.getEClassifiers();

  @Test
  void thePresentSamplesUseEveryClassFeatureAndLiteral() throws IOException {
    Set<Object> used = new HashSet<>();
    for (Path file : files(Migrations.ALL.present())) {
      Study study = StudyFiles.load(file);
      note(study, used);
      study.eAllContents().forEachRemaining(part -> note(part, used));
    }
    List<Object> all = new ArrayList<>();
    for (EClassifier type : TYPES) {
      if (type instanceof EEnum choices) {
        choices.getELiterals().forEach(literal -> all.add(literal.getInstance()));
      } else if (type instanceof EClass kind && kind.getInstanceClass() != ArrayElement.class) {
        all.addAll(kind.getEStructuralFeatures());
        all.addAll(kind.isAbstract() ? List.of() : List.of(kind));
      }
    }
    all.remove(ModelPackage.Literals.STUDY__ELEMENTS);
    assertThat(all).hasSizeGreaterThan(100).isSubsetOf(used);
  }

  @Test
  void everySampleLoadsAndThePresentOnesAreSavedUnchanged() throws IOException {
    for (int version = 1; version <= Migrations.ALL.present(); version++) {
      assertThat(files(version)).isNotEmpty();
      for (Path file : files(version)) {
        String saved = StudyFiles.text(StudyFiles.load(file));
        assertThat(saved.equals(Files.readString(file)))
            .as("%s is saved as it was", file)
            .isEqualTo(version == Migrations.ALL.present());
      }
    }
  }

  /** Files leave defaults out, so a new default would change what they mean. */
  @Test
  void defaultsAreThoseOfVersion1() {
    Stream<String> defaults =
        TYPES.stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEAttributes().stream())
            .filter(attribute -> attribute.getDefaultValueLiteral() != null)
            .map(attribute -> attribute.getName() + "=" + attribute.getDefaultValueLiteral());
    assertThat(defaults)
        .containsExactlyInAnyOrder(
            "maxEfficiencyLoss=3",
            "trials=500",
            "seed=1",
            "optimizer=convex",
            "objective=mask",
            "runs=10",
            "lookupTable=true");
  }

  private static void note(EObject part, Set<Object> used) {
    used.add(part.eClass());
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      if (part.eIsSet(feature)) {
        used.add(feature);
      }
      if (feature instanceof EAttribute && feature.getEType() instanceof EEnum) {
        used.add(part.eGet(feature));
      }
    }
  }

  private static List<Path> files(int version) throws IOException {
    try (Stream<Path> files = Files.list(Samples.folder(version))) {
      return files.filter(file -> file.toString().endsWith(StudyFiles.EXTENSION)).toList();
    }
  }
}
