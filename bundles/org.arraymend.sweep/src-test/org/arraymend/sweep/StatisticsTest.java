package org.arraymend.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  /** From SciPy 1.10.1: {@code binomtest(met, cases).proportion_ci()}. */
  @ParameterizedTest
  @CsvSource({
    "0, 10, 0, 0.308497107819",
    "10, 10, 0.691502892181, 1",
    "1, 1, 0.025, 1",
    "1, 30, 0.000843570926649, 0.172169455633",
    "7, 20, 0.153909204785, 0.592188534533",
    "500, 1000, 0.468549172972, 0.531450827028",
    "9990, 10000, 0.998161735866, 0.999520360276",
    "3, 10000000, 6.18668616485e-08, 8.76727052712e-07",
    "5000000, 10000000, 0.499690052521, 0.500309947479"
  })
  void theIntervalIsScipys(long met, long cases, double low, double high) {
    Share share = Share.ofSample(met, cases);
    assertThat(share.low()).isCloseTo(low, withinPercentage(1e-3));
    assertThat(share.high()).isCloseTo(high, withinPercentage(1e-3));
  }

  /** From {@code numpy.percentile(values, percents, method="inverted_cdf")}. */
  @Test
  void percentilesAreNumpys() {
    var values = new Distribution();
    for (int k = 1; k <= 137; k++) {
      values.add(OptionalDouble.of(-(k * k * 37 % 1009) / 25.0));
    }
    values.add(OptionalDouble.empty());
    assertThat(values.count()).isEqualTo(137);
    assertThat(Distribution.PERCENTS.stream().map(p -> values.percentile(p).orElseThrow()))
        .containsExactly(-40.24, -39.08, -22.96, -1.08, -0.16, -0.12);
  }

  @Test
  void onlyAllOrNoneIsPrintedAsAllOrNone() {
    assertThat(SweepText.percent(1)).isEqualTo("100%");
    assertThat(SweepText.percent(0.99999)).isEqualTo(">99.9%");
    assertThat(SweepText.percent(0.00001)).isEqualTo("<0.1%");
  }
}
