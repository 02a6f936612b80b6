package org.arraymend.numerics;

/** A fixed complex matrix that multiplies many vectors. Safe to share once its rows are set. */
public final class BatchProduct {
  private final double[][] re;
  private final double[][] im;

  /** A matrix of zeros. */
  public BatchProduct(int rows, int columns) {
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  /** Different rows may be set from different threads. */
  public void setRow(int row, double[] rowRe, double[] rowIm) {
    re[row] = rowRe.clone();
    im[row] = rowIm.clone();
  }

  /** Writes y[p] = A x[p] for the first {@code count} vectors. */
  public void multiply(int count, double[][] xRe, double[][] xIm, double[][] yRe, double[][] yIm) {
    for (int p = 0; p < count; p++) {
      for (int m = 0; m < re.length; m++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int n = 0; n < re[m].length; n++) {
          sumRe += re[m][n] * xRe[p][n] - im[m][n] * xIm[p][n];
          sumIm += im[m][n] * xRe[p][n] + re[m][n] * xIm[p][n];
        }
        yRe[p][m] = sumRe;
        yIm[p][m] = sumIm;
      }
    }
  }
}
