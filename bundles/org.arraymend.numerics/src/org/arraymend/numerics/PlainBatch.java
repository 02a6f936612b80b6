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
    int k = 0;
    for (; k + STRIDE <= a.length; k += STRIDE) {
      for (int p = 0; p < count; p++) {
        addFour(a, k, x[p], y[p]);
      }
    }
    for (; k < a.length; k++) {
      for (int p = 0; p < count; p++) {
        Vectors.addScaled(y[p], x[p][k], a[k]);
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

  private static void addFour(double[][] a, int k, double[] x, double[] y) {
    double[] a0 = a[k];
    double[] a1 = a[k + 1];
    double[] a2 = a[k + 2];
    double[] a3 = a[k + 3];
    double x0 = x[k];
    double x1 = x[k + 1];
    double x2 = x[k + 2];
    double x3 = x[k + 3];
    for (int m = 0; m < y.length; m++) {
      y[m] = y[m] + x0 * a0[m] + x1 * a1[m] + x2 * a2[m] + x3 * a3[m];
    }
  }
}
