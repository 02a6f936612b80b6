package org.arraymend.ui.tests;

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
    act(() -> pattern.writeCsv(folder.resolve("pattern.csv")));
    act(() -> pattern.writePng(folder.resolve("pattern.png")));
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
    show(Views.CONVERGENCE);
    assertEquals(-30, (double) get(figure("Step").figure()::table).getLast().getLast(), 0.05);
    show(Views.POLAR);
    assertTrue(figure("θ").figure() instanceof PolarDrawing);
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
    assertTrue(
        WeightsFormat.CSV.text(result, plan).startsWith("element,amplitude,phase_deg,phase_code"));
    assertEquals(33, WeightsFormat.HFSS.text(result, plan).lines().count());
    assertTrue(WeightsFormat.CST.text(result, plan).lines().count() > 32);
    finished().write(folder.resolve("out"));
    assertEquals(
        WeightsFormat.CSV.text(result, plan), Files.readString(folder.resolve("out/weights.csv")));
    assertTrue(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void aQuantisedPlanarSweepWithElementPatterns() throws IOException {
    open(
        """
        <array shape="planar" columns="3" rows="3" element="cosine:1"/>
        <goal beamwidth="90"/>
        <limits phaseBits="5" attenuatorStep="1" attenuatorRange="31"/>
        """);
    show(Views.MAP);
    FigurePanel<?> map = figure("level_db");
    assertTrue(
        get(map.figure()::table).contains(List.of(0.0, 0.0, 0.0)), "the beam is at the centre");
    show(Views.SWEEP);
    press("Add a Sweep");
    menu("Study", "Run");
    Finished sweep = finished();
    openTab("Tables and Export");
    see("The most critical elements");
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
    Screen.use(
        "the table",
        Table.class,
        table -> table.getItemCount() == 3,
        table -> {
          table.select(1);
          table.notifyListeners(SWT.Selection, new Event());
        });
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
    List<Object> names =
        get(figure("Runs").figure()::table).stream().skip(1).map(List::getFirst).toList();
    assertEquals(List.of("Bound", "Bound", "bsa", "bsa", "bsa", "pso", "pso", "pso"), names);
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
    pressTool("Add as a Scenario");
    assertTrue(text().contains("failed=\"3,11\""), text());
    assertEquals(2, finished().result().orElseThrow().job().problem().faults().size());
  }
}
