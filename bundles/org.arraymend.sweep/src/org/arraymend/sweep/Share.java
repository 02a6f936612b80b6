package org.arraymend.sweep;

import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * How many cases meet the specification. Shares run from 0 to 1.
 *
 * @param met the cases that do
 * @param cases all cases, unsolved ones included
 * @param low the lower end of a 95% confidence interval for the share
 * @param high its upper end
 */
public record Share(long met, long cases, double low, double high) {
  private static final double TAIL = 0.025;
  private static final double ACCURACY = 1e-14;

  /** Where every case there is was counted, nothing is uncertain. */
  static Share ofAll(long met, long cases) {
    return new Share(met, cases, (double) met / cases, (double) met / cases);
  }

  /** With the interval of Clopper and Pearson, which holds even where none or all meet it. */
  static Share ofSample(long met, long cases) {
    return new Share(
        met,
        cases,
        met == 0 ? 0 : quantile(met, cases - met + 1, TAIL),
        met == cases ? 1 : quantile(met + 1, cases - met, 1 - TAIL));
  }

  public double value() {
    return (double) met / cases;
  }

  private static double quantile(long alpha, long beta, double probability) {
    return new BetaDistribution(alpha, beta, ACCURACY).inverseCumulativeProbability(probability);
  }
}
