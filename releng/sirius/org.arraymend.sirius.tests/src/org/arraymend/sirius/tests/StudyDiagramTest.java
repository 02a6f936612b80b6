package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.StudyFiles;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.part.ValidateAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every tool of the study diagram. {@link Example#edit} undoes and redoes each. */
class StudyDiagramTest {
  @RegisterExtension final Example example = new Example();

  @Test
  void thePaletteAddsEachKindOfTask() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Scenario scattered = study.getScenarios().getLast();
    for (String tool : List.of("Run", "Comparison", "Analysis", "Trade-off", "Sweep")) {
      if (tool.equals("Run") || tool.equals("Comparison")) {
        Screen.willChoose("pso");
      }
      example.edit(open.create(tool, scattered));
      assertEquals(1, open.edges(scattered, study.getTasks().getLast()).size(), tool);
    }
    assertEquals(
        List.of(
            "pso",
            "Comparison: comparison",
            "Analysis: analysis",
            "Tradeoff: tradeoff",
            "Sweep: sweep"),
        study.getTasks().stream().skip(3).map(task -> open.title(task)).toList());
    assertEquals(List.of("Optimizer: pso"), open.rows(study.getTasks().get(3)));
  }

  @Test
  void thePaletteAddsDamageAndRequirements() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    example.edit(open.create("Scenario"));
    Scenario scenario = study.getScenarios().getLast();
    example.edit(open.create("Fault", scenario));
    assertEquals(List.of("Dead elements: none", "1: gain -6 dB"), open.rows(scenario));

    Task task = study.getTasks().getFirst();
    example.edit(open.create("Null"));
    example.edit(open.create("Null", task));
    assertEquals(1, open.edges(task.getNulls().getLast(), task).size());
    assertFalse(open.create("Goal").canExecute(), "The study has a goal already");
    for (String tool : List.of("Goal", "Limits", "Expectation")) {
      int rows = open.rows(task).size();
      example.edit(open.create(tool, task));
      assertEquals(rows + 1, open.rows(task).size(), tool);
    }
    example.edit(open.delete(open.node(study.getGoal())));
    for (String tool : List.of("Goal", "Limits", "Tolerances")) {
      example.edit(open.create(tool));
    }
    assertEquals(
        List.of("Goal", "Limits", "Tolerances"),
        Stream.of(study.getGoal(), study.getLimits(), study.getTolerances())
            .map(part -> open.title(part))
            .toList());
  }

  @Test
  void shapesTapersAndOptimizersArePickedFromLists() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Screen.willChoose("hamming");
    example.edit(open.doubleClick(open.node(study.getExcitation())));
    assertEquals("Taper: hamming", open.title(study.getExcitation()));
    example.edit(open.delete(open.node(study.getExcitation())));
    Screen.willChoose("uniform");
    example.edit(open.create("Taper"));
    assertEquals(1, open.edges(study.getExcitation(), study.getArray()).size());

    Screen.willChoose("triangular");
    example.edit(open.create("Array"));
    assertEquals("Array: triangular 8x8", open.title(study.getArray()));

    var run = (Run) study.getTasks().getFirst();
    Screen.willChoose("ga");
    example.edit(open.doubleClick(open.row(run, "Optimizer")));
    assertEquals("ga", run.getOptimizer());
  }

  @Test
  void everyLabelIsEditedInPlace() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    example.edit(open.create("Limits"));
    example.edit(open.create("Tolerances"));
    // A target level does not go with a mask.
    example.edit(open.delete(open.node(study.getTasks().get(1).getMask())));
    Scenario scenario = study.getScenarios().getLast();
    Task task = study.getTasks().getFirst();
    NullSpec spec = study.getNulls().getFirst();
    retitle(open, study.getArray(), "planar 10x8", "Array: planar 10x8");
    retitle(open, scenario, "it's <bad> & {0}", "it's <bad> & {0}");
    retitle(open, task, "again", "again");
    retitle(open, spec, "50:10..55:20", "weather-radar from 50:10° to 55:20°");
    retype(open, study.getArray(), "Spacing", "0.55", "Spacing: 0.55 λ");
    retype(open, study.getExcitation(), "sll", "35", "sll = 35");
    retype(open, study.getExcitation(), "Steering", "10:0", "Steering: 10:0°");
    retype(open, scenario, "Dead", "3-5", "Dead elements: 3-5");
    retype(open, scenario, "Dead", "", "Dead elements: none");
    retype(open, scenario, "46", "60", "60: stuck at phase 90°");
    retype(open, spec, "Depth", "-50", "Depth: -50 dB");
    retype(open, study.getGoal(), "Beamwidth", "44", "Beamwidth: 44°");
    retype(open, study.getGoal(), "Target", "-22", "Target level: -22 dB");
    retype(open, study.getTolerances(), "Amplitude", "1", "Amplitude error: 1 dB rms");
    retype(open, study.getTolerances(), "Phase", "2", "Phase error: 2° rms");
    retype(open, study.getLimits(), "Adjustable", "amplitude", "Adjustable: amplitude");
    retype(open, task, "Optimizer", "pso", "Optimizer: pso");
    retitle(open, study.getExcitation(), "hamming", "Taper: hamming");
  }

  @Test
  void textThatIsNoNumberIsRefusedInWords() {
    var open = new OpenDiagram(example, Example.STUDY);
    String before = StudyFiles.text(example.study());
    List<String> dialog = Screen.willRead();
    example.execute(open.type(open.row(example.study().getArray(), "Spacing"), "half"));
    assertTrue(dialog.contains("The spacing must be a number, not 'half'."), dialog::toString);
    assertEquals(before, StudyFiles.text(example.study()));
  }

  @Test
  void linksAreDrawnMovedAndDeleted() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Scenario corner = study.getScenarios().getFirst();
    Scenario scattered = study.getScenarios().getLast();
    Task task = study.getTasks().getFirst();
    example.edit(open.link("Scenario to task", scattered, task));
    assertEquals(List.of(), open.edges(corner, task));

    DEdge edge = open.edges(scattered, task).getFirst();
    example.edit(
        open.commands.buildReconnectEdgeCommandFromTool(
            open.tool("Change scenario", ReconnectEdgeDescription.class),
            edge,
            edge.getSourceNode(),
            (EdgeTarget) open.node(corner)));
    assertSame(corner, task.getScenario());
    example.edit(open.delete(open.edges(corner, task).getFirst()));
    assertNull(task.getScenario());

    NullSpec spec = study.getNulls().getFirst();
    Task other = study.getTasks().getLast();
    assertFalse(open.delete(open.edges(spec, task).getFirst()).canExecute());
    example.edit(open.link("Null to task", spec, task));
    assertEquals(List.of(), open.edges(spec, other));
    example.edit(open.act("Keep in every task", spec));
    assertEquals(1, open.edges(spec, other).size());
  }

  @Test
  void allButTheArrayCanBeDeletedAndTheProjectStillReopens() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    assertFalse(open.delete(open.node(study.getArray())).canExecute());
    assertFalse(open.delete(open.row(study.getScenarios().getFirst(), "Dead")).canExecute());
    example.edit(open.delete(open.row(study.getScenarios().getLast(), "46")));
    for (List<? extends EObject> parts :
        List.of(study.getTasks(), study.getScenarios(), study.getNulls())) {
      for (EObject part : List.copyOf(parts)) {
        example.edit(open.delete(open.node(part)));
      }
    }
    example.saveAndReopen();
    assertEquals(
        3,
        new OpenDiagram(example, Example.STUDY).diagram.getContainers().size(),
        "array, taper and goal");
    assertEquals(5, example.representations().size(), "The aperture went with its scenario");
  }

  @Test
  void aScenarioTakesItsTasksAlongOnlyIfTheUserAgrees() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Scenario corner = study.getScenarios().getFirst();
    String before = StudyFiles.text(study);
    Screen.willCancel();
    example.execute(open.delete(open.node(corner)));
    assertEquals(before, StudyFiles.text(study));
    assertEquals("corner-module", open.title(corner));
    assertFalse(open.editor.isDirty());

    List<String> dialog = Screen.willRead();
    example.edit(open.delete(open.node(corner)));
    assertTrue(dialog.toString().contains("'mend-corner', 'under-mask'"), dialog::toString);
    assertEquals(List.of("mend-scattered"), study.getTasks().stream().map(Task::getName).toList());
  }

  @Test
  void masksAreAddedAndTheirRowsTyped() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Screen.willChoose("rows");
    example.edit(open.create("Mask"));
    MaskSpec mask = study.getMask();
    assertEquals(1, open.edges(mask, study.getTasks().getFirst()).size());
    assertEquals(List.of(), open.edges(mask, study.getTasks().get(1)), "It has its own");
    example.edit(open.create("Mask row", mask));
    example.edit(open.delete(open.row(mask, "90")));
    retype(open, mask, "100", "angle = 90; upper = -30", "90°: at most -30 dB");
    retitle(open, mask, "healthy:2", "Mask: healthy:2");
    assertEquals(List.of(), open.rows(mask));

    Task task = study.getTasks().getLast();
    Screen.willChoose("none");
    example.edit(open.create("Mask", task));
    assertEquals(1, open.edges(task.getMask(), task).size());
  }

  @Test
  void rowsOfSeveralValuesAreEditedInPlace() {
    var open = new OpenDiagram(example, Example.STUDY);
    Study study = example.study();
    Task task = study.getTasks().getFirst();
    for (String tool : List.of("Goal", "Limits", "Expectation")) {
      example.edit(open.create(tool, task));
    }
    retype(open, task, "Beamwidth", "Beamwidth = 45", "Beamwidth: 45°");
    example.edit(open.type(open.row(task, "Default limits"), "amplitudeBits = 6"));
    assertEquals(6, task.getLimits().getAmplitudeBits());
    example.edit(open.type(open.row(task, "Expect"), "figure = eirpDb; atLeast = -9"));
    assertEquals(-9, task.getExpectations().getFirst().getAtLeast());
    example.edit(open.type(open.row(study.getGoal(), "Minimi"), "level"));
    assertEquals(Minimize.LEVEL, study.getGoal().getMinimize());
    example.edit(open.type(open.row(study.getExcitation(), "sll"), ""));
    assertEquals(List.of(), study.getExcitation().getSettings());
  }

  @Test
  void tasksAreReordered() {
    var open = new OpenDiagram(example, Example.STUDY);
    List<Task> tasks = example.study().getTasks();
    Task first = tasks.getFirst();
    example.edit(open.act("Move down", first));
    assertSame(first, tasks.get(1));
    example.edit(open.act("Move up", first));
    assertSame(first, tasks.getFirst());
  }

  @Test
  void aProblemShowsOnItsNodeAtOnceAndAsAMarkerOnValidation() throws CoreException {
    var open = new OpenDiagram(example, Example.STUDY);
    Scenario scenario = example.study().getScenarios().getFirst();
    example.execute(open.type(open.row(scenario, "Dead"), "65"));
    assertTrue(open.rows(scenario).getLast().contains("no element 65"));

    ValidateAction.runValidation(SiriusGMFHelper.getGmfDiagram(open.diagram));
    Screen.settle();
    IMarker[] markers =
        example
            .project()
            .getFile("representations.aird")
            .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    List<String> messages =
        Stream.of(markers).map(m -> m.getAttribute(IMarker.MESSAGE, "")).toList();
    assertTrue(messages.stream().anyMatch(m -> m.contains("no element 65")), messages::toString);

    example.stack().undo();
    Screen.settle();
    assertEquals(List.of("Dead elements: 1,2,9,10"), open.rows(scenario));
  }

  @Test
  void aDoubleClickOnAScenarioOpensItsAperture() {
    var open = new OpenDiagram(example, Example.STUDY);
    example.execute(open.doubleClick(open.node(example.study().getScenarios().getFirst())));
    Screen.await(
        "the aperture", () -> Screen.page().getActiveEditor().getTitle().equals(Example.APERTURE));
  }

  @Test
  void aScenarioWithoutAnApertureGetsOne() {
    var open = new OpenDiagram(example, Example.STUDY);
    Scenario scattered = example.study().getScenarios().getLast();
    Screen.willRead();
    example.execute(open.doubleClick(open.node(scattered)));
    var aperture = new OpenDiagram(example, "Aperture of scattered");
    assertTrue(aperture.rows(scattered).contains("1 faulty, still radiating"));
  }

  private void retitle(OpenDiagram open, EObject part, String typed, String title) {
    example.edit(open.type(open.node(part), typed));
    assertEquals(title, open.title(part));
  }

  private void retype(OpenDiagram open, EObject part, String row, String typed, String shown) {
    example.edit(open.type(open.row(part, row), typed));
    assertTrue(open.rows(part).contains(shown), () -> open.rows(part).toString());
  }
}
