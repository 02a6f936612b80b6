package org.arraymend.numerics;

/**
 * A fixed complex matrix that multiplies many vectors. Each result takes its terms in one order, so
 * its bits depend on its own vector alone. Safe to share among threads once its rows are set.
 */
public final class BatchProduct {
  private static final WarmSwitch<Kernel> KERNELS =
      new WarmSwitch<>(
          new PlainBatch(), () -> new VectorBatch(), BatchProduct::exercise, 300_000_000L);

  private final int rows;
  private final int columns;

  /** The real parts of each column, then the imaginary parts. */
  private final double[][] reThenIm;

  /** The same arrays, the imaginary parts first. */
  private final double[][] imThenRe;

  /** Every implementation gives the same bits. */
  interface Kernel {
    /** y[p][m] = Σₖ x[p][k] a[k][m], over all of each x[p]; y may have more vectors than x. */
    void run(double[][] a, double[][] x, double[][] y);
  }

  /** A matrix of zeros. */
  public BatchProduct(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    reThenIm = new double[2 * columns][rows];
    imThenRe = new double[2 * columns][];
    System.arraycopy(reThenIm, columns, imThenRe, 0, columns);
    System.arraycopy(reThenIm, 0, imThenRe, columns, columns);
  }

  /** Different rows may be set from different threads. */
  public void setRow(int row, double[] re, double[] im) {
    for (int n = 0; n < columns; n++) {
      reThenIm[n][row] = re[n];
      imThenRe[n][row] = im[n];
    }
  }

  /** Writes y[p] = A x[p] for the first {@code count} vectors. Real vectors take half the time. */
  public void multiply(int count, double[][] xRe, double[][] xIm, double[][] yRe, double[][] yIm) {
    int depth = allZero(xIm, count) ? columns : 2 * columns;
    double[][] x = new double[count][depth];
    for (int p = 0; p < count; p++) {
      System.arraycopy(xRe[p], 0, x[p], 0, columns);
      System.arraycopy(xIm[p], 0, x[p], columns, depth - columns);
    }
    Kernel kernel = KERNELS.kernelFor(2L * count * depth * rows);
    kernel.run(imThenRe, x, yIm);
    for (double[] vector : x) {
      for (int k = columns; k < depth; k++) {
        vector[k] = -vector[k];
      }
    }
    kernel.run(reThenIm, x, yRe);
  }

  private static boolean allZero(double[][] vectors, int count) {
    for (int p = 0; p < count; p++) {
      for (double value : vectors[p]) {
        if (value != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static void exercise(Kernel kernel) {
    kernel.run(new double[22][250], new double[9][22], new double[9][250]);
  }
}
