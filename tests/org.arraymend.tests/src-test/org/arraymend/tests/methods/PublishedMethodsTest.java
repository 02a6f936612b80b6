package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The optima were found independently, by linear programming, and are good to 0.02 dB. */
class PublishedMethodsTest {
  static final List<String> POPULATION_METHODS =
      List.of("bsa", "pso", "ipso", "ipsowm", "ga", "ga-ps", "bso");

  private static final double[] EIGHT_ELEMENT_OPTIMA = {-14.36, -13.59, -13.33, -12.04};

  private static double medianOfFiveSeeds(String id, Problem problem) {
    Problem amplitudes = Cases.under(Control.AMPLITUDE, problem);
    Method method = Method.of(id).withEvaluations(80_000);
    return LongStream.rangeClosed(1, 5)
        .parallel()
        .mapToDouble(seed -> Cases.maskDb(amplitudes, method.withSeed(seed)))
        .sorted()
        .toArray()[2];
  }

  @ParameterizedTest
  @FieldSource("POPULATION_METHODS")
  void onEightElementsEachComesWithinThreeTenthsOfADecibel(String id) {
    for (int failed = 1; failed <= EIGHT_ELEMENT_OPTIMA.length; failed++) {
      double optimum = EIGHT_ELEMENT_OPTIMA[failed - 1];
      assertThat(medianOfFiveSeeds(id, Cases.line(8, 28, failed)))
          .as("with element %d failed", failed)
          .isBetween(optimum - 0.02, optimum + 0.3);
    }
  }

  @ParameterizedTest
  @FieldSource("POPULATION_METHODS")
  void onThirtyTwoElementsEachComesWithinOneAndAHalfDecibels(String id) {
    int[] failed = {1, 2, 3, 5, 6, 27, 28, 30, 31, 32};
    assertThat(medianOfFiveSeeds(id, Cases.line(32, 12, failed))).isBetween(-23.3, -23.28 + 1.5);
    assertThat(medianOfFiveSeeds(id, Cases.line(32, 15.8, failed))).isBetween(-30.31, -30.29 + 1.5);
  }

  @ParameterizedTest
  @CsvSource({
    "bsa, 80000, population=80 generations=1000 mix-rate=1",
    "pso, 80000, generations=400",
    "ipso, 80000, generations=400 reversal=0.05",
    "ipsowm, 80000, generations=400 reversal=0.05 dilation=10 shape=2",
    "ga, 100000, population=200 generations=500 crossover=0.2 elites=2",
    "ps, 13000, polls=13000 mesh=1 expansion=2 contraction=0.5 tolerance=0.000001",
    "ga-ps, 113000, population=200 generations=500 polls=13000",
    "bso, 30000, population=100 generations=300 clusters=5 p-replace=0.2 p-one=0.8"
        + " p-one-centre=0.4 p-two-centres=0.5"
  })
  void theDefaultsAreThePublishedSettings(String id, long evaluations, String published) {
    Map<String, String> defaults = Cases.CATALOG.optimizers().get(id).settings(Map.of()).asMap();
    assertThat(defaults.entrySet().stream().map(Object::toString)).contains(published.split(" "));
    assertThat(Cases.run(Cases.line(4, 60, 1), Method.of(id)).evaluations()).isEqualTo(evaluations);
  }
}
