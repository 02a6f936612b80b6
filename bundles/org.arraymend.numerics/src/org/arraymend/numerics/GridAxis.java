package org.arraymend.numerics;

import java.util.Arrays;

/**
 * Even places along one axis that stand for some points' coordinates. Points on a lattice lie on
 * the places. Others are spread over their neighbours by a window, which the sums then correct.
 */
final class GridAxis {
  /** A coordinate this close to its place turns a phasor by under 1e-8. */
  static final double EXACT = 1e-9;

  private static final int TAPS = 12;
  private static final int OVERSAMPLING = 2;

  private final double least;
  private final double step;
  private final double size;
  private final boolean isLattice;

  private static final class Window {
    static final KaiserBessel SHAPE = new KaiserBessel(TAPS, OVERSAMPLING);
  }

  /** {@code reach} is the greatest frequency along this axis for which spread points must hold. */
  GridAxis(double[] coordinates, double reach) {
    double[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    double length = sorted[sorted.length - 1] - sorted[0];
    double spreadStep = 1 / (2 * OVERSAMPLING * reach);
    double spreadSize = Math.floor(length / spreadStep) + TAPS + 1;
    double latticeStep = latticeStep(sorted, length);
    double latticeSize = Math.rint(length / latticeStep) + 1;
    isLattice = latticeSize <= spreadSize;
    step = isLattice ? latticeStep : spreadStep;
    size = isLattice ? latticeSize : spreadSize;
    least = sorted[0];
  }

  /** The number of places, which may be past the range of an int. */
  double size() {
    return size;
  }

  double step() {
    return step;
  }

  boolean isLattice() {
    return isLattice;
  }

  /** The number of places over which each point is spread. */
  int taps() {
    return isLattice ? 1 : TAPS;
  }

  /** The coordinate of the place that {@link Fft} counts as 0. */
  double middle() {
    return least + step * ((int) size / 2 - (isLattice ? 0 : TAPS / 2 - 1));
  }

  /** Writes a point's share at each of its places, and returns the first of them. */
  int place(double coordinate, double[] shares) {
    double steps = (coordinate - least) / step;
    if (isLattice) {
      shares[0] = 1;
      return (int) Math.rint(steps);
    }
    Window.SHAPE.weights(steps - (int) steps, shares);
    return (int) steps;
  }

  /** The factor that undoes the window, at so many turns for each step. */
  double correction(double turns) {
    return isLattice ? 1 : Window.SHAPE.correction(turns);
  }

  /** The step of which all gaps are multiples, or 0. */
  private static double latticeStep(double[] sorted, double length) {
    if (length <= EXACT) {
      return 1;
    }
    double gap = length;
    for (int n = 1; n < sorted.length; n++) {
      gap = sorted[n] - sorted[n - 1] > EXACT ? Math.min(gap, sorted[n] - sorted[n - 1]) : gap;
    }
    double step = length / Math.rint(length / gap);
    for (double coordinate : sorted) {
      double offset = coordinate - sorted[0];
      if (Math.abs(offset - step * Math.rint(offset / step)) > EXACT) {
        return 0;
      }
    }
    return step;
  }
}
