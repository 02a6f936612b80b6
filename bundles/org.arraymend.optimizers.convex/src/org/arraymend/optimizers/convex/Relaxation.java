package org.arraymend.optimizers.convex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.spi.Host;

/** Finds the lowest level of a problem's convex form, or refuses it with the reason. */
final class Relaxation {
  /** How far the main lobe may rise over the steered field: 0.0002 dB. */
  static final double ON_PEAK = 1 + 2e-5;

  /** The same where the phases are too coarse, or too fixed, to point the beam exactly. */
  static final double NEAR_PEAK = Decibels.toField(0.09);

  private final Problem problem;
  private final Weights typical;
  private final Host host;
  private double ceiling;

  /**
   * @param typical weights like those sought, for the {@link Spectrum}
   * @param coarse whether the hardware cannot point the beam exactly
   */
  Relaxation(Problem problem, Weights typical, boolean coarse, Host host) {
    this.problem = problem;
    this.typical = typical;
    this.host = host;
    ceiling = ceilingFor(problem, coarse ? NEAR_PEAK : ON_PEAK);
  }

  /** A sampler with the ceiling that holds now: a solve lifts one that no weights stay under. */
  Sampler sampler(Unknowns unknowns) {
    return new Sampler(unknowns, new Spectrum(unknowns, typical), ceiling);
  }

  Incumbent solve(Precision precision) {
    Incumbent incumbent = solve(problem, ceiling, precision, host);
    if (incumbent.isFeasible() || host.shouldStop()) {
      return incumbent;
    }
    var conflicts = new Conflicts(problem, this::isPossible);
    if (!conflicts.isDueToPattern(ceiling)) {
      if (conflicts.isDueToGain()) {
        return orRefuse(incumbent, conflicts.onGain());
      }
      if (Double.isFinite(ceiling) && !host.shouldStop()) {
        host.warn("No weights within the limits make the beam peak in the steering direction.");
        ceiling = POSITIVE_INFINITY;
        incumbent = solve(problem, ceiling, precision, host);
      }
    }
    // Without a proof, the weights that miss the nulls least are still worth having.
    return incumbent.isImpossible() ? orRefuse(incumbent, conflicts.onPattern(ceiling)) : incumbent;
  }

  /** A stop cuts short the solves behind the reason, which may then be wrong. */
  private Incumbent orRefuse(Incumbent incumbent, String reason) {
    if (host.shouldStop()) {
      return incumbent;
    }
    throw new InfeasibleException(reason);
  }

  private boolean isPossible(Problem eased, double lobeCeiling) {
    return !solve(eased, lobeCeiling, Precision.ANY_LEVEL, new Quiet(host)).isImpossible();
  }

  private Incumbent solve(Problem posed, double lobeCeiling, Precision precision, Host told) {
    var unknowns = new Unknowns(posed);
    var sampler = new Sampler(unknowns, new Spectrum(unknowns, typical), lobeCeiling);
    var program = MinimaxProgram.sampledBy(sampler, unknowns, Loss.NONE, 0, host::shouldStop);
    var incumbent =
        new Incumbent(unknowns.toWeights(unknowns.start(0)), precision, program.strictestLimit());
    new PhaseSearch(
            program, incumbent, () -> new LevelExchange(program, sampler, incumbent, told), told)
        .prove();
    return incumbent;
  }

  /**
   * The most that the main lobe may reach. A difference beam has no ceiling. Amplitudes cannot
   * point a beam: where an element pattern pulls its peak aside, the peak rises with the square of
   * the beam's width, and the beam may grow to twice the damaged one.
   */
  private static double ceilingFor(Problem problem, double withPhases) {
    if (problem.reference().kind() != Reference.Kind.FIELD) {
      return POSITIVE_INFINITY;
    }
    Channels channels = problem.channels();
    if (IntStream.range(0, channels.size()).anyMatch(c -> channels.drive(c).phaseIsFree())) {
      return withPhases;
    }
    Pattern damaged = problem.pattern(problem.damagedWeights());
    double steered = damaged.field(problem.steering()).power();
    double rise = problem.mainLobe().highest(damaged).map(Peak::power).orElse(steered) / steered;
    return steered > 0 ? NEAR_PEAK * Math.max(1, rise * rise) : POSITIVE_INFINITY;
  }
}
