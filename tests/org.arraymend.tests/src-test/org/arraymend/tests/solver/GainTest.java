package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.core.spi.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The most gain at a level. The optima are CVXOPT 1.3's, on 500 directions, unless noted. */
class GainTest {
  private static final Problem LINE = Cases.line(32, 30, 90, 12, 2, 5, 6);
  private static final double GAP_DB = 0.021;

  /** By Clarabel, to two decimals. */
  @ParameterizedTest
  @CsvSource({"EFFICIENCY, -0.29", "EIRP, -0.12"})
  void lineAtBroadside(Gain gain, double optimumDb) {
    assertOptimum(LINE, gain, -27, optimumDb, 0.01, GAP_DB);
  }

  @ParameterizedTest
  @CsvSource({"EFFICIENCY, 0.1157", "EIRP, 1.3824"})
  void steeredLine(Gain gain, double optimumDb) {
    assertOptimum(Cases.line(16, 30, 70, 22, 3), gain, -22, optimumDb, 0.003, GAP_DB);
  }

  /** The optimum is the best over the phase of the steered field. */
  @Test
  void stuckElement() {
    Problem problem = Cases.line(12, 30, 90, 30).withFaults(List.of(Fault.stuck(3, 0.5, 90)));
    assertOptimum(problem, Gain.EIRP, -22, 1.2052, 0.003, 1.5 * GAP_DB);
  }

  /** Equal amplitudes give 29/32 of the field and of the efficiency, and nothing gives more. */
  @ParameterizedTest
  @CsvSource({"EFFICIENCY, -0.4275", "EIRP, -0.8550"})
  void aLevelThatDoesNotBindGivesEqualAmplitudes(Gain gain, double optimumDb) {
    assertOptimum(Cases.line(32, 0, 90, 12, 2, 5, 6), gain, -6, optimumDb, 0.0001, GAP_DB);
  }

  static Stream<Problem> kinds() {
    Problem steered = Cases.line(20, 30, 70, 18, 2, 6);
    return Stream.of(
        steered.withNulls(Cases.pointNulls("40")),
        Cases.controlled(steered, Control.AMPLITUDE),
        steered.withLimits(steered.limits().withMaxEirpLossDb(0.8)),
        steered.withFaults(List.of(Fault.stuck(5, 0.5, 70), Fault.stuckPhase(12, 30))),
        Cases.square(6, 0.5, 56, 8, 23));
  }

  /** The default goal asks this: the level is so near the lowest that few weights reach it. */
  @ParameterizedTest
  @MethodSource("kinds")
  void aLevelJustOverTheLowestIsReachedWithNoLessGain(Problem problem) {
    Weights lowest = Direct.lowest(problem).weights();
    double levelDb = problem.levelDb(lowest) + 0.005;
    var aim = Optional.of(new GainAim(Gain.BOTH, levelDb));
    Weights weights = new Direct(aim, Optional.of(lowest), () -> false).solve(problem).weights();
    assertThat(problem.levelDb(weights)).isLessThanOrEqualTo(levelDb);
    assertThat(gainDb(problem, weights, Gain.BOTH))
        .isGreaterThan(gainDb(problem, lowest, Gain.BOTH));
    problem.requirements().stream()
        .skip(1)
        .forEach(constraint -> assertThat(constraint.excessDb(problem, weights)).isLessThan(0.001));
  }

  @Test
  void theSumOfBothGainsBeatsThatOfEitherAloneAndHasNoBound() {
    Problem problem = Cases.line(32, 30, 60, 10, 14, 20);
    Solution both = Direct.strongest(problem, Gain.BOTH, -18);
    assertThat(both.bound()).isEmpty();
    for (Gain one : List.of(Gain.EFFICIENCY, Gain.EIRP)) {
      assertThat(gainDb(problem, both.weights(), Gain.BOTH))
          .isGreaterThan(gainDb(problem, Direct.strongest(problem, one, -18).weights(), Gain.BOTH));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLevelOutOfReachGivesTheLowestAndNoBound(Gain gain) {
    Solution solution = Direct.strongest(LINE, gain, -40);
    assertThat(LINE.levelDb(solution.weights()))
        .isCloseTo(LINE.levelDb(Direct.lowest(LINE).weights()), within(0.01));
    assertThat(solution.bound()).isEmpty();
  }

  @Test
  void aStopHandsBackWeightsThatReachTheLevel() {
    var aim = Optional.of(new GainAim(Gain.EIRP, -27));
    Solution solution =
        new Direct(aim, Optional.of(Direct.lowest(LINE).weights()), () -> true).solve(LINE);
    assertThat(LINE.levelDb(solution.weights())).isLessThanOrEqualTo(-27);
  }

  private static void assertOptimum(
      Problem problem,
      Gain gain,
      double levelDb,
      double optimumDb,
      double accuracyDb,
      double gapDb) {
    Solution solution = Direct.strongest(problem, gain, levelDb);
    double gainDb = gainDb(problem, solution.weights(), gain);
    double boundDb = solution.bound().orElseThrow().levelDb();
    assertThat(problem.levelDb(solution.weights())).isLessThanOrEqualTo(levelDb);
    assertThat(boundDb).isGreaterThan(optimumDb - accuracyDb);
    assertThat(gainDb).isLessThan(optimumDb + accuracyDb);
    assertThat(boundDb - gainDb).isBetween(0.0, gapDb);
  }

  private static double gainDb(Problem problem, Weights weights, Gain gain) {
    Figures figures = Figures.of(problem, weights);
    return (gain == Gain.EIRP ? 0 : figures.efficiencyDb().orElseThrow())
        + (gain == Gain.EFFICIENCY ? 0 : figures.eirpDb().orElseThrow());
  }
}
