package org.arraymend.objectives;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The squared distance to the healthy pattern plus the power in the nulls (Zaman et al. 2019,
 * equations 8, 9 and 14), in dB. Each pattern is divided by its reference, such as the steered
 * field, and the distance is a mean, so that the cost does not change with the number of samples.
 */
public final class MatchObjective implements Objective {
  private static final Setting NULL_WEIGHT =
      Setting.number(
          "null-weight", 1, 0, 1e9, "How much the nulls' power counts beside the mean distance.");
  private static final Setting MAIN_LOBE =
      Setting.flag("main-lobe", false, "Whether the main lobe is matched as well as the mask.");
  private static final Setting EXACT_NULLS = ExactNulls.setting(false);

  @Override
  public String description() {
    return "The squared distance to the healthy pattern plus the power in the nulls, in dB"
        + " (Zaman et al. 2019).";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        NULL_WEIGHT,
        MAIN_LOBE,
        EXACT_NULLS,
        Penalty.LIMIT_WEIGHT,
        Samples.CUT_DENSITY,
        Samples.AREA_DENSITY);
  }

  /** It follows the healthy pattern, so it cannot account for other limits than nulls. */
  @Override
  public Set<Feature> supports() {
    return EnumSet.complementOf(
        EnumSet.of(Feature.MASK, Feature.SHAPED_BEAM, Feature.FURTHER_REQUIREMENT));
  }

  @Override
  public Cost cost(Problem problem, Settings settings) {
    var samples = new Samples(problem, settings);
    var penalty = new Penalty(problem, samples, settings);
    double nullWeight = settings.number(NULL_WEIGHT);
    List<Target> targets =
        Stream.concat(
                samples.sidelobes().stream().map(Samples.Limit::group),
                Stream.of(samples.mainLobe()).filter(group -> settings.flag(MAIN_LOBE)))
            .map(group -> new Target(problem, group, samples.groups().get(group)))
            .toList();
    int count = Math.max(1, targets.stream().mapToInt(target -> target.re.length).sum());
    return new Cost(
        samples.groups(),
        trial -> {
          double reference = samples.reference(trial);
          double sum = 0;
          for (Target target : targets) {
            sum += target.distance(trial) / reference;
          }
          return Decibels.ofPower(sum / count + nullWeight * samples.nullPower(trial, reference))
              + penalty.db(trial, reference);
        },
        ExactNulls.of(problem, settings.flag(EXACT_NULLS)));
  }

  /** The healthy field H in one group of directions. */
  private static final class Target {
    private final int group;
    private final double[] re;
    private final double[] im;
    private final List<Double> factors;
    private final Complex inverseReference;

    Target(Problem problem, int group, List<Vector3> directions) {
      this.group = group;
      re = new double[directions.size()];
      im = new double[directions.size()];
      problem.healthy().pattern().fields(directions, re, im);
      factors = problem.reference().factors();
      double[][] fields = new double[2][factors.size()];
      problem.healthy().pattern().fields(problem.reference().directions(), fields[0], fields[1]);
      Complex healthy = reference(fields[0], fields[1]);
      inverseReference = healthy.conjugate().times(1 / healthy.power());
    }

    private Complex reference(double[] fieldRe, double[] fieldIm) {
      Complex sum = Complex.ZERO;
      for (int k = 0; k < fieldRe.length; k++) {
        sum = sum.plus(new Complex(fieldRe[k], fieldIm[k]).times(factors.get(k)));
      }
      return sum;
    }

    /** The sum of |F − H F₀/H₀|², where F₀ and H₀ are the references. */
    double distance(Trial trial) {
      Complex ratio =
          reference(trial.fieldRe(Samples.REFERENCE), trial.fieldIm(Samples.REFERENCE))
              .times(inverseReference);
      double[] fieldRe = trial.fieldRe(group);
      double[] fieldIm = trial.fieldIm(group);
      double sum = 0;
      for (int k = 0; k < re.length; k++) {
        double offRe = fieldRe[k] - (re[k] * ratio.re() - im[k] * ratio.im());
        double offIm = fieldIm[k] - (re[k] * ratio.im() + im[k] * ratio.re());
        sum += offRe * offRe + offIm * offIm;
      }
      return sum;
    }
  }
}
