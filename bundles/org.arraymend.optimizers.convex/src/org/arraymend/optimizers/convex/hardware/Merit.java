package org.arraymend.optimizers.convex.hardware;

import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Zone;

/** Ranks weights that may miss a constraint: the mask level in dB, plus a price for each miss. */
final class Merit {
  /**
   * The beam may peak this far above the steering direction for free: grids cannot point exactly.
   */
  static final double SQUINT_DB = 0.01;

  private static final double LIMIT_PRICE = 20;
  private static final double NEAR_MISS_DB = 2;
  private static final double NEAR_MISS_PRICE = 2;
  private static final double FAR_MISS_PRICE = 0.15;

  private Merit() {}

  static double measured(Problem problem, Weights weights) {
    Pattern pattern = problem.pattern(weights);
    double steered = pattern.field(problem.steering()).power();
    if (steered == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double merit = levelDb(problem.mask(), pattern, steered);
    for (NullConstraint constraint : problem.nulls()) {
      merit += ofNull(levelDb(problem.zoneOf(constraint), pattern, steered) - constraint.depthDb());
    }
    double leastField = problem.leastField();
    return merit
        + ofLimit(levelDb(problem.mainLobe(), pattern, steered) - SQUINT_DB)
        + ofLimit(Decibels.ofPower(problem.leastEfficiency() * weights.power() / steered))
        + ofLimit(Decibels.ofPower(leastField * leastField / steered));
  }

  /**
   * A null within reach is worth much of the mask. One that a coarse grid cannot reach is still
   * deepened, but may not ruin the mask for it.
   */
  static double ofNull(double excessDb) {
    return excessDb <= 0
        ? 0
        : NEAR_MISS_PRICE * Math.min(excessDb, NEAR_MISS_DB) + FAR_MISS_PRICE * excessDb;
  }

  static double ofLimit(double excessDb) {
    return LIMIT_PRICE * Math.max(0, excessDb);
  }

  private static double levelDb(Zone zone, Pattern pattern, double steered) {
    return Decibels.ofPower(zone.highest(pattern).map(Peak::power).orElse(0.0) / steered);
  }
}
