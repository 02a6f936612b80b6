package org.arraymend.objectives;

import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** What a trial pays for passing the efficiency or EIRP limit, or for a split beam. */
final class Penalty {
  static final Setting LIMIT_WEIGHT =
      Setting.number(
          "limit-weight",
          10,
          0,
          1000,
          "The cost in dB of each dB past a limit, or of a peak beside the steering direction.");

  private final double weight;
  private final double leastEfficiency;
  private final double leastPower;

  Penalty(Problem problem, Settings settings) {
    weight = settings.number(LIMIT_WEIGHT);
    leastEfficiency = problem.leastEfficiency();
    leastPower = problem.leastField() * problem.leastField();
  }

  /** Zero for a trial within the limits. */
  double db(Trial trial) {
    double steered = Samples.steered(trial);
    return weight
        * (excessDb(leastEfficiency * trial.weightPower(), steered)
            + excessDb(leastPower, steered)
            + excessDb(trial.highestPower(Samples.MAIN_LOBE), steered));
  }

  private static double excessDb(double power, double limit) {
    return power > limit ? Decibels.ofPower(power / limit) : 0;
  }
}
