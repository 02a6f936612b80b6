package org.arraymend.numerics;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A fixed complex matrix that multiplies many vectors. Each result takes its terms in one order, so
 * its bits depend on its own vector alone. Safe to share among threads.
 *
 * <p>Two columns that are each other's conjugates are stored once, and so are two such rows. With
 * columns c ± js and their factors' sum P and difference Q, a row gives Σ Pc + jΣ Qs and its
 * conjugate Σ Pc − jΣ Qs. Each of the two savings halves the work, and real vectors halve it again.
 */
public final class BatchProduct {
  private static final WarmSwitch<Kernel> KERNELS =
      new WarmSwitch<>(new PlainBatch(), () -> new VectorBatch(), exercise(), 300_000_000L);

  private final Folding folding;

  /** The real and the imaginary parts, by stored column and then by stored row. */
  private final double[][] re;

  private final double[][] im;

  /** The source of a matrix. It is asked for a row up to twice, and from several threads. */
  @FunctionalInterface
  public interface Rows {
    void write(int row, double[] re, double[] im);
  }

  /** Every implementation gives the same bits. */
  interface Kernel {
    /** y[p][m] = Σₖ x[p][k] a[k][m], for the first {@code count} vectors. */
    void multiply(double[][] a, double[][] x, double[][] y, int count);

    /** The largest a² + d² in a range, or 0. */
    double highest(double[] a, double[] d, int from, int to);

    /** The largest |(a + jc) ± j(d + jb)|² in a range, or 0. */
    double highest(double[] a, double[] b, double[] c, double[] d, int from, int to);
  }

  /** The rows come in consecutive sections of these sizes. */
  public BatchProduct(int[] sections, int columns, Rows rows) {
    folding = new Folding(sections, columns, rows);
    int[] kept = folding.columns();
    re = new double[kept.length][folding.storedRows()];
    im = new double[kept.length][folding.storedRows()];
    Parallel.range(
        folding.storedRows(),
        Folding.ROWS_PER_TASK,
        (from, to) -> {
          double[][] row = new double[2][columns];
          for (int m = from; m < to; m++) {
            rows.write(folding.sourceOf(m), row[0], row[1]);
            for (int k = 0; k < kept.length; k++) {
              re[k][m] = row[0][kept[k]];
              im[k][m] = row[1][kept[k]];
            }
          }
        });
  }

  /** The real multiplications for one complex vector. */
  public long work() {
    return 4L * re.length * folding.storedRows();
  }

  /** One thread's space for the products of up to so many vectors. */
  public Batch batch(int capacity) {
    return new Batch(capacity);
  }

  /** The products of some vectors, until the next are multiplied. */
  public final class Batch {
    private final Part real;
    private final Part imaginary;
    private Kernel kernel = KERNELS.kernelFor(0);
    private boolean allReal = true;

    private Batch(int capacity) {
      real = new Part(capacity);
      imaginary = new Part(capacity);
    }

    /** Multiplies the first {@code count} vectors. */
    public void multiply(int count, double[][] xRe, double[][] xIm) {
      boolean wasReal = allReal;
      allReal = allZero(xIm, count);
      kernel = KERNELS.kernelFor(count * work());
      real.multiply(kernel, xRe, count);
      if (!allReal) {
        imaginary.multiply(kernel, xIm, count);
      } else if (!wasReal) {
        imaginary.clear();
      }
    }

    /** Writes the real parts of a vector's products with the rows of a section. */
    public void re(int vector, int section, double[] parts) {
      folding.unfold(section, real.even[vector], -1, imaginary.odd[vector], parts);
    }

    /** Writes the imaginary parts of the same. */
    public void im(int vector, int section, double[] parts) {
      folding.unfold(section, imaginary.even[vector], 1, real.odd[vector], parts);
    }

    /** The largest squared magnitude of a vector's product within a section; 0 in an empty one. */
    public double highestPower(int vector, int section) {
      double[] a = real.even[vector];
      double[] d = real.odd[vector];
      int from = folding.start(section);
      int to = folding.start(section + 1);
      if (allReal) {
        return kernel.highest(a, d, from, to);
      }
      double[] b = imaginary.odd[vector];
      double[] c = imaginary.even[vector];
      int singles = folding.firstSingle(section);
      double highest = kernel.highest(a, b, c, d, from, singles);
      for (int m = singles; m < to; m++) {
        double power = (a[m] - b[m]) * (a[m] - b[m]) + (c[m] + d[m]) * (c[m] + d[m]);
        highest = power > highest ? power : highest;
      }
      return highest;
    }
  }

  /** The real or the imaginary parts of some vectors: their sums P and Q, then Σ Pc and Σ Qs. */
  private final class Part {
    private final double[][] sums;
    private final double[][] differences;
    private final double[][] even;
    private final double[][] odd;

    Part(int capacity) {
      sums = new double[capacity][re.length];
      differences = new double[capacity][re.length];
      even = new double[capacity][folding.storedRows()];
      odd = new double[capacity][folding.storedRows()];
    }

    void multiply(Kernel kernel, double[][] x, int count) {
      for (int p = 0; p < count; p++) {
        folding.fold(x[p], sums[p], differences[p]);
      }
      kernel.multiply(re, sums, even, count);
      kernel.multiply(im, differences, odd, count);
    }

    void clear() {
      for (int p = 0; p < even.length; p++) {
        Arrays.fill(even[p], 0);
        Arrays.fill(odd[p], 0);
      }
    }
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

  /** Work like a line's, on arrays made once: making them would take longer than the work. */
  private static Consumer<Kernel> exercise() {
    double[][] a = new double[11][101];
    double[][] x = new double[8][a.length];
    double[][] y = new double[x.length][a[0].length];
    return kernel -> {
      kernel.multiply(a, x, y, y.length);
      for (int to : new int[] {1, y[0].length}) {
        kernel.highest(y[0], y[1], 0, to);
        kernel.highest(y[0], y[1], y[2], y[3], 0, to);
      }
    };
  }
}
