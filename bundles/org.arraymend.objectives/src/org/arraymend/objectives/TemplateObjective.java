package org.arraymend.objectives;

import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The excess over a template that is flat across the mask (Grewal 2021). The paper gives no
 * formula; this is the root mean square of the excess in dB, and zero under the template.
 */
public final class TemplateObjective implements Objective {
  private static final Setting LEVEL =
      Setting.number(
          "level", 0, -300, 0, "The template's level in dB; 0 takes the healthy sidelobe level.");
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
  public Cost cost(Problem problem, Settings settings) {
    var samples = new Samples(problem, settings);
    var penalty = new Penalty(problem, settings);
    double levelDb = settings.number(LEVEL);
    double template = levelDb < 0 ? Decibels.toPower(levelDb) : healthySidelobe(problem);
    double nullWeight = settings.number(NULL_WEIGHT) / Math.sqrt(template);
    return new Cost(
        samples.groups(),
        trial ->
            excessDb(trial, template * Samples.steered(trial))
                + nullWeight * samples.nullExcess(trial)
                + penalty.db(trial),
        ExactNulls.of(problem, settings.flag(EXACT_NULLS)));
  }

  private static double healthySidelobe(Problem problem) {
    Beam beam = problem.healthy().beam();
    InvalidInputException.require(
        beam.sidelobe().isPresent(),
        "The healthy array has no sidelobe for the template to follow: set its 'level'.");
    return beam.sidelobe().orElseThrow().power() / beam.peak().power();
  }

  private static double excessDb(Trial trial, double limit) {
    double[] re = trial.fieldRe(Samples.MASK);
    double[] im = trial.fieldIm(Samples.MASK);
    double sum = 0;
    for (int k = 0; k < re.length; k++) {
      double power = re[k] * re[k] + im[k] * im[k];
      if (power > limit) {
        double excess = Decibels.ofPower(power / limit);
        sum += excess * excess;
      }
    }
    return Math.sqrt(sum / Math.max(1, re.length));
  }
}
