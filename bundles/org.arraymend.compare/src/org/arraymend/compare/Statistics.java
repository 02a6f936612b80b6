package org.arraymend.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.compare.Comparison.Summary;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.descriptive.rank.Percentile.EstimationType;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Summaries and rank tests of samples in which lower is better. */
final class Statistics {
  /** The exact test counts arrangements in a long, which holds those of two samples of 25. */
  private static final int MOST_EXACT = 25;

  private Statistics() {}

  /** Of one value or more. */
  static Summary summary(double[] values) {
    Percentile percentile = new Percentile().withEstimationType(EstimationType.R_7);
    return new Summary(
        StatUtils.min(values),
        percentile.evaluate(values, 25),
        percentile.evaluate(values, 50),
        percentile.evaluate(values, 75),
        StatUtils.max(values),
        StatUtils.mean(values),
        Math.sqrt(StatUtils.variance(values)));
  }

  /** The share of all pairs in which the first sample's value is lower, ties counting half. */
  static double winShare(double[] first, double[] second) {
    double wins = 0;
    for (double a : first) {
      for (double b : second) {
        wins += a < b ? 1 : a == b ? 0.5 : 0;
      }
    }
    return wins / first.length / second.length;
  }

  /**
   * The two-sided p-value of the Mann-Whitney test: exact for small samples without ties, and else
   * from the normal approximation, corrected for ties and continuity.
   */
  static double mannWhitney(double[] first, double[] second) {
    long distinct =
        DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).distinct().count();
    if (distinct == 1) {
      return 1;
    }
    boolean exact =
        distinct == first.length + second.length
            && Math.max(first.length, second.length) <= MOST_EXACT;
    return Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(first, second, exact));
  }

  /** The p-value of the Kruskal-Wallis test on two samples or more, corrected for ties. */
  static double kruskalWallis(List<double[]> samples) {
    double[] ranks =
        new NaturalRanking().rank(samples.stream().flatMapToDouble(Arrays::stream).toArray());
    double middle = (ranks.length + 1) / 2.0;
    double between = 0;
    int start = 0;
    for (double[] sample : samples) {
      between += sample.length * Math.pow(StatUtils.mean(ranks, start, sample.length) - middle, 2);
      start += sample.length;
    }
    double variance = StatUtils.variance(ranks);
    return variance == 0
        ? 1
        : Gamma.regularizedGammaQ((samples.size() - 1) / 2.0, between / variance / 2);
  }

  /** Holm's step-down adjustment, in the order given. */
  static double[] holm(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double running = 0;
    for (int k = 0; k < p.length; k++) {
      running = Math.max(running, Math.min(1, (p.length - k) * p[rising.get(k)]));
      adjusted[rising.get(k)] = running;
    }
    return adjusted;
  }
}
