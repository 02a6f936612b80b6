package org.arraymend.optimizers.classic;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/**
 * The weights whose pattern lies nearest to the healthy one in the mask, with the steered field
 * held and every point null exact: the closed-form optimum of the objective {@code match}.
 * Amplitudes that come out negative are set to zero and the rest solved again. The ridge is raised
 * until the limits on loss hold.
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
  private static final int CUT_DENSITY = 10;
  private static final int AREA_DENSITY = 3;

  /** A sector weighs as much as the mask where it is to lie at this level, and more under it. */
  private static final double SECTOR_PAR_DB = -20;

  private static final double MOST_SECTOR_GAIN_DB = 70;

  @Override
  public String description() {
    return "The nearest pattern to the healthy one in the mean square, with nulls, in closed form.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(RIDGE, FIT);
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
    NormalEquations equations = equations(problem, model, settings.text(FIT), host);
    Weights weights = problem.realizable(problem.damagedWeights());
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

  private static NormalEquations equations(
      Problem problem, LinearModel model, String fit, Host host) {
    int density = problem.healthy().sky().coverage() == Coverage.CUT ? CUT_DENSITY : AREA_DENSITY;
    List<Vector3> matched = new ArrayList<>(problem.mask().samples(density));
    if (fit.equals("pattern")) {
      matched.addAll(problem.mainLobe().samples(density));
    }
    Pattern healthy = problem.healthy().pattern();
    Complex peak = healthy.field(problem.steering());
    // Aiming at the damaged array's field keeps the weights at the scale of any that are stuck.
    double kept = problem.pattern(problem.damagedWeights()).field(problem.steering()).abs();
    double share = problem.scaleIsFree() ? 1 : kept / peak.abs();
    double perElement = amplitudeSum(problem.healthy().weights()) / peak.abs();
    double[] re = new double[matched.size()];
    double[] im = new double[matched.size()];
    if (!fit.equals("silence")) {
      healthy.fields(matched, re, im);
    }
    var equations = new NormalEquations(model.size());
    double factor = perElement / Math.sqrt(matched.size());
    for (int k = 0; k < re.length && !host.shouldStop(); k++) {
      equations.fit(
          model.equations(matched.get(k), new Complex(re[k], im[k]).times(share), factor));
    }
    equations.hold(model.equations(problem.steering(), peak.times(share), perElement));
    for (NullConstraint constraint : problem.nulls()) {
      List<Vector3> directions = problem.zoneOf(constraint).samples(4.0 * density);
      double gainDb = Math.min(MOST_SECTOR_GAIN_DB, SECTOR_PAR_DB - constraint.depthDb());
      double weight = perElement * Decibels.toField(gainDb) / Math.sqrt(directions.size());
      if (constraint.isPoint()) {
        equations.hold(model.equations(constraint.from().vector(), Complex.ZERO, perElement));
      } else {
        directions.forEach(d -> equations.fit(model.equations(d, Complex.ZERO, weight)));
      }
    }
    return equations;
  }

  private static double amplitudeSum(Weights weights) {
    return IntStream.range(0, weights.size()).mapToDouble(n -> weights.get(n).abs()).sum();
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
