package org.arraymend.optimizers.convex;

import java.util.Locale;
import java.util.OptionalDouble;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.optimizers.convex.hardware.HardwareSearch;

/** The lowest mask level there is, as a second-order cone program, with a bound from its dual. */
public final class ConvexOptimizer implements Optimizer {
  @Override
  public String description() {
    return "The true optimum, from a second-order cone program whose dual proves the bound.";
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    boolean relaxed = HardwareSearch.isNeeded(problem);
    double ceiling = relaxed ? Relaxation.NEAR_PEAK : Relaxation.ON_PEAK;
    var precision = new Precision(gapDb(problem), relaxed ? OptionalDouble.empty() : host.aimDb());
    Standing standing = new Relaxation(ceiling, host).solve(problem, precision);
    Weights weights =
        relaxed ? HardwareSearch.refine(problem, standing.weights(), host) : standing.weights();
    Solution solution = Solution.of(weights);
    if (standing.capBinds()) {
      host.warn(
          String.format(
              Locale.ROOT,
              "There is no bound: superdirective weights that lose over %.0f dB of efficiency"
                  + " would go lower still.",
              DriveCones.MOST_LOSS_DB));
      return solution;
    }
    OptionalDouble bound = standing.boundDb();
    return bound.isPresent()
        ? solution.withBound(new Bound(bound.getAsDouble(), relaxed))
        : solution;
  }

  private static double gapDb(Problem problem) {
    if (problem.healthy().sky().coverage() == Sky.Coverage.CUT) {
      return problem.size() <= 256 ? 0.008 : 0.02;
    }
    return problem.size() <= 100 ? 0.02 : problem.size() <= 2000 ? 0.1 : 0.14;
  }
}
