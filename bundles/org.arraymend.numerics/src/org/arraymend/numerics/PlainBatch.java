package org.arraymend.numerics;

import java.util.Arrays;

/** Batched products in loops that the compiler vectorises by itself. */
final class PlainBatch implements BatchProduct.Kernel {
  private static final int STRIDE = 4;

  @Override
  public void run(double[][] a, double[][] x, double[][] y) {
    int depth = x.length == 0 ? 0 : x[0].length;
    for (int p = 0; p < x.length; p++) {
      Arrays.fill(y[p], 0);
    }
    int k = 0;
    for (; k + STRIDE <= depth; k += STRIDE) {
      for (int p = 0; p < x.length; p++) {
        addFour(a, k, x[p], y[p]);
      }
    }
    for (; k < depth; k++) {
      for (int p = 0; p < x.length; p++) {
        Vectors.addScaled(y[p], x[p][k], a[k]);
      }
    }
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
