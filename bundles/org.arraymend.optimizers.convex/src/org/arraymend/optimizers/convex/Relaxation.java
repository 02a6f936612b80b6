package org.arraymend.optimizers.convex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;

/** Solves the convex form of a problem, or finds out which of its constraints conflict. */
final class Relaxation {
  /** How far the main lobe may rise over the steered field: 0.0002 dB. */
  static final double ON_PEAK = 1 + 2e-5;

  /** The same where the phases are too coarse, or too fixed, to point the beam exactly. */
  static final double NEAR_PEAK = Decibels.toField(0.09);

  private final double ceiling;
  private final Host host;

  Relaxation(double ceiling, Host host) {
    this.ceiling = ceiling;
    this.host = host;
  }

  Standing solve(Problem problem, Precision precision) {
    var unknowns = new Unknowns(problem);
    Standing standing = PhaseSearch.solve(unknowns, ceilingFor(problem), precision, host);
    if (standing.isFeasible() || host.shouldStop()) {
      return standing;
    }
    Problem bare = problem.withNulls(List.of());
    if (!problem.nulls().isEmpty() && isPossible(bare, ceilingFor(bare))) {
      return orRefuse(standing, problem);
    }
    if (!isPossible(bare, POSITIVE_INFINITY)) {
      throw new InfeasibleException(limitsConflict(bare));
    }
    host.warn("No weights within the limits make the beam peak in the steering direction.");
    return orRefuse(PhaseSearch.solve(unknowns, POSITIVE_INFINITY, precision, host), problem);
  }

  /** Without a proof, the weights that miss the nulls least are still worth having. */
  private Standing orRefuse(Standing standing, Problem problem) {
    if (standing.isImpossible()) {
      throw new InfeasibleException(nullsConflict(problem));
    }
    return standing;
  }

  /**
   * Amplitudes cannot point a beam. Where an element pattern pulls its peak aside, the peak rises
   * with the square of the beam's width, and the beam may grow to twice the damaged one.
   */
  private double ceilingFor(Problem problem) {
    if (IntStream.range(0, problem.size()).anyMatch(n -> problem.drive(n).phaseIsFree())) {
      return ceiling;
    }
    Pattern damaged = problem.pattern(problem.damagedWeights());
    double steered = damaged.field(problem.steering()).power();
    double rise = problem.mainLobe().highest(damaged).map(Peak::power).orElse(steered) / steered;
    return steered > 0 ? NEAR_PEAK * Math.max(1, rise * rise) : POSITIVE_INFINITY;
  }

  private boolean isPossible(Problem problem, double lobeCeiling) {
    return !PhaseSearch.solve(
            new Unknowns(problem), lobeCeiling, Precision.ANY_LEVEL, new Quiet(host))
        .isImpossible();
  }

  private String nullsConflict(Problem problem) {
    List<NullConstraint> nulls = problem.nulls();
    double lobeCeiling = ceilingFor(problem);
    // Halving finds the first null that cannot join those before it.
    int possible = 0;
    int impossible = nulls.size();
    while (impossible - possible > 1) {
      int middle = (possible + impossible) / 2;
      if (isPossible(problem.withNulls(nulls.subList(0, middle)), lobeCeiling)) {
        possible = middle;
      } else {
        impossible = middle;
      }
    }
    NullConstraint culprit = nulls.get(possible);
    Problem failing = problem.withNulls(nulls.subList(0, impossible));
    Limits limits = problem.limits();
    Limits anyEirp = limits.withMaxEirpLossDb(POSITIVE_INFINITY);
    Limits anyLoss = anyEirp.withMaxEfficiencyLossDb(POSITIVE_INFINITY);
    String reason = "with the beam peaking in the steering direction";
    if (!anyEirp.equals(limits) && isPossible(failing.withLimits(anyEirp), lobeCeiling)) {
      reason = "within " + eirpLimit(limits);
    } else if (!anyLoss.equals(anyEirp) && isPossible(failing.withLimits(anyLoss), lobeCeiling)) {
      reason = "within " + efficiencyLimit(limits);
    }
    return format(
        "The null %s cannot reach %.2f dB%s %s.",
        culprit.place(),
        culprit.depthDb(),
        possible == 0 ? "" : ", beside the nulls before it,",
        reason);
  }

  private String limitsConflict(Problem problem) {
    Limits limits = problem.limits();
    Phasors steered = Phasors.response(problem, problem.steering());
    double most = 0;
    for (int n = 0; n < problem.size(); n++) {
      var drive = problem.drive(n);
      most += steered.get(n).abs() * (drive.amplitudeIsFree() ? 1 : drive.amplitude());
    }
    if (most < problem.leastField()) {
      return format(
          "No weights keep within %s: the working elements lose at least %.2f dB.",
          eirpLimit(limits),
          limits.maxEirpLossDb() + Decibels.ofField(problem.leastField() / most));
    }
    Problem anyEirp = problem.withLimits(limits.withMaxEirpLossDb(POSITIVE_INFINITY));
    if (problem.leastField() == 0 || !isPossible(anyEirp, POSITIVE_INFINITY)) {
      return "No weights keep within " + efficiencyLimit(limits) + ".";
    }
    return problem.leastEfficiency() == 0
        ? "No weights keep within " + eirpLimit(limits) + "."
        : format(
            "No weights keep within both %s and %s.", eirpLimit(limits), efficiencyLimit(limits));
  }

  private static String efficiencyLimit(Limits limits) {
    return format("the efficiency loss limit of %.2f dB", limits.maxEfficiencyLossDb());
  }

  private static String eirpLimit(Limits limits) {
    return format("the EIRP loss limit of %.2f dB", limits.maxEirpLossDb());
  }

  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  /** The host for a side question, whose progress is not the run's. */
  record Quiet(Host host) implements Host {
    @Override
    public RandomGenerator random() {
      return host.random();
    }

    @Override
    public Search search(long evaluations) {
      return host.search(evaluations);
    }

    @Override
    public boolean shouldStop() {
      return host.shouldStop();
    }

    @Override
    public void progress(double levelDb, OptionalDouble boundDb) {}

    @Override
    public void warn(String message) {}
  }
}
