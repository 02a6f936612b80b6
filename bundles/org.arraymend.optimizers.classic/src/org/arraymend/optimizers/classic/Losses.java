package org.arraymend.optimizers.classic;

import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;

/** The limits on efficiency and EIRP, for methods that cannot hold them as constraints. */
final class Losses {
  private Losses() {}

  static boolean areWithinLimits(Problem problem, Weights weights) {
    double reference = problem.reference().power(problem.pattern(weights));
    return problem.requirements().stream()
        .allMatch(r -> r.gainExcessDb(problem, reference, weights.power()) <= 0);
  }
}
