package org.arraymend.optimizers.classic;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/**
 * The weights whose pattern lies nearest to the healthy one in the mask, with the reference held
 * and every point null exact: the closed-form optimum of the objective {@code match}. Amplitudes
 * that come out negative are set to zero and the rest solved again. The ridge is raised until the
 * limits on loss hold.
 */
public final class LeastSquares implements Optimizer {
  private static final int MAX_UNKNOWNS = 4096;

  private static final Setting RIDGE =
      Setting.number(
          "ridge", 1e-8, 1e-12, 1, "The least weight of Σ|w|² beside the mean distance.");
  private static final Setting FIT =
      Setting.choice(
          "fit",
          "sidelobes",
          List.of("sidelobes", "pattern", "silence"),
          "Whether it fits the healthy sidelobes, the whole healthy pattern, or zero in the mask.");

  private static final double RIDGE_GROWTH = 3;
  private static final double MOST_RIDGE = 100;

  @Override
  public String description() {
    return "The nearest pattern to the healthy one in the mean square, with nulls, in closed form.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(RIDGE, FIT);
  }

  /** A mask only weighs the fit, and a lower limit cannot. */
  @Override
  public Set<Feature> supports() {
    return EnumSet.complementOf(EnumSet.of(Feature.SHAPED_BEAM, Feature.FURTHER_REQUIREMENT));
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    var model = new LinearModel(problem);
    long most = Math.min(MAX_UNKNOWNS, (long) Math.sqrt(Runtime.getRuntime().maxMemory() / 24.0));
    require(
        model.size() <= most,
        "The optimizer 'least-squares' takes at most %,d free amplitudes and phases, not %,d.",
        most,
        model.size());
    NormalEquations equations = PatternFit.equations(problem, model, settings.text(FIT), host);
    Weights weights = problem.compensatedWeights();
    for (double ridge = settings.number(RIDGE);
        ridge < MOST_RIDGE && !host.shouldStop();
        ridge *= RIDGE_GROWTH) {
      Weights found = problem.realizable(model.weights(solve(model, equations, ridge)));
      weights = found.power() > 0 ? found : weights;
      if (Losses.areWithinLimits(problem, weights)) {
        break;
      }
    }
    return Solution.of(weights);
  }

  private static double[] solve(LinearModel model, NormalEquations equations, double ridge) {
    int[] free = IntStream.range(0, model.size()).toArray();
    while (true) {
      double[] values = equations.solve(free, ridge);
      int[] kept = Arrays.stream(free).filter(k -> values[k] >= 0 || !model.keepsSign(k)).toArray();
      if (kept.length == free.length) {
        return values;
      }
      free = kept;
    }
  }
}
