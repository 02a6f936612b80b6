package org.arraymend.numerics;

/**
 * Sums Σ cₙ exp(j2π pₙ·d) over fixed points pₙ, for many vectors d. Safe to share among threads.
 */
public final class PhasorSum {
  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** Takes the points' coordinates. */
  public PhasorSum(double[] x, double[] y, double[] z) {
    this.x = x.clone();
    this.y = y.clone();
    this.z = z.clone();
  }

  /** Writes the sum for each d = (u[k], v[k], w[k]) to re[k] and im[k]. */
  public void evaluate(
      double[] cRe, double[] cIm, double[] u, double[] v, double[] w, double[] re, double[] im) {
    Parallel.range(
        u.length,
        Math.max(64, 100_000 / x.length),
        (from, to) -> {
          for (int k = from; k < to; k++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int n = 0; n < x.length; n++) {
              double phase = 2 * Math.PI * (x[n] * u[k] + y[n] * v[k] + z[n] * w[k]);
              double cos = Math.cos(phase);
              double sin = Math.sin(phase);
              sumRe += cRe[n] * cos - cIm[n] * sin;
              sumIm += cRe[n] * sin + cIm[n] * cos;
            }
            re[k] = sumRe;
            im[k] = sumIm;
          }
        });
  }

  /** Writes each point's exp(j2π pₙ·d) for d = (u, v, w) to re[n] and im[n]. */
  public void phasors(double u, double v, double w, double[] re, double[] im) {
    for (int n = 0; n < x.length; n++) {
      double phase = 2 * Math.PI * (x[n] * u + y[n] * v + z[n] * w);
      re[n] = Math.cos(phase);
      im[n] = Math.sin(phase);
    }
  }
}
