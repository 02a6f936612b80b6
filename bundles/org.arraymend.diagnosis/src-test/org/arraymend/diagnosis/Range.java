package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.formats.MeasuredField;

/**
 * A simulated antenna range. It sums the field itself, under a gain and phase that it keeps secret.
 */
final class Range {
  private final Layout layout;
  private final HealthyArray healthy;
  private final Random random = new Random(1);

  Range(Layout layout, Weights weights) {
    this.layout = layout;
    healthy =
        new HealthyArray(
            AntennaArray.of(layout), weights, Direction.of(layout.frame().broadside()));
  }

  static Range uniform(Layout layout) {
    return new Range(layout, Weights.of(layout.size(), n -> Complex.ONE));
  }

  Random random() {
    return random;
  }

  List<Integer> anyElements(int count) {
    return random.ints(0, layout.size()).distinct().limit(count).sorted().boxed().toList();
  }

  /** At random, evenly in direction cosines. */
  List<Vector3> anyDirections(int count) {
    List<Vector3> directions = new ArrayList<>();
    while (directions.size() < count) {
      double u = random.nextDouble(-1, 1);
      double v = layout.frame().form() == Frame.Form.LINE ? 0 : random.nextDouble(-1, 1);
      if (u * u + v * v < 1) {
        directions.add(layout.frame().toGlobal(u, v, Math.sqrt(1 - u * u - v * v)));
      }
    }
    return directions;
  }

  /** The field when each element in the map has its healthy field times that gain. */
  List<Complex> field(List<Vector3> directions, Map<Integer, Complex> gains) {
    Complex secret = Complex.polar(Math.exp(5 * random.nextGaussian()), random.nextDouble(360));
    List<Complex> values = new ArrayList<>();
    for (Vector3 direction : directions) {
      Complex sum = Complex.ZERO;
      for (int n = 0; n < layout.size(); n++) {
        Complex path = Complex.polar(1, 360 * layout.positions().get(n).dot(direction));
        sum =
            sum.plus(
                healthy.weights().get(n).times(gains.getOrDefault(n, Complex.ONE)).times(path));
      }
      values.add(sum.times(secret));
    }
    return values;
  }

  /** With Gaussian noise this far under the samples' mean power. */
  List<Complex> noisy(List<Complex> values, double snrDb) {
    double mean = values.stream().mapToDouble(Complex::power).average().orElseThrow();
    double deviation = Math.sqrt(mean / 2 / Math.pow(10, snrDb / 10));
    return each(
        values,
        v -> v.plus(new Complex(random.nextGaussian(), random.nextGaussian()).times(deviation)));
  }

  static List<Complex> each(List<Complex> values, UnaryOperator<Complex> change) {
    return values.stream().map(change).toList();
  }

  Diagnosis diagnose(List<Integer> knownDead, MeasuredField field) {
    return Diagnosis.of(healthy, knownDead, field, () -> false);
  }

  Diagnosis diagnose(List<Vector3> directions, List<Complex> values) {
    return diagnose(List.of(), new MeasuredField(directions, values, true));
  }

  Diagnosis diagnoseMagnitudes(List<Vector3> directions, List<Complex> values) {
    List<Complex> magnitudes = each(values, value -> new Complex(value.abs(), 0));
    return diagnose(List.of(), new MeasuredField(directions, magnitudes, false));
  }

  HealthyArray healthy() {
    return healthy;
  }
}
