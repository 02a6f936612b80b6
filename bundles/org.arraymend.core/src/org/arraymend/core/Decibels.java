package org.arraymend.core;

/** Conversions between ratios and decibels. */
public final class Decibels {
  /** The lowest level that is reported: below it lies only rounding noise. */
  public static final double FLOOR = -300;

  private Decibels() {}

  /** 20 log₁₀ of a ratio of fields, no lower than {@link #FLOOR}. */
  public static double ofField(double ratio) {
    return Math.max(FLOOR, 20 * Math.log10(ratio));
  }

  /** 10 log₁₀ of a ratio of powers, no lower than {@link #FLOOR}. */
  public static double ofPower(double ratio) {
    return Math.max(FLOOR, 10 * Math.log10(ratio));
  }

  /** The ratio of fields for a level in dB. */
  public static double toField(double db) {
    return Math.pow(10, db / 20);
  }

  /** The ratio of powers for a level in dB. */
  public static double toPower(double db) {
    return Math.pow(10, db / 10);
  }
}
