package org.arraymend.optimizers.convex;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.Host;

/**
 * Solves the convex form of a problem for what the host asks: the lowest level or the most gain.
 */
final class ConvexForm {
  /** References that depend on the weights have settled once they move by less: 0.004 dB. */
  private static final double SETTLED = 5e-4;

  /** A gain solve stays this far under its level, for what such references still move. */
  private static final double UNSETTLED_DB = 0.01;

  private static final int MOST_ESTIMATES = 6;

  private final Problem problem;
  private final boolean isRelaxed;
  private final Host host;

  /** {@code isRelaxed} says that the hardware cannot take the weights as they come. */
  ConvexForm(Problem problem, boolean isRelaxed, Host host) {
    this.problem = problem;
    this.isRelaxed = isRelaxed;
    this.host = host;
  }

  Answer solve() {
    Weights start = problem.compensatedWeights();
    if (problem.band().isEmpty() || new Spectrum(new Unknowns(problem), start).isExact()) {
      return solve(start, host.gainAim(), host);
    }
    return Answer.of(withMovingReferences(host.neighbour().orElse(start)));
  }

  /** Holds each frequency's reference at what the last solve gave, until they agree. */
  private Weights withMovingReferences(Weights start) {
    var unknowns = new Unknowns(problem);
    Optional<GainAim> aim =
        host.gainAim().map(given -> new GainAim(given.gain(), given.levelDb() - UNSETTLED_DB));
    Weights typical = start;
    Weights best = start;
    Rank bestRank = host.neighbour().isPresent() ? rank(start) : Rank.LAST;
    for (int estimate = 0; estimate < MOST_ESTIMATES; estimate++) {
      Weights weights = solve(typical, aim, new Quiet(host)).weights();
      Rank rank = rank(weights);
      if (!bestRank.isBetterThan(rank)) {
        best = weights;
        bestRank = rank;
        host.progress(problem.levelDb(best), OptionalDouble.empty());
      }
      double moved = new Spectrum(unknowns, typical).distanceTo(new Spectrum(unknowns, weights));
      if (moved <= SETTLED || host.shouldStop()) {
        break;
      }
      typical = weights;
    }
    return best;
  }

  /** By how many dB weights miss a constraint, and their level where a lower one is better. */
  private record Rank(double excessDb, double levelDb) {
    static final Rank LAST = new Rank(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isBetterThan(Rank other) {
      return excessDb < other.excessDb || (excessDb == other.excessDb && levelDb < other.levelDb);
    }
  }

  private Rank rank(Weights weights) {
    double excessDb =
        problem.requirements().stream()
            .filter(requirement -> !requirement.isGoal())
            .mapToDouble(requirement -> requirement.excessDb(problem, weights))
            .reduce(Requirement.TOLERANCE_DB, Math::max);
    double enoughDb = host.gainAim().map(GainAim::levelDb).orElse(Double.NEGATIVE_INFINITY);
    return new Rank(excessDb, Math.max(enoughDb, problem.levelDb(weights)));
  }

  private Answer solve(Weights typical, Optional<GainAim> aim, Host told) {
    var relaxation = new Relaxation(problem, typical, isRelaxed, told);
    if (aim.isPresent()) {
      var ofLevel = new Precision(levelGapDb(), OptionalDouble.of(aim.get().levelDb()), false);
      return new GainSolve(problem, relaxation, aim.get(), host)
          .solve(ofLevel, Precision.of(gainGapDb(aim.get().gain())));
    }
    OptionalDouble aimDb = isRelaxed ? OptionalDouble.empty() : host.aimDb();
    Incumbent incumbent = relaxation.solve(new Precision(levelGapDb(), aimDb, true));
    if (!incumbent.capBinds()) {
      return new Answer(incumbent.weights(), incumbent.boundDb());
    }
    told.warn(
        String.format(
            Locale.ROOT,
            "There is no bound: superdirective weights that lose over %.0f dB of efficiency"
                + " would go lower still.",
            DriveCones.MOST_LOSS_DB));
    return Answer.of(incumbent.weights());
  }

  private double levelGapDb() {
    if (problem.healthy().sky().coverage() == Sky.Coverage.CUT) {
      return problem.size() <= 256 ? 0.008 : 0.02;
    }
    // Fixed amplitudes end a decibel or so over their relaxation, whose last tenths cost the most.
    boolean isRough = problem.size() > 500 && problem.limits().control() == Control.PHASE;
    if (isRough || problem.size() > 8000) {
      return 0.4;
    }
    return problem.size() <= 100 ? 0.02 : problem.size() <= 2000 ? 0.1 : 0.14;
  }

  /** The mean of both gains has no bound to meet, and may be rougher. */
  private double gainGapDb(GainAim.Gain gain) {
    return Math.clamp(levelGapDb(), gain == GainAim.Gain.BOTH ? 0.04 : 0.02, 0.1);
  }
}
