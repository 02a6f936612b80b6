package org.arraymend.engine.goal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.spi.GainAim.Gain;

/**
 * The most efficiency or EIRP with every sidelobe at or under a target. A wider region allows more,
 * until it lets the first sidelobe rise inside it, so the best region ends about at the first null.
 */
public final class GainSearch {
  private static final double STEP = 1.08;
  private static final double CLOSE = 1.004;
  private static final int MOST_TRIALS = 16;

  /** A wider region that wins less than this is not taken. */
  private static final double NEGLIGIBLE_DB = 0.005;

  private final Solver solver;
  private final Gain gain;
  private final double targetDb;

  /** The target is a sidelobe level. */
  public GainSearch(Solver solver, Gain gain, double targetDb) {
    this.solver = solver;
    this.gain = gain;
    this.targetDb = targetDb;
  }

  /** In the best region from the problem's own on. Where there is none, the lowest sidelobes. */
  public Choice inAnyRegion(Problem start) {
    Choice narrowest = new Restoration(solver, start, targetDb).narrowest();
    if (!narrowest.trial().meets(targetDb) || solver.isStopped()) {
      return narrowest;
    }
    Trial lowest = narrowest.trial();
    Trial first = Gains.at(solver, lowest.problem(), gain, targetDb, lowest);
    Trial best = widen(first.meets(targetDb) ? first : lowest, RegionSearch.widestDeg(start));
    return new Choice(
        best,
        solver.isStopped()
            ? Optional.empty()
            : solver.lowest(best.problem(), OptionalDouble.of(targetDb)).bound(),
        Gains.boundOf(best == lowest ? first : best),
        true);
  }

  /** In the problem's own region. Where the target is out of reach there, the lowest level. */
  public Choice inHeldRegion(Problem problem) {
    Trial lowest = solver.lowest(problem, OptionalDouble.of(targetDb));
    if (lowest.maskDb() > targetDb + Requirement.TOLERANCE_DB || solver.isStopped()) {
      return solver.isStopped() ? Choice.of(lowest) : new HeldRegion(solver, problem).lowest();
    }
    Trial strongest = Gains.at(solver, problem, gain, targetDb, lowest);
    Trial best = strongest;
    if (!strongest.meets(targetDb)) {
      double held = problem.region().widthDeg();
      double healthy = Math.min(held, problem.healthy().region().widthDeg());
      Trial inner =
          new Restoration(solver, Gains.atWidth(problem, healthy), targetDb).narrowest().trial();
      if (inner.meets(targetDb) && inner.widthDeg() <= held) {
        best = widen(inner, held).under(problem);
      } else if (lowest.meets(targetDb) || solver.isStopped()) {
        best = lowest;
      } else {
        return new HeldRegion(solver, problem).lowest();
      }
    }
    return new Choice(best, lowest.bound(), Gains.boundOf(strongest), true);
  }

  /** Steps outward from a trial that meets the target, then halves the last step. */
  private Trial widen(Trial from, double widestDeg) {
    Trial best = from;
    double tooWide = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_TRIALS && !solver.isStopped(); round++) {
      double width =
          Double.isFinite(tooWide)
              ? Math.sqrt(best.widthDeg() * tooWide)
              : Math.min(widestDeg, STEP * best.widthDeg());
      if (width < CLOSE * best.widthDeg()) {
        break;
      }
      Trial trial = Gains.at(solver, Gains.atWidth(best.problem(), width), gain, targetDb, best);
      if (!trial.meets(targetDb)) {
        tooWide = width;
      } else if (Gains.of(trial, gain) > Gains.of(best, gain) + NEGLIGIBLE_DB) {
        best = trial;
      } else {
        break;
      }
    }
    return best;
  }
}
