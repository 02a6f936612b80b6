package org.arraymend.diagnosis;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;

/**
 * How well a model's field fits the measured one when the array is moved. On a range, an array
 * seldom sits exactly on the point that the phase is referred to.
 */
final class OriginFit {
  private static final double FIRST_STEP = 0.125;
  private static final double FINEST_STEP = 1e-5;
  private static final int MOST_MOVES = 400;
  private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);

  private final List<Vector3> directions;
  private final List<Complex> products;
  private final double measuredPower;
  private final double modelPower;

  OriginFit(List<Vector3> directions, double[] measured, double[] model) {
    this.directions = directions;
    products =
        IntStream.range(0, directions.size())
            .mapToObj(m -> Samples.get(model, m).conjugate().times(Samples.get(measured, m)))
            .toList();
    measuredPower = Samples.power(measured);
    modelPower = Samples.power(model);
  }

  /** The power that is left under the best overall gain, with the array moved so far. */
  double misfit(Vector3 offset) {
    return measuredPower - overlap(offset) / modelPower;
  }

  /** The best offset near another, by a compass search. */
  Vector3 refine(Vector3 start, BooleanSupplier cancelled) {
    double most = overlap(start);
    Vector3 best = start;
    double step = FIRST_STEP;
    for (int move = 0; move < MOST_MOVES && step > FINEST_STEP; move++) {
      Shares.stopIf(cancelled);
      Vector3 before = best;
      for (Vector3 axis : AXES) {
        for (Vector3 next : List.of(best.plus(axis.times(step)), best.minus(axis.times(step)))) {
          // Rounding must not move it along an axis that a cut says nothing of.
          double overlap = overlap(next);
          if (overlap > most * (1 + 1e-13)) {
            most = overlap;
            best = next;
          }
        }
      }
      step = best == before ? step / 2 : step;
    }
    return best;
  }

  private double overlap(Vector3 offset) {
    Complex sum = Complex.ZERO;
    for (int m = 0; m < directions.size(); m++) {
      sum = sum.plus(products.get(m).times(Complex.polar(1, -360 * offset.dot(directions.get(m)))));
    }
    return sum.power();
  }
}
