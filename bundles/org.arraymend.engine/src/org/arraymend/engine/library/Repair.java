package org.arraymend.engine.library;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;

/**
 * Corrected weights, measured afresh.
 *
 * @param problem as it was solved, with the final main-lobe region
 * @param layout the problem's own, unless the optimizer moved elements
 * @param weights as the hardware takes them, steering phases included
 * @param figures of those weights
 * @param bound a level that no weights get the mask under, where one could be proven
 * @param shortfalls a sentence for each part of the goal or the constraints that is missed
 * @param warnings sentences for the user
 */
public record Repair(
    Problem problem,
    Layout layout,
    Weights weights,
    Figures figures,
    Optional<Bound> bound,
    List<String> shortfalls,
    List<String> warnings) {

  /** Whether the goal and every constraint are met. */
  public boolean goalMet() {
    return shortfalls.isEmpty();
  }
}
