package org.arraymend.optimizers.convex.hardware;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;

/** What the search may set: one complex setting for each channel, perhaps on a grid. Immutable. */
final class Controls {
  private final Channels channels;
  private final Quantization phaseGrid;
  private final Optional<AmplitudeGrid> amplitudeGrid;
  private final double[] peakFactors;
  private final double[] powerFactors;

  Controls(Problem problem) {
    channels = problem.channels();
    phaseGrid = problem.limits().quantization();
    amplitudeGrid = problem.amplitudeGrid();
    peakFactors = new double[channels.size()];
    powerFactors = new double[channels.size()];
    for (int n = 0; n < problem.size(); n++) {
      int c = channels.channelOf(n);
      peakFactors[c] = Math.max(peakFactors[c], channels.factor(n).abs());
      powerFactors[c] += channels.factor(n).power();
    }
  }

  int size() {
    return channels.size();
  }

  Drive drive(int channel) {
    return channels.drive(channel);
  }

  /** The channels whose drives meet a condition. */
  int[] where(Predicate<Drive> condition) {
    return IntStream.range(0, size()).filter(c -> condition.test(drive(c))).toArray();
  }

  /** The degrees between two phase codes, or 0 for any phase. */
  double phaseStepDeg() {
    return phaseGrid.hasPhaseSteps() ? phaseGrid.phaseStepDeg() : 0;
  }

  Optional<AmplitudeGrid> amplitudeGrid() {
    return amplitudeGrid;
  }

  /** Whether a channel keeps its amplitude while its phase is free. */
  boolean hasPhaseOnlyChannel() {
    return where(d -> d.phaseIsFree() && !d.amplitudeIsFree() && !d.isOff()).length > 0;
  }

  /** Whether any phase or amplitude that may change lies on a grid. */
  boolean hasGrid() {
    boolean phases = phaseGrid.hasPhaseSteps();
    boolean amplitudes = amplitudeGrid.isPresent();
    return where(d -> (d.phaseIsFree() && phases) || (d.amplitudeIsFree() && amplitudes)).length
        > 0;
  }

  /** Whether the channels feed subarrays, whose weights are then scaled to a largest of 1. */
  boolean feedsSubarrays() {
    return !channels.isByElement();
  }

  /** The largest amplitude among a channel's elements, at a setting of 1. */
  double peakFactor(int channel) {
    return peakFactors[channel];
  }

  /** Σ|w|² over a channel's elements, at a setting of 1. */
  double powerFactor(int channel) {
    return powerFactors[channel];
  }

  Weights settingsOf(Weights weights) {
    return channels.settingsOf(weights);
  }

  Weights weightsOf(Weights settings) {
    return channels.weightsOf(settings);
  }

  /** The nearest settings that the hardware has. */
  Weights rounded(Weights settings) {
    return channels.realizable(settings);
  }
}
