package org.arraymend.numerics;

/**
 * The window that carries values between a grid and places off it. Its shape parameter is that of
 * Beatty, Nishimura and Pauly, IEEE Transactions on Medical Imaging 24 (2005). Immutable.
 */
final class KaiserBessel {
  /** The window is stored as cubics on so many pieces of each step of the grid. */
  private static final int PIECES = 64;

  private static final int TERMS = 4;

  private final int taps;
  private final double beta;
  private final double peak;
  private final double[] cubics;

  /**
   * @param taps the even number of grid points under the window
   * @param oversampling how many times finer the grid is than its content needs
   */
  KaiserBessel(int taps, double oversampling) {
    this.taps = taps;
    double reach = taps * (1 - 0.5 / oversampling);
    beta = Math.PI * Math.sqrt(reach * reach - 0.8);
    peak = bessel(beta * beta);
    cubics = new double[(PIECES + 1) * taps * TERMS];
    for (int piece = 0; piece <= PIECES; piece++) {
      for (int tap = 0; tap < taps; tap++) {
        fit(taps / 2 - 1 - tap + (piece + 0.5) / PIECES, (piece * taps + tap) * TERMS);
      }
    }
  }

  /**
   * Writes the window's values at the grid points about a place that lies a fraction of a step past
   * point 0. The first is that at point 1 − taps/2.
   */
  void weights(double fraction, double[] weights) {
    int piece = (int) (fraction * PIECES);
    double x = fraction * PIECES - piece - 0.5;
    for (int tap = 0; tap < weights.length; tap++) {
      int at = (piece * weights.length + tap) * TERMS;
      weights[tap] = ((cubics[at + 3] * x + cubics[at + 2]) * x + cubics[at + 1]) * x + cubics[at];
    }
  }

  /** The reciprocal of the window's Fourier transform, at so many turns for each step. */
  double correction(double turns) {
    double angle = Math.PI * taps * turns;
    double root = Math.sqrt(beta * beta - angle * angle);
    // The transform has sinh(root), whose falling half is under the rounding of its rising one.
    return 2 * peak * root * StrictMath.exp(-root) / taps;
  }

  /** The cubic through four Chebyshev points of the piece about {@code middle}. */
  private void fit(double middle, int at) {
    double far = StrictMath.cos(Math.PI / 8) / 2;
    double near = StrictMath.sin(Math.PI / 8) / 2;
    for (int odd = 0; odd < 2; odd++) {
      double atFar = part(middle, far, odd);
      double atNear = part(middle, near, odd);
      cubics[at + 2 + odd] = (atFar - atNear) / (far * far - near * near);
      cubics[at + odd] = atNear - cubics[at + 2 + odd] * near * near;
    }
  }

  /** The window's even part about the middle, or its odd part over the offset. */
  private double part(double middle, double offset, int odd) {
    double after = window(middle + offset / PIECES);
    double before = window(middle - offset / PIECES);
    return odd == 0 ? (after + before) / 2 : (after - before) / (2 * offset);
  }

  private double window(double steps) {
    double share = 2 * steps / taps;
    return bessel(beta * beta * (1 - share * share)) / peak;
  }

  /** I₀ of the root of its argument. */
  private static double bessel(double squared) {
    double sum = 1;
    double term = 1;
    for (int k = 1; Math.abs(term) > 1e-16 * sum; k++) {
      term *= squared / (4 * k * k);
      sum += term;
    }
    return sum;
  }
}
