package org.arraymend.numerics;

/** Products with a few long rows, on all threads, with bits that do not depend on their number. */
public final class Rows {
  private static final int TERMS_PER_TASK = 200_000;

  /** A strip of every row, so many entries long, stays in the cache. */
  private static final int STRIP = 256;

  private Rows() {}

  /** Each row's dot product with x. */
  public static double[] dots(double[][] rows, double[] x) {
    double[] dots = new double[rows.length];
    Parallel.range(
        rows.length,
        4 * Math.ceilDiv(TERMS_PER_TASK, 4 * x.length),
        (from, to) -> {
          int i = from;
          for (; i + 4 <= to; i += 4) {
            fourDots(rows, i, x, dots);
          }
          for (; i < to; i++) {
            dots[i] = Vectors.dot(rows[i], x);
          }
        });
    return dots;
  }

  /** sum += sign Σ factors[i] rows[i]. */
  public static void addCombination(double[] sum, double sign, double[] factors, double[][] rows) {
    double[] signed = factors.clone();
    Vectors.scale(signed, sign);
    Parallel.range(
        sum.length,
        Math.max(4 * STRIP, TERMS_PER_TASK / Math.max(1, rows.length)),
        (from, to) -> {
          int i = 0;
          for (; i + 4 <= rows.length; i += 4) {
            addFour(sum, signed, rows, i, from, to);
          }
          for (; i < rows.length; i++) {
            Vectors.addScaled(sum, signed[i], rows[i], from, to);
          }
        });
  }

  /** The dot products of left row i with right row j, for j ≥ i. The rest is rubbish. */
  public static double[][] upperProducts(double[][] left, double[][] right) {
    double[][] products = new double[left.length][left.length];
    double[][] a = new double[left.length == 0 ? 0 : STRIP][left.length];
    double[][] b = new double[a.length][left.length];
    var all = new Products.Range(0, left.length);
    for (int at = 0; left.length > 0 && at < left[0].length; at += STRIP) {
      var depth = new Products.Range(0, Math.min(STRIP, left[0].length - at));
      for (int i = 0; i < left.length; i++) {
        for (int k = 0; k < depth.to(); k++) {
          a[k][i] = left[i][at + k];
          b[k][i] = right[i][at + k];
        }
      }
      Products.run(new Products.Task(a, b, products, depth, all, all, 1, true));
    }
    return products;
  }

  private static void fourDots(double[][] rows, int i, double[] x, double[] dots) {
    double[] r0 = rows[i];
    double[] r1 = rows[i + 1];
    double[] r2 = rows[i + 2];
    double[] r3 = rows[i + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int k = 0; k < x.length; k++) {
      s0 += r0[k] * x[k];
      s1 += r1[k] * x[k];
      s2 += r2[k] * x[k];
      s3 += r3[k] * x[k];
    }
    dots[i] = s0;
    dots[i + 1] = s1;
    dots[i + 2] = s2;
    dots[i + 3] = s3;
  }

  private static void addFour(
      double[] sum, double[] factors, double[][] rows, int i, int from, int to) {
    double f0 = factors[i];
    double f1 = factors[i + 1];
    double f2 = factors[i + 2];
    double f3 = factors[i + 3];
    double[] r0 = rows[i];
    double[] r1 = rows[i + 1];
    double[] r2 = rows[i + 2];
    double[] r3 = rows[i + 3];
    for (int k = from; k < to; k++) {
      sum[k] += f0 * r0[k] + f1 * r1[k] + f2 * r2[k] + f3 * r3[k];
    }
  }
}
