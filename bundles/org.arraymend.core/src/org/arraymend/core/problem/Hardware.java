package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;

/** The way from settings to currents: the channels, their grid, their faults and their errors. */
final class Hardware {
  /** A channel's gain is evened out this far from the median, and no farther, to spare the EIRP. */
  private static final double EQUALISED_DB = 4;

  final Optional<AmplitudeGrid> amplitudeGrid;
  final Drives drives;
  final Channels channels;
  final Weights gains;
  final boolean hasGains;

  private final Optional<Weights> calibration;

  Hardware(Draft draft) {
    int size = draft.healthy.weights().size();
    checkFaults(draft, size);
    calibration = draft.calibration;
    calibration.ifPresent(errors -> checkCalibration(errors, size));
    amplitudeGrid = AmplitudeGrid.of(draft.limits.quantization(), draft.amplitudeBits);
    drives =
        draft.feed.kind() == Feed.Kind.ELEMENT
            ? Drives.ofElements(draft.healthy, draft.faults, draft.limits, amplitudeGrid)
            : Drives.ofElements(
                draft.healthy,
                draft.faults,
                draft.limits.withQuantization(Quantization.NONE),
                Optional.empty());
    channels = new Channels(draft, drives, amplitudeGrid);
    gains = Weights.of(size, n -> error(n).times(drives.get(n).gain()));
    hasGains = IntStream.range(0, size).anyMatch(n -> !gains.get(n).equals(Complex.ONE));
  }

  /** The same at another frequency, where each element's delay adds a phase. */
  Hardware(Hardware design, Weights delays) {
    amplitudeGrid = design.amplitudeGrid;
    drives = design.drives;
    channels = design.channels;
    calibration = design.calibration;
    gains = Weights.of(delays.size(), n -> design.gains.get(n).times(delays.get(n)));
    hasGains = true;
  }

  Weights realizable(Weights wanted) {
    return channels.weightsOf(channels.realizable(channels.settingsOf(wanted)));
  }

  /** The damaged weights less the channels' phase errors, and if asked their gain errors too. */
  Weights compensated(boolean gainsToo) {
    Weights damaged = drives.damaged();
    if (calibration.isEmpty()) {
      return realizable(damaged);
    }
    int size = damaged.size();
    double median =
        IntStream.range(0, size).mapToDouble(n -> error(n).abs()).sorted().toArray()[size / 2];
    double most = gainsToo ? Decibels.toField(EQUALISED_DB) : 1;
    Weights wanted =
        Weights.of(
            size,
            n -> {
              double factor = Math.clamp(median / error(n).abs(), 1 / most, most);
              return damaged.get(n).times(Complex.polar(factor, -error(n).phaseDeg()));
            });
    return realizable(wanted);
  }

  private Complex error(int element) {
    return calibration.isPresent() ? calibration.get().get(element) : Complex.ONE;
  }

  private static void checkFaults(Draft draft, int size) {
    var seen = new BitSet();
    for (Fault fault : draft.faults) {
      int index = fault.index();
      require(
          index >= 0 && index < size,
          "There is no element %d: the array's are numbered 1 to %d.",
          index + 1,
          size);
      require(!seen.get(index), "Element %d is given two faults.", index + 1);
      seen.set(index);
    }
  }

  private static void checkCalibration(Weights errors, int size) {
    require(
        errors.size() == size,
        "The calibration has %d channels for an array of %d elements.",
        errors.size(),
        size);
    for (int n = 0; n < size; n++) {
      double gain = errors.get(n).abs();
      require(
          gain > 0 && Double.isFinite(gain),
          "The calibration gives element %d no gain: if it is dead, list it as failed.",
          n + 1);
    }
  }
}
