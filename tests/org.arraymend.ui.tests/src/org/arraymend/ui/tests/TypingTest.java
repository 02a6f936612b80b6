package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.awaitChoice;
import static org.arraymend.ui.tests.Screen.awaitField;
import static org.arraymend.ui.tests.Screen.choose;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.leave;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;

/** Only the whole text of a field counts, and a change of unit keeps the array. */
class TypingTest extends WorkbenchUser {
  @Test
  void textThatIsRefusedLeavesTheStudyAsItWas() throws IOException {
    String limited = LINE + "<limits maxEfficiencyLoss=\"2\"/>\n";
    openIdle(limited);
    openTab("Goal and Limits");
    type("LimitsSpec.maxEfficiencyLoss", "1,5");
    see("“Most efficiency loss” must be a number without commas");
    see("The study still has 2.");
    awaitField("LimitsSpec.maxEfficiencyLoss", "1,5");
    assertEquals(study(limited), text());
    assertFalse(isDirty());
    assertFalse(
        get(
            () ->
                Screen.visible(Button.class)
                    .anyMatch(b -> b.getText().equals("Run") && b.getEnabled())));
    menu("Edit", "Undo");
    awaitField("LimitsSpec.maxEfficiencyLoss", "2");
    type("LimitsSpec.maxEfficiencyLoss", "none");
    awaitText("maxEfficiencyLoss=\"Infinity\"");
    leave("LimitsSpec.maxEfficiencyLoss");
    awaitField("LimitsSpec.maxEfficiencyLoss", "none");
    menu("Edit", "Undo");
    await("a clean study", () -> !isDirty());
  }

  @Test
  void aCharacterTypedAndDeletedErasesNothing() throws IOException {
    Files.writeString(folder.resolve("w.csv"), "amplitude,phase_deg\n" + "1,0\n".repeat(32));
    String swept = LINE + "<sweep random=\"5\" rates=\"0.1\"/>\n";
    openIdle(swept);
    openTab("Tasks");
    type("SweepTask.failures", "1");
    type("SweepTask.failures", "");
    assertEquals(study(swept), text());
    openTab("Array");
    type("Excitation.weights", "x");
    see("There is no file 'x'.");
    assertEquals(study(swept), text());
    type("Excitation.weights", "w.csv");
    awaitChoice("Excitation.taper", "(the weights file)");
    type("Excitation.weights", "");
    awaitField("settings.sll", "30");
    assertEquals(study(swept), text());
  }

  @Test
  void lengthsKeepTheirUnit() throws IOException {
    openIdle(LINE.replace("<array", "<array spacing=\"0.5\""));
    openTab("Array");
    choose("ArraySpec.unit", "Millimetres");
    see("A length in mm needs the frequency.");
    awaitChoice("ArraySpec.unit", "λ, or m with a frequency");
    type("ArraySpec.frequency", "3.5");
    see("Give the frequency its unit");
    assertFalse(isDirty());
    type("ArraySpec.frequency", "10 GHz");
    assertEquals(0.5, spacing(), 1e-9);
    choose("ArraySpec.unit", "Millimetres");
    awaitField("ArraySpec.spacing", "14.9896229 mm");
    assertEquals(0.5, spacing(), 1e-9);
    type("ArraySpec.spacing", "0.018m");
    leave("ArraySpec.spacing");
    awaitField("ArraySpec.spacing", "0.018 m");
    assertEquals(0.018 / 0.0299792458, spacing(), 1e-9);
    type("ArraySpec.frequency", "");
    assertEquals(0.018 / 0.0299792458, spacing(), 1e-9);
    type("ArraySpec.spacing", "15 mm");
    see("needs the frequency");
    type("ArraySpec.frequency", "5GHz");
    assertEquals(0.015 / 0.0599584916, spacing(), 1e-9);
  }

  @Test
  void anotherConventionKeepsTheDirections() throws IOException {
    openIdle(LINE.replace("<excitation", "<excitation steer=\"70\"") + "<null at=\"40\"/>\n");
    Problem before = plan().job().problem();
    openTab("Array");
    choose("Study.angles", "From broadside (lines)");
    awaitField("Excitation.steer", "20");
    assertEquals(before.healthy().steering(), plan().job().problem().healthy().steering());
    assertEquals(before.nulls(), plan().job().problem().nulls());
  }

  @Test
  void theWizardTakesOnlyWhatItShows() throws IOException {
    Files.writeString(folder.resolve("layout.csv"), "x,y,z\n0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n");
    menu("File", "New Study");
    type("Folder", folder.toString());
    type("ArraySpec.elements", "abc");
    see("“Elements” must be a number");
    assertFalse(
        get(
            () ->
                Screen.visible(Button.class)
                    .anyMatch(b -> Screen.plain(b.getText()).equals("Finish") && b.getEnabled())));
    choose("ArraySpec.shape", "Positions from a file");
    type("ArraySpec.file", "layout.csv");
    press("Finish");
    await("the editor", () -> page().getActiveEditor() != null);
    assertTrue(Files.readString(folder.resolve("array.study")).contains("file=\"layout.csv\""));
    assertEquals(4, plan().job().problem().size());
  }

  /** In wavelengths. */
  private static double spacing() {
    List<Vector3> positions = plan().job().problem().array().layout().positions();
    return positions.get(1).minus(positions.get(0)).length();
  }
}
