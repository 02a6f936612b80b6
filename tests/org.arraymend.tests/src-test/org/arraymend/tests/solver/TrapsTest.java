package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where plain minimax goes wrong, each checked on the field's definition. */
class TrapsTest {
  /** Off broadside the weights are complex in earnest. */
  @ParameterizedTest
  @ValueSource(doubles = {90, 105})
  void aWideRegionDoesNotSplitTheBeam(double thetaDeg) {
    Solved solved = Solved.of(Cases.line(15, 30, thetaDeg, 35, 10));
    for (int step = 0; step <= 18_000; step++) {
      assertThat(solved.levelDb(step / 100.0, 0)).isLessThan(0.002);
    }
    solved.assertWithinGap(Solved.LINE_GAP_DB);
  }

  @Test
  void theLevelHoldsOnTheEdgeOfALinesMask() {
    Solved solved = Solved.of(Cases.line(32, 30, 90, 12, 2, 5, 6));
    assertThat(solved.levelDb(84, 0)).isCloseTo(solved.maskDb(), within(0.02));
    assertThat(solved.levelDb(96, 0)).isCloseTo(solved.maskDb(), within(0.02));
    assertThat(solved.levelDb(84.1, 0)).isGreaterThan(solved.maskDb() + 0.5);
  }

  @Test
  void theLevelHoldsOnTheEdgeOfAPlanarMaskAndOutToTheHorizon() {
    Solved solved =
        Solved.of(Cases.square(16, 0.5, 22, 9, 37, 64, 80, 109, 116, 126, 187, 207, 222, 236, 240));
    assertThat(highestOnCircle(solved, 11))
        .isBetween(solved.maskDb() - 0.15, solved.maskDb() + 1e-3);
    assertThat(highestOnCircle(solved, 10.8)).isGreaterThan(solved.maskDb() + 1);
    for (int thetaDeg = 12; thetaDeg <= 90; thetaDeg += 3) {
      assertThat(highestOnCircle(solved, thetaDeg)).isLessThan(solved.maskDb() + 1e-3);
    }
  }

  @Test
  void theEfficiencyLimitKeepsADenseLineFromSuperdirectivity() {
    AntennaArray array = AntennaArray.of(Layout.linear(12, 0.25));
    Problem problem = Cases.of(array, 0, new Direction(90, 0), 40, 4);
    Solved limited = Solved.of(problem);
    Solved loose = Solved.of(problem.withLimits(problem.limits().withMaxEfficiencyLossDb(40)));
    assertThat(lossDb(limited)).isBetween(2.9, 3.001);
    assertThat(lossDb(loose)).isBetween(30.0, 40.001);
    assertThat(loose.maskDb()).isLessThan(limited.boundDb() - 5);
    loose.assertWithinGap(Solved.LINE_GAP_DB);
  }

  @Test
  void theBeamOfASteeredLatticeIsNotAtTheMirrorDirection() {
    AntennaArray array = AntennaArray.of(Layout.rectangular(6, 6, 0.5, 0.5));
    Solved solved = Solved.of(Cases.of(array, 30, new Direction(25, 0), 50, 8));
    assertThat(solved.levelDb(25, 180)).isLessThan(solved.maskDb() + 1e-3);
    assertThat(solved.levelDb(25, 359)).isBetween(-0.1, 0.002);
    assertThat(solved.levelDb(25, 1)).isBetween(-0.1, 0.002);
  }

  private static double highestOnCircle(Solved solved, double thetaDeg) {
    return IntStream.range(0, 720)
        .mapToDouble(step -> solved.levelDb(thetaDeg, step / 2.0))
        .max()
        .orElseThrow();
  }

  /** Against 11 equal weights, for which |F|²/Σ|w|² is 11. */
  private static double lossDb(Solved solved) {
    double field = IntStream.range(0, 12).mapToDouble(n -> solved.weights().get(n).re()).sum();
    return Decibels.ofPower(11 * solved.weights().power() / (field * field));
  }
}
