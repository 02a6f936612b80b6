package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.Scenario;
import org.arraymend.ui.session.ForeignStudy;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.sirius.diagram.Ellipse;
import org.eclipse.sirius.diagram.Square;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ApertureDiagramTest {
  @RegisterExtension final Example example = new Example();

  @Test
  void elementsFailAndAreRestored() {
    var open = new OpenDiagram(example, Example.APERTURE);
    var scenario = (Scenario) open.diagram.getTarget();
    example.edit(open.doubleClick(open.node(element(3))));
    assertEquals("1-3,9,10", scenario.getFailed());
    assertInstanceOf(Square.class, open.node(element(3)).getStyle());

    example.edit(
        open.commands.buildGenericToolCommandFromTool(
            open.node(element(1)), open.tool("Fail or restore", ToolDescription.class)));
    assertInstanceOf(Ellipse.class, open.node(element(1)).getStyle());
    example.edit(open.act("Fail", element(63), element(64)));
    example.edit(open.act("Restore", element(2), element(3), element(4)));
    assertEquals("9,10,63,64", scenario.getFailed());
    assertFalse(open.delete(open.node(element(1))).canExecute());
    example.edit(open.type(open.node(scenario), "renamed"));
    assertEquals("renamed", scenario.getName());
    assertLattice(open, 8, 8);
  }

  @Test
  void strongerElementsAreDarker() {
    var open = new OpenDiagram(example, Example.APERTURE);
    var corner = (Ellipse) open.node(element(64)).getStyle();
    var centre = (Ellipse) open.node(element(28)).getStyle();
    assertTrue(centre.getColor().getRed() < corner.getColor().getRed() - 100);
  }

  @Test
  void aMovedNodeReturnsToItsPosition() {
    var open = new OpenDiagram(example, Example.APERTURE);
    example.execute(
        SetCommand.create(
            example.session().getTransactionalEditingDomain(),
            open.bounds(element(7)),
            NotationPackage.Literals.LOCATION__X,
            3));
    assertLattice(open, 8, 8);
  }

  @Test
  void theDiagramFollowsTheArrayThroughUndoAndRedo() {
    var aperture = new OpenDiagram(example, Example.APERTURE);
    var study = new OpenDiagram(example, Example.STUDY);
    example.edit(study.type(study.node(example.study().getArray()), "planar 10x6"));
    assertLattice(aperture, 10, 6);
    example.stack().undo();
    Screen.settle();
    assertLattice(aperture, 8, 8);
    example.edit(study.type(study.node(example.study().getArray()), "planar 9x9"));
    assertLattice(aperture, 9, 9);
  }

  @Test
  void aDiagramThatWasClosedCatchesUp() {
    var study = new OpenDiagram(example, Example.STUDY);
    example.edit(study.type(study.node(example.study().getArray()), "planar 9x7"));
    example.saveAndReopen();
    assertLattice(new OpenDiagram(example, Example.APERTURE), 9, 7);
  }

  @Test
  void aStudyThatChangesOnTheDiskIsRedrawnAndItsOldChartsGo() throws Exception {
    var open = new OpenDiagram(example, Example.APERTURE);
    StudySession charted = ForeignStudy.sessionOf(example.study());
    example.rewrite("rows=\"8\"", "rows=\"7\"");
    Screen.await("the new array", () -> open.diagram.getNodes().size() == 56);
    Screen.settle();
    assertLattice(open, 8, 7);
    assertNotEquals(Optional.of(8), charted.study().map(study -> study.getArray().getRows()));
  }

  @Test
  void aScenarioThatIsRenamedOnTheDiskKeepsItsDiagram() throws Exception {
    var open = new OpenDiagram(example, Example.APERTURE);
    example.rewrite("corner-module", "supply");
    Screen.await("the new name", () -> open.diagram.getName().equals("Aperture of supply"));
    assertEquals("supply", open.title(open.diagram.getTarget()));
    assertLattice(open, 8, 8);
  }

  @Test
  void soDoesOneThatIsRenamedWhileTheProjectIsClosed() throws Exception {
    example.close();
    example.rewrite("corner-module", "supply");
    example.load();
    var open = new OpenDiagram(example, Example.APERTURE);
    assertEquals("supply", open.title(open.diagram.getTarget()));
    assertEquals("Aperture of supply", open.diagram.getName());
  }

  private ArrayElement element(int number) {
    return example.study().getElements().get(number - 1);
  }

  /** Row by row with x fastest, and y upward. */
  private void assertLattice(OpenDiagram open, int columns, int rows) {
    assertEquals(columns * rows, open.diagram.getNodes().size());
    Bounds first = open.bounds(element(1));
    int pitch = open.bounds(element(2)).getX() - first.getX();
    assertTrue(pitch > 30);
    for (int k = 0; k < columns * rows; k++) {
      Bounds bounds = open.bounds(element(k + 1));
      assertEquals(
          List.of(first.getX() + k % columns * pitch, first.getY() - k / columns * pitch),
          List.of(bounds.getX(), bounds.getY()),
          "element " + (k + 1));
    }
  }
}
