package org.arraymend.optimizers.classic;

import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;

/** The limits on efficiency and EIRP, for methods that cannot hold them as constraints. */
final class Losses {
  private Losses() {}

  static boolean areWithinLimits(Problem problem, Weights weights) {
    double steered = problem.pattern(weights).field(problem.steering()).power();
    return steered >= problem.leastEfficiency() * weights.power()
        && steered >= problem.leastField() * problem.leastField();
  }
}
