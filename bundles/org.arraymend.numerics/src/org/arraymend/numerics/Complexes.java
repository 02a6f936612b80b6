package org.arraymend.numerics;

/**
 * Complex numbers that may be overwritten.
 *
 * @param re their real parts
 * @param im their imaginary parts
 */
record Complexes(double[] re, double[] im) {
  /** So many zeros. */
  Complexes(int size) {
    this(new double[size], new double[size]);
  }

  int size() {
    return re.length;
  }

  /** Multiplies each by a real factor of its own. */
  void scale(double[] factors) {
    for (int i = 0; i < re.length; i++) {
      re[i] *= factors[i];
      im[i] *= factors[i];
    }
  }

  /** Adds each a[i] b[i], with b conjugated where {@code sign} is −1, from an offset on. */
  void addProducts(int offset, Complexes a, Complexes b, double sign) {
    for (int i = 0; i < a.re.length; i++) {
      double turned = sign * b.im[i];
      re[offset + i] += a.re[i] * b.re[i] - a.im[i] * turned;
      im[offset + i] += a.re[i] * turned + a.im[i] * b.re[i];
    }
  }
}
