package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.awaitField;
import static org.arraymend.ui.tests.Screen.choose;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.pressTool;
import static org.arraymend.ui.tests.Screen.see;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.arraymend.core.problem.Fault;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.study.ExportFormat;
import org.arraymend.study.Plan;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** The forms, and the source that stays in step with them. */
class FormsTest extends WorkbenchUser {

  @Test
  void aTypedWordIsOneStepAndUndoMakesTheStudyClean() throws IOException {
    open(LINE);
    type("Scenario.failed", "4-6,20");
    assertEquals(study(LINE.replace("1,2,9", "4-6,20")), text());
    menu("Edit", "Undo");
    await("a clean study", () -> !isDirty());
    assertEquals(study(LINE), text());
    awaitField("Scenario.failed", "1,2,9");
  }

  @Test
  void aMistakeShowsAtItsFieldAndAmongTheProblems() throws IOException {
    open(LINE);
    type("Scenario.failed", "33");
    await(
        "a marker",
        () ->
            markers()
                .equals(List.of("5: There is no element 33: the array's are numbered 1 to 32.")));
    await(
        "the field's line and the header's",
        () -> Screen.words().split("✖ There is no element 33").length == 3);
    type("Scenario.failed", "32");
    await("no marker", () -> markers().isEmpty());
    openTab("Array");
    type("ArraySpec.spacing", "0,5");
    see("with a point for decimals");
  }

  @Test
  void theFormsFollowTheSource() throws IOException {
    open(LINE);
    openTab("Source");
    Screen.use(
        "the source",
        StyledText.class,
        source -> true,
        source -> source.replaceTextRange(source.getText().indexOf("32"), 2, "24"));
    openTab("Array");
    awaitField("ArraySpec.elements", "24");
    assertEquals(24, finished().result().orElseThrow().job().problem().size());
  }

  @Test
  void aLabsOptimizerGetsItsFormFromItsOwnDescription() throws IOException {
    open(LINE + "<run/>\n");
    press("Live");
    openTab("Tasks");
    choose("OptimizerTask.optimizer", "gate");
    see("Waits at a gate.");
    choose("settings.metal", "brass");
    press("deaf");
    type("settings.bars", "12");
    see("from 1 to 9");
    type("settings.bars", "7");
    StudySession session = session();
    await(
        "the settings",
        () ->
            session
                .order()
                .map(order -> order.plan().job().method().settings())
                .equals(Optional.of(Map.of("metal", "brass", "deaf", "true", "bars", "7"))));
    choose("OptimizerTask.optimizer", "convex");
    assertFalse(text().contains("brass"), text());
  }

  @Test
  void everythingThatAStudyHoldsHasAField() throws IOException {
    open(
        """
        <array shape="planar" columns="4" rows="4" subarray="2x2" elements="1" file="none.csv"/>
        <scenario name="worn"><fault elements="1" kind="stuck" amplitude="1" phase="0" gain="-1"/></scenario>
        <null at="60"/>
        <mask tolerance="1" axis="theta-phi"><row angle="0" phi="0" upper="0"/></mask>
        <run/>
        <tradeoff/>
        <sweep failures="1"/>
        <comparison><expect figure="nullDepthDb" atMost="0"/></comparison>
        """);
    Set<Object> fields = new HashSet<>();
    Runnable collect =
        () ->
            act(
                () ->
                    Screen.visible(Control.class)
                        .forEach(control -> fields.add(control.getData(Form.KEY))));
    for (String page : List.of("Aperture", "Array", "Goal and Limits", "Tasks")) {
      openTab(page);
      collect.run();
    }
    StudySession session = session();
    act(() -> session.select(1));
    awaitField("TradeoffTask.beamwidths", "");
    collect.run();
    act(() -> session.select(2));
    awaitField("SweepTask.failures", "1");
    collect.run();
    act(() -> session.select(3));
    awaitField("ComparisonTask.runs", "");
    collect.run();
    List<String> missing =
        ModelPackage.eINSTANCE.getEClassifiers().stream()
            .filter(type -> type != Literals.ARRAY_ELEMENT && type != Literals.SETTING_VALUE)
            .flatMap(
                type ->
                    type instanceof EClass known ? known.getEAttributes().stream() : Stream.empty())
            .map(attribute -> attribute.getEContainingClass().getName() + "." + attribute.getName())
            .filter(key -> !fields.contains(key))
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void aSecondScenarioLeavesTheFirstToItsTask() throws IOException {
    open(LINE + "<run/>\n");
    pressTool("+ Scenario");
    awaitField("Scenario.name", "damage");
    dragOver(5, 5);
    assertTrue(text().contains("<scenario name=\"damage\" failed=\"5\"/>"), text());
    assertTrue(text().contains("<run scenario=\"storm\"/>"), text());
    assertEquals(
        List.of(Fault.dead(4)), finished().result().orElseThrow().job().problem().faults());
  }

  @Test
  void soundBeamsKeptNullsAndExportsComeFromTheForms() throws IOException {
    openIdle(LINE + "<run/>\n");
    openTab("Goal and Limits");
    type("GoalSpec.keepNulls", "2");
    assertEquals(4, plan().job().problem().nulls().size());
    type("GoalSpec.keepNulls", "");
    openTab("Array");
    type("ArraySpec.waveSpeed", "343");
    type("ArraySpec.frequency", "2kHz");
    choose("Excitation.beam", "Difference");
    openTab("Tasks");
    type("Run.beams", "80,90");
    press("npy");
    Plan plan = plan();
    assertEquals(343 / 2000.0, plan.wavelengthMetres().orElseThrow(), 1e-12);
    assertTrue(plan.job().problem().healthy().kind().name().startsWith("DIFFERENCE"));
    assertEquals(2, plan.beams().size());
    assertEquals(List.of(ExportFormat.NPY), plan.exports());
  }

  @Test
  void aNearFieldGivesAScenarioItsFaults() throws IOException {
    var measured = new StringBuilder("x,y,z,re,im\n");
    for (double z = -6; z <= 6; z += 0.25) {
      double re = 0;
      double im = 0;
      for (int number : new int[] {1, 2, 4, 5, 6, 7, 8}) {
        double range = Math.hypot(3, z - (number - 4.5) / 2);
        re += Math.cos(2 * Math.PI * range) / range;
        im -= Math.sin(2 * Math.PI * range) / range;
      }
      measured.append("3,0," + z + "," + re + "," + im + "\n");
    }
    Files.writeString(folder.resolve("probe.csv"), measured);
    openIdle("<array shape=\"linear\" elements=\"8\"/>\n");
    pressTool("+ Scenario");
    type("Scenario.measured", "probe.csv");
    assertEquals(List.of(Fault.dead(2)), plan().job().problem().faults());
    assertEquals(List.of(Fault.dead(2)), get(session()::faults));
    dragOver(3, 3);
    see("The measured field shows this fault");
  }
}
