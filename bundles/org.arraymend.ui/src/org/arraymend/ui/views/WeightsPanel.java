package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.results.WeightPlots;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;

/** The weights before and after the correction, their codes, and the calibration. */
final class WeightsPanel {
  private final ViewFrame frame;
  private final Gallery gallery;

  WeightsPanel(ViewFrame frame) {
    this.frame = frame;
    gallery = new Gallery(frame);
  }

  void show(StudySession session) {
    frame
        .sceneOf(session)
        .ifPresent(scene -> frame.draw(List.of(scene), () -> plotsOf(scene), gallery::show));
  }

  private static List<Illustration> plotsOf(Scene scene) {
    WeightPlots weights =
        scene.result().map(WeightPlots::of).orElseGet(() -> WeightPlots.of(scene.problem()));
    List<Illustration> plots = new ArrayList<>(weights.overview());
    weights.codes().ifPresent(plots::add);
    plots.addAll(weights.calibration());
    plots.addAll(weights.details());
    return plots;
  }
}
