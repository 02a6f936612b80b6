package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Complex;

/**
 * An array in which so many channels are off that their errors are the rule, not faults. A search
 * for a few faults cannot explain it, so its dead elements are read from the channels' gains.
 *
 * @param dead in the order of their elements
 * @param doubtful the elements that are taken as working, though the data leave it open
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

  /** Errors are also the rule where the median channel is this far off: 0.6 dB and 4°. */
  private static final double SCATTERED = 0.1;

  /** Channels whose common gain is at least this have phases that roughly agree. */
  private static final double COHERENT = 0.7;

  static Optional<Uncalibrated> of(ChannelFit fit) {
    ChannelFit.Estimate all = fit.around(List.of());
    double[] departures =
        all.channels().stream()
            .filter(channel -> !isSilent(channel))
            .mapToDouble(channel -> channel.gain().minus(Complex.ONE).abs())
            .sorted()
            .toArray();
    long off = Arrays.stream(departures).filter(d -> d > Evidence.TOLERANCE).count();
    boolean isRule =
        off >= FEWEST_OFF
            && (off > OFF_SHARE * all.channels().size()
                || departures[departures.length / 2] > SCATTERED);
    if (!isRule || all.residualDb() > CLOSE_FIT_DB) {
      return Optional.empty();
    }
    List<Suspect> dead = new ArrayList<>();
    List<Integer> doubtful = new ArrayList<>();
    for (ChannelGain channel : all.channels()) {
      double odds = oddsOfDeath(channel, all);
      if (odds > FaultSearch.RIVAL_NATS) {
        dead.add(Suspect.dead(channel.index()));
      } else if (odds > -FaultSearch.RIVAL_NATS) {
        doubtful.add(channel.index());
      }
    }
    return Optional.of(new Uncalibrated(dead, doubtful, dead.isEmpty() ? all : fit.around(dead)));
  }

  /** In nats: positive where the channel is likelier dead, and 0 where the data cannot tell. */
  private static double oddsOfDeath(ChannelGain channel, ChannelFit.Estimate all) {
    if (all.worstUncertainty() <= ChannelFit.USABLE && all.centre().abs() < COHERENT) {
      boolean strong = channel.gain().abs() >= 2 * MARGIN * channel.uncertainty();
      return isSilent(channel) ? Double.POSITIVE_INFINITY : strong ? Double.NEGATIVE_INFINITY : 0;
    }
    // The ridge pulls each gain toward the centre. Without its own pull, a gain is "own" ± √noise.
    double prior = all.scatter() * all.scatter();
    double posterior = channel.uncertainty() * channel.uncertainty();
    double seen = 1 - posterior / prior;
    if (all.centre().abs() < COHERENT || !(seen > 0)) {
      return 0;
    }
    Complex departure = channel.gain().minus(all.centre()).times(1 / seen);
    double noise = posterior / seen + Finding.DEAD * Finding.DEAD / 4;
    double odds =
        departure.power() / (noise + prior)
            - all.centre().plus(departure).power() / noise
            + Math.log1p(prior / noise)
            - Math.log(all.channels().size());
    // Where a death would hardly differ from an ordinary channel, its absence proves nothing.
    return all.centre().power() / (noise + prior) < 2 * FaultSearch.RIVAL_NATS
        ? Math.max(0, odds)
        : odds;
  }

  private static boolean isSilent(ChannelGain channel) {
    return channel.gain().abs()
        < Math.max(Finding.DEAD, MARGIN * Math.min(channel.uncertainty(), ChannelFit.USABLE));
  }
}
