package org.arraymend.optimizers.convex;

import java.util.List;

/**
 * The {@link DriveCones}' share of the normal matrix among the parts of the weights: a block for
 * each channel, and a term uuᵀ for each ball.
 *
 * @param diagonal the blocks' diagonal
 * @param beside at a channel's first part, the entry that joins it to the second
 * @param rows each ball's u
 */
record Curvature(double[] diagonal, double[] beside, List<double[]> rows) {
  /** Adds the blocks' product with x to the sum. */
  void addTimes(double[] x, double[] sum) {
    for (int j = 0; j < diagonal.length; j++) {
      sum[j] += diagonal[j] * x[j] + beside[j] * x[j + 1];
      sum[j + 1] += beside[j] * x[j];
    }
  }
}
