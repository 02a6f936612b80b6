package org.arraymend.objectives;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The excess over a template that is flat across the mask (Grewal 2021). The paper gives no
 * formula; this is the root mean square of the excess in dB, and zero under the template. Where the
 * problem has a mask of its own, that is the template, moved by the level.
 */
public final class TemplateObjective implements Objective {
  private static final Setting LEVEL =
      Setting.number(
          "level",
          0,
          -300,
          0,
          "The template's level in dB; 0 takes the healthy sidelobe level, or a given mask.");
  private static final Setting NULL_WEIGHT =
      Setting.number(
          "null-weight",
          0.5,
          0,
          1e6,
          "The cost of a null that misses by the template's own field.");
  private static final Setting EXACT_NULLS = ExactNulls.setting(true);

  @Override
  public String description() {
    return "The root mean square excess over a sidelobe template, in dB (Grewal 2021).";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        LEVEL,
        NULL_WEIGHT,
        EXACT_NULLS,
        Penalty.LIMIT_WEIGHT,
        Samples.CUT_DENSITY,
        Samples.AREA_DENSITY);
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.complementOf(EnumSet.of(Feature.SHAPED_BEAM));
  }

  @Override
  public Cost cost(Problem problem, Settings settings) {
    var samples = new Samples(problem, settings);
    var penalty = new Penalty(problem, samples, settings);
    double levelDb = settings.number(LEVEL);
    boolean hasMask = problem.specifiedMask().isPresent();
    double template = levelDb < 0 || hasMask ? Decibels.toPower(levelDb) : healthySidelobe(problem);
    List<Samples.Limit> limits = samples.sidelobes();
    double lowest = limits.stream().mapToDouble(Samples.Limit::field).min().orElse(1);
    double nullWeight = settings.number(NULL_WEIGHT) / (lowest * Math.sqrt(template));
    return new Cost(
        samples.groups(),
        trial -> {
          double reference = samples.reference(trial);
          return excessDb(trial, limits, template * reference)
              + nullWeight * samples.excess(trial, reference)
              + penalty.db(trial, reference);
        },
        ExactNulls.of(problem, settings.flag(EXACT_NULLS)));
  }

  private static double healthySidelobe(Problem problem) {
    Beam beam = problem.healthy().beam();
    InvalidInputException.require(
        beam.sidelobe().isPresent(),
        "The healthy array has no sidelobe for the template to follow: set its 'level'.");
    return beam.sidelobe().orElseThrow().power() / beam.peak().power();
  }

  private static double excessDb(Trial trial, List<Samples.Limit> limits, double unit) {
    double sum = 0;
    int count = 0;
    for (Samples.Limit limit : limits) {
      double[] re = trial.fieldRe(limit.group());
      double[] im = trial.fieldIm(limit.group());
      double most = unit * limit.field() * limit.field();
      for (int k = 0; k < re.length; k++) {
        double power = (re[k] * re[k] + im[k] * im[k]) * limit.scale(k);
        if (power > most) {
          double excess = Decibels.ofPower(power / most);
          sum += excess * excess;
        }
      }
      count += re.length;
    }
    return Math.sqrt(sum / Math.max(1, count));
  }
}
