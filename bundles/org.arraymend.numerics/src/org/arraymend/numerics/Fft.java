package org.arraymend.numerics;

import java.util.Arrays;

/**
 * The fast Fourier transform between a grid of coefficients and a finer grid of frequencies, in one
 * or two dimensions. It owns its working arrays, so each thread needs its own.
 *
 * <p>Coefficient (i, j) is at index i·second + j, and counts as lying at (i − first/2, j −
 * second/2), rounded down. Frequency (k, l) is at index l·first + k of the spectrum. A line is
 * folded into a matrix, by Bailey's four steps, so that it too is transformed by whole rows.
 */
final class Fft {
  private static final int TILE = 8;

  private final Shape grid;
  private final Shape folded;
  private final RowFft down;
  private final RowFft across;
  private final Matrix narrow;
  private final Matrix wide;

  /** For each column of the narrow matrix, its row in the wide one. */
  private final int[] wideRows;

  /** A line's factors between its two passes. */
  private final Complexes[] twiddles;

  private record Matrix(double[][] re, double[][] im) {
    Matrix(int rows, int columns) {
      this(new double[rows][columns], new double[rows][columns]);
    }

    void clear() {
      for (int row = 0; row < re.length; row++) {
        Arrays.fill(re[row], 0);
        Arrays.fill(im[row], 0);
      }
    }

    void read(int row, Complexes flat, int at) {
      System.arraycopy(flat.re(), at, re[row], 0, re[row].length);
      System.arraycopy(flat.im(), at, im[row], 0, re[row].length);
    }

    void write(int row, Complexes flat, int at) {
      System.arraycopy(re[row], 0, flat.re(), at, re[row].length);
      System.arraycopy(im[row], 0, flat.im(), at, re[row].length);
    }
  }

  /** The spectrum's shape must be {@link Shape#rounded}, and no smaller than the grid's. */
  Fft(Shape grid, Shape spectrum) {
    this.grid = grid;
    folded = grid.isLine() ? fold(spectrum.first()) : spectrum;
    down = new RowFft(folded.first());
    across = new RowFft(folded.second());
    wideRows = new int[grid.isLine() ? folded.second() : grid.second()];
    for (int j = 0; j < wideRows.length; j++) {
      wideRows[j] = grid.isLine() ? j : Math.floorMod(j - grid.second() / 2, folded.second());
    }
    narrow = new Matrix(folded.first(), wideRows.length);
    wide = new Matrix(folded.second(), folded.first());
    twiddles = new Complexes[grid.isLine() ? folded.first() : 0];
    double[] columns = Arrays.stream(wideRows).asDoubleStream().toArray();
    for (int k = 0; k < twiddles.length; k++) {
      twiddles[k] = PhasorSum.turns((double) k / folded.places(), columns);
    }
  }

  /** Writes Σ cₘ exp(+j2π m·k/K) for each frequency k. */
  void forward(Complexes coefficients, Complexes spectrum) {
    narrow.clear();
    for (int i = 0; i < grid.first(); i++) {
      int place = placeOf(i);
      if (grid.isLine()) {
        narrow.re[place / folded.second()][place % folded.second()] = coefficients.re()[i];
        narrow.im[place / folded.second()][place % folded.second()] = coefficients.im()[i];
      } else {
        narrow.read(place, coefficients, i * grid.second());
      }
    }
    down.transform(narrow.re, narrow.im);
    for (int k = 0; k < twiddles.length; k++) {
      twiddle(narrow.re[down.rowOf(k)], narrow.im[down.rowOf(k)], twiddles[k]);
    }
    wide.clear();
    widen(narrow.re, wide.re);
    widen(narrow.im, wide.im);
    across.transform(wide.re, wide.im);
    for (int l = 0; l < folded.second(); l++) {
      wide.write(across.rowOf(l), spectrum, l * folded.first());
    }
  }

  /** The adjoint of {@link #forward}: writes Σ sₖ exp(−j2π m·k/K) for each coefficient m. */
  void adjoint(Complexes spectrum, Complexes coefficients) {
    for (int l = 0; l < folded.second(); l++) {
      wide.read(l, spectrum, l * folded.first());
    }
    across.transform(wide.im, wide.re);
    shorten(wide.re, narrow.re);
    shorten(wide.im, narrow.im);
    for (int k = 0; k < twiddles.length; k++) {
      twiddle(narrow.im[k], narrow.re[k], twiddles[k]);
    }
    down.transform(narrow.im, narrow.re);
    for (int i = 0; i < grid.first(); i++) {
      int place = placeOf(i);
      if (grid.isLine()) {
        int row = down.rowOf(place / folded.second());
        coefficients.re()[i] = narrow.re[row][place % folded.second()];
        coefficients.im()[i] = narrow.im[row][place % folded.second()];
      } else {
        narrow.write(down.rowOf(place), coefficients, i * grid.second());
      }
    }
  }

  private int placeOf(int i) {
    int place = i - grid.first() / 2;
    return place >= 0 ? place : place + (grid.isLine() ? folded.places() : folded.first());
  }

  private void widen(double[][] from, double[][] to) {
    int k = 0;
    for (; k + TILE <= from.length; k += TILE) {
      double[] r0 = from[down.rowOf(k)];
      double[] r1 = from[down.rowOf(k + 1)];
      double[] r2 = from[down.rowOf(k + 2)];
      double[] r3 = from[down.rowOf(k + 3)];
      double[] r4 = from[down.rowOf(k + 4)];
      double[] r5 = from[down.rowOf(k + 5)];
      double[] r6 = from[down.rowOf(k + 6)];
      double[] r7 = from[down.rowOf(k + 7)];
      for (int j = 0; j < wideRows.length; j++) {
        double[] row = to[wideRows[j]];
        row[k] = r0[j];
        row[k + 1] = r1[j];
        row[k + 2] = r2[j];
        row[k + 3] = r3[j];
        row[k + 4] = r4[j];
        row[k + 5] = r5[j];
        row[k + 6] = r6[j];
        row[k + 7] = r7[j];
      }
    }
    for (; k < from.length; k++) {
      for (int j = 0; j < wideRows.length; j++) {
        to[wideRows[j]][k] = from[down.rowOf(k)][j];
      }
    }
  }

  private void shorten(double[][] from, double[][] to) {
    int j = 0;
    for (; j + TILE <= wideRows.length; j += TILE) {
      double[] r0 = from[across.rowOf(wideRows[j])];
      double[] r1 = from[across.rowOf(wideRows[j + 1])];
      double[] r2 = from[across.rowOf(wideRows[j + 2])];
      double[] r3 = from[across.rowOf(wideRows[j + 3])];
      double[] r4 = from[across.rowOf(wideRows[j + 4])];
      double[] r5 = from[across.rowOf(wideRows[j + 5])];
      double[] r6 = from[across.rowOf(wideRows[j + 6])];
      double[] r7 = from[across.rowOf(wideRows[j + 7])];
      for (int k = 0; k < to.length; k++) {
        double[] row = to[k];
        row[j] = r0[k];
        row[j + 1] = r1[k];
        row[j + 2] = r2[k];
        row[j + 3] = r3[k];
        row[j + 4] = r4[k];
        row[j + 5] = r5[k];
        row[j + 6] = r6[k];
        row[j + 7] = r7[k];
      }
    }
    for (; j < wideRows.length; j++) {
      for (int k = 0; k < to.length; k++) {
        to[k][j] = from[across.rowOf(wideRows[j])][k];
      }
    }
  }

  private static void twiddle(double[] re, double[] im, Complexes factors) {
    double[] cos = factors.re();
    double[] sin = factors.im();
    for (int i = 0; i < re.length; i++) {
      double a = re[i];
      double b = im[i];
      re[i] = a * cos[i] - b * sin[i];
      im[i] = a * sin[i] + b * cos[i];
    }
  }

  private static Shape fold(int length) {
    int columns = 1;
    while (length % (2 * columns) == 0 && 4 * columns * columns <= length) {
      columns *= 2;
    }
    return new Shape(length / columns, columns);
  }
}
