package org.arraymend.numerics;

import java.util.Arrays;

/**
 * The series Σ cₘ exp(j2π m·t) over a grid's places m, at any t, and its adjoint: the non-uniform
 * FFTs of types 2 and 1. An FFT tabulates the series finely, and a window interpolates the table.
 * The grid is indexed as by {@link Fft}. Not for several threads, except {@link #interpolate}.
 */
final class LatticeSeries {
  /** Eight taps on a table four times as fine as the grid needs are right to 1e-8. */
  static final int OVERSAMPLING = 4;

  private static final int TAPS = 8;
  private static final KaiserBessel WINDOW = new KaiserBessel(TAPS, OVERSAMPLING);
  private static final int ROWS_PER_BAND = 2 * TAPS;

  private final Shape grid;
  private final Shape fine;
  private final Fft fft;
  private final Complexes spectrum;
  private final double[] corrections;

  LatticeSeries(Shape grid) {
    this.grid = grid;
    fine = grid.times(OVERSAMPLING).rounded();
    fft = new Fft(grid, fine);
    spectrum = new Complexes(fine.places());
    double[] second = corrections(grid.second(), fine.second());
    double[] first = corrections(grid.first(), fine.first());
    corrections = new double[grid.places()];
    for (int m = 0; m < corrections.length; m++) {
      corrections[m] = first[m / second.length] * (grid.isLine() ? 1 : second[m % second.length]);
    }
  }

  /**
   * The series at even steps, with each row's start repeated past its end and the first rows past
   * the last, so that no window wraps round.
   *
   * @param fine the steps in one period
   * @param values real and imaginary parts in turn
   */
  record Table(Shape fine, double[] values) {
    int stride() {
      return 2 * (fine.first() + TAPS);
    }

    int rows() {
      return fine.isLine() ? 1 : fine.second() + TAPS;
    }
  }

  Table emptyTable() {
    return new Table(
        fine, new double[2 * (fine.first() + TAPS) * (fine.isLine() ? 1 : fine.second() + TAPS)]);
  }

  /** Fills the table from coefficients, which it overwrites. */
  void tabulate(Complexes coefficients, Table table) {
    coefficients.scale(corrections);
    fft.forward(coefficients, spectrum);
    for (int row = 0; row < table.rows(); row++) {
      writeRow(row % fine.second() * fine.first(), table.values(), row * table.stride());
    }
  }

  /** Writes the series at each t = (first[k], second[k]), in turns, for a range of k. */
  static void interpolate(
      Table table, double[] first, double[] second, int from, int to, Complexes sums) {
    var taps = new Taps(table);
    for (int k = from; k < to; k++) {
      taps.gather(taps.moveTo(first[k], second[k]), sums, k);
    }
  }

  /** The indices of each t by the band of the table's rows in which its window starts. */
  int[][] bands(double[] second) {
    int[] bandOf = new int[second.length];
    int[][] bands = new int[Math.ceilDiv(fine.second(), ROWS_PER_BAND)][];
    int[] counts = new int[bands.length];
    for (int k = 0; k < second.length; k++) {
      bandOf[k] = Taps.start(Taps.steps(second[k], fine.second()), fine.second()) / ROWS_PER_BAND;
      counts[bandOf[k]]++;
    }
    Arrays.setAll(bands, band -> new int[counts[band]]);
    Arrays.fill(counts, 0);
    for (int k = 0; k < second.length; k++) {
      bands[bandOf[k]][counts[bandOf[k]]++] = k;
    }
    return bands;
  }

  /** Σ yₖ exp(−j2π m·tₖ) for each place m. The table is working space. */
  Complexes adjoint(Complexes y, double[] first, double[] second, int[][] bands, Table table) {
    Arrays.fill(table.values(), 0);
    // Every second band at a time, so that no two threads meet and the sums keep their order.
    for (int parity = 0; parity < 2; parity++) {
      int odd = parity;
      Parallel.range(
          (bands.length + 1 - odd) / 2,
          1,
          (band, end) -> {
            var taps = new Taps(table);
            for (int k : bands[2 * band + odd]) {
              taps.spread(taps.moveTo(first[k], second[k]), y.re()[k], y.im()[k]);
            }
          });
    }
    Arrays.fill(spectrum.re(), 0);
    Arrays.fill(spectrum.im(), 0);
    for (int row = 0; row < table.rows(); row++) {
      addRow(table.values(), row * table.stride(), row % fine.second() * fine.first());
    }
    var coefficients = new Complexes(grid.places());
    fft.adjoint(spectrum, coefficients);
    coefficients.scale(corrections);
    return coefficients;
  }

  private void writeRow(int from, double[] values, int at) {
    int length = fine.first();
    for (int k = 0; k < length + TAPS; k++) {
      int source = from + (k < length ? k : k % length);
      values[at + 2 * k] = spectrum.re()[source];
      values[at + 2 * k + 1] = spectrum.im()[source];
    }
  }

  private void addRow(double[] values, int at, int to) {
    int length = fine.first();
    for (int k = 0; k < length + TAPS; k++) {
      int target = to + (k < length ? k : k % length);
      spectrum.re()[target] += values[at + 2 * k];
      spectrum.im()[target] += values[at + 2 * k + 1];
    }
  }

  private static double[] corrections(int places, int steps) {
    double[] corrections = new double[places];
    for (int m = 0; m < places; m++) {
      corrections[m] = WINDOW.correction((double) (m - places / 2) / steps);
    }
    return corrections;
  }

  /** The window about one t. Its sums are written out, since they are the hot path. */
  private static final class Taps {
    private final Shape fine;
    private final double[] values;
    private final int stride;
    private final double[] along = new double[TAPS];
    private final double[] across;

    Taps(Table table) {
      fine = table.fine();
      values = table.values();
      stride = table.stride();
      across = fine.isLine() ? new double[] {1} : new double[TAPS];
    }

    static double steps(double turns, int period) {
      return (turns - Math.floor(turns)) * period;
    }

    static int start(double steps, int period) {
      int start = (int) steps + 1 - TAPS / 2;
      return start >= 0 ? start : Math.floorMod(start, period);
    }

    /** Returns the index at which the window starts. */
    int moveTo(double first, double second) {
      double column = steps(first, fine.first());
      WINDOW.weights(column - (int) column, along);
      int at = 2 * start(column, fine.first());
      if (fine.isLine()) {
        return at;
      }
      double row = steps(second, fine.second());
      WINDOW.weights(row - (int) row, across);
      return at + stride * start(row, fine.second());
    }

    void gather(int start, Complexes sums, int k) {
      double[] v = values;
      double w0 = along[0];
      double w1 = along[1];
      double w2 = along[2];
      double w3 = along[3];
      double w4 = along[4];
      double w5 = along[5];
      double w6 = along[6];
      double w7 = along[7];
      double re = 0;
      double im = 0;
      int at = start;
      for (double weight : across) {
        double lowRe = w0 * v[at] + w1 * v[at + 2] + (w2 * v[at + 4] + w3 * v[at + 6]);
        double lowIm = w0 * v[at + 1] + w1 * v[at + 3] + (w2 * v[at + 5] + w3 * v[at + 7]);
        double highRe = w4 * v[at + 8] + w5 * v[at + 10] + (w6 * v[at + 12] + w7 * v[at + 14]);
        double highIm = w4 * v[at + 9] + w5 * v[at + 11] + (w6 * v[at + 13] + w7 * v[at + 15]);
        re += weight * (lowRe + highRe);
        im += weight * (lowIm + highIm);
        at += stride;
      }
      sums.re()[k] = re;
      sums.im()[k] = im;
    }

    void spread(int start, double re, double im) {
      double[] v = values;
      double w0 = along[0];
      double w1 = along[1];
      double w2 = along[2];
      double w3 = along[3];
      double w4 = along[4];
      double w5 = along[5];
      double w6 = along[6];
      double w7 = along[7];
      int at = start;
      for (double weight : across) {
        double a = weight * re;
        double b = weight * im;
        v[at] += w0 * a;
        v[at + 1] += w0 * b;
        v[at + 2] += w1 * a;
        v[at + 3] += w1 * b;
        v[at + 4] += w2 * a;
        v[at + 5] += w2 * b;
        v[at + 6] += w3 * a;
        v[at + 7] += w3 * b;
        v[at + 8] += w4 * a;
        v[at + 9] += w4 * b;
        v[at + 10] += w5 * a;
        v[at + 11] += w5 * b;
        v[at + 12] += w6 * a;
        v[at + 13] += w6 * b;
        v[at + 14] += w7 * a;
        v[at + 15] += w7 * b;
        at += stride;
      }
    }
  }
}
