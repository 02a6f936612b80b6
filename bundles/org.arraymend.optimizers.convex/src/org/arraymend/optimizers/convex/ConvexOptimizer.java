package org.arraymend.optimizers.convex;

import java.util.EnumSet;
import java.util.Set;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.optimizers.convex.hardware.HardwareSearch;

/**
 * The lowest level there is, or the most gain at a level, as a second-order cone program with a
 * bound from its dual. What is not convex goes on to a search.
 */
public final class ConvexOptimizer implements Optimizer {
  @Override
  public String description() {
    return "The true optimum, from a second-order cone program whose dual proves the bound.";
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    if (problem.features().contains(Feature.SHAPED_BEAM)) {
      return Solution.of(HardwareSearch.refine(problem, problem.compensatedWeights(), host));
    }
    boolean relaxed = HardwareSearch.isNeeded(problem);
    Answer answer = new ConvexForm(problem, relaxed, host).solve();
    Weights weights =
        relaxed ? HardwareSearch.refine(problem, answer.weights(), host) : answer.weights();
    Solution solution = Solution.of(weights);
    return answer.boundDb().isPresent()
        ? solution.withBound(new Bound(answer.boundDb().getAsDouble(), relaxed))
        : solution;
  }
}
