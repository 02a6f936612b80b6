package org.arraymend.core.spi;

import java.util.Set;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;

/** A method, contributed to the extension point {@code org.arraymend.engine.optimizers}. */
public interface Optimizer extends Contribution {
  /**
   * Finds weights. The host measures them afresh, checks the constraints and adds the bound.
   *
   * @throws org.arraymend.core.InvalidInputException where the method does not suit the problem
   * @throws org.arraymend.core.InfeasibleException where no weights satisfy the constraints
   */
  Solution optimize(Problem problem, Settings settings, Host host);

  /**
   * What it can solve beyond release 1.0's problems. The host refuses any other problem.
   *
   * @since 1.1
   */
  default Set<Feature> supports() {
    return Set.of();
  }
}
