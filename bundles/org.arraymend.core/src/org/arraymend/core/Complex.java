package org.arraymend.core;

/** A complex number: one weight, or the field in one direction. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  /** From a magnitude and a phase in degrees. */
  public static Complex polar(double magnitude, double phaseDeg) {
    if (magnitude == 0) {
      return ZERO;
    }
    double phase = Math.toRadians(phaseDeg);
    return new Complex(magnitude * Math.cos(phase), magnitude * Math.sin(phase));
  }

  public double abs() {
    return Math.sqrt(power());
  }

  /** The squared magnitude. */
  public double power() {
    return re * re + im * im;
  }

  /** Degrees from −180 to 180; 0 for zero. */
  public double phaseDeg() {
    return re == 0 && im == 0 ? 0 : Math.toDegrees(Math.atan2(im, re));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }
}
