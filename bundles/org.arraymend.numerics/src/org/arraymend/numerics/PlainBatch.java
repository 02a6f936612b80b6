package org.arraymend.numerics;

import java.util.Arrays;

/** Batched products in loops that the compiler vectorises by itself. */
final class PlainBatch implements BatchProduct.Kernel {
  private static final int STRIDE = 4;

  @Override
  public void multiply(double[][] a, double[][] x, double[][] y, int count) {
    for (int p = 0; p < count; p++) {
      Arrays.fill(y[p], 0);
    }
    for (int k = 0; k < a.length; k += STRIDE) {
      for (int p = 0; p < count; p++) {
        addFour(a, k, x[p], y[p]);
      }
    }
  }

  @Override
  public double highest(double[] a, double[] d, int from, int to) {
    double highest = 0;
    for (int m = from; m < to; m++) {
      highest = Math.max(highest, a[m] * a[m] + d[m] * d[m]);
    }
    return highest;
  }

  @Override
  public double highest(double[] a, double[] b, double[] c, double[] d, int from, int to) {
    double highest = 0;
    for (int m = from; m < to; m++) {
      double squares = a[m] * a[m] + d[m] * d[m] + (b[m] * b[m] + c[m] * c[m]);
      highest = Math.max(highest, squares + 2 * Math.abs(c[m] * d[m] - a[m] * b[m]));
    }
    return highest;
  }

  /** Past the last column it adds zeros, which is faster than a pass for each that is left. */
  private static void addFour(double[][] a, int k, double[] x, double[] y) {
    int last = a.length - 1;
    double[] a0 = a[k];
    double[] a1 = a[Math.min(k + 1, last)];
    double[] a2 = a[Math.min(k + 2, last)];
    double[] a3 = a[Math.min(k + 3, last)];
    double x0 = x[k];
    double x1 = k + 1 <= last ? x[k + 1] : 0;
    double x2 = k + 2 <= last ? x[k + 2] : 0;
    double x3 = k + 3 <= last ? x[k + 3] : 0;
    for (int m = 0; m < y.length; m++) {
      y[m] = y[m] + x0 * a0[m] + x1 * a1[m] + x2 * a2[m] + x3 * a3[m];
    }
  }
}
