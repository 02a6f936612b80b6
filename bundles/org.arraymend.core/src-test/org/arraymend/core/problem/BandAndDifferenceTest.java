package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandAndDifferenceTest {
  private static final Layout LINE = Layout.linear(24, 0.5);

  private static Band band(double share, boolean byDelay) {
    return new Band(1 - share, 1 + share, 1, byDelay, hz -> AntennaArray.of(Band.scaled(LINE, hz)));
  }

  private static HealthyArray difference(Layout layout, Direction steering, BeamKind kind) {
    AntennaArray array = AntennaArray.of(layout);
    Weights taper =
        HealthyArray.signed(array, Weights.of(layout.size(), n -> Complex.ONE), steering, kind);
    return new HealthyArray(array, array.steered(taper, steering.vector()), steering, kind);
  }

  /**
   * The line's |F|² at a direction cosine, for weights that were steered to u0 by delay or phase.
   */
  private static double power(Weights weights, double ratio, double u, double delayedU) {
    return BruteForce.power(
        LINE.positions(), weights, new Vector3(0, 0, ratio * u + (1 - ratio) * delayedU));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingHidesBetweenFrequencies(boolean byDelay) {
    HealthyArray healthy = BruteForce.uniform(LINE, 70, 0);
    Weights weights = BruteForce.roughened(healthy, 4);
    Problem problem =
        Problem.of(healthy)
            .withRegion(Region.of(12))
            .withNulls(List.of(NullConstraint.at(new Direction(131, 0))))
            .withBand(band(0.08, byDelay));
    double u0 = Math.cos(Math.toRadians(70));
    double delayed = byDelay ? u0 : 0;
    double radius = Math.sin(Math.toRadians(6));
    double steered = power(weights, 1, u0, 0);
    double mask = 0;
    for (double ratio = 0.92; ratio < 1.0801; ratio += 0.004) {
      double at = ratio;
      double beam = byDelay ? u0 : u0 / ratio;
      mask =
          Math.max(
              mask, BruteForce.largest(u -> power(weights, at, u, delayed), -1, beam - radius));
      mask =
          Math.max(mask, BruteForce.largest(u -> power(weights, at, u, delayed), beam + radius, 1));
    }
    double inNull =
        BruteForce.largest(
            r -> power(weights, r, Math.cos(Math.toRadians(131)), delayed), 0.92, 1.08);
    Figures figures = Figures.of(problem, weights);
    assertThat(figures.maskDb().orElseThrow())
        .isCloseTo(10 * Math.log10(mask / steered), within(0.02));
    assertThat(figures.nullDepthsDb().getFirst().orElseThrow())
        .isCloseTo(10 * Math.log10(inNull / steered), within(0.02));
    assertThat(problem.requirements().get(1).excessDb(problem, weights) - 100)
        .isCloseTo(10 * Math.log10(inNull / steered), within(0.02));
  }

  @Test
  void aBeamThatSquintsOutOfSightIsRefused() {
    Problem problem = Problem.of(BruteForce.uniform(LINE, 10, 0)).withBand(band(0.1, false));
    assertThatThrownBy(problem::views).hasMessageContaining("steer by delay");
  }

  /** Two uniform halves in antiphase give sin²(x)/x, whose lobes are 0.7246 and 0.2146 high. */
  @Test
  void aUniformDifferenceBeamHasItsTextbookFigures() {
    HealthyArray healthy =
        difference(Layout.linear(200, 0.5), new Direction(90, 0), BeamKind.DIFFERENCE_X);
    Problem problem = Problem.of(healthy);
    Figures figures = Figures.ofHealthy(problem);
    assertThat(figures.sllDb().orElseThrow())
        .isCloseTo(20 * Math.log10(0.2146 / 0.7246), within(0.02));
    assertThat(figures.maskDb().orElseThrow())
        .isCloseTo(figures.sllDb().orElseThrow(), within(1e-3));
    assertThat(problem.region().uRadius()).isCloseTo(2 / 100.0, within(1e-4));
    assertThat(SpecFigures.ofHealthy(problem).nullShiftDeg().orElseThrow())
        .isCloseTo(0, within(1e-4));
  }

  @Test
  void aPhaseErrorBetweenTheHalvesShiftsTheNull() {
    HealthyArray healthy = difference(LINE, new Direction(90, 0), BeamKind.DIFFERENCE_X);
    Weights weights =
        Weights.of(24, n -> healthy.weights().get(n).times(Complex.polar(1, n < 12 ? 0 : 10)));
    SpecFigures figures = SpecFigures.of(Problem.of(healthy), weights);
    // The halves' centres lie 6 wavelengths apart, so 10° of phase is u = 10/360/6.
    assertThat(figures.nullShiftDeg().orElseThrow())
        .isCloseTo(Math.toDegrees(Math.asin(10 / 360.0 / 6)), within(1e-3));
  }

  @Test
  void theSlopeFallsByTheDeadElementsShareOfTheMoment() {
    Layout panel = Layout.rectangular(6, 4, 0.5, 0.5);
    for (BeamKind kind : List.of(BeamKind.DIFFERENCE_X, BeamKind.DIFFERENCE_Y)) {
      Problem problem =
          Problem.of(difference(panel, new Direction(20, 30), kind))
              .withFaults(List.of(Fault.dead(0)));
      double share = kind == BeamKind.DIFFERENCE_X ? 1.25 / 18 : 0.75 / 12;
      assertThat(SpecFigures.of(problem, problem.damagedWeights()).slopeDb().orElseThrow())
          .isCloseTo(20 * Math.log10(1 - share), within(0.005));
    }
  }

  @Test
  void aSumBeamsWeightsAreNoDifferenceBeam() {
    HealthyArray sum = BruteForce.uniform(LINE, 90, 0);
    var wrong = new HealthyArray(sum.array(), sum.weights(), sum.steering(), BeamKind.DIFFERENCE_X);
    assertThatThrownBy(() -> Problem.of(wrong).reference())
        .hasMessageContaining("no difference beam");
  }
}
