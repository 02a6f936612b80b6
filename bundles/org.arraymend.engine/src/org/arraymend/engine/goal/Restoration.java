package org.arraymend.engine.goal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.GainAim.Gain;

/**
 * The default goal: every sidelobe at or under a target, in the narrowest region from the healthy
 * one on, for the least loss of gain. Weights that already do that are left as they are.
 */
public final class Restoration {
  /** The region may be this much wider than it has to be, where that wins {@link #WORTH_DB}. */
  private static final double WIDER = 1.018;

  private static final double WORTH_DB = 0.5;

  /**
   * Where the wider region wins less than this, a solve for gain at the narrowest wins far less.
   */
  private static final double NEGLIGIBLE_DB = 0.25;

  /** A damaged beam that has moved farther than this off its direction needs correcting. */
  private static final double MISPOINTED_DB = 0.5;

  /** Up to so many elements, weights that stay as they are still get a bound, for one solve. */
  private static final int BOUND_IS_CHEAP = 1100;

  private final Solver solver;
  private final Problem start;
  private final double targetDb;

  /** The problem's region is the healthy one, and gives its shape to all that are tried. */
  public Restoration(Solver solver, Problem start, double targetDb) {
    this.solver = solver;
    this.start = start;
    this.targetDb = targetDb;
  }

  /** Where the target is missed, the lowest sidelobe level that was found. */
  public Choice restore() {
    Trial uncorrected = Trial.uncorrected(start);
    if (uncorrected.meets(targetDb) && uncorrected.scanLossDb() <= MISPOINTED_DB) {
      Trial kept = aroundOwnBeam(uncorrected);
      Optional<Bound> bound = start.size() <= BOUND_IS_CHEAP ? boundAt(kept) : Optional.empty();
      boolean needed = start.limits().symmetric() && !start.faults().isEmpty();
      return new Choice(kept, bound, OptionalDouble.empty(), needed);
    }
    Choice narrowest = narrowest();
    return narrowest.trial().meets(targetDb) ? strongest(narrowest) : narrowest;
  }

  /** The weights of the lowest level at the narrowest region that counts every lobe. */
  Choice narrowest() {
    var search = new RegionSearch(start, solver);
    Optional<Trial> reaching = search.narrowestFromStart(targetDb);
    return reaching.isPresent() && reaching.get().meets(targetDb)
        ? Choice.of(reaching.get())
        : new LowestSidelobes(solver, start, targetDb, search.trials()).find();
  }

  /** Damaged weights in a region that holds their own main lobe, so that its skirt is no mask. */
  static Trial aroundOwnBeam(Trial uncorrected) {
    Problem problem = uncorrected.problem();
    if (uncorrected.maskDb() <= uncorrected.sllDb() + 1e-3
        || problem.healthy().kind() != BeamKind.SUM) {
      return uncorrected;
    }
    Region own = problem.healthy().sky().regionOf(problem.pattern(uncorrected.weights()));
    Region least = problem.region();
    double ratio = Math.max(own.uRadius() / least.uRadius(), own.vRadius() / least.vRadius());
    return ratio <= 1
        ? uncorrected
        : uncorrected.under(
            problem.withRegion(Region.ofRadii(ratio * least.uRadius(), ratio * least.vRadius())));
  }

  private Choice strongest(Choice narrowest) {
    Trial lowest = narrowest.trial();
    Problem wider =
        Gains.atWidth(start, Math.min(WIDER * lowest.widthDeg(), RegionSearch.widestDeg(start)));
    Optional<Trial> wide = strongestAt(wider, lowest);
    boolean onTarget = lowest.maskDb() > targetDb - RegionSearch.GAIN_WINDOW_DB;
    if (onTarget && wide.isPresent() && Gains.wonDb(wide.get(), lowest) < NEGLIGIBLE_DB) {
      return narrowest;
    }
    Trial narrow =
        strongestAt(lowest.problem(), lowest)
            .filter(trial -> Gains.wonDb(trial, lowest) > 0)
            .orElse(lowest);
    return wide.isPresent() && Gains.wonDb(wide.get(), narrow) >= WORTH_DB
        ? new Choice(wide.get(), boundAt(wide.get()))
        : new Choice(narrow, narrowest.bound());
  }

  private Optional<Trial> strongestAt(Problem problem, Trial lowest) {
    return solver.isStopped()
        ? Optional.empty()
        : Optional.of(Gains.at(solver, problem, Gain.BOTH, targetDb, lowest))
            .filter(trial -> trial.meets(targetDb));
  }

  private Optional<Bound> boundAt(Trial trial) {
    try {
      return solver.isStopped()
          ? Optional.empty()
          : solver.lowest(trial.problem(), OptionalDouble.of(targetDb)).bound();
    } catch (InfeasibleException e) {
      // The damaged beam may lean aside within limits that no upright beam keeps.
      return Optional.empty();
    }
  }
}
