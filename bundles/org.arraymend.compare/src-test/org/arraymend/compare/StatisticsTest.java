package org.arraymend.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.compare.Comparison.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of SciPy 1.10: mannwhitneyu, kruskal, and numpy's percentile. */
class StatisticsTest {
  private static final double[] A = {-23.1, -22.4, -22.9, -23.0, -21.7};
  private static final double[] B = {-22.0, -21.5, -22.6, -20.9, -21.8, -22.3};
  private static final double[] TIED = {-23.1, -23.1, -22.4, -22.0, -23.2, -22.4};

  private static double[] sample(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  private static void assertP(double found, double expected) {
    assertThat(found).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void smallSamplesWithoutTiesAreTestedExactly() {
    assertP(Statistics.mannWhitney(A, B), 0.08225108225108226);
    assertP(Statistics.mannWhitney(B, A), 0.08225108225108226);
    assertP(
        Statistics.mannWhitney(sample(10, k -> k), sample(10, k -> k + 10)), 1.082508822446903e-5);
  }

  @Test
  void tiesAreCorrectedFor() {
    assertP(Statistics.mannWhitney(A, TIED), 0.6419545825155555);
    assertP(Statistics.mannWhitney(B, TIED), 0.03637858037213116);
    assertP(Statistics.mannWhitney(sample(10, k -> 1), sample(10, k -> 2)), 1.5937911688066244e-5);
    assertP(Statistics.mannWhitney(new double[] {1, 2}, new double[] {1, 2}), 1);
    assertP(Statistics.mannWhitney(new double[] {1, 1}, new double[] {1, 1}), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 0.5288488601182101",
    "25, 25, 0.08071878813169511",
    "30, 40, 0.0800315662760245",
    "1000, 1000, 3.964493501513246e-24"
  })
  void samplesOfEverySizeAgree(int first, int second, double p) {
    assertP(
        Statistics.mannWhitney(
            sample(first, k -> Math.sin(k)), sample(second, k -> Math.sin(1.7 * k + 0.3) + 0.3)),
        p);
  }

  @Test
  void kruskalWallisAgrees() {
    assertP(Statistics.kruskalWallis(List.of(A, B, TIED)), 0.053998776675945576);
    assertP(Statistics.kruskalWallis(List.of(A, B)), 0.06788915486182892);
    assertP(Statistics.kruskalWallis(List.of(new double[] {1, 1}, new double[] {1, 1})), 1);
  }

  @Test
  void theWinShareIsTheComplementOfU() {
    assertThat(Statistics.winShare(A, B)).isCloseTo(1 - 5.0 / 30, within(1e-12));
    assertThat(Statistics.winShare(B, TIED)).isCloseTo(1 - 31.5 / 36, within(1e-12));
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    // In rising order the factors are 5, 4, 3, 2 and 1; 2 × 0.04 is raised to the 0.09 before it.
    assertThat(Statistics.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.7}))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.7}, within(1e-12));
    assertThat(Statistics.holm(new double[] {0.6, 0.7})).containsExactly(1, 1);
  }

  @Test
  void summariesAgree() {
    Summary summary = Statistics.summary(B);
    assertThat(summary)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(new Summary(-22.6, -22.225, -21.9, -21.575, -20.9, -21.85, 0.6024948132556835));
    assertThat(Statistics.summary(new double[] {3})).isEqualTo(new Summary(3, 3, 3, 3, 3, 3, 0));
  }
}
