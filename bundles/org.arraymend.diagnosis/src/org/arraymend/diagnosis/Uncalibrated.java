package org.arraymend.diagnosis;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Complex;

/**
 * An array in which so many channels are off that their errors are the rule, not faults. A search
 * for a few faults cannot explain it, so its dead elements are read from the channels' gains.
 *
 * @param dead in the order of their elements
 * @param doubtful the elements that are taken as working, but too weak to be sure of it
 * @param estimate of the other channels
 */
record Uncalibrated(List<Suspect> dead, List<Integer> doubtful, ChannelFit.Estimate estimate) {
  /** More than this share of the channels must be alive but outside the tolerance. */
  private static final double OFF_SHARE = 1.0 / 8;

  /** A few stuck elements of a small array are still faults. */
  private static final int FEWEST_OFF = 4;

  /** So many free gains fit a wrong description of the array in part, so ask for a close fit. */
  private static final double CLOSE_FIT_DB = -20;

  /** Noise alone passes this many times its root mean square once in 500. */
  private static final double MARGIN = 2.5;

  static Optional<Uncalibrated> of(ChannelFit fit) {
    ChannelFit.Estimate all = fit.around(List.of());
    long off =
        all.channels().stream()
            .filter(c -> !isDead(c) && c.gain().minus(Complex.ONE).abs() > Evidence.TOLERANCE)
            .count();
    if (!(all.worstUncertainty() <= ChannelFit.USABLE)
        || all.residualDb() > CLOSE_FIT_DB
        || off < FEWEST_OFF
        || off <= OFF_SHARE * all.channels().size()) {
      return Optional.empty();
    }
    List<Suspect> dead =
        all.channels().stream()
            .filter(Uncalibrated::isDead)
            .map(channel -> Suspect.dead(channel.index()))
            .toList();
    List<Integer> doubtful =
        all.channels().stream()
            .filter(c -> !isDead(c) && c.gain().abs() < 2 * MARGIN * c.uncertainty())
            .map(ChannelGain::index)
            .toList();
    return Optional.of(new Uncalibrated(dead, doubtful, dead.isEmpty() ? all : fit.around(dead)));
  }

  private static boolean isDead(ChannelGain channel) {
    return channel.gain().abs() < Math.max(Finding.DEAD, MARGIN * channel.uncertainty());
  }
}
