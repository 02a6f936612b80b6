package org.arraymend.core;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One complex weight for each element, indexed from 0, steering phases included. Immutable. */
public final class Weights {
  private final double[] re;
  private final double[] im;

  private Weights(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Copies the real and imaginary parts, which must be equally long. */
  public static Weights of(double[] re, double[] im) {
    if (re.length != im.length) {
      throw new IllegalArgumentException(re.length + " real parts, " + im.length + " imaginary");
    }
    return new Weights(re.clone(), im.clone());
  }

  /** Takes each weight from a function of its index. */
  public static Weights of(int size, IntFunction<Complex> weight) {
    double[] re = new double[size];
    double[] im = new double[size];
    for (int n = 0; n < size; n++) {
      Complex value = weight.apply(n);
      re[n] = value.re();
      im[n] = value.im();
    }
    return new Weights(re, im);
  }

  /** Weights without imaginary parts. */
  public static Weights real(double... values) {
    return new Weights(values.clone(), new double[values.length]);
  }

  public int size() {
    return re.length;
  }

  public Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  /** A copy of the real parts. */
  public double[] re() {
    return re.clone();
  }

  /** A copy of the imaginary parts. */
  public double[] im() {
    return im.clone();
  }

  /** Σ|w|². */
  public double power() {
    double sum = 0;
    for (int n = 0; n < re.length; n++) {
      sum += re[n] * re[n] + im[n] * im[n];
    }
    return sum;
  }

  public double largestAmplitude() {
    double largest = 0;
    for (int n = 0; n < re.length; n++) {
      largest = Math.max(largest, Math.hypot(re[n], im[n]));
    }
    return largest;
  }

  /** Whether no part is NaN or infinite. */
  public boolean isFinite() {
    return Double.isFinite(largestAmplitude());
  }

  /** These weights at largest amplitude 1. Weights that are all zero stay so. */
  public Weights normalized() {
    double largest = largestAmplitude();
    return largest == 0 ? this : of(size(), n -> new Complex(re[n] / largest, im[n] / largest));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights that
        && Arrays.equals(re, that.re)
        && Arrays.equals(im, that.im);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(re) + Arrays.hashCode(im);
  }

  @Override
  public String toString() {
    return "Weights[re=" + Arrays.toString(re) + ", im=" + Arrays.toString(im) + "]";
  }
}
