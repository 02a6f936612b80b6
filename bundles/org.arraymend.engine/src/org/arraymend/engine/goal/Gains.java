package org.arraymend.engine.goal;

import java.util.OptionalDouble;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;

/** Trades whatever room a level leaves for gain. */
public final class Gains {
  /** A difference beam's lobes move a little with each solve, so its aim is found in rounds. */
  private static final int MOST_ROUNDS = 3;

  private Gains() {}

  /**
   * The most gain at a region with {@code maskDb} at a level. The result may miss it, or hide a
   * lobe in the region.
   */
  public static Trial at(Solver solver, Problem problem, Gain gain, double maskDb, Trial start) {
    if (problem.healthy().kind() == BeamKind.SUM) {
      return solver.strongest(problem, new GainAim(gain, maskDb), start);
    }
    // The solver's level is relative to the slope, and the mask's to the higher lobe.
    Trial last = start;
    for (int round = 0; round < MOST_ROUNDS && !solver.isStopped(); round++) {
      double offset = last.problem().levelDb(last.weights()) - last.maskDb();
      double aim = maskDb + offset - Requirement.TOLERANCE_DB / 2;
      last = solver.strongest(problem, new GainAim(gain, aim), last);
      if (Math.abs(last.maskDb() - maskDb) <= Requirement.TOLERANCE_DB) {
        break;
      }
    }
    return Trial.of(problem, last.weights());
  }

  static double of(Trial trial, Gain gain) {
    return switch (gain) {
      case EFFICIENCY -> trial.efficiencyDb();
      case EIRP -> trial.eirpDb();
      case BOTH -> trial.efficiencyDb() + trial.eirpDb();
    };
  }

  /** What one trial wins over another in efficiency or in EIRP, whichever is more. */
  static double wonDb(Trial one, Trial other) {
    return of(one, Gain.BOTH) > of(other, Gain.BOTH)
        ? Math.max(one.efficiencyDb() - other.efficiencyDb(), one.eirpDb() - other.eirpDb())
        : 0;
  }

  static OptionalDouble boundOf(Trial strongest) {
    return strongest.bound().stream().mapToDouble(bound -> bound.levelDb()).findAny();
  }

  static Problem atWidth(Problem problem, double widthDeg) {
    return problem.withRegion(problem.region().scaledTo(widthDeg));
  }
}
