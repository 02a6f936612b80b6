package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.plots.Plot;
import org.arraymend.plots.results.ConvergencePlot;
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
      frame.showNotice("This correction has no steps to show.");
    } else {
      Result result = scene.result().orElseThrow();
      frame.draw(
          List.of(scene),
          () -> (Plot) ConvergencePlot.of(result).orElseThrow().picture(),
          chart::show);
    }
  }
}
