package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.awaitField;
import static org.arraymend.ui.tests.Screen.choose;
import static org.arraymend.ui.tests.Screen.chooseRow;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.leave;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.pressTool;
import static org.arraymend.ui.tests.Screen.pressUnder;
import static org.arraymend.ui.tests.Screen.see;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.arraymend.core.Direction;
import org.arraymend.core.problem.Fault;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.session.StudySession;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** What a form shows is what the chosen task uses, and an edit changes nothing else. */
class TruthTest extends WorkbenchUser {
  @Test
  void theLimitsShownAreThoseOfTheChosenTask() throws IOException {
    openIdle(
        LINE
            + """
        <limits phaseBits="4"/>
        <run name="receive"><limits phaseBits="6"/></run>
        <run name="transmit"/>
        """);
    openTab("Goal and Limits");
    awaitField("LimitsSpec.phaseBits", "6");
    type("LimitsSpec.phaseBits", "5");
    awaitText("<limits phaseBits=\"4\"/>\n<run name=\"receive\"><limits phaseBits=\"5\"/>");
    StudySession session = session();
    act(() -> session.select(1));
    awaitField("LimitsSpec.phaseBits", "4");
    see("For every task but “receive”.");
  }

  @Test
  void aComparisonShowsTheSettingsThatItUses() throws IOException {
    openIdle(
        LINE
            + """
        <comparison optimizer="bsa,pso:boundary=reflect">
          <setting name="population" value="40"/><setting name="pso.population" value="30"/>
        </comparison>
        """);
    openTab("Tasks");
    Screen.use(
        "the shared value",
        Text.class,
        Screen.<Text>named("settings.bsa.population")
            .and(field -> field.getMessage().startsWith("40")),
        field -> {});
    awaitField("settings.pso.population", "30");
    press("de");
    awaitText("optimizer=\"bsa,pso:boundary=reflect,de\"");
    awaitText("pso.population");
  }

  @Test
  void thePickerNamesTheWeightsThatAreDrawn() throws IOException {
    openIdle(LINE);
    Screen.use("Damaged", Combo.class, combo -> combo.getText().equals("Damaged"), combo -> {});
    press("Run");
    Screen.use("Corrected", Combo.class, combo -> combo.getText().equals("Corrected"), combo -> {});
  }

  @Test
  void removingAScenarioRetargetsNoTask() throws IOException {
    openIdle(
        LINE
            + """
        <scenario name="hail" failed="7"/>
        <run name="first" scenario="storm"/>
        <run name="second" scenario="hail"/>
        """);
    pressUnder("Study.scenarios", "Remove");
    see("'first'.");
    press("Remove");
    awaitField("Scenario.name", "hail");
    assertFalse(text().contains("first"), text());
    assertEquals(List.of(Fault.dead(6)), plan().job().problem().faults());
    assertEquals(List.of(Fault.dead(6)), get(session()::faults));
  }

  @Test
  void anExpectationKeepsItsNull() throws IOException {
    openIdle(
        LINE
            + """
        <null at="30"/>
        <null at="40"/>
        <run><null at="50"/>
          <expect figure="nullDepthDb" nullNumber="2" atMost="-40"/>
          <expect figure="nullDepthDb" nullNumber="3" atMost="-50"/>
        </run>
        """);
    openTab("Goal and Limits");
    pressUnder("Study.nulls", "↓");
    awaitText("nullNumber=\"1\" atMost=\"-40\"");
    chooseRow("Study.nulls", 1);
    awaitField("NullSpec.at", "30");
    pressUnder("Study.nulls", "Remove");
    awaitText("nullNumber=\"2\" atMost=\"-50\"");
    StudySession session = session();
    act(() -> session.edits().addNull(new Direction(20, 0)));
    awaitText("nullNumber=\"3\" atMost=\"-50\"");
    awaitText("nullNumber=\"1\" atMost=\"-40\"");
  }

  @Test
  void aMaskHasOneSource() throws IOException {
    Files.writeString(folder.resolve("mask.csv"), "off_axis_deg,upper_db\n10,-20\n90,-30\n");
    openIdle(LINE);
    openTab("Goal and Limits");
    choose("MaskSpec.preset", "Around the healthy pattern");
    type("MaskSpec.tolerance", "2");
    awaitText("<mask preset=\"healthy\" tolerance=\"2\"/>");
    pressTool("+ Row");
    type("MaskRow.upper", "-28");
    see("8|-28|");
    assertFalse(text().contains("healthy") || text().contains("tolerance"), text());
    assertTrue(plan().job().problem().specifiedMask().isPresent());
    type("MaskSpec.file", "mask.csv");
    awaitText("<mask file=\"mask.csv\"");
    assertFalse(text().contains("<row"), text());
    leave("MaskSpec.file");
    type("MaskSpec.file", "");
    assertEquals(study(LINE), text());
  }

  @Test
  void messagesNameTheFieldsOnTheScreen() throws IOException {
    openIdle(LINE + "<null/>\n<run export=\"cst\"/>\n");
    see("“Direction”");
    await("a marker", () -> !markers().isEmpty());
    assertEquals(List.of(), markers().stream().filter(m -> m.matches(".*(--|<|'at').*")).toList());
    assertEquals(
        "raise “Most EIRP loss”, or use “Adjustable: Amplitude and phase”",
        Wording.onScreen("raise --max-eirp-loss, or use --control complex"));
    assertEquals(
        "Expected “Sidelobe level (dB)” of at most -30",
        Wording.onScreen("Expected sllDb of at most -30"));
  }

  @Test
  void undoStaysWhereTheEditWas() throws IOException {
    openIdle(LINE + "<comparison optimizer=\"bsa,pso,de,gwo,ipso\"/>\n");
    openTab("Tasks");
    type("OptimizerTask.evaluations", "900");
    Text field =
        get(
            () ->
                Screen.visible(Text.class)
                    .filter(Screen.named("OptimizerTask.evaluations"))
                    .findAny()
                    .orElseThrow());
    var scroller = (ScrolledComposite) get(() -> field.getParent().getParent());
    act(
        () -> {
          field.setFocus();
          scroller.showControl(field);
        });
    int scrolled = get(() -> scroller.getOrigin().y);
    assertTrue(scrolled > 0);
    menu("Edit", "Undo");
    awaitField("OptimizerTask.evaluations", "");
    assertEquals(scrolled, get(() -> scroller.getOrigin().y));
  }
}
