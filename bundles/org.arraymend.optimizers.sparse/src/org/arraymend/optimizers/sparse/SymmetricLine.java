package org.arraymend.optimizers.sparse;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;

/** A healthy line whose array factor is real and even about the steering direction. */
final class SymmetricLine {
  private static final double TOLERANCE = 1e-3;

  private final Layout layout;
  private final Vector3 steering;
  private final double[] distances;
  private final double[] amplitudes;

  /** Refuses any other array. */
  SymmetricLine(Problem problem) {
    layout = problem.array().layout();
    steering = problem.steering();
    require(layout.frame().form() == Form.LINE, "The optimizer 'gsco' is for linear arrays only.");
    distances =
        layout.positions().stream()
            .mapToDouble(p -> p.minus(layout.centre()).dot(axis()))
            .toArray();
    Weights healthy = problem.healthy().weights();
    Weights taper =
        Weights.of(
            layout.size(),
            n -> healthy.get(n).times(Complex.polar(1, 360 * distances[n] * steering.dot(axis()))));
    var sum = new Complex(Arrays.stream(taper.re()).sum(), Arrays.stream(taper.im()).sum());
    amplitudes = new double[layout.size()];
    for (int n = 0; n < amplitudes.length; n++) {
      Complex turned = taper.get(n).times(Complex.polar(1, -sum.phaseDeg()));
      int mirror = layout.mirrorOf(n).orElse(-1);
      require(
          mirror >= 0
              && Math.abs(turned.im()) < TOLERANCE
              && taper.get(n).minus(taper.get(mirror)).abs() < TOLERANCE,
          "The optimizer 'gsco' needs a symmetric line with a real, symmetric taper, and element %d"
              + " breaks that.",
          n + 1);
      amplitudes[n] = turned.re() / sum.abs();
    }
  }

  /** From the centre to the outermost element, in wavelengths. */
  double halfLength() {
    return layout.extent(axis()) / 2;
  }

  /** How far a direction lies from the steering direction, in direction cosine. */
  double offsetOf(Vector3 direction) {
    return direction.minus(steering).dot(axis());
  }

  /** The largest offset that is visible. */
  double reach() {
    return 1 + Math.abs(steering.dot(axis()));
  }

  /** The healthy array factor at an offset, relative to the steering direction. */
  double pattern(double offset) {
    double sum = 0;
    for (int n = 0; n < distances.length; n++) {
      sum += amplitudes[n] * Math.cos(2 * Math.PI * distances[n] * offset);
    }
    return sum;
  }

  /** The place at a signed distance from the centre. */
  Vector3 at(double distance) {
    return layout.centre().plus(axis().times(distance));
  }

  private Vector3 axis() {
    return layout.frame().first();
  }
}
