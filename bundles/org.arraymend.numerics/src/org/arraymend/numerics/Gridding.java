package org.arraymend.numerics;

import java.util.Arrays;
import java.util.Optional;

/**
 * Points anywhere near a plane as coefficients on a grid in it, so that their phasors' sum becomes
 * a {@link LatticeSeries}. Heights over the plane are interpolated between a few layers, each with
 * a grid of its own. Immutable.
 */
final class Gridding {
  /** The most that interpolation between the layers may miss. */
  private static final double LAYER_ERROR = 1e-8;

  private static final int MOST_LAYERS = 16;

  /** Places in all layers. A table takes about 300 bytes for each, and thrice that while made. */
  private static final int ALWAYS_FITTING = 120_000;

  private static final int MOST_PLACES_PER_POINT = 24;

  private final double[][] axes;
  private final double reach;
  private final GridAxis first;
  private final GridAxis second;
  private final Shape shape;
  private final double[] heights;
  private final int[] starts;
  private final double[][] firstShares;
  private final double[][] secondShares;

  /** For each layer, each point's share in it. */
  private final double[][] layerShares;

  /** The points in some axes, before it is known whether their grid is worth making. */
  private record Draft(
      double[][] axes, double[][] along, GridAxis first, GridAxis second, double[] heights) {
    static Draft of(double[][] xyz, double[][] axes, double reach) {
      double[][] along = {project(xyz, axes[0]), project(xyz, axes[1]), project(xyz, axes[2])};
      return new Draft(
          axes,
          along,
          new GridAxis(along[0], reach),
          new GridAxis(along[1], reach),
          layerHeights(along[2], reach));
    }

    double places() {
      return heights.length > MOST_LAYERS
          ? Double.POSITIVE_INFINITY
          : first.size() * second.size() * heights.length;
    }
  }

  private Gridding(Draft draft, double reach) {
    this.reach = reach;
    axes = draft.axes();
    first = draft.first();
    second = draft.second();
    heights = draft.heights();
    shape = new Shape((int) first.size(), (int) second.size());
    int count = draft.along()[0].length;
    starts = new int[count];
    firstShares = new double[count][first.taps()];
    secondShares = new double[count][second.taps()];
    layerShares = new double[heights.length][count];
    for (int n = 0; n < count; n++) {
      starts[n] =
          first.place(draft.along()[0][n], firstShares[n]) * shape.second()
              + second.place(draft.along()[1][n], secondShares[n]);
      for (int layer = 0; layer < heights.length; layer++) {
        layerShares[layer][n] = lagrange(layer, draft.along()[2][n]);
      }
    }
  }

  /**
   * Empty where the points lie too far apart, or too deep, for a grid of bearable size.
   *
   * @param reach the greatest length of a vector d at which the sums must hold
   */
  static Optional<Gridding> of(double[][] xyz, double reach) {
    Draft best = Draft.of(xyz, coordinateAxes(xyz), reach);
    if (best.places() > xyz[0].length) {
      Draft tilted = Draft.of(xyz, ownAxes(xyz), reach);
      best = tilted.places() < best.places() ? tilted : best;
    }
    return best.places() <= Math.max(ALWAYS_FITTING, MOST_PLACES_PER_POINT * xyz[0].length)
        ? Optional.of(new Gridding(best, reach))
        : Optional.empty();
  }

  Shape shape() {
    return shape;
  }

  int points() {
    return starts.length;
  }

  int layers() {
    return heights.length;
  }

  /** Whether each point is one place of the grid. */
  boolean isLattice() {
    return first.isLattice() && second.isLattice() && layers() == 1;
  }

  /** The length of so many steps along each axis. */
  double distance(int firstSteps, int secondSteps) {
    return Math.hypot(firstSteps * first.step(), secondSteps * second.step());
  }

  /** Whether the sums hold at all of these vectors. */
  boolean reaches(double[][] uvw) {
    for (int k = 0; !isLattice() && k < uvw[0].length; k++) {
      double squared = uvw[0][k] * uvw[0][k] + uvw[1][k] * uvw[1][k] + uvw[2][k] * uvw[2][k];
      if (!(squared <= reach * reach * (1 + 1e-9))) {
        return false;
      }
    }
    return true;
  }

  /** The phase of one step along the first axis, and along the second, in turns, at each vector. */
  double[][] turns(double[][] uvw) {
    double[][] turns = {project(uvw, axes[0]), project(uvw, axes[1])};
    Vectors.scale(turns[0], first.step());
    Vectors.scale(turns[1], shape.isLine() ? 0 : second.step());
    return turns;
  }

  /** For each layer, what its series must be multiplied by at each vector. */
  Complexes[] factors(double[][] uvw, double[][] turns) {
    double[] corrections = new double[uvw[0].length];
    for (int k = 0; k < corrections.length; k++) {
      corrections[k] = first.correction(turns[0][k]) * second.correction(turns[1][k]);
    }
    Complexes[] factors = new Complexes[heights.length];
    for (int layer = 0; layer < heights.length; layer++) {
      double[] origin = new double[3];
      Vectors.addScaled(origin, first.middle(), axes[0]);
      Vectors.addScaled(origin, second.middle(), axes[1]);
      Vectors.addScaled(origin, heights[layer], axes[2]);
      factors[layer] = PhasorSum.turns(1, project(uvw, origin));
      factors[layer].scale(corrections);
    }
    return factors;
  }

  /** One layer's grid for the points' coefficients. */
  Complexes spread(Complexes coefficients, int layer) {
    var grid = new Complexes(shape.places());
    double[] gridRe = grid.re();
    double[] gridIm = grid.im();
    if (isLattice()) {
      for (int n = 0; n < starts.length; n++) {
        gridRe[starts[n]] += coefficients.re()[n];
        gridIm[starts[n]] += coefficients.im()[n];
      }
      return grid;
    }
    for (int n = 0; n < starts.length; n++) {
      double[] across = secondShares[n];
      int at = starts[n];
      for (double share : firstShares[n]) {
        double re = share * layerShares[layer][n] * coefficients.re()[n];
        double im = share * layerShares[layer][n] * coefficients.im()[n];
        for (int j = 0; j < across.length; j++) {
          gridRe[at + j] += across[j] * re;
          gridIm[at + j] += across[j] * im;
        }
        at += shape.second();
      }
    }
    return grid;
  }

  /** Adds the transpose of {@link #spread} to the coefficients. */
  void gather(Complexes grid, int layer, Complexes coefficients) {
    double[] gridRe = grid.re();
    double[] gridIm = grid.im();
    if (isLattice()) {
      for (int n = 0; n < starts.length; n++) {
        coefficients.re()[n] += gridRe[starts[n]];
        coefficients.im()[n] += gridIm[starts[n]];
      }
      return;
    }
    for (int n = 0; n < starts.length; n++) {
      double[] across = secondShares[n];
      int at = starts[n];
      for (double share : firstShares[n]) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < across.length; j++) {
          re += across[j] * gridRe[at + j];
          im += across[j] * gridIm[at + j];
        }
        coefficients.re()[n] += share * layerShares[layer][n] * re;
        coefficients.im()[n] += share * layerShares[layer][n] * im;
        at += shape.second();
      }
    }
  }

  private double lagrange(int layer, double height) {
    double share = 1;
    for (int other = 0; other < heights.length; other++) {
      share *= other == layer ? 1 : (height - heights[other]) / (heights[layer] - heights[other]);
    }
    return share;
  }

  /** Chebyshev points. L of them miss exp(jx), for |x| ≤ a, by at most 4 (a/2)ᴸ/L!. */
  private static double[] layerHeights(double[] heights, double reach) {
    double least = Arrays.stream(heights).min().orElse(0);
    double half = (Arrays.stream(heights).max().orElse(0) - least) / 2;
    int count = 1;
    double error = 4 * Math.PI * half * reach;
    while (error > LAYER_ERROR && count <= MOST_LAYERS) {
      count++;
      error *= Math.PI * half * reach / count;
    }
    double[] layers = new double[count];
    for (int layer = 0; layer < count; layer++) {
      layers[layer] = least + half * (1 + StrictMath.cos(Math.PI * (layer + 0.5) / count));
    }
    return layers;
  }

  /** The coordinate axes, from that along which the points reach farthest. */
  private static double[][] coordinateAxes(double[][] xyz) {
    double[] extents = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      var range = Arrays.stream(xyz[axis]).summaryStatistics();
      extents[axis] = range.getMax() - range.getMin();
    }
    double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Arrays.sort(axes, (a, b) -> Double.compare(Vectors.dot(b, extents), Vectors.dot(a, extents)));
    return axes;
  }

  /**
   * Along the first step, as a lattice's rows run, and toward the point farthest from that line.
   */
  private static double[][] ownAxes(double[][] xyz) {
    double[] along = unit(offset(xyz, 1));
    double[] across = {along[1] - along[2], along[2] - along[0], along[0] - along[1]};
    across = Vectors.dot(across, across) > 0.1 ? across : new double[] {along[1], -along[0], 0};
    double farthest = GridAxis.EXACT * GridAxis.EXACT;
    for (int n = 2; n < xyz[0].length; n++) {
      double[] rest = offset(xyz, n);
      Vectors.addScaled(rest, -Vectors.dot(rest, along), along);
      if (Vectors.dot(rest, rest) > farthest) {
        farthest = Vectors.dot(rest, rest);
        across = rest;
      }
    }
    across = unit(Vectors.sum(across, -Vectors.dot(across, along), along));
    double[] normal = new double[3];
    for (int i = 0; i < 3; i++) {
      normal[i] =
          along[(i + 1) % 3] * across[(i + 2) % 3] - along[(i + 2) % 3] * across[(i + 1) % 3];
    }
    return new double[][] {along, across, normal};
  }

  private static double[] offset(double[][] xyz, int n) {
    return new double[] {xyz[0][n] - xyz[0][0], xyz[1][n] - xyz[1][0], xyz[2][n] - xyz[2][0]};
  }

  private static double[] unit(double[] vector) {
    Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector)));
    return vector;
  }

  private static double[] project(double[][] xyz, double[] axis) {
    double[] along = new double[xyz[0].length];
    for (int i = 0; i < 3; i++) {
      Vectors.addScaled(along, axis[i], xyz[i]);
    }
    return along;
  }
}
