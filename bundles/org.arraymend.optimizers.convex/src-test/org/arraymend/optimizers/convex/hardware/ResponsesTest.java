package org.arraymend.optimizers.convex.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResponsesTest {
  static List<Layout> layouts() {
    return List.of(Layout.triangular(12, 10, 0.5, 0.45), Layout.ring(12, 0.5));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theFormulaForLargeArraysAgreesWithTheStoredMatrix(Layout layout) {
    AntennaArray array = AntennaArray.of(layout).withElement(d -> new Complex(d.z(), 0.3 * d.x()));
    Weights uniform = Weights.of(layout.size(), n -> Complex.ONE);
    Problem plain =
        Problem.of(HealthyArray.tapered(array, uniform, new Direction(20, 30)))
            .withFaults(List.of(Fault.dead(4), Fault.reducedGain(5, 0.4)));
    Problem problem = Designs.overBand(Designs.inPairs(Designs.miscalibrated(plain)), true);
    List<Responses.Rows> rows =
        problem.views().stream()
            .map(view -> new Responses.Rows(view.problem(), view.problem().mask().samples(3)))
            .toList();
    int samples = rows.stream().mapToInt(some -> some.directions().size()).sum();
    int channels = problem.channels().size();
    double[][] stored = everyProduct(new StoredResponses(rows), samples, channels);
    double[][] computed = everyProduct(new ComputedResponses(rows), samples, channels);
    for (int k = 0; k < stored.length; k++) {
      assertThat(computed[k]).containsExactly(stored[k], within(1e-4));
    }
  }

  private static double[][] everyProduct(Responses responses, int samples, int channels) {
    var random = new SplittableRandom(1);
    double[][] out = new double[6][samples];
    out[4] = new double[channels];
    out[5] = new double[channels];
    responses.times(
        random.doubles(channels).toArray(), random.doubles(channels).toArray(), out[0], out[1]);
    responses.addColumn(2, new Complex(0.6, -0.3), out[0], out[1], out[2], out[3]);
    responses.transposeTimes(
        random.doubles(samples, -1, 1).toArray(),
        random.doubles(samples, -1, 1).toArray(),
        out[4],
        out[5]);
    return out;
  }
}
