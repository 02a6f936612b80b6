package org.arraymend.optimizers.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.arraymend.core.spi.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "CLAMP, 1.25, true, 1, 0",
    "CLAMP, -0.25, true, 0, 0",
    "REFLECT, 1.25, true, 0.75, -0.5",
    "REFLECT, -0.25, true, 0.25, -0.5",
    "INVISIBLE, 1.25, false, 1.25, 0.5"
  })
  void eachWallActsOnTheVariableThatCrossedIt(
      Boundary rule, double from, boolean inside, double to, double speed) {
    double[] position = {0.4, from};
    double[] velocity = {0.1, 0.5};
    assertThat(rule.confine(position, velocity, random)).isEqualTo(inside);
    assertThat(position).containsExactly(0.4, to);
    assertThat(velocity).containsExactly(0.1, speed);
  }

  @Test
  void aRedrawnVariableIsTheGeneratorsNext() {
    double[] position = {0.4, 1.25};
    assertThat(Boundary.REDRAW.confine(position, new double[2], random)).isTrue();
    assertThat(position).containsExactly(0.4, new SplittableRandom(1).nextDouble());
  }

  @Test
  void theImprovedSwarmTurnsOneVelocityInTwentyRound() {
    var swarm = new ImprovedSwarm();
    var rule = swarm.acceleration(Settings.of(swarm.settings(), Map.of()), 0, random);
    long turned =
        DoubleStream.generate(() -> rule.velocity(1, 0, 0))
            .limit(100_000)
            .filter(v -> v < 0)
            .count();
    assertThat(turned).isBetween(4700L, 5300L);
    // By equation 4 a pull is weighted with (1 − r₂) r₁, whose mean is 1/4.
    assertThat(DoubleStream.generate(() -> rule.velocity(0, 1, 0)).limit(100_000).average())
        .hasValueCloseTo(0.25, within(0.005));
  }

  /** Equation 12 with g = 10 and ξ = 2 gives the dilations 1, 10^0.75 and 10. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.5, 5.623413", "1, 10"})
  void theWaveletsReachFallsWithTheRootOfItsDilation(double fraction, double dilation) {
    var swarm = new WaveletSwarm();
    double[][] positions = new double[20_000][];
    Arrays.setAll(positions, k -> new double[] {0.5});
    swarm.mutate(
        positions, Settings.of(swarm.settings(), Map.of("mutation", "1")), fraction, random);
    DoubleSummaryStatistics sigma =
        Arrays.stream(positions).mapToDouble(p -> 2 * (p[0] - 0.5)).summaryStatistics();
    // The Morlet wavelet peaks at 1, and its trough is −0.827.
    assertThat(sigma.getMax() * Math.sqrt(dilation)).isCloseTo(1, within(1e-3));
    assertThat(sigma.getMin() * Math.sqrt(dilation)).isCloseTo(-0.827, within(1e-3));
  }

  @Test
  void theLevyScaleIsMantegnas() {
    assertThat(CuckooSearch.mantegnaDeviation(1)).isCloseTo(1, within(1e-12));
    assertThat(CuckooSearch.mantegnaDeviation(1.5)).isCloseTo(0.6966, within(1e-4));
  }

  @Test
  void clustersPartTwoCloudsAndKeepTheOrderGiven() {
    double[][] points = {{0, 0}, {1, 1}, {0.1, 0}, {0.9, 1}, {0, 0.1}, {1, 0.95}};
    int[][] clusters = Clusters.of(points, new int[] {5, 4, 3, 2, 1, 0}, 2, random);
    assertThat(Arrays.stream(clusters).map(Arrays::toString))
        .containsExactlyInAnyOrder("[4, 2, 0]", "[5, 3, 1]");
  }
}
