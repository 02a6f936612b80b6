package org.arraymend.engine;

import java.util.Optional;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Beam;

/** Tells a beam that was shaped on purpose from a pencil beam, which the plain goals assume. */
final class PencilBeams {
  /** A pencil beam's elements add up in phase at its peak, to within this. */
  private static final double INCOHERENT_DB = 1.5;

  /** A shaped beam is also this much wider than the same amplitudes would make it in phase. */
  private static final double SPREAD = 1.4;

  private PencilBeams() {}

  /** The sentence for healthy weights that make a shaped beam, where no mask describes it. */
  static Optional<String> objection(Problem problem) {
    HealthyArray healthy = problem.healthy();
    if (problem.specifiedMask().isPresent() || healthy.kind() != BeamKind.SUM) {
      return Optional.empty();
    }
    Weights amplitudes =
        Weights.of(problem.size(), n -> new Complex(healthy.weights().get(n).abs(), 0));
    var focused = problem.array().pattern(problem.array().steered(amplitudes, problem.steering()));
    double coherent = focused.field(problem.steering()).power();
    if (Decibels.ofPower(coherent / healthy.pattern().field(problem.steering()).power())
        < INCOHERENT_DB) {
      return Optional.empty();
    }
    Beam pencil = healthy.sky().beamOf(focused);
    for (int cut = 0; cut < pencil.widths().size(); cut++) {
      double own = healthy.beam().widths().get(cut).halfPowerDeg().orElse(180);
      double narrow = pencil.widths().get(cut).halfPowerDeg().orElse(180);
      if (own > SPREAD * narrow) {
        return Optional.of(
            Shortfalls.sentence(
                "The healthy weights make a shaped beam %.1f° wide, not a pencil beam (%.1f°), and"
                    + " a sidelobe level cannot restore that: use --mask healthy, or a mask of your own.",
                own, narrow));
      }
    }
    return Optional.empty();
  }
}
