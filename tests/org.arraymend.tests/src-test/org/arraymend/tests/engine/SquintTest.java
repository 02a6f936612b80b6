package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On these problems a beam that points a degree or two aside reads well under the bound. */
class SquintTest {
  static List<Problem> problems() {
    var panel = AntennaArray.of(Layout.rectangular(3, 4, 0.5, 0.5));
    return List.of(
        Lines.of("chebyshev", 7, 55, 1)
            .withRegion(Region.of(60))
            .withNulls(List.of(NullConstraint.at(new Direction(133.1, 0)))),
        Problem.of(
                HealthyArray.tapered(
                    panel, Weights.of(12, n -> Complex.ONE), new Direction(30, 20)))
            .withFaults(List.of(Fault.dead(1)))
            .withRegion(Region.of(80)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aSearchKeepsItsBeamPointedAndSoMeetsTheBoundFromAbove(Problem problem) {
    Result result = correct(problem, "de");
    assertThat(result.shortfalls()).isEmpty();
    assertThat(Lines.corrected(result).figures().scanLossDb().orElseThrow()).isLessThan(1e-6);
    assertThat(gapDb(result)).isBetween(0.0, 0.2);
  }

  @Test
  void aMethodThatSquintsUnderTheBoundMissesTheGoal() {
    Result result = correct(problems().getFirst(), "ift");
    assertThat(gapDb(result)).isLessThan(-1);
    assertThat(result.shortfalls()).anyMatch(why -> why.contains("not in the steering direction"));
  }

  private static Result correct(Problem problem, String optimizer) {
    return Lines.RUNNER.correct(new Job(problem, Goal.HOLD, Method.of(optimizer)), Monitor.NONE);
  }

  private static double gapDb(Result result) {
    return Lines.maskDb(result) - result.correction().orElseThrow().bound().orElseThrow().levelDb();
  }
}
