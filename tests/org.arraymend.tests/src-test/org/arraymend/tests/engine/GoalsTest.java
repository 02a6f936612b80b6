package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Spread;
import org.arraymend.engine.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest {
  /** Where Dolph's pattern, the optimum for a healthy line, falls to its sidelobe level. */
  private static double dolphWidthDeg(int count, double levelDb) {
    double ratio = Math.pow(10, -levelDb / 20);
    double x0 = Math.cosh(Math.log(ratio + Math.sqrt(ratio * ratio - 1)) / (count - 1));
    return 2 * Math.toDegrees(Math.asin(2 / Math.PI * Math.acos(1 / x0)));
  }

  private static Goal narrowest(double targetDb) {
    return Goal.reach(targetDb).minimizing(Goal.Minimize.WIDTH);
  }

  @ParameterizedTest
  @CsvSource({"8, -12", "8, -40", "21, -30", "40, -20", "40, -55"})
  void theNarrowestRegionOfAHealthyLineIsDolphs(int count, double targetDb) {
    Result result = Lines.correct(Lines.of("uniform", count, 90), narrowest(targetDb));
    assertThat(result.goalMet()).isTrue();
    assertThat(Lines.maskDb(result)).isBetween(targetDb - 0.03, targetDb);
    assertThat(result.job().problem().region().widthDeg())
        .isCloseTo(dolphWidthDeg(count, targetDb), within(0.03));
  }

  @Test
  void aTargetOutOfReachGivesWhatCanBeReached() {
    Result result = Lines.correct(Lines.of("uniform", 4, 90, 1), narrowest(-80));
    assertThat(result.shortfalls())
        .singleElement()
        .asString()
        .contains("-80.00 dB is out of reach");
    assertThat(dolphWidthDeg(3, Lines.maskDb(result)))
        .isCloseTo(result.job().problem().region().widthDeg(), within(0.1));
  }

  @Test
  void aCorrectionThatDoesHarmAndAnIdleBudgetAreWarnedOf() {
    Problem problem = Lines.of("chebyshev", 32, 90, 2);
    assertThat(Lines.correct(problem, Goal.HOLD).warnings()).isEmpty();
    assertThat(warnings(problem, Method.of("bsa").withEvaluations(5)))
        .anyMatch(warning -> warning.contains("higher than no correction"));
    assertThat(warnings(problem, Method.of(Method.CONVEX).withEvaluations(5)))
        .containsExactly("'convex' counts no evaluations, so the budget has no effect.");
  }

  @Test
  void backingOffToMatchAStuckElementIsWarnedOf() {
    Problem problem = Lines.of("chebyshev", 16, 90).withFaults(List.of(Fault.stuck(7, 0.25, 0)));
    assertThat(Lines.correct(problem, Goal.HOLD).warnings())
        .singleElement()
        .asString()
        .contains("12.0 dB under full drive");
  }

  @Test
  void aBeamNarrowedAtTheCostOfPowerIsWarnedOf() {
    Problem problem = Lines.of("uniform", 16, 90, 2);
    assertThat(Lines.correct(problem, narrowest(-13.15)).warnings())
        .anyMatch(warning -> warning.contains("narrower than the healthy beam"))
        .anyMatch(warning -> warning.contains("higher than no correction"));
    Problem limited = problem.withLimits(Limits.DEFAULT.withMaxEirpLossDb(2));
    assertThat(Lines.correct(limited, narrowest(-13.15)).warnings())
        .noneMatch(warning -> warning.contains("EIRP"));
  }

  @Test
  void aSidelobeInsideTheRegionIsWarnedOf() {
    Problem problem = Lines.of("uniform", 16, 90, 2).withRegion(Region.of(60));
    Problem phases = problem.withLimits(Limits.DEFAULT.withControl(Control.PHASE));
    assertThat(Lines.correct(phases, Goal.LEVEL).warnings())
        .anyMatch(warning -> warning.contains("lies inside the main-lobe region"));
  }

  private static List<String> warnings(Problem problem, Method method) {
    return Lines.RUNNER.correct(new Job(problem, Goal.HOLD, method), Monitor.NONE).warnings();
  }

  @Test
  void limitsThatLeaveNoWeightsGiveTheBestWithoutThem() {
    Problem problem =
        Lines.of("uniform", 8, 90, 1, 2, 3, 4).withLimits(Limits.DEFAULT.withMaxEirpLossDb(3));
    Result result = Lines.correct(problem, Goal.HOLD);
    assertThat(result.goalMet()).isFalse();
    assertThat(result.shortfalls())
        .anyMatch(sentence -> sentence.contains("over the limit of 3.00 dB"));
    assertThat(result.correction().orElseThrow().bound()).isEmpty();
  }

  @Test
  void anArrayWithNothingLeftHasNoCorrection() {
    Result result = Lines.correct(Lines.of("uniform", 4, 90, 1, 2, 3, 4), Goal.RESTORE);
    assertThat(result.correction()).isEmpty();
    assertThat(result.shortfalls()).containsExactly("No element is left to radiate.");
    assertThat(result.damaged().figures().maskDb()).isEmpty();
  }

  @Test
  void aRestorationKeepsTheConvergenceOfItsLevel() {
    var history =
        Lines.correct(Lines.of("uniform", 32, 90, 10), Goal.RESTORE)
            .correction()
            .orElseThrow()
            .history();
    assertThat(history).isNotEmpty();
  }

  @Test
  void aNullInTheMainLobeIsRefused() {
    Problem problem =
        Lines.of("chebyshev", 21, 90, 20)
            .withNulls(List.of(NullConstraint.at(new Direction(93, 0))));
    assertThatThrownBy(() -> Lines.correct(problem, Goal.RESTORE))
        .hasMessageContaining("inside the main lobe");
  }

  @Test
  void aTaperWithoutSidelobesNeedsAGoal() {
    assertThatThrownBy(() -> Lines.correct(Lines.of("binomial", 8, 90, 2), Goal.RESTORE))
        .hasMessageContaining("no sidelobe level to restore");
  }

  /** Random errors fill a null with a Rayleigh field of mean power (σa² + σφ²) Σ|w|² / |Σw|². */
  @Test
  void tolerancesFillANullAsTheoryHasIt() {
    Problem problem =
        Lines.of("chebyshev", 21, 90, 20)
            .withNulls(List.of(NullConstraint.at(new Direction(40, 0))));
    var tolerances = new Tolerances(0.3, 2, 1500);
    var job =
        new Job(problem, Goal.HOLD, Method.of(Method.CONVEX), Optional.of(tolerances), List.of());
    var state = Lines.corrected(Lines.RUNNER.correct(job, Monitor.NONE));
    double variance = Math.pow(0.3 * Math.log(10) / 20, 2) + Math.pow(Math.toRadians(2), 2);
    double sum = IntStream.range(0, 21).mapToDouble(n -> state.weights().get(n).re()).sum();
    double mean = variance * state.weights().power() / (sum * sum);
    Spread.Range depth = state.spread().orElseThrow().nullDepthsDb().getFirst();
    assertThat(state.figures().nullDepthsDb().getFirst().orElseThrow()).isLessThanOrEqualTo(-100);
    assertThat(depth.median()).isCloseTo(10 * Math.log10(mean * Math.log(2)), within(0.4));
    assertThat(depth.p95()).isCloseTo(10 * Math.log10(mean * Math.log(20)), within(0.4));
  }
}
