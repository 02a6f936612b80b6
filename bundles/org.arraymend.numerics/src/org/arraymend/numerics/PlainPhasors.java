package org.arraymend.numerics;

import java.util.Arrays;

/** Phasors in plain loops, shaped so that the compiler can vectorise them. */
final class PlainPhasors implements PhasorKernel {
  /** Adding this and taking it away again rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  // Taylor coefficients of sin πr and cos πr. For |r| ≤ 1/2 the rest is under 2e-17.
  static final double S1 = Math.PI;
  static final double S3 = next(S1, 3);
  static final double S5 = next(S3, 5);
  static final double S7 = next(S5, 7);
  static final double S9 = next(S7, 9);
  static final double S11 = next(S9, 11);
  static final double S13 = next(S11, 13);
  static final double S15 = next(S13, 15);
  static final double S17 = next(S15, 17);
  static final double S19 = next(S17, 19);
  static final double S21 = next(S19, 21);
  static final double C2 = next(1, 2);
  static final double C4 = next(C2, 4);
  static final double C6 = next(C4, 6);
  static final double C8 = next(C6, 8);
  static final double C10 = next(C8, 10);
  static final double C12 = next(C10, 12);
  static final double C14 = next(C12, 14);
  static final double C16 = next(C14, 16);
  static final double C18 = next(C16, 18);
  static final double C20 = next(C18, 20);

  @Override
  public void turn(
      double x, double y, double z, double[][] uvw, int count, double[] cos, double[] sin) {
    reduce(x, y, z, uvw, count, sin);
    halfCosines(sin, count, cos);
    halfSines(sin, count);
    square(cos, sin, count);
  }

  @Override
  public void addRun(double[] cRe, double[] cIm, int first, int length, Block block) {
    int n = first + length - 1;
    Arrays.fill(block.runRe, cRe[n]);
    Arrays.fill(block.runIm, cIm[n]);
    while (--n >= first) {
      horner(block, cRe[n], cIm[n]);
    }
    addProducts(block);
  }

  private static void reduce(
      double x, double y, double z, double[][] uvw, int count, double[] fraction) {
    double[] u = uvw[0];
    double[] v = uvw[1];
    double[] w = uvw[2];
    for (int k = 0; k < count; k++) {
      double turns = u[k] * x + v[k] * y + w[k] * z;
      fraction[k] = turns - (turns + ROUNDER - ROUNDER);
    }
  }

  private static void halfCosines(double[] fraction, int count, double[] cos) {
    for (int k = 0; k < count; k++) {
      double q = fraction[k] * fraction[k];
      double high = ((((q * C20 + C18) * q + C16) * q + C14) * q + C12) * q + C10;
      cos[k] = ((((high * q + C8) * q + C6) * q + C4) * q + C2) * q + 1;
    }
  }

  private static void halfSines(double[] fraction, int count) {
    for (int k = 0; k < count; k++) {
      double r = fraction[k];
      double q = r * r;
      double high = ((((q * S21 + S19) * q + S17) * q + S15) * q + S13) * q + S11;
      fraction[k] = (((((high * q + S9) * q + S7) * q + S5) * q + S3) * q + S1) * r;
    }
  }

  private static void square(double[] cos, double[] sin, int count) {
    for (int k = 0; k < count; k++) {
      double c = cos[k];
      double s = sin[k];
      cos[k] = (c - s) * (c + s);
      sin[k] = (s + s) * c;
    }
  }

  private static void horner(Block block, double addRe, double addIm) {
    double[] re = block.runRe;
    double[] im = block.runIm;
    double[] stepRe = block.stepRe;
    double[] stepIm = block.stepIm;
    for (int k = 0; k < re.length; k++) {
      double a = re[k];
      double b = im[k];
      double c = stepRe[k];
      double s = stepIm[k];
      re[k] = a * c - b * s + addRe;
      im[k] = a * s + b * c + addIm;
    }
  }

  private static void addProducts(Block block) {
    double[] re = block.runRe;
    double[] im = block.runIm;
    double[] startRe = block.startRe;
    double[] startIm = block.startIm;
    double[] sumRe = block.sumRe;
    double[] sumIm = block.sumIm;
    for (int k = 0; k < re.length; k++) {
      double a = re[k];
      double b = im[k];
      double c = startRe[k];
      double s = startIm[k];
      sumRe[k] += a * c - b * s;
      sumIm[k] += a * s + b * c;
    }
  }

  private static double next(double coefficient, int power) {
    return -coefficient * Math.PI * Math.PI / (power * (power - 1));
  }
}
