package org.arraymend.optimizers.swarm;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Groups points by k-means. */
final class Clusters {
  private static final int MAX_ROUNDS = 5;

  private Clusters() {}

  /** The members of at most {@code count} clusters, none empty, each in the order given. */
  static int[][] of(double[][] points, int[] order, int count, RandomGenerator random) {
    double[][] means =
        random
            .ints(0, points.length)
            .distinct()
            .limit(Math.min(count, points.length))
            .mapToObj(i -> points[i].clone())
            .toArray(double[][]::new);
    int[] cluster = new int[points.length];
    assign(points, means, cluster);
    for (int round = 1; round < MAX_ROUNDS; round++) {
      average(points, cluster, means);
      if (!assign(points, means, cluster)) {
        break;
      }
    }
    return IntStream.range(0, means.length)
        .mapToObj(c -> Arrays.stream(order).filter(i -> cluster[i] == c).toArray())
        .filter(members -> members.length > 0)
        .toArray(int[][]::new);
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int d = 0; d < a.length; d++) {
      sum += (a[d] - b[d]) * (a[d] - b[d]);
    }
    return sum;
  }

  /** Returns whether any point changed its cluster. */
  private static boolean assign(double[][] points, double[][] means, int[] cluster) {
    boolean changed = false;
    for (int i = 0; i < points.length; i++) {
      int before = cluster[i];
      double least = Double.POSITIVE_INFINITY;
      for (int c = 0; c < means.length; c++) {
        double distance = squaredDistance(points[i], means[c]);
        if (distance < least) {
          least = distance;
          cluster[i] = c;
        }
      }
      changed |= cluster[i] != before;
    }
    return changed;
  }

  private static void average(double[][] points, int[] cluster, double[][] means) {
    int[] seen = new int[means.length];
    for (int i = 0; i < points.length; i++) {
      double[] mean = means[cluster[i]];
      double share = 1.0 / ++seen[cluster[i]];
      for (int d = 0; d < mean.length; d++) {
        mean[d] += share * (points[i][d] - mean[d]);
      }
    }
  }
}
