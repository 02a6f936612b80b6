package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Result;
import org.junit.jupiter.api.Test;

class HardwareTest {
  private static final Limits PHASE_ONLY = Limits.DEFAULT.withControl(Control.PHASE);

  private static Bound bound(Result result) {
    return result.correction().orElseThrow().bound().orElseThrow();
  }

  @Test
  void theSearchOnTheGridBeatsRoundingByThreeDecibels() {
    Problem ideal = Lines.of("chebyshev", 32, 107, 2, 5, 6).withRegion(Region.of(12));
    Problem coarse = ideal.withLimits(Limits.DEFAULT.withQuantization(new Quantization(5, 1, 31)));
    Weights rounded = coarse.realizable(Lines.corrected(Lines.correct(ideal, Goal.HOLD)).weights());
    Result result = Lines.correct(coarse, Goal.HOLD);
    assertThat(Lines.maskDb(result))
        .isBetween(bound(result).levelDb(), Figures.maskDb(coarse, rounded).orElseThrow() - 3);
    assertThat(bound(result).fromRelaxation()).isTrue();
    Weights weights = Lines.corrected(result).weights();
    for (int n = 0; n < 32; n++) {
      if (!coarse.drive(n).isOff()) {
        assertThat(Math.IEEEremainder(weights.get(n).phaseDeg(), 11.25)).isCloseTo(0, within(1e-9));
        assertThat(Math.IEEEremainder(20 * Math.log10(weights.get(n).abs()), 1))
            .isCloseTo(0, within(1e-9));
      }
    }
  }

  @Test
  void aSmallGridsBestIsFoundAsByTryingEveryCode() {
    Problem problem =
        Lines.of("uniform", 7, 90, 2)
            .withRegion(Region.of(36))
            .withLimits(
                Limits.DEFAULT
                    .withControl(Control.AMPLITUDE)
                    .withQuantization(new Quantization(0, 3, 9)));
    double best = 0;
    for (int all = 0; all < 1 << 12; all++) {
      int codes = all;
      Weights weights =
          Weights.of(
              7,
              n ->
                  n == 1
                      ? Complex.ZERO
                      : new Complex(
                          Math.pow(10, -0.15 * (codes >> 2 * Math.max(0, n - 1) & 3)), 0));
      best = Math.min(best, Figures.maskDb(problem, weights).orElseThrow());
    }
    assertThat(Lines.maskDb(Lines.correct(problem, Goal.HOLD))).isCloseTo(best, within(0.01));
  }

  /** The reference is the best of 25 starts of SciPy's SLSQP, with the peak held at broadside. */
  @Test
  void phasesAloneReachWhatAnotherSolverFinds() {
    Problem problem =
        Lines.of("uniform", 12, 90, 4).withRegion(Region.of(22)).withLimits(PHASE_ONLY);
    Result result = Lines.correct(problem, Goal.HOLD);
    assertThat(Lines.maskDb(result)).isCloseTo(-13.130, within(0.1));
    assertThat(bound(result).fromRelaxation()).isTrue();
    for (int n = 0; n < 12; n++) {
      assertThat(Lines.corrected(result).weights().get(n).abs())
          .isCloseTo(n == 3 ? 0 : 1, within(1e-12));
    }
  }

  @Test
  void phasesAloneHoldNullsAndTheEirpLimit() {
    Problem problem =
        Lines.of("uniform", 32, 90, 5, 12)
            .withRegion(Region.of(8))
            .withLimits(PHASE_ONLY.withMaxEirpLossDb(1))
            .withNulls(
                List.of(
                    NullConstraint.at(new Direction(40, 0)),
                    new NullConstraint(new Direction(120, 0), new Direction(126, 0), -40)));
    Result result = Lines.correct(problem, Goal.HOLD);
    Figures figures = Lines.corrected(result).figures();
    assertThat(figures.nullDepthsDb().get(0).orElseThrow()).isLessThanOrEqualTo(-100);
    assertThat(figures.nullDepthsDb().get(1).orElseThrow()).isLessThanOrEqualTo(-40);
    assertThat(figures.eirpDb().orElseThrow()).isGreaterThanOrEqualTo(-1);
    assertThat(figures.scanLossDb().orElseThrow()).isLessThan(0.02);
    assertThat(Lines.maskDb(result)).isLessThan(result.damaged().figures().maskDb().orElseThrow());
  }

  @Test
  void aStuckAttenuatorKeepsItsAmplitudeWhileTheRestMakeUpForIt() {
    Problem problem =
        Lines.of("chebyshev", 21, 90).withFaults(List.of(Fault.stuckAmplitude(0, 0.9)));
    Result result = Lines.correct(problem, Goal.HOLD);
    assertThat(Lines.corrected(result).weights().get(0).abs()).isCloseTo(0.9, within(1e-12));
    assertThat(Lines.maskDb(result))
        .isBetween(bound(result).levelDb(), result.damaged().figures().maskDb().orElseThrow() - 2);
  }

  @Test
  void aNullThatTheGridCannotHoldIsSaidToBeMissed() {
    Problem problem =
        Lines.of("chebyshev", 10, 100, 2)
            .withNulls(List.of(NullConstraint.at(new Direction(40, 0))))
            .withLimits(Limits.DEFAULT.withQuantization(new Quantization(4, 1, 15)));
    assertThat(Lines.correct(problem, Goal.HOLD).shortfalls())
        .singleElement()
        .asString()
        .contains("not the -100.00 dB");
  }
}
