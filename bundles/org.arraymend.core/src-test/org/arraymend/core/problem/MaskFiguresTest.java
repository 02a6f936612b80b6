package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.Envelopes;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.mask.MaskTable.Angle;
import org.arraymend.core.mask.MaskTable.Row;
import org.arraymend.core.sky.Sky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskFiguresTest {
  private static final double NONE = Double.NaN;

  /** Each row is an angle, an upper limit and a lower one. */
  private static MaskTable table(Angle angle, boolean inDbi, double... cells) {
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < cells.length; k += 3) {
      rows.add(new Row(cells[k], 0, cell(cells[k + 1]), cell(cells[k + 2])));
    }
    return new MaskTable("m", angle, inDbi, rows, row -> "line " + (row + 2));
  }

  private static OptionalDouble cell(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static SpecFigures figures(HealthyArray healthy, Mask mask, Weights weights) {
    return SpecFigures.of(Problem.of(healthy).withMask(mask, false), weights);
  }

  private static DoubleUnaryOperator levelDb(HealthyArray healthy, Weights weights, double phiDeg) {
    List<Vector3> positions = healthy.array().layout().positions();
    double steered = BruteForce.power(positions, weights, healthy.steering().vector());
    return theta ->
        10
            * Math.log10(
                BruteForce.power(positions, weights, new Direction(theta, phiDeg).vector())
                    / steered);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aLinesMarginHoldsAtStepsBendsAndGaps(long seed) {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(20, 0.5), 100, 0);
    Weights weights = BruteForce.roughened(healthy, seed);
    Mask mask =
        table(
            Angle.THETA,
            false,
            10,
            -30,
            NONE,
            50,
            -30,
            NONE,
            50,
            -15,
            NONE,
            70,
            -25,
            NONE,
            92,
            -10,
            NONE,
            100,
            NONE,
            NONE,
            131,
            -22,
            NONE,
            131.1,
            -22,
            NONE);
    DoubleUnaryOperator level = levelDb(healthy, weights, 0);
    double[] excesses = {
      BruteForce.largest(t -> level.applyAsDouble(t) + 30, 10, 50),
      BruteForce.largest(t -> level.applyAsDouble(t) + 15 + (t - 50) / 2, 50, 70),
      BruteForce.largest(t -> level.applyAsDouble(t) + 25 - (t - 70) * 15 / 22, 70, 92),
      BruteForce.largest(t -> level.applyAsDouble(t) + 22, 131, 131.1)
    };
    double worst = Arrays.stream(excesses).max().orElseThrow();
    assertThat(figures(healthy, mask, weights).marginDb().orElseThrow())
        .isCloseTo(-worst, within(0.02));
    assertThat(Problem.of(healthy).withMask(mask, false).levelDb(weights))
        .isCloseTo(worst, within(0.02));
  }

  @Test
  void aSliverOfAMaskIsNotPassedOver() {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(8, 0.5), 90, 0);
    Mask mask = table(Angle.THETA, false, 40.01, -50, NONE, 40.02, -50, NONE);
    double level = levelDb(healthy, healthy.weights(), 0).applyAsDouble(40.015);
    assertThat(figures(healthy, mask, healthy.weights()).marginDb().orElseThrow())
        .isCloseTo(-50 - level, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "30, 40, 2", "45, 200, 3"})
  void aPanelsMarginOffAxisAgreesWithBruteForce(double thetaDeg, double phiDeg, long seed) {
    HealthyArray healthy =
        BruteForce.uniform(Layout.rectangular(6, 5, 0.45, 0.45), thetaDeg, phiDeg);
    Weights weights = BruteForce.roughened(healthy, seed);
    Vector3 beam = healthy.steering().vector();
    Mask mask =
        table(Angle.OFF_AXIS, false, 35, -12, NONE, 60, -12, NONE, 60, -20, NONE, 180, -20, NONE);
    double near =
        BruteForce.highestDb(
            healthy, weights, d -> d.z() >= 0 && d.dot(beam) <= Math.cos(Math.toRadians(35)));
    double far = BruteForce.highestDb(healthy, weights, d -> d.z() >= 0 && d.dot(beam) <= 0.5);
    assertThat(figures(healthy, mask, weights).marginDb().orElseThrow())
        .isCloseTo(Math.min(-12 - near, -20 - far), within(0.03));
  }

  @Test
  void aTableInThetaAndPhiLimitsOnlyItsOwnSector() {
    HealthyArray healthy = BruteForce.uniform(Layout.rectangular(6, 6, 0.5, 0.5), 0, 0);
    Weights weights = BruteForce.roughened(healthy, 9);
    List<Row> rows = new ArrayList<>();
    for (double theta : new double[] {25, 70}) {
      for (double phi : new double[] {-20, 30}) {
        rows.add(new Row(theta, phi, cell(-25), cell(NONE)));
      }
    }
    var mask = new MaskTable("m", Angle.THETA_PHI, false, rows, row -> "");
    double level =
        BruteForce.highestDb(
            healthy,
            weights,
            d -> {
              double theta = Math.toDegrees(Math.acos(d.z()));
              return Math.abs(theta - 47.5) <= 22.501
                  && Math.abs(Math.toDegrees(Math.atan2(d.y(), d.x())) - 5) <= 25.001;
            });
    assertThat(figures(healthy, mask, weights).marginDb().orElseThrow())
        .isCloseTo(-25 - level, within(0.03));
  }

  /** A uniform half-wavelength line of N has N as its directivity, and sidelobes at −13.23 dB. */
  @Test
  void aMaskInDbiCountsTheDirectivity() {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(32, 0.5), 90, 0);
    Mask mask = table(Angle.OFF_AXIS, true, 4, 0, NONE, 90, 0, NONE);
    assertThat(figures(healthy, mask, healthy.weights()).marginDb().orElseThrow())
        .isCloseTo(13.233 - 10 * Math.log10(32), within(0.01));
  }

  @Test
  void aGratingLobeCountsInTheMarginButNotInTheLevelToLower() {
    HealthyArray healthy = BruteForce.uniform(Layout.linear(16, 1.2), 90, 0);
    Problem problem =
        Problem.of(healthy)
            .withMask(table(Angle.OFF_AXIS, false, 4, -10, NONE, 90, -10, NONE), false);
    SpecFigures figures = SpecFigures.ofHealthy(problem);
    assertThat(figures.gratingLobeDb().orElseThrow()).isCloseTo(0, within(0.01));
    assertThat(figures.marginDb().orElseThrow()).isCloseTo(-10, within(0.01));
    assertThat(problem.levelDb(healthy.weights())).isCloseTo(-3.15, within(0.02));
  }

  /** SuperDARN's published wide beam at 10.8 MHz, whose figures were worked out with numpy. */
  @Test
  void aShapedBeamsMarginIsTakenAtTheBestScale() {
    double[] phases = {0, 92.61, 127.63, 208.56, 291.31, 354.28, 398.79, 324.67};
    var array = AntennaArray.of(Layout.linear(16, 15.24 * 10.8e6 / 299_792_458));
    Weights weights = Weights.of(16, n -> Complex.polar(1, phases[Math.min(n, 15 - n)]));
    var healthy = new HealthyArray(array, weights, new Direction(90, 0));
    Mask mask =
        table(
            Angle.OFF_AXIS,
            false,
            0,
            0,
            -4,
            24.3,
            0,
            -4,
            30,
            NONE,
            NONE,
            36,
            -8,
            NONE,
            90,
            -8,
            NONE);
    Problem problem = Problem.of(healthy).withMask(mask, false);
    assertThat(SpecFigures.ofHealthy(problem).rippleDb().orElseThrow())
        .isCloseTo(3.67, within(0.02));
    assertThat(SpecFigures.ofHealthy(problem).marginDb().orElseThrow())
        .isCloseTo(0.16, within(0.02));
    Problem damaged = problem.withFaults(List.of(Fault.dead(4)));
    SpecFigures after = SpecFigures.of(damaged, damaged.damagedWeights());
    assertThat(after.rippleDb().orElseThrow()).isCloseTo(7.60, within(0.02));
    assertThat(after.marginDb().orElseThrow()).isCloseTo(-2.64, within(0.02));
  }

  @Test
  void aPatternKeepsTheMaskAroundItselfByItsTolerance() {
    for (Layout layout : List.of(Layout.linear(12, 0.5), Layout.rectangular(5, 4, 0.5, 0.5))) {
      HealthyArray healthy = BruteForce.uniform(layout, 70, 0);
      Mask mask = Mask.around(healthy.sky(), healthy.pattern(), 1.5);
      assertThat(figures(healthy, mask, healthy.weights()).marginDb().orElseThrow())
          .isCloseTo(1.5, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "465, 100, 0.9, Infinity",
    "465, 100, 10, 7",
    "465, 100, 60, -10",
    "465, 20, 4.3, Infinity",
    "465, 20, 4.4, 15.914",
    "580, 60, 10, 4",
    "580, 60, 23, -3.5",
    "580, 60, 30, -4.928",
    "25209, 0, 1.4, Infinity",
    "25209, 0, 2, 21.474",
    "25209, 0, 8, 8",
    "25209, 0, 15, 2.598",
    "25209, 0, 40, 0"
  })
  void theEnvelopesFollowTheirFormulas(int rule, double diameter, double angleDeg, double dbi) {
    Mask mask =
        rule == 465
            ? Envelopes.ituS465(diameter)
            : rule == 580 ? Envelopes.ituS580(diameter) : Envelopes.fcc25209();
    Sky sky = BruteForce.uniform(Layout.rectangular(4, 4, 0.5, 0.5), 0, 0).sky();
    assertThat(mask.upperDb(sky, List.of(new Direction(angleDeg, 33).vector()))[0])
        .isCloseTo(dbi, within(0.002));
  }

  @Test
  void onlyASymmetricMaskIsKeptByAReflection() {
    Problem line = Problem.of(BruteForce.uniform(Layout.linear(8, 0.5), 90, 0));
    Mask even =
        table(
            Angle.THETA,
            false,
            0,
            -9,
            NONE,
            70,
            -9,
            NONE,
            90,
            NONE,
            NONE,
            110,
            -9,
            NONE,
            180,
            -9,
            NONE);
    Mask odd =
        table(
            Angle.THETA,
            false,
            0,
            -9,
            NONE,
            70,
            -9,
            NONE,
            90,
            NONE,
            NONE,
            110,
            -9,
            NONE,
            180,
            -8,
            NONE);
    assertThat(line.withMask(even, false).isKeptBy(d -> new Vector3(d.x(), d.y(), -d.z())))
        .isTrue();
    assertThat(line.withMask(odd, false).isKeptBy(d -> new Vector3(d.x(), d.y(), -d.z())))
        .isFalse();
    assertThat(line.withMask(even, false).key()).isNotEqualTo(line.withMask(odd, false).key());
  }

  @Test
  void aBadMaskIsRefusedWithItsLine() {
    assertThatThrownBy(() -> table(Angle.THETA, false, 20, -9, NONE, 10, -9, NONE))
        .hasMessageContaining("line 3: the angles must not fall");
    assertThatThrownBy(() -> table(Angle.THETA, false, 10, -9, -3, 20, -9, NONE))
        .hasMessageContaining("line 2: the lower limit");
    assertThatThrownBy(() -> table(Angle.THETA, false, 10, -9, NONE))
        .hasMessageContaining("covers no direction");
    Problem panel = Problem.of(BruteForce.uniform(Layout.rectangular(4, 4, 0.5, 0.5), 0, 0));
    assertThatThrownBy(
            () -> panel.withMask(table(Angle.OFF_AXIS, false, 100, -9, NONE, 180, -9, NONE), false))
        .hasMessageContaining("covers no direction");
    assertThatThrownBy(
            () -> panel.withMask(table(Angle.THETA, false, 10, -9, NONE, 80, -9, NONE), false))
        .hasMessageContaining("suits a line");
  }
}
