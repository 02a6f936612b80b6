package org.arraymend.plots.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.arraymend.diagnosis.ChannelGain;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;

/** The gain and phase that a diagnosis finds in each working channel. */
public final class DiagnosisPlots {
  private DiagnosisPlots() {}

  /** None where the samples do not give the channels. */
  public static List<Illustration> of(Diagnosis diagnosis) {
    if (!diagnosis.calibration().isKnown()) {
      return List.of();
    }
    String caption = "Relative to the other channels, with one standard deviation either way.";
    return List.of(
        new Illustration(
            "channel-gains",
            "Channel Gains",
            caption,
            plot(diagnosis, "Gain (dB)", ChannelGain::gainDb, ChannelGain::uncertaintyDb)),
        new Illustration(
            "channel-phases",
            "Channel Phases",
            caption,
            plot(diagnosis, "Phase (°)", c -> c.gain().phaseDeg(), ChannelGain::uncertaintyDeg)));
  }

  private static Plot plot(
      Diagnosis diagnosis,
      String label,
      ToDoubleFunction<ChannelGain> value,
      ToDoubleFunction<ChannelGain> deviation) {
    List<ChannelGain> channels = diagnosis.calibration().channels();
    double[] barXs =
        channels.stream()
            .flatMapToDouble(c -> DoubleStream.of(c.index() + 1, c.index() + 1, Double.NaN))
            .toArray();
    double[] barYs =
        channels.stream()
            .flatMapToDouble(
                c ->
                    DoubleStream.of(-1, 1, Double.NaN)
                        .map(side -> value.applyAsDouble(c) + side * deviation.applyAsDouble(c)))
            .toArray();
    double[] faulty = diagnosis.faulty().stream().mapToDouble(n -> n + 1).toArray();
    return Plot.between(
            Axis.ofCount("Element", diagnosis.elements()),
            Axis.around(label, DoubleStream.concat(Arrays.stream(barYs), DoubleStream.of(0)), 1))
        .add("Uncertainty", Pen.HEALTHY, Mark.GUIDE, barXs, barYs)
        .add(
            "Channel",
            Pen.CORRECTED.withWidth(Math.clamp(500.0 / channels.size(), 3, 7)),
            Mark.DOTS,
            channels.stream().mapToDouble(c -> c.index() + 1).toArray(),
            channels.stream().mapToDouble(value).toArray())
        .add("Faulty", Pen.DAMAGED.withWidth(1.8), Mark.CROSSES, faulty, new double[faulty.length])
        .build(label + " against element", 170);
  }
}
