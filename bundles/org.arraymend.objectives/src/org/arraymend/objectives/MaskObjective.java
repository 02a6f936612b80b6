package org.arraymend.objectives;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The problem's level in dB: for a pencil beam, the highest in the mask (Mitra et al. 2019). The
 * field by which each null misses its depth is added to the mask's field before the logarithm.
 */
public final class MaskObjective implements Objective {
  private static final Setting NULL_WEIGHT =
      Setting.number(
          "null-weight", 2, 0, 1e6, "How much a null's excess field counts beside the mask's.");

  private static final Setting EXACT_NULLS = ExactNulls.setting(true);

  @Override
  public String description() {
    return "The highest level outside the main-lobe region, in dB (Mitra et al. 2019).";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        NULL_WEIGHT, EXACT_NULLS, Penalty.LIMIT_WEIGHT, Samples.CUT_DENSITY, Samples.AREA_DENSITY);
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Cost cost(Problem problem, Settings settings) {
    var samples = new Samples(problem, settings);
    var penalty = new Penalty(problem, samples, settings);
    double nullWeight = settings.number(NULL_WEIGHT);
    return new Cost(
        samples.groups(),
        trial -> {
          double reference = samples.reference(trial);
          double level = samples.level(trial, reference);
          return Decibels.ofField(level + nullWeight * samples.excess(trial, reference))
              + penalty.db(trial, reference);
        },
        ExactNulls.of(problem, settings.flag(EXACT_NULLS)));
  }
}
