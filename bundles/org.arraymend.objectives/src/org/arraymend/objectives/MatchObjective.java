package org.arraymend.objectives;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.objectives.Samples.Range;

/**
 * The squared distance to the healthy pattern plus the power in the nulls (Zaman et al. 2019,
 * equations 8, 9 and 14), in dB. Each pattern is divided by its field in the steering direction,
 * and the distance is a mean, so that the cost does not change with the number of samples.
 */
public final class MatchObjective implements Objective {
  private static final Setting NULL_WEIGHT =
      Setting.number(
          "null-weight", 1, 0, 1e9, "How much the nulls' power counts beside the mean distance.");
  private static final Setting MAIN_LOBE =
      Setting.flag("main-lobe", false, "Whether the main lobe is matched as well as the mask.");

  @Override
  public String description() {
    return "The squared distance to the healthy pattern plus the power in the nulls, in dB"
        + " (Zaman et al. 2019).";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        NULL_WEIGHT, MAIN_LOBE, Penalty.LIMIT_WEIGHT, Samples.CUT_DENSITY, Samples.AREA_DENSITY);
  }

  @Override
  public Cost cost(Problem problem, Settings settings) {
    var samples = new Samples(problem, settings);
    var penalty = new Penalty(problem, samples, settings);
    double nullWeight = settings.number(NULL_WEIGHT);
    Range last = settings.flag(MAIN_LOBE) ? samples.mainLobe() : samples.mask();
    var matched = new Range(samples.mask().from(), last.to());
    double[] re = new double[samples.directions().size()];
    double[] im = new double[re.length];
    problem.healthy().pattern().fields(samples.directions(), re, im);
    return new Cost(
        samples.directions(),
        trial ->
            Decibels.ofPower(
                    distance(trial, re, im, matched) + nullWeight * samples.nullPower(trial))
                + penalty.db(trial));
  }

  /** The mean of |F/F₀ − H/H₀|², where H is the healthy field. */
  private static double distance(Trial trial, double[] healthyRe, double[] healthyIm, Range range) {
    double[] re = trial.fieldRe();
    double[] im = trial.fieldIm();
    var healthy = new Complex(healthyRe[0], healthyIm[0]);
    Complex ratio = new Complex(re[0], im[0]).times(healthy.conjugate()).times(1 / healthy.power());
    double sum = 0;
    for (int k = range.from(); k < range.to(); k++) {
      double dRe = re[k] - (ratio.re() * healthyRe[k] - ratio.im() * healthyIm[k]);
      double dIm = im[k] - (ratio.re() * healthyIm[k] + ratio.im() * healthyRe[k]);
      sum += dRe * dRe + dIm * dIm;
    }
    return sum / Math.max(1, range.size()) / Samples.steered(trial);
  }
}
