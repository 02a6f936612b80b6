package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.mask.MaskTable.Angle;
import org.arraymend.core.mask.MaskTable.Row;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Tapering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Masks, bands, difference beams, feeds and calibrations. Optima with two decimals are Clarabel's,
 * good to 0.03 dB; those with three are CVXOPT 1.3's, from complex weights on 500 directions or
 * more.
 */
class SpecificationsTest {
  private static final Direction BROADSIDE = new Direction(90, 0);
  private static final double NONE = Double.NaN;

  /** Far stricter on one side, which weights that are real cannot make use of. */
  private static final Problem LOPSIDED =
      Cases.line(16, 30, 90, 20, 3)
          .withMask(mask(Angle.THETA, 0, -45, 78, -45, 90, NONE, 100, -20, 180, -20), false);

  @Test
  void aMaskThatFallsAwayFromTheBeam() {
    Problem problem =
        taylor(32, 2, 9, 27).withMask(mask(Angle.OFF_AXIS, 6, -20, 20, -28, 90, -34), false);
    Weights weights = assertOptimum(problem, 3.01, 0.03);
    assertThat(SpecFigures.of(problem, weights).marginDb().orElseThrow())
        .isCloseTo(-3.01, within(0.05));
  }

  @Test
  void anAsymmetricMask() {
    assertOptimum(LOPSIDED, 3.511, 0.012);
  }

  @Test
  void theMostEfficiencyUnderAnAsymmetricMask() {
    Solution solution = Direct.strongest(LOPSIDED, Gain.EFFICIENCY, 10);
    assertThat(solution.bound().orElseThrow().levelDb()).isBetween(-0.163, -0.138);
    assertThat(Figures.of(LOPSIDED, solution.weights()).efficiencyDb().orElseThrow())
        .isBetween(-0.183, -0.158);
  }

  /** A level 80 dB over the mask is no proof that the constraints conflict. */
  @Test
  void aMaskFarOutOfReachStillHasItsOptimum() {
    Problem problem =
        Cases.line(16, 30, 90, 20, 3)
            .withMask(mask(Angle.THETA, 0, -125, 78, -125, 90, NONE, 100, -100, 180, -100), false);
    assertOptimum(problem, 83.511, 0.012);
  }

  @Test
  void aNullOverABand() {
    var constraint = new NullConstraint(new Direction(50, 0), new Direction(50, 0), -55);
    Problem problem =
        banded(Cases.line(24, 30, 90, 17, 3, 20).withNulls(List.of(constraint)), 0.05, false);
    Weights weights = assertOptimum(problem, -25.25, 0.03);
    assertThat(Figures.of(problem, weights).nullDepthsDb().getFirst().orElseThrow())
        .isLessThan(-54.999);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSteeredBand(boolean byDelay) {
    assertOptimum(banded(Cases.line(16, 30, 70, 22, 3), 0.1, byDelay), -24.736, 0.005);
  }

  /** So many elements take their fields from moments, which must follow the band as well. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCalibratedLatticeOverABandMeetsItsBound(boolean byDelay) {
    AntennaArray array = AntennaArray.of(Layout.rectangular(6, 6, 0.45, 0.45));
    Problem problem =
        banded(Cases.of(array, 0, new Direction(20, 30), 56, 8, 23), 0.05, byDelay)
            .withCalibration(errors(36));
    Solution solution = Direct.lowest(problem);
    assertThat(problem.levelDb(solution.weights()) - solution.bound().orElseThrow().levelDb())
        .isBetween(0.0, 0.021);
  }

  /** In a ring's own plane, how the steered field changes with frequency depends on the weights. */
  @Test
  void aBandWhoseReferenceMovesHasNoBound() {
    Problem narrow = Cases.of(AntennaArray.of(Layout.ring(16, 0.5)), 0, BROADSIDE, 40, 3);
    Problem problem = banded(narrow, 0.05, false);
    Solution solution = Direct.lowest(problem);
    assertThat(solution.bound()).isEmpty();
    assertThat(problem.levelDb(solution.weights()))
        .isLessThan(problem.levelDb(Direct.lowest(narrow).weights()) - 0.1);
  }

  @Test
  void aDifferenceBeamWithItsSlopeFixed() {
    Problem given = difference(BROADSIDE);
    Problem problem =
        given.withLimits(given.limits().withMaxEfficiencyLossDb(Double.POSITIVE_INFINITY));
    Solution solution = Direct.lowest(problem);
    Weights weights = solution.weights();
    assertThat(Figures.maskDb(problem, weights).orElseThrow()).isCloseTo(-27.10, within(0.05));
    assertThat(SpecFigures.of(problem, weights).nullShiftDeg().orElseThrow()).isLessThan(0.001);
    assertThat(problem.levelDb(weights) - solution.bound().orElseThrow().levelDb())
        .isBetween(0.0, 0.01);
  }

  /**
   * With real amplitudes, steering only shifts the pattern, and half-wave spacing shows all of it.
   */
  @Test
  void amplitudesGiveASteeredDifferenceBeamTheLevelOfBroadside() {
    double[] levelsDb = new double[2];
    for (int k = 0; k < 2; k++) {
      Problem problem =
          Cases.controlled(difference(new Direction(90 - 30 * k, 0)), Control.AMPLITUDE);
      Solution solution = Direct.lowest(problem);
      levelsDb[k] = Figures.maskDb(problem, solution.weights()).orElseThrow();
      assertThat(problem.levelDb(solution.weights()) - solution.bound().orElseThrow().levelDb())
          .isBetween(0.0, 0.01);
    }
    assertThat(levelsDb[1]).isCloseTo(levelsDb[0], within(0.03));
  }

  @Test
  void aHybridFeedScalesEachPairOfHealthyWeightsAlike() {
    Problem free = taylor(48, 5, 18).withRegion(Region.of(9));
    assertOptimum(free, -31.45, 0.03);
    Problem problem = free.withFeed(pairs(Feed.Kind.HYBRID, 48));
    Weights weights = assertOptimum(problem, -29.56, 0.03);
    Weights healthy = problem.healthy().weights();
    for (int n = 0; n < 48; n += 2) {
      Complex one = weights.get(n).times(healthy.get(n + 1));
      Complex other = weights.get(n + 1).times(healthy.get(n));
      double miss = n == 4 ? one.abs() : n == 16 ? other.abs() : one.minus(other).abs();
      assertThat(miss).isLessThan(1e-12);
    }
  }

  /** The strongest element of a subarray reaches full drive first, so the EIRP's bound is tight. */
  @Test
  void theMostEirpOfAHybridFeedMeetsItsBound() {
    Problem problem =
        taylor(48, 5, 18).withRegion(Region.of(9)).withFeed(pairs(Feed.Kind.HYBRID, 48));
    Solution solution = Direct.strongest(problem, Gain.EIRP, -25);
    double eirpDb = Figures.of(problem, solution.weights()).eirpDb().orElseThrow();
    assertThat(solution.bound().orElseThrow().levelDb() - eirpDb).isBetween(0.0, 0.021);
  }

  /** Pairs that share a weight are a line of half as many elements, each with a cosine pattern. */
  @Test
  void aSharedFeedIsAnArrayOfSubarrays() {
    Problem shared = Cases.line(24, 0, 90, 16, 5, 6).withFeed(pairs(Feed.Kind.SHARED, 24));
    Weights weights = Direct.lowest(shared).weights();
    for (int n = 0; n < 24; n += 2) {
      assertThat(weights.get(n).minus(weights.get(n + 1)).abs()).isLessThan(1e-12);
    }
    assertOptimum(shared, -24.584, 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 65})
  void settingsMakeUpForTheChannelsErrors(double thetaDeg) {
    Problem ideal = Cases.line(32, 30, thetaDeg, 12, 2, 5, 6);
    Weights errors = errors(32);
    Weights settings = Direct.lowest(ideal.withCalibration(errors)).weights();
    assertThat(ideal.levelDb(Weights.of(32, n -> settings.get(n).times(errors.get(n)))))
        .isCloseTo(ideal.levelDb(Direct.lowest(ideal).weights()), within(0.02));
  }

  @Test
  void aNullThatOnlyTheBandRulesOutIsNamedWithItsRemedy() {
    Problem narrow = Cases.line(8, 0, 90, 30, 3).withNulls(Cases.pointNulls("70"));
    assertThat(Direct.lowest(narrow).bound()).isPresent();
    assertThatThrownBy(() -> Direct.lowest(banded(narrow, 0.3, false)))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("The null at θ = 70.00°", "--null");
  }

  private static Weights assertOptimum(Problem problem, double optimumDb, double accuracyDb) {
    Solution solution = Direct.lowest(problem);
    double levelDb = problem.levelDb(solution.weights());
    double boundDb = solution.bound().orElseThrow().levelDb();
    assertThat(levelDb).isCloseTo(optimumDb, within(accuracyDb + 0.01));
    assertThat(boundDb).isLessThan(optimumDb + accuracyDb);
    assertThat(levelDb - boundDb).isBetween(0.0, 0.01);
    return solution.weights();
  }

  private static Problem difference(Direction steering) {
    AntennaArray array = AntennaArray.of(Layout.linear(32, 0.5));
    Weights even = Weights.of(32, n -> Complex.ONE);
    Weights signed = HealthyArray.signed(array, even, steering, BeamKind.DIFFERENCE_X);
    Weights steered = array.steered(signed, steering.vector());
    return Problem.of(new HealthyArray(array, steered, steering, BeamKind.DIFFERENCE_X))
        .withRegion(Region.of(17))
        .withFaults(List.of(Fault.dead(2), Fault.dead(20)));
  }

  private static Problem taylor(int count, int... dead) {
    AntennaArray array = AntennaArray.of(Layout.linear(count, 0.5));
    Weights taper =
        Tapering.amplitudes(
            Cases.RUNNER.catalog(),
            "taylor",
            Map.of("sll", "30", "nbar", "4"),
            array.layout(),
            warning -> {});
    return Problem.of(HealthyArray.tapered(array, taper, BROADSIDE))
        .withFaults(IntStream.of(dead).mapToObj(n -> Fault.dead(n - 1)).toList());
  }

  /** From pairs of an angle and an upper limit. */
  private static MaskTable mask(Angle angle, double... pairs) {
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < pairs.length; k += 2) {
      OptionalDouble upper =
          Double.isNaN(pairs[k + 1]) ? OptionalDouble.empty() : OptionalDouble.of(pairs[k + 1]);
      rows.add(new Row(pairs[k], 0, upper, OptionalDouble.empty()));
    }
    return new MaskTable("test", angle, false, rows, row -> "row " + row);
  }

  private static Problem banded(Problem problem, double halfWidth, boolean byDelay) {
    Layout layout = problem.array().layout();
    return problem.withBand(
        new Band(
            1 - halfWidth,
            1 + halfWidth,
            1,
            byDelay,
            ratio -> AntennaArray.of(Band.scaled(layout, ratio))));
  }

  private static Feed pairs(Feed.Kind kind, int count) {
    return new Feed(
        kind, IntStream.range(0, count / 2).mapToObj(c -> List.of(2 * c, 2 * c + 1)).toList());
  }

  /** Gains that scatter by 1 dB, at any phase. */
  private static Weights errors(int count) {
    var random = new Random(1);
    return Weights.of(
        count,
        n -> Complex.polar(Math.pow(10, random.nextGaussian() / 20), random.nextDouble(360)));
  }
}
