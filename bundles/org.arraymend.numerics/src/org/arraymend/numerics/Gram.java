package org.arraymend.numerics;

import java.util.Arrays;

/**
 * The matrix of a sum of forms α|F|² + Re(γF²) over a {@link NonuniformFft}'s vectors, as an
 * operator on the coefficients. On the grid it is Toeplitz plus Hankel, so it acts as such forms on
 * even frequencies do: a product takes two FFTs, whatever the number of vectors. It owns its
 * working arrays, so each thread needs its own.
 */
public final class Gram {
  private final Gridding gridding;
  private final Shape lags;
  private final Shape frequencies;
  private final LatticeSeries moments;
  private final LatticeSeries.Table table;
  private final Fft ofLags;
  private final Fft ofGrid;
  private final Complexes spectrum;
  private Complexes toeplitz = new Complexes(0);
  private Symbol exact = new Symbol(new double[0], new Complexes(0));
  private Symbol inverse = exact;

  /** At each frequency, the map F → aF + hF*. */
  private record Symbol(double[] a, Complexes h) {
    void applyTo(Complexes values) {
      double[] re = values.re();
      double[] im = values.im();
      double[] hRe = h.re();
      double[] hIm = h.im();
      double[] diagonal = a;
      for (int k = 0; k < re.length; k++) {
        double x = re[k];
        double y = im[k];
        re[k] = (diagonal[k] + hRe[k]) * x + hIm[k] * y;
        im[k] = (diagonal[k] - hRe[k]) * y + hIm[k] * x;
      }
    }
  }

  Gram(Gridding gridding) {
    this.gridding = gridding;
    lags = gridding.shape().times(2);
    frequencies = lags.rounded();
    moments = new LatticeSeries(lags);
    table = moments.emptyTable();
    ofLags = new Fft(lags, frequencies);
    ofGrid = new Fft(gridding.shape(), frequencies);
    spectrum = new Complexes(frequencies.places());
  }

  /** Sets the forms on the grid's series: α as real parts, and the conjugate of γ. */
  void assemble(Complexes alpha, Complexes gammaConjugate, double[][] turns) {
    int[][] bands = moments.bands(turns[1]);
    toeplitz = moments.adjoint(alpha, turns[0], turns[1], bands, table);
    Complexes hankel = moments.adjoint(gammaConjugate, turns[0], turns[1], bands, table);
    exact = new Symbol(spectrumOf(toeplitz).re(), spectrumOf(hankel));
    double share = 1.0 / frequencies.places();
    Vectors.scale(exact.a(), share);
    Vectors.scale(exact.h().re(), share);
    Vectors.scale(exact.h().im(), share);
  }

  /** Replaces c by Aᴴ(αF + (γF)*), where F = Ac: half the gradient of the forms' sum. */
  public void multiply(double[] re, double[] im) {
    apply(exact, new Complexes(re, im));
  }

  /**
   * Prepares {@link #precondition} for this matrix plus a multiple of the identity. It inverts the
   * Toeplitz part as tapered plane waves across the aperture see it, after T. Chan's circulant
   * preconditioner. The taper keeps stiff directions from leaking into soft ones.
   *
   * @param real whether the coefficients will be real, so that opposite vectors act alike
   */
  public void invert(double shift, boolean real) {
    double[] first = window(gridding.shape().first());
    double[] second = lags.isLine() ? new double[] {1} : window(gridding.shape().second());
    var windowed = new Complexes(toeplitz.size());
    for (int at = 0; at < windowed.size(); at++) {
      double share = first[at / second.length] * second[at % second.length];
      windowed.re()[at] = share * toeplitz.re()[at];
      windowed.im()[at] = real ? 0 : share * toeplitz.im()[at];
    }
    double[] a = spectrumOf(windowed).re();
    Arrays.setAll(a, k -> 1 / ((Math.max(0, a[k]) + shift) * a.length));
    inverse = new Symbol(a, new Complexes(a.length));
  }

  /** Whether {@link #precondition} may be used: only on a lattice is the grid the points. */
  public boolean canInvert() {
    return gridding.isLattice();
  }

  /** Replaces c by roughly its product with the inverse. The map is positive definite. */
  public void precondition(double[] re, double[] im) {
    apply(inverse, new Complexes(re, im));
  }

  private void apply(Symbol symbol, Complexes coefficients) {
    Complexes grid = gridding.spread(coefficients, 0);
    ofGrid.forward(grid, spectrum);
    symbol.applyTo(spectrum);
    ofGrid.adjoint(spectrum, grid);
    Arrays.fill(coefficients.re(), 0);
    Arrays.fill(coefficients.im(), 0);
    gridding.gather(grid, 0, coefficients);
  }

  private Complexes spectrumOf(Complexes byLag) {
    var values = new Complexes(frequencies.places());
    ofLags.forward(byLag, values);
    return values;
  }

  /** Bohman's window over the lags: the autocorrelation of a half cosine across the aperture. */
  private static double[] window(int places) {
    double[] window = new double[2 * places];
    for (int lag = 0; lag < window.length; lag++) {
      double x = Math.abs(lag - places) / (double) places;
      window[lag] = (1 - x) * StrictMath.cos(Math.PI * x) + StrictMath.sin(Math.PI * x) / Math.PI;
    }
    return window;
  }
}
