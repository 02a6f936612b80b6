package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.tools.api.views.modelexplorerview.IModelExplorerView;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ViewpointTest {
  @RegisterExtension final Example example = new Example();

  private static EObject group() {
    URI name = URI.createURI("viewpoint:/org.arraymend.design/ArrayMend");
    return ViewpointRegistry.getInstance().getViewpoint(name).eContainer();
  }

  /** That includes the types in every expression. */
  @Test
  void theViewpointValidates() {
    List<Diagnostic> found = Diagnostician.INSTANCE.validate(group()).getChildren();
    assertEquals(List.of(), found.stream().map(Diagnostic::getMessage).toList());
  }

  @Test
  void everyRepresentationOpensAsItWasSaved() {
    for (String name :
        List.of(
            Example.STUDY,
            Example.APERTURE,
            Example.FAILURES,
            Example.NULLS,
            Example.MASKS,
            Example.TASKS)) {
      DialectEditor editor = example.open(name);
      assertFalse(editor.getRepresentation().getRepresentationElements().isEmpty(), name);
      assertFalse(editor.isDirty(), name);
      assertSame(example.study(), Adapters.adapt(editor, Study.class));
      assertEquals(name.equals(Example.APERTURE), Adapters.adapt(editor, Scenario.class) != null);
    }
  }

  @Test
  void theLayoutForDiagramsHasSiriussExplorer() throws WorkbenchException {
    IWorkbenchPage page = Screen.page();
    PlatformUI.getWorkbench()
        .showPerspective("org.arraymend.design.perspective", page.getWorkbenchWindow());
    assertInstanceOf(IModelExplorerView.class, page.findView(IModelExplorerView.ID));
  }

  @Test
  void aSavedProjectReopensWithItsEdits() {
    var aperture = new OpenDiagram(example, Example.APERTURE);
    example.edit(aperture.doubleClick(aperture.node(example.study().getElements().get(54))));
    var study = new OpenDiagram(example, Example.STUDY);
    example.edit(study.create("Scenario"));
    int views = study.diagram.getDiagramElements().size();

    example.saveAndReopen();

    assertEquals(
        views, new OpenDiagram(example, Example.STUDY).diagram.getDiagramElements().size());
    aperture = new OpenDiagram(example, Example.APERTURE);
    assertTrue(aperture.rows(aperture.diagram.getTarget()).contains("5 dead"));
    assertFalse(aperture.editor.isDirty());
  }
}
