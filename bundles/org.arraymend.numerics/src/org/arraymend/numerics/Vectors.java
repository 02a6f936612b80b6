package org.arraymend.numerics;

/** Arithmetic on arrays of real numbers. */
public final class Vectors {
  private Vectors() {}

  /** Σ a[i] b[i] over all of a. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Σ a[i] b[i] from {@code from} up to, but without, {@code to}. */
  public static double dot(double[] a, double[] b, int from, int to) {
    // Four sums, so that no addition waits for the one before it.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i + 4 <= to; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + (s2 + s3);
  }

  /** y += factor · x, over all of x. */
  public static void addScaled(double[] y, double factor, double[] x) {
    addScaled(y, factor, x, 0, x.length);
  }

  /** y += factor · x, from {@code from} up to, but without, {@code to}. */
  public static void addScaled(double[] y, double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /** y + factor · x, in a new array. */
  public static double[] sum(double[] y, double factor, double[] x) {
    double[] sum = y.clone();
    addScaled(sum, factor, x);
    return sum;
  }

  /** Each a[i] b[i], in a new array. */
  public static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** x *= factor. */
  public static void scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }
}
