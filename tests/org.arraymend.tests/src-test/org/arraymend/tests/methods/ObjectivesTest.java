package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Method;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Shortfalls;
import org.junit.jupiter.api.Test;

class ObjectivesTest {
  private static final Problem LINE = Cases.line(10, 35.29, 4);

  /** Pattern search evaluates the uncorrected weights first. */
  private static double uncorrectedCost(Problem problem, String id, Map<String, String> settings) {
    var method = new Method("ps", Map.of(), id, settings, 1, OptionalLong.of(1));
    return Cases.run(problem, method).history().getFirst().cost();
  }

  /** F/F₀ of a half-wavelength line at broadside, as real and imaginary part. */
  private static double[] field(Weights weights, double u) {
    double[] sum = new double[3];
    for (int n = 0; n < weights.size(); n++) {
      sum[0] += weights.get(n).re() * Math.cos(Math.PI * (n - 4.5) * u);
      sum[1] += weights.get(n).re() * Math.sin(Math.PI * (n - 4.5) * u);
      sum[2] += weights.get(n).re();
    }
    return new double[] {sum[0] / sum[2], sum[1] / sum[2]};
  }

  private static double damagedPower(double u) {
    double[] field = field(LINE.damagedWeights(), u);
    return field[0] * field[0] + field[1] * field[1];
  }

  private static double meanOverMask(DoubleUnaryOperator ofCosine) {
    return LINE.mask().samples(10).stream()
        .mapToDouble(direction -> ofCosine.applyAsDouble(direction.z()))
        .average()
        .orElseThrow();
  }

  @Test
  void maskIsTheHighestLevel() {
    assertThat(uncorrectedCost(LINE, "mask", Map.of()))
        .isCloseTo(Figures.maskDb(LINE, LINE.damagedWeights()).orElseThrow(), within(0.02));
  }

  @Test
  void matchIsTheMeanDistancePlusThePowerInTheNulls() {
    double distance =
        meanOverMask(
            u -> {
              double[] damaged = field(LINE.damagedWeights(), u);
              double[] healthy = field(LINE.healthy().weights(), u);
              return Math.pow(damaged[0] - healthy[0], 2) + Math.pow(damaged[1] - healthy[1], 2);
            });
    assertThat(uncorrectedCost(LINE, "match", Map.of()))
        .isCloseTo(10 * Math.log10(distance), within(1e-9));
    assertThat(uncorrectedCost(Cases.withNulls(LINE, 60), "match", Map.of("null-weight", "3")))
        .isCloseTo(10 * Math.log10(distance + 3 * damagedPower(0.5)), within(1e-9));
  }

  @Test
  void templateIsTheRootMeanSquareExcess() {
    for (int level : new int[] {0, -17, -10}) {
      double template = level == 0 ? -30 : level;
      double squares =
          meanOverMask(u -> Math.pow(Math.max(0, 10 * Math.log10(damagedPower(u)) - template), 2));
      assertThat(uncorrectedCost(LINE, "template", Map.of("level", String.valueOf(level))))
          .isCloseTo(Math.sqrt(squares), within(1e-3));
    }
  }

  @Test
  void aSearchHoldsTheLimitOnEirp() {
    Problem free = Cases.under(Control.AMPLITUDE, Cases.line(10, 60, 4));
    Problem held = free.withLimits(free.limits().withMaxEirpLossDb(1.5));
    Method method = Method.of("de").withEvaluations(20_000);
    assertThat(Shortfalls.ofConstraints(held, Cases.run(free, method).weights())).isNotEmpty();
    assertThat(Shortfalls.ofConstraints(held, Cases.run(held, method).weights())).isEmpty();
  }

  @Test
  void aSearchDigsASector() {
    var sector = new NullConstraint(new Direction(40, 0), new Direction(48, 0), -45);
    Problem problem = Cases.line(21, 16.11, 20).withNulls(List.of(sector));
    problem = problem.withLimits(Limits.DEFAULT.withControl(Control.AMPLITUDE));
    Found found = Cases.run(problem, Method.of("de").withEvaluations(80_000));
    assertThat(Shortfalls.ofConstraints(problem, problem.damagedWeights())).isNotEmpty();
    assertThat(Shortfalls.ofConstraints(problem, found.weights())).isEmpty();
  }
}
