package org.arraymend.tapers;

import org.arraymend.core.spi.Settings;

/** The windows a₀ + a₁ cos πx + a₂ cos 2πx. */
public abstract class CosineSum extends Window {
  private final String description;
  private final double[] terms;

  private CosineSum(String description, double... terms) {
    this.description = description;
    this.terms = terms;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  double at(double distance, Settings settings) {
    double sum = 0;
    for (int k = 0; k < terms.length; k++) {
      sum += terms[k] * Math.cos(k * Math.PI * distance);
    }
    return sum;
  }

  /** Hamming's window. */
  public static final class Hamming extends CosineSum {
    public Hamming() {
      super("Hamming: sidelobes near -42 dB.", 0.54, 0.46);
    }
  }

  /** Von Hann's window. */
  public static final class Hann extends CosineSum {
    public Hann() {
      super("Hann: sidelobes from -31.5 dB down; the end elements are dark.", 0.5, 0.5);
    }
  }

  /** Blackman's window. */
  public static final class Blackman extends CosineSum {
    public Blackman() {
      super("Blackman: sidelobes near -58 dB; the end elements are dark.", 0.42, 0.5, 0.08);
    }
  }
}
