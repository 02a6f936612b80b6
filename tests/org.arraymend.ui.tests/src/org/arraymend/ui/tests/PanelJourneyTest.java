package org.arraymend.ui.tests;

import static java.util.Objects.requireNonNull;
import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.awaitField;
import static org.arraymend.ui.tests.Screen.choose;
import static org.arraymend.ui.tests.Screen.chooseRow;
import static org.arraymend.ui.tests.Screen.find;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.pressTool;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.engine.Result;
import org.arraymend.ui.editor.StudyEditor;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.results.Exporter;
import org.arraymend.ui.results.WeightsFormat;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.jface.action.Action;
import org.junit.jupiter.api.Test;

/** From the first screen to a panel's codes, through the forms alone. */
class PanelJourneyTest extends WorkbenchUser {
  @Test
  void aSteeredPanelUnderAMaskIsComparedInDbiAndExported() throws IOException {
    newPanel();
    type("Excitation.steer", "20:0");
    finishTheWizard();
    dragOver(11, 11);
    dragOver(38, 38);
    openTab("Goal and Limits");
    addMask("36", "-22");
    type("LimitsSpec.phaseBits", "6");
    type("LimitsSpec.amplitudeBits", "6");
    press("Run");
    Result masked = finished().result().orElseThrow();
    assertTrue(masked.goalMet());

    Map<Integer, double[]> drives = new HashMap<>();
    for (Map<String, Integer> row : export(masked, WeightsFormat.CSV)) {
      drives.put(
          number(row, "element"),
          new double[] {number(row, "gain_code") / 63.0, number(row, "phase_code") * 360.0 / 64});
    }
    assertEquals(0, drive(drives, 11)[0]);
    assertTrue(highestDb(drives, 20, 36, 1) <= -22 + 0.02, "the codes meet the mask");

    show(Views.PATTERN);
    FigurePanel<?> pattern = figure("θ");
    pick(pattern, "Scale", "Directivity, in dBi");
    pick(pattern, "Pin", "Pin This Result");
    pick(pattern, "Mask", "Remove the Mask");
    type("GoalSpec.beamwidth", "60");
    press("Run");
    Result held = finished().result().orElseThrow();
    assertNotEquals(directivityOf(masked), directivityOf(held), 0.05);
    await(
        "both beams in dBi",
        () ->
            Math.abs(peakOf(pattern, "Pin 1") - directivityOf(masked)) < 0.05
                && Math.abs(peakOf(pattern, "Corrected") - directivityOf(held)) < 0.05);
    pick(pattern, "Pin", "Remove Pin 1");
    pick(pattern, "Scale", "Relative to each beam");
  }

  @Test
  void aCalibratedPanelOfSubarraysHoldsAMaskOverABand() throws IOException {
    IntUnaryOperator errorDeg = number -> 25 * ((number - 1) / 2 % 4) - 15 * ((number - 1) / 16);
    Files.writeString(
        folder.resolve("cal.csv"),
        IntStream.rangeClosed(1, 64)
            .mapToObj(n -> n + ",0," + errorDeg.applyAsInt(n) + "\n")
            .collect(Collectors.joining("", "element,gain_db,phase_deg\n", "")));
    newPanel();
    type("ArraySpec.frequency", "10 GHz");
    finishTheWizard();
    dragOver(2, 2);
    openTab("Array");
    type("ArraySpec.band", "9.7GHz..10.3GHz");
    type("ArraySpec.subarray", "2x2");
    choose("ArraySpec.feed", "Shared: one weight for each subarray");
    type("ArraySpec.calibration", "cal.csv");
    openTab("Goal and Limits");
    addMask("24", "-16");
    type("LimitsSpec.phaseBits", "6");
    type("LimitsSpec.amplitudeBits", "6");
    press("Run");
    Result result = finished().result().orElseThrow();
    assertTrue(result.goalMet());

    List<Map<String, Integer>> channels = export(result, WeightsFormat.CHANNELS);
    assertEquals(16, channels.size());
    Map<Integer, double[]> drives = new HashMap<>();
    for (int n = 1; n <= 64; n++) {
      Map<String, Integer> codes = channels.get((n - 1) / 16 * 4 + (n - 1) % 8 / 2);
      drives.put(
          n,
          new double[] {
            n == 2 ? 0 : number(codes, "gain_code") / 63.0,
            number(codes, "phase_code") * 360.0 / 64 + errorDeg.applyAsInt(n)
          });
    }
    for (double ratio : new double[] {0.97, 1, 1.03}) {
      assertTrue(
          highestDb(drives, 0, 24, ratio) <= -16 + 0.02, "the codes meet the mask at " + ratio);
    }
  }

  private void newPanel() {
    menu("Help", "Welcome");
    Screen.follow("New study…");
    type("Folder", folder.toString());
    choose("ArraySpec.shape", "Rectangular lattice");
    type("settings.sll", "25");
  }

  private static void finishTheWizard() {
    press("Finish");
    await("the editor", () -> page().getActiveEditor() instanceof StudyEditor);
    press("Live");
  }

  private static void addMask(String fromDeg, String levelDb) {
    pressTool("+ Row");
    type("MaskRow.angle", fromDeg);
    type("MaskRow.upper", levelDb);
    chooseRow("MaskSpec.rows", 1);
    awaitField("MaskRow.angle", "180");
    type("MaskRow.upper", levelDb);
  }

  private static void pick(FigurePanel<?> panel, String menu, String entry) {
    Action action =
        find(
            entry,
            () ->
                panel.menu(menu).stream()
                    .filter(one -> one.isEnabled() && one.getText().startsWith(entry))
                    .findAny());
    act(action::run);
  }

  /** All that Export Weights does after the system's own file dialog. Gives the rows by heading. */
  private List<Map<String, Integer>> export(Result result, WeightsFormat format)
      throws IOException {
    Path file = folder.resolve("codes.csv");
    byte[] table = format.files(result, plan()).values().iterator().next();
    StudySession session = session();
    get(
        () -> {
          new Exporter(page(), session).write(Map.of(file, table));
          return true;
        });
    List<String[]> lines = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    List<Map<String, Integer>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      rows.add(
          IntStream.range(0, cells.length)
              .filter(k -> cells[k].matches("\\d+"))
              .boxed()
              .collect(Collectors.toMap(k -> lines.getFirst()[k], k -> Integer.valueOf(cells[k]))));
    }
    return rows;
  }

  /** An element that is off has no code, which counts as 0. */
  private static int number(Map<String, Integer> row, String heading) {
    return row.getOrDefault(heading, 0);
  }

  private static double[] drive(Map<Integer, double[]> drives, int number) {
    return requireNonNull(drives.get(number));
  }

  private static double directivityOf(Result result) {
    return result.correction().orElseThrow().state().figures().directivityDbi().orElseThrow();
  }

  private static double peakOf(FigurePanel<?> pattern, String curve) {
    return pattern.figure().table().stream()
        .filter(row -> row.getFirst().toString().startsWith(curve))
        .mapToDouble(row -> (Double) row.getLast())
        .max()
        .orElse(Double.NaN);
  }

  /**
   * The highest level from an angle off the beam on, by the array factor of 8 by 8 elements half a
   * wavelength apart, at a ratio to the design frequency. A drive is an amplitude and a phase.
   */
  private static double highestDb(
      Map<Integer, double[]> drives, double steerDeg, double fromDeg, double ratio) {
    double steer = Math.toRadians(steerDeg);
    double highest = 0;
    for (double u = -1; u <= 1; u += 0.02) {
      for (double v = -1; v <= 1; v += 0.02) {
        double towardBeam = u * Math.sin(steer) + Math.sqrt(1 - u * u - v * v) * Math.cos(steer);
        if (towardBeam <= Math.cos(Math.toRadians(fromDeg))) {
          highest = Math.max(highest, field(drives, ratio * u, ratio * v));
        }
      }
    }
    return 20 * Math.log10(highest / field(drives, ratio * Math.sin(steer), 0));
  }

  private static double field(Map<Integer, double[]> drives, double u, double v) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < 64; n++) {
      int row = n / 8;
      double[] drive = drive(drives, n + 1);
      double phase = Math.toRadians(drive[1]) + Math.PI * (n % 8 * u + row * v);
      re += drive[0] * Math.cos(phase);
      im += drive[0] * Math.sin(phase);
    }
    return Math.hypot(re, im);
  }
}
