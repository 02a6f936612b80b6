package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;

class ChannelsTest {
  private static final AntennaArray LINE = AntennaArray.of(Layout.linear(6, 0.5));
  private static final List<List<Integer>> PAIRS =
      List.of(List.of(0, 1), List.of(2, 3), List.of(4, 5));
  private static final Weights TAPER = Weights.real(0.4, 0.7, 1, 1, 0.7, 0.4);
  private static final Direction STEERING = new Direction(80, 0);
  private static final HealthyArray HEALTHY = HealthyArray.tapered(LINE, TAPER, STEERING);

  @Test
  void aHybridFeedKeepsTheHealthyRatiosWithinASubarray() {
    Problem problem =
        Problem.of(HEALTHY)
            .withFeed(new Feed(Feed.Kind.HYBRID, PAIRS))
            .withFaults(List.of(Fault.dead(2)));
    Weights weights = problem.realizable(BruteForce.roughened(HEALTHY, 1));
    Complex one = weights.get(0).times(HEALTHY.weights().get(1));
    assertThat(one.minus(weights.get(1).times(HEALTHY.weights().get(0))).abs()).isLessThan(1e-12);
    assertThat(weights.get(2).abs()).isZero();
    assertThat(weights.largestAmplitude()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theGridHoldsForASharedFeedsSettings() {
    var feed = new Feed(Feed.Kind.SHARED, PAIRS);
    var healthy = new HealthyArray(LINE, feed.steered(LINE, TAPER, STEERING.vector()), STEERING);
    assertThat(healthy.weights().get(0).abs()).isCloseTo(0.55, within(1e-12));
    assertThat(healthy.weights().get(1).phaseDeg())
        .isCloseTo(360 * Math.cos(Math.toRadians(80)), within(1e-9));
    Problem problem =
        Problem.of(healthy)
            .withFeed(feed)
            .withLimits(Limits.DEFAULT.withQuantization(new Quantization(3, 0, 0)))
            .withAmplitudeBits(2);
    Weights weights = problem.realizable(healthy.weights());
    assertThat(weights.get(1).minus(Complex.polar(2 / 3.0, 45)).abs()).isLessThan(1e-12);
    assertThat(weights.get(0)).isEqualTo(weights.get(1));
  }

  @Test
  void compensatedSettingsTimesTheirChannelsGiveTheHealthyPattern() {
    Weights errors = Weights.of(6, n -> Complex.polar(1 + 0.05 * n, 70 * n));
    Problem problem = Problem.of(HEALTHY).withCalibration(errors);
    double healthy = Figures.ofHealthy(problem).sllDb().orElseThrow();
    assertThat(Figures.of(problem, problem.compensatedWeights()).sllDb().orElseThrow())
        .isCloseTo(healthy, within(1e-6));
    assertThat(Figures.of(problem, problem.damagedWeights()).maskDb().orElseThrow())
        .isGreaterThan(0);
  }

  @Test
  void hardwareThatCannotBeIsRefused() {
    Problem problem = Problem.of(HEALTHY);
    assertThatThrownBy(() -> problem.withFeed(new Feed(Feed.Kind.SHARED, PAIRS)))
        .hasMessageContaining("1 and 2 share a feed");
    assertThatThrownBy(() -> problem.withFeed(new Feed(Feed.Kind.HYBRID, PAIRS.subList(0, 2))))
        .hasMessageContaining("Element 5 is in no subarray");
    assertThatThrownBy(
            () ->
                problem
                    .withFeed(new Feed(Feed.Kind.HYBRID, PAIRS))
                    .withFaults(List.of(Fault.stuck(0, 1, 0))))
        .hasMessageContaining("cannot be stuck");
    assertThatThrownBy(() -> problem.withCalibration(Weights.real(1, 1)))
        .hasMessageContaining("2 channels for an array of 6");
  }
}
