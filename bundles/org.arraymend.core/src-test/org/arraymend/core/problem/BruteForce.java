package org.arraymend.core.problem;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;

/** Brute force and closed forms that share nothing with the product's search. */
final class BruteForce {
  private BruteForce() {}

  static HealthyArray uniform(Layout layout, double thetaDeg, double phiDeg) {
    return uniform(AntennaArray.of(layout), thetaDeg, phiDeg);
  }

  static HealthyArray uniform(AntennaArray array, double thetaDeg, double phiDeg) {
    return HealthyArray.tapered(
        array, Weights.of(array.size(), n -> Complex.ONE), new Direction(thetaDeg, phiDeg));
  }

  /** The healthy weights with errors in amplitude and phase, which break every symmetry. */
  static Weights roughened(HealthyArray healthy, long seed) {
    var random = new SplittableRandom(seed);
    return Weights.of(
        healthy.weights().size(),
        n ->
            healthy
                .weights()
                .get(n)
                .times(Complex.polar(random.nextDouble(0.4, 1), random.nextDouble(-25, 25))));
  }

  static double power(List<Vector3> positions, Weights weights, Vector3 direction) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < positions.size(); n++) {
      double phase = 2 * Math.PI * positions.get(n).dot(direction);
      double cos = Math.cos(phase);
      double sin = Math.sin(phase);
      re += weights.get(n).re() * cos - weights.get(n).im() * sin;
      im += weights.get(n).re() * sin + weights.get(n).im() * cos;
    }
    return re * re + im * im;
  }

  /** The highest level over a 1° grid of θ and φ, with each high cell searched ever finer. */
  static double highestDb(HealthyArray healthy, Weights weights, Predicate<Vector3> counts) {
    List<Vector3> positions = healthy.array().layout().positions();
    double[][] grid = new double[181][360];
    double top = 0;
    for (int theta = 0; theta <= 180; theta++) {
      for (int phi = 0; phi < 360; phi++) {
        Vector3 direction = unit(theta, phi);
        grid[theta][phi] = counts.test(direction) ? power(positions, weights, direction) : 0;
        top = Math.max(top, grid[theta][phi]);
      }
    }
    double best = top;
    for (int theta = 0; theta <= 180; theta++) {
      for (int phi = 0; phi < 360; phi++) {
        for (int k = 0; k < 41 * 41 && grid[theta][phi] > 0.9 * top && phi % 2 == 0; k++) {
          Vector3 direction = unit(theta + (k / 41 - 20) / 20.0, phi + (k % 41 - 20) / 19.7);
          best = Math.max(best, counts.test(direction) ? power(positions, weights, direction) : 0);
        }
      }
    }
    return 10 * Math.log10(best / power(positions, weights, healthy.steering().vector()));
  }

  /** The largest value of a function on an interval, ends included. */
  static double largest(DoubleUnaryOperator function, double from, double to) {
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= 4000 && from <= to; k++) {
      best = Math.max(best, function.applyAsDouble(from + (to - from) * k / 4000));
    }
    return best;
  }

  private static Vector3 unit(double thetaDeg, double phiDeg) {
    double theta = Math.toRadians(thetaDeg);
    double phi = Math.toRadians(phiDeg);
    return new Vector3(
        Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
  }
}
