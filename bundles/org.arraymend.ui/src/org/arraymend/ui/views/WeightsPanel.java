package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Fault;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Picker;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.Scene.Stage;
import org.arraymend.ui.session.StudySession;

/** Each element's weight, before and after the correction. */
final class WeightsPanel {
  private static final int MOST_JOINED = 128;

  private final ViewFrame frame;
  private final PlotChart chart;
  private final Picker<Quantity> quantity;

  private enum Quantity {
    AMPLITUDE("Amplitude"),
    LEVEL("Amplitude (dB)"),
    PHASE("Phase (°)");

    private final String label;

    Quantity(String label) {
      this.label = label;
    }

    /** An element that is off has neither a level nor a phase. */
    double of(Complex weight) {
      if (this == AMPLITUDE || weight.abs() == 0) {
        return this == AMPLITUDE ? weight.abs() : Double.NaN;
      }
      return this == LEVEL ? Decibels.ofField(weight.abs()) : weight.phaseDeg();
    }
  }

  WeightsPanel(ViewFrame frame) {
    this.frame = frame;
    FigurePanel<PlotChart> panel = frame.figure(frame.content(), PlotChart::new, PlotChart.HINT);
    chart = panel.figure();
    quantity =
        new Picker<>(
            panel.options(),
            List.of(Quantity.values()),
            q -> q.label,
            () -> frame.session().ifPresent(this::show));
  }

  void show(StudySession session) {
    Quantity chosen = quantity.value();
    frame
        .sceneOf(session)
        .ifPresent(
            scene -> frame.draw(List.of(scene, chosen), () -> plot(scene, chosen), chart::show));
  }

  private static Plot plot(Scene scene, Quantity quantity) {
    List<Series> series = new ArrayList<>();
    for (Scene.Drive drive : scene.drives()) {
      Weights weights = drive.weights();
      if (drive.stage() != Stage.DAMAGED) {
        series.add(
            new Series(
                drive.stage().label(),
                CutPlots.colorOf(drive.stage()),
                weights.size() > MOST_JOINED || quantity != Quantity.AMPLITUDE
                    ? Style.DOTS
                    : Style.JOINED_DOTS,
                IntStream.rangeClosed(1, weights.size()).asDoubleStream().toArray(),
                IntStream.range(0, weights.size())
                    .mapToDouble(n -> quantity.of(weights.get(n)))
                    .toArray()));
      }
    }
    List<Fault> faults = scene.problem().faults();
    Weights damaged = scene.problem().damagedWeights();
    series.add(
        new Series(
            "Faulty",
            Palette.DAMAGED,
            Style.CROSSES,
            faults.stream().mapToDouble(fault -> fault.index() + 1).toArray(),
            faults.stream()
                .mapToDouble(fault -> quantity.of(damaged.get(fault.index())))
                .toArray()));
    return Plot.fitted("Element", quantity.label, series);
  }
}
