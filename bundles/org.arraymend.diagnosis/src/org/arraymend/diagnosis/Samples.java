package org.arraymend.diagnosis;

import org.arraymend.core.Complex;

/** Arithmetic on complex vectors with one entry for each sample, held as re, im, re, im. */
final class Samples {
  private Samples() {}

  static Complex get(double[] a, int sample) {
    return new Complex(a[2 * sample], a[2 * sample + 1]);
  }

  /** aᴴb. */
  static Complex dot(double[] a, double[] b) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < a.length; k += 2) {
      re += a[k] * b[k] + a[k + 1] * b[k + 1];
      im += a[k] * b[k + 1] - a[k + 1] * b[k];
    }
    return new Complex(re, im);
  }

  static double power(double[] a) {
    return dot(a, a).re();
  }

  static double magnitude(double[] a, int sample) {
    return Math.sqrt(a[2 * sample] * a[2 * sample] + a[2 * sample + 1] * a[2 * sample + 1]);
  }

  /** a + factor × b, as a new vector. */
  static double[] plus(double[] a, Complex factor, double[] b) {
    double[] sum = new double[a.length];
    for (int k = 0; k < a.length; k += 2) {
      sum[k] = a[k] + factor.re() * b[k] - factor.im() * b[k + 1];
      sum[k + 1] = a[k + 1] + factor.re() * b[k + 1] + factor.im() * b[k];
    }
    return sum;
  }

  /** What is left of a without its part along a unit vector. */
  static double[] across(double[] a, double[] unit) {
    return plus(a, dot(unit, a).times(-1), unit);
  }

  /** Each sample times its own factor. */
  static double[] scaled(double[] a, double[] factors) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      product[k] = a[k] * factors[k / 2];
    }
    return product;
  }

  /** The product, sample by sample. */
  static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k += 2) {
      product[k] = a[k] * b[k] - a[k + 1] * b[k + 1];
      product[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    }
    return product;
  }

  /** a / b. */
  static Complex ratio(Complex a, Complex b) {
    return a.times(b.conjugate()).times(1 / b.power());
  }
}
