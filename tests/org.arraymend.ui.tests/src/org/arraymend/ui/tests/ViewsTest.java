package org.arraymend.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.pressTool;
import static org.arraymend.ui.tests.Screen.see;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;
import org.arraymend.engine.Result;
import org.arraymend.report.Numbers;
import org.arraymend.study.Plan;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.PolarDrawing;
import org.arraymend.ui.results.WeightsFormat;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Each view, on the kind of work that it is for. */
class ViewsTest extends WorkbenchUser {

  @Test
  void theChartsDrawTheResultAndExportIt() throws IOException {
    open(LINE);
    Result result = finished().result().orElseThrow();
    show(Views.PATTERN);
    FigurePanel<?> pattern = figure("θ");
    await(
        "the bound",
        () -> pattern.figure().table().stream().anyMatch(row -> row.getFirst().equals("Bound")));
    get(
        () -> {
          pattern.writeCsv(folder.resolve("pattern.csv"));
          pattern.writePng(folder.resolve("pattern.png"));
          return true;
        });
    double healthySidelobe =
        Files.readAllLines(folder.resolve("pattern.csv")).stream()
            .map(line -> line.split(","))
            .filter(cells -> cells[0].equals("Healthy") && Double.parseDouble(cells[1]) < 80)
            .mapToDouble(cells -> Double.parseDouble(cells[2]))
            .max()
            .orElseThrow();
    assertEquals(-30, healthySidelobe, 0.02);
    var picture = new ImageData(folder.resolve("pattern.png").toString());
    int[] row = new int[picture.width];
    picture.getPixels(0, picture.height * 2 / 3, row.length, row, 0);
    assertTrue(IntStream.of(row).distinct().count() > 10, "curves cross the picture");

    show(Views.WEIGHTS);
    FigurePanel<?> weights = figure("Element");
    Weights corrected = result.correction().orElseThrow().state().weights();
    assertTrue(
        get(weights.figure()::table).contains(List.of("Corrected", 5.0, corrected.get(4).abs())));
    show(Views.POLAR);
    assertTrue(figure("θ").figure() instanceof PolarDrawing);
  }

  @Test
  void theConvergenceEndsAtTheLevelThatIsMeasured() throws IOException {
    open(LINE + "<goal beamwidth=\"14\" minimize=\"level\"/>\n");
    double reached =
        finished()
            .result()
            .orElseThrow()
            .corrected(state -> state.figures().maskDb())
            .orElseThrow();
    show(Views.CONVERGENCE);
    assertEquals(reached, (double) get(figure("Step").figure()::table).getLast().getLast(), 0.05);
  }

  @Test
  void quantisedWeightsAreExportedInEveryForm() throws IOException {
    open(LINE + "<goal beamwidth=\"16\"/>\n");
    openTab("Goal and Limits");
    type("LimitsSpec.phaseBits", "5");
    type("ToleranceSpec.phaseError", "2");
    openTab("Array");
    type("ArraySpec.frequency", "3GHz");
    show(Views.RESULTS);
    Result result = finished().result().orElseThrow();
    see("With errors of 0 dB and 2° rms");
    Plan plan = get(session()::order).orElseThrow().plan();
    String table = new String(WeightsFormat.CSV.files(result, plan).get("weights.csv"), UTF_8);
    assertTrue(table.startsWith("element,amplitude,phase_deg,phase_code"));
    assertEquals(
        List.of(
            "apodisation.txt",
            "layout.txt",
            "positions.npy",
            "weights-cst.tsv",
            "weights-hfss.csv",
            "weights.csv",
            "weights.mat",
            "weights.npy"),
        WeightsFormat.of(result.job().problem()).stream()
            .flatMap(format -> format.files(result, plan).keySet().stream())
            .sorted()
            .toList());
    finished().write(folder.resolve("out"));
    assertEquals(table, Files.readString(folder.resolve("out/weights.csv")));
    assertTrue(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void aQuantisedPlanarSweepWithElementPatterns() throws IOException {
    open(
        """
        <array shape="planar" columns="3" rows="3" element="cosine:1"/>
        <goal beamwidth="90" minimize="level"/>
        <limits phaseBits="5" attenuatorStep="1" attenuatorRange="31"/>
        """);
    show(Views.MAP);
    FigurePanel<?> map = figure("Healthy: Level");
    assertTrue(
        get(map.figure()::table).contains(List.of(0.0, 0.0, 0.0)), "the beam is at the centre");
    show(Views.SWEEP);
    press("Add a Sweep");
    menu("Study", "Run");
    Finished sweep = finished();
    openTab("Tables and Export");
    see("The most critical elements");
    String failed = chooseRow("Failed", 9, 0).getFirst();
    see("The case without " + failed + ". Goal");
    sweep.write(folder.resolve("out"));
    assertEquals(1 + 9, Files.readAllLines(folder.resolve("out/results.csv")).size());
    assertTrue(Files.readString(folder.resolve("out/lookup.csv")).contains("phase_code"));
  }

  @Test
  void aRowOfATradeoffGoesIntoTheOtherViews() throws IOException {
    open(LINE + "<tradeoff beamwidths=\"12,14,16\"/>\n");
    menu("Study", "Run");
    List<Double> levels =
        get(figure("Width").figure()::table).stream()
            .filter(row -> row.getFirst().equals("Corrected"))
            .map(row -> (Double) row.getLast())
            .toList();
    assertTrue(
        levels.size() == 3 && levels.get(0) > levels.get(1) && levels.get(1) > levels.get(2),
        levels::toString);
    openTab("Tables and Export");
    chooseRow("Beamwidth", 3, 1);
    show(Views.RESULTS);
    see("Region: 14.00°");
    see("|" + Numbers.figure(levels.get(1)));
  }

  @Test
  void aComparisonShowsEveryRun() throws IOException {
    open(
        LINE
            + "<goal beamwidth=\"16\"/>\n<comparison optimizer=\"bsa,pso\" runs=\"3\" evaluations=\"600\"/>\n");
    menu("Study", "Run");
    List<List<Object>> runs =
        get(figure("Mask level").figure()::table).stream()
            .filter(row -> row.getFirst().equals("Run"))
            .toList();
    assertEquals(
        List.of("bsa", "bsa", "bsa", "pso", "pso", "pso"),
        runs.stream().map(row -> (String) row.getLast()).sorted().toList());

    openTab("Tables and Export");
    List<String> row = chooseRow("Optimizer", 6, 4);
    see(
        "The run of "
            + row.getFirst()
            + " with seed "
            + row.get(1)
            + ". Goal met: a mask level of "
            + row.get(2));
  }

  @Test
  void aBeamOfATableOpensAsAPattern() throws IOException {
    open(LINE + "<run beams=\"80,100,90\"/>\n");
    finished();
    show(Views.BEAMS);
    assertEquals(
        List.of(80.0, 90.0, 100.0),
        get(figure("Scan").figure()::table).stream()
            .filter(row -> row.getFirst().equals("Corrected"))
            .map(row -> row.get(1))
            .toList());
    openTab("Tables and Export");
    chooseRow("Beam", 3, 1);
    see("Beam 2 (100°). Goal met");
    List<Object> peak =
        get(figure("θ (").figure()::table).stream()
            .filter(row -> row.getFirst().equals("Corrected"))
            .max(Comparator.comparingDouble(row -> (double) row.getLast()))
            .orElseThrow();
    assertEquals(100, (double) peak.get(1), 0.1);
  }

  /**
   * Clicks a row of the table that has this first heading and so many rows, and returns its cells.
   */
  private static List<String> chooseRow(String heading, int rows, int index) {
    List<String> cells = new ArrayList<>();
    Screen.use(
        "the table",
        Table.class,
        table -> table.getItemCount() == rows && table.getColumn(0).getText().startsWith(heading),
        table -> {
          IntStream.range(0, table.getColumnCount())
              .mapToObj(table.getItem(index)::getText)
              .forEach(cells::add);
          table.select(index);
          table.notifyListeners(SWT.Selection, new Event());
        });
    return cells;
  }

  @Test
  void aDiagnosisBecomesAScenario() throws IOException {
    var measured = new StringBuilder("theta_deg,phi_deg,re,im\n");
    for (int theta = 5; theta < 180; theta += 5) {
      double re = 0;
      double im = 0;
      for (int number = 1; number <= 16; number++) {
        double phase = Math.PI * (number - 8.5) * Math.cos(Math.toRadians(theta));
        re += number == 3 || number == 11 ? 0 : Math.cos(phase);
        im += number == 3 || number == 11 ? 0 : Math.sin(phase);
      }
      measured.append(theta + ",0," + re + "," + im + "\n");
    }
    Path field = Files.writeString(folder.resolve("field.csv"), measured);
    open("<array shape=\"linear\" elements=\"16\"/>\n");
    show(Views.DIAGNOSIS);
    see("Measured Field…");
    StudySession session = session();
    act(() -> session.diagnosing().start(field));
    see("Failed: 3, 11");
    openTab("Channel Gains");
    List<Object> gains =
        get(figure("Gain").figure()::table).stream()
            .filter(row -> row.getFirst().equals("Channel"))
            .map(List::getLast)
            .toList();
    assertEquals(14, gains.size());
    gains.forEach(gainDb -> assertEquals(0, (double) gainDb, 0.01));
    openTab("Findings");
    pressTool("Add as a Scenario");
    assertTrue(text().contains("failed=\"3,11\""), text());
    assertEquals(2, finished().result().orElseThrow().job().problem().faults().size());
  }
}
