package org.arraymend.objectives;

import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** What a trial pays for passing a limit on gain, or for a split beam. */
final class Penalty {
  static final Setting LIMIT_WEIGHT =
      Setting.number(
          "limit-weight",
          10,
          0,
          1000,
          "The cost in dB of each dB past a limit, or of a peak beside the steering direction.");

  private final double weight;
  private final Problem problem;
  private final Samples samples;
  private final Requirement[] gainLimits;

  Penalty(Problem problem, Samples samples, Settings settings) {
    weight = settings.number(LIMIT_WEIGHT);
    this.problem = problem;
    this.samples = samples;
    gainLimits =
        problem.requirements().stream()
            .filter(r -> r.gainExcessDb(problem, 1, 1) > Double.NEGATIVE_INFINITY)
            .toArray(Requirement[]::new);
  }

  /** Zero for a trial within the limits. */
  double db(Trial trial, double referencePower) {
    double excess = 0;
    for (Requirement limit : gainLimits) {
      excess += Math.max(0, limit.gainExcessDb(problem, referencePower, trial.weightPower()));
    }
    double peak = samples.isPencilBeam() ? trial.highestPower(samples.mainLobe()) : 0;
    return weight
        * (excess + (peak > referencePower ? Decibels.ofPower(peak / referencePower) : 0));
  }
}
