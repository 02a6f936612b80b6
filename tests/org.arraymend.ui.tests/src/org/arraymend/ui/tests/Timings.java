package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.get;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.arraymend.plots.Plot;
import org.arraymend.ui.aperture.ApertureDrawing;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.junit.jupiter.api.Test;

/**
 * Prints how quickly the workbench answers. It runs only when it is named: see docs/workbench.md.
 */
class Timings extends WorkbenchUser {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /**
   * The processor time is that of all Java threads, which leaves out the compiler and the
   * collector.
   */
  private static void measure(String what, int count, IntConsumer step) {
    double[] wall = new double[count];
    double[] processor = new double[count];
    for (int k = 0; k < count; k++) {
      long spent = processorNanos();
      long start = System.nanoTime();
      step.accept(k);
      wall[k] = (System.nanoTime() - start) / 1e6;
      processor[k] = (processorNanos() - spent) / 1e6;
    }
    double first = wall[0];
    Arrays.sort(wall);
    Arrays.sort(processor);
    System.out.printf(
        "%s: median %.0f ms (processor %.0f ms), first %.0f ms, longest %.0f ms%n",
        what, wall[count / 2], processor[count / 2], first, wall[count - 1]);
  }

  private static long processorNanos() {
    return Arrays.stream(THREADS.getAllThreadIds())
        .map(THREADS::getThreadCpuTime)
        .filter(nanos -> nanos > 0)
        .sum();
  }

  @Test
  void liveCorrection() throws IOException {
    open(LINE);
    clickAndCorrect("32 elements", 40, 10);
  }

  @Test
  void liveCorrectionOfAPanel() throws IOException {
    open(LINE.replace("\"linear\" elements=\"32\"", "\"planar\" columns=\"16\" rows=\"16\""));
    clickAndCorrect("16x16", 20, 36);
  }

  private static void clickAndCorrect(String array, int clicks, int first) {
    show(Views.PATTERN);
    show(Views.RESULTS);
    finished();
    var aperture = (ApertureDrawing) figure("element").figure();
    var chart = (PlotChart) figure("θ").figure();
    measure(
        array + ", from a click to the corrected pattern",
        clicks,
        k -> {
          // Each second click restores the element of an earlier one, so no problem comes twice.
          int number = first + k / 2 + (k % 2 == 0 ? 1 : 0);
          Plot before = get(chart::plot);
          Screen.act(
              () ->
                  Screen.drag(
                      aperture.surface(), aperture.pixelOf(number), aperture.pixelOf(number), 0));
          await(
              "the pattern",
              () ->
                  chart.plot() != before
                      && chart.plot().series().stream()
                          .anyMatch(series -> series.name().equals("Corrected")));
        });
  }

  @Test
  void largeAperture() throws IOException {
    open(
        """
        <array shape="planar" columns="64" rows="64"/>
        <excitation taper="chebyshev"><setting name="sll" value="30"/></excitation>
        """);
    show(Views.PATTERN);
    StudySession session = session();
    await("the figures", () -> session.scene().flatMap(Scene::result).isPresent());
    var aperture = (ApertureDrawing) figure("element").figure();
    var chart = (PlotChart) figure("θ").figure();
    measure("4,096 elements, one drawing of the aperture", 40, k -> get(aperture::picture));
    measure(
        "4,096 elements, from a click to the damaged pattern",
        10,
        k -> {
          Plot before = get(chart::plot);
          Screen.act(
              () ->
                  Screen.drag(
                      aperture.surface(),
                      aperture.pixelOf(300 * k + 1),
                      aperture.pixelOf(300 * k + 1),
                      0));
          await("the pattern", () -> chart.plot() != before);
        });
  }
}
