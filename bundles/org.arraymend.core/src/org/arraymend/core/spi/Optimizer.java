package org.arraymend.core.spi;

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
}
