package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.Method;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;

/** How the best result so far, and the bound, moved during the run. */
final class ConvergencePanel {
  private final ViewFrame frame;
  private final PlotChart chart;

  ConvergencePanel(ViewFrame frame) {
    this.frame = frame;
    chart = frame.figure(frame.content(), PlotChart::new, PlotChart.HINT).figure();
  }

  void show(StudySession session) {
    frame.sceneOf(session).ifPresent(this::show);
  }

  private void show(Scene scene) {
    Optional<Correction> correction = scene.correction();
    if (correction.isEmpty()) {
      frame.showNotice("The course of a correction appears here once it has run.");
    } else if (correction.get().history().isEmpty()) {
      frame.showNotice("This optimizer reported no steps.");
    } else {
      Method method = scene.result().orElseThrow().job().method();
      frame.draw(List.of(scene), () -> plot(correction.get(), method), chart::show);
    }
  }

  private static Plot plot(Correction correction, Method method) {
    List<Step> steps = correction.history();
    boolean searched = correction.evaluations() > 0;
    boolean inMaskDb = !searched || method.objective().equals(Method.MASK);
    double[] x = steps.stream().mapToDouble(Step::evaluations).toArray();
    double proven =
        searched && inMaskDb
            ? correction.bound().map(b -> b.levelDb()).orElse(Double.NaN)
            : Double.NaN;
    double[] bounds =
        steps.stream()
            .mapToDouble(step -> inMaskDb ? step.boundDb().orElse(proven) : Double.NaN)
            .toArray();
    return Plot.fitted(
        searched ? "Evaluations" : "Step",
        inMaskDb ? "Mask level (dB)" : "Cost of " + method.objective(),
        List.of(
            new Series(
                "Bound", Palette.BOUND, searched ? Style.DASHED : Style.JOINED_DOTS, x, bounds),
            new Series(
                method.optimizer(),
                Palette.CORRECTED,
                searched ? Style.STEPS : Style.JOINED_DOTS,
                x,
                steps.stream().mapToDouble(Step::cost).toArray())));
  }
}
