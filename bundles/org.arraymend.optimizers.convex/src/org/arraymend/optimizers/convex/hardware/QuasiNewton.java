package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.numerics.Vectors.dot;
import static org.arraymend.numerics.Vectors.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Limited-memory BFGS with backtracking (Nocedal and Wright, Numerical Optimization, 7.2). */
final class QuasiNewton {
  private static final int MEMORY = 16;
  private static final int MOST_BACKTRACKS = 30;
  private static final double LONGEST_STEP = 0.5;

  /** A function that also writes its gradient. */
  @FunctionalInterface
  interface Smooth {
    double at(double[] x, double[] gradient);
  }

  private record Pair(double[] step, double[] change, double product) {}

  private QuasiNewton() {}

  static double[] minimize(Smooth function, double[] start, int steps, BooleanSupplier stop) {
    double[] x = start;
    double[] gradient = new double[x.length];
    double value = function.at(x, gradient);
    List<Pair> pairs = new ArrayList<>();
    for (int step = 0; step < steps && !stop.getAsBoolean(); step++) {
      double[] direction = direction(pairs, gradient);
      double slope = dot(direction, gradient);
      double length = Math.min(1, LONGEST_STEP / largest(direction));
      double[] nextGradient = new double[x.length];
      double[] next = x;
      double nextValue = Double.NaN;
      for (int tries = 0; !(nextValue <= value + 1e-4 * length * slope); tries++) {
        if (tries == MOST_BACKTRACKS || !(slope < -1e-12)) {
          return x;
        }
        length *= tries == 0 ? 1 : 0.35;
        next = sum(x, length, direction);
        nextValue = function.at(next, nextGradient);
      }
      double[] moved = sum(next, -1, x);
      double[] change = sum(nextGradient, -1, gradient);
      if (dot(moved, change) > 1e-12 * dot(change, change)) {
        pairs.add(new Pair(moved, change, dot(moved, change)));
        pairs.subList(0, Math.max(0, pairs.size() - MEMORY)).clear();
      }
      x = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return x;
  }

  private static double[] direction(List<Pair> pairs, double[] gradient) {
    double[] direction = sum(new double[gradient.length], -1, gradient);
    double[] shares = new double[pairs.size()];
    for (int k = pairs.size() - 1; k >= 0; k--) {
      shares[k] = dot(pairs.get(k).step, direction) / pairs.get(k).product;
      direction = sum(direction, -shares[k], pairs.get(k).change);
    }
    if (!pairs.isEmpty()) {
      Pair last = pairs.getLast();
      direction =
          sum(new double[gradient.length], last.product / dot(last.change, last.change), direction);
    }
    for (int k = 0; k < pairs.size(); k++) {
      Pair pair = pairs.get(k);
      direction = sum(direction, shares[k] - dot(pair.change, direction) / pair.product, pair.step);
    }
    return direction;
  }

  private static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
