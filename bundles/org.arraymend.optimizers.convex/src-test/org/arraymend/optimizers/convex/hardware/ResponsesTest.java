package org.arraymend.optimizers.convex.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.junit.jupiter.api.Test;

class ResponsesTest {
  @Test
  void theFormulaForLargeArraysAgreesWithTheStoredMatrix() {
    AntennaArray array =
        AntennaArray.of(Layout.triangular(4, 3, 0.5, 0.45))
            .withElement(d -> new Complex(d.z(), 0.3 * d.x()));
    Problem problem =
        Problem.of(
                HealthyArray.tapered(
                    array, Weights.of(12, n -> Complex.ONE), new Direction(20, 30)))
            .withFaults(List.of(Fault.reducedGain(5, 0.4)));
    List<Vector3> directions = problem.mask().samples(1);
    double[][] stored = everyProduct(new Responses.Stored(problem, directions), directions.size());
    double[][] computed =
        everyProduct(new Responses.Computed(problem, directions), directions.size());
    for (int k = 0; k < stored.length; k++) {
      assertThat(computed[k]).containsExactly(stored[k], within(1e-10));
    }
  }

  private static double[][] everyProduct(Responses responses, int samples) {
    var random = new SplittableRandom(1);
    double[][] out = new double[6][samples];
    out[4] = new double[12];
    out[5] = new double[12];
    responses.column(5, out[0], out[1]);
    responses.times(random.doubles(12).toArray(), random.doubles(12).toArray(), out[2], out[3]);
    responses.transposeTimes(
        random.doubles(samples).toArray(), random.doubles(samples).toArray(), out[4], out[5]);
    return out;
  }
}
