package org.arraymend.engine.goal;

import java.util.OptionalDouble;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;

/** The convex optimizer, as the searches see it. Throws where no weights meet the constraints. */
public interface Solver {
  /**
   * The lowest level at the problem's own region.
   *
   * @param aimDb where given, the solve may end once it knows on which side of that it lies
   */
  Trial lowest(Problem problem, OptionalDouble aimDb);

  /** The most gain at a level. Its bound is on that gain. {@code start} is a neighbouring trial. */
  Trial strongest(Problem problem, GainAim aim, Trial start);

  /** Whether a solve has been cut short, so that no more should begin. */
  boolean isStopped();
}
