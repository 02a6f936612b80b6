package org.arraymend.numerics;

/**
 * Matrix products C += AᵀB, on matrices held as arrays of rows. Each entry takes its terms one by
 * one in the order of the rows, so the bits do not depend on blocking, threads or instructions.
 */
public final class Products {
  /** Narrower results stay in the cache, where packing their operands does not pay. */
  private static final int LEAST_FOR_TILES = 512;

  private static final Kernel PLAIN = new PlainProducts();
  private static final WarmSwitch<Kernel> KERNELS =
      new WarmSwitch<>(PLAIN, () -> new VectorProducts(), Products::exercise, 8_000_000_000L);

  private Products() {}

  /**
   * C[i][j] += sign Σₖ A[k][i] B[k][j], over ranges that leave out their ends.
   *
   * @param upper whether only j ≥ i is needed; entries just under the diagonal then hold rubbish
   */
  record Task(
      double[][] a,
      double[][] b,
      double[][] c,
      Range k,
      Range i,
      Range j,
      double sign,
      boolean upper) {

    long work() {
      return (long) k.length() * i.length() * j.length() / (upper ? 2 : 1);
    }
  }

  /** The indices from {@code from} up to, but without, {@code to}. */
  record Range(int from, int to) {
    int length() {
      return to - from;
    }
  }

  /** Every implementation gives the same bits. */
  interface Kernel {
    void run(Task task);
  }

  /** C += AᵀB over the first {@code depth} rows of A and B, and as many columns as C needs. */
  public static void add(double[][] a, double[][] b, int depth, double[][] c) {
    var rows = new Range(0, c.length);
    run(new Task(a, b, c, new Range(0, depth), rows, new Range(0, c[0].length), 1, false));
  }

  /** The upper triangle of C += AᵀA, over the first {@code depth} rows of A and its columns. */
  public static void addGram(double[][] a, int depth, double[][] c) {
    var columns = new Range(0, a[0].length);
    run(new Task(a, a, c, new Range(0, depth), columns, columns, 1, true));
  }

  static void run(Task task) {
    if (task.work() > 0) {
      boolean large = Math.min(task.i().length(), task.j().length()) >= LEAST_FOR_TILES;
      (large ? KERNELS.kernelFor(task.work()) : PLAIN).run(task);
    }
  }

  private static void exercise(Kernel kernel) {
    double[][] a = new double[128][192];
    var columns = new Range(0, 192);
    kernel.run(new Task(a, a, new double[192][192], new Range(0, 128), columns, columns, 1, true));
  }
}
