package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.optimizers.convex.hardware.Designs.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.mask.MaskTable.Angle;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.numerics.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapedBeamTest {
  /** SuperDARN's 15.24 m at 10.8 MHz, in wavelengths. */
  private static final double RADAR_SPACING = 15.24 * 10.8e6 / 299_792_458;

  /** Its wide beam's phases, then mirrored (SuperDARNCanada/borealis_experiments). */
  private static final double[] RADAR_PHASES_DEG = {
    0, 92.61, 127.63, 208.56, 291.31, 354.28, 398.79, 324.67
  };

  private static final Mask FLAT_TOP =
      Designs.mask(Angle.OFF_AXIS, 0, 0, -1, 15, 0, -1, 24, 0, NONE, 24, -25, NONE, 90, -25, NONE);

  private static Problem radar(int dead) {
    Weights published =
        Weights.of(16, n -> Complex.polar(1, RADAR_PHASES_DEG[Math.min(n, 15 - n)]));
    var healthy =
        new HealthyArray(
            AntennaArray.of(Layout.linear(16, RADAR_SPACING)), published, new Direction(90, 0));
    Mask mask =
        Designs.mask(
            Angle.OFF_AXIS, 0, 0, -4, 24.3, 0, -4, 36, 0, NONE, 36, -8, NONE, 90, -8, NONE);
    return Designs.under(Control.PHASE, Problem.of(healthy))
        .withFaults(List.of(Fault.dead(dead - 1)))
        .withMask(mask, false);
  }

  /** The radar's margin by direct summation, every 0.01°. */
  private static double radarMarginDb(Weights weights) {
    double over = Double.NEGATIVE_INFINITY;
    double under = Double.NEGATIVE_INFINITY;
    for (int k = -9000; k <= 9000; k++) {
      Complex field = Complex.ZERO;
      for (int n = 0; n < 16; n++) {
        double phaseDeg = 360 * RADAR_SPACING * n * Math.sin(Math.toRadians(k / 100.0));
        field = field.plus(weights.get(n).times(Complex.polar(1, phaseDeg)));
      }
      double db = 10 * Math.log10(field.power());
      over = Math.max(over, Math.abs(k) >= 3600 ? db + 8 : db);
      under = Math.abs(k) <= 2430 ? Math.max(under, -4 - db) : under;
    }
    return -(over + under) / 2;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 12})
  void aWideBeamByPhaseAloneSurvivesAnyDeadTransmitter(int dead) {
    Problem problem = radar(dead);
    Weights weights = Designs.solve(problem);
    assertThat(radarMarginDb(problem.damagedWeights())).isNegative();
    assertThat(radarMarginDb(weights)).isGreaterThan(0.7);
    for (int n = 0; n < 16; n++) {
      assertThat(weights.get(n).abs()).isCloseTo(n == dead - 1 ? 0 : 1, within(1e-12));
    }
  }

  @Test
  void theWideBeamHoldsWithFivePhaseBitsOnAnyNumberOfThreads() {
    Problem problem =
        radar(5)
            .withLimits(
                Limits.DEFAULT
                    .withControl(Control.PHASE)
                    .withQuantization(new Quantization(5, 0, 0)));
    Weights weights = Designs.solve(problem);
    assertThat(radarMarginDb(weights)).isGreaterThan(0.4);
    for (int n = 0; n < 16; n++) {
      assertThat(Math.IEEEremainder(weights.get(n).phaseDeg(), 11.25)).isCloseTo(0, within(1e-9));
    }
    assertThat(Parallel.call(3, () -> Designs.solve(problem))).isEqualTo(weights);
  }

  /**
   * On a healthy line |F|² is linear in the weights' autocorrelation, so the best margin is that of
   * a linear program. The references are SciPy's solutions of it.
   */
  @ParameterizedTest
  @CsvSource({"flat, 0.480", "cosecant, 0.570"})
  void aHealthyLineReachesTheGlobalOptimum(String shape, double marginDb) {
    Mask mask = shape.equals("flat") ? FLAT_TOP : cosecantSquared();
    Problem problem =
        Designs.line(20, 0)
            .withMask(mask, false)
            .withLimits(Limits.DEFAULT.withMaxEfficiencyLossDb(Double.POSITIVE_INFINITY));
    assertThat(-problem.levelDb(Designs.solve(problem))).isCloseTo(marginDb, within(0.03));
  }

  @Test
  void aPlanesPencilBeamBecomesAFlatTopWithNoNullInIt() {
    Mask mask =
        Designs.mask(
            Angle.OFF_AXIS, 0, 0, -2, 15, 0, -2, 29, 0, NONE, 29, -20, NONE, 90, -20, NONE);
    Problem problem =
        Designs.of(Layout.rectangular(12, 12, 0.5, 0.5), 0, new Direction(0, 0), 5)
            .withLimits(Limits.DEFAULT.withMaxEfficiencyLossDb(10))
            .withMask(mask, false);
    assertThat(-problem.levelDb(Designs.solve(problem))).isPositive();
  }

  /** From 5° to 40° above broadside, within 1.5 dB, with sidelobes of −25 dB. */
  private static Mask cosecantSquared() {
    return Designs.mask(
        Angle.THETA,
        0,
        -25,
        NONE,
        42,
        -25,
        NONE,
        42,
        -15,
        NONE,
        50,
        -17.4,
        -18.9,
        60,
        -15.2,
        -16.7,
        70,
        -11.9,
        -13.4,
        80,
        -6,
        -7.5,
        85,
        0,
        -1.5,
        95,
        0,
        NONE,
        95,
        -25,
        NONE,
        180,
        -25,
        NONE);
  }

  @ParameterizedTest
  @CsvSource({"COMPLEX, false", "AMPLITUDE, false", "PHASE, false", "COMPLEX, true", "PHASE, true"})
  void theHealthyShapeComesBackOnLinesAndPlanes(Control control, boolean isPlane) {
    Problem damaged =
        isPlane
            ? Designs.of(Layout.rectangular(8, 8, 0.5, 0.5), 0.8, new Direction(20, 30), 10, 28, 45)
            : Designs.line(24, 1, 7);
    HealthyArray healthy = damaged.healthy();
    Problem problem =
        Designs.under(control, damaged)
            .withMask(Mask.around(healthy.sky(), healthy.pattern(), 1), false);
    // No margin passes the tolerance, which the healthy pattern itself has.
    assertThat(-problem.levelDb(problem.damagedWeights())).isLessThan(0.8);
    assertThat(-problem.levelDb(Designs.solve(problem))).isBetween(0.97, 1.0);
  }
}
