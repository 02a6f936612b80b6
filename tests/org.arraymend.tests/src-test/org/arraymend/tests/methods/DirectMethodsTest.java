package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods that use no objective. */
class DirectMethodsTest {
  private static final Problem RING =
      Problem.of(
              HealthyArray.tapered(
                  AntennaArray.of(Layout.ring(6, 0.5)),
                  Weights.real(1, 1, 1, 1, 1, 1),
                  new Direction(0, 0)))
          .withFaults(List.of(Fault.dead(0)));

  @ParameterizedTest
  @CsvSource({"90, -32.7", "100, -32"})
  void gscoRecoversTwentyElementsWithSixteen(double steeringDeg, double sllDb) {
    Problem problem =
        Cases.of(Layout.linear(20, 0.5), 35, new Direction(steeringDeg, 0), 17, 18, 19, 20);
    Result result =
        Cases.RUNNER.correct(new Job(problem, Goal.HOLD, Method.of("gsco")), Monitor.NONE);
    State design = result.correction().orElseThrow().state();
    assertThat(design.layout().size()).isLessThanOrEqualTo(16);
    assertThat(design.figures().sllDb().orElseThrow()).isLessThan(sllDb);
    assertThat(design.figures().fnbwDeg().orElseThrow())
        .isCloseTo(result.healthy().figures().fnbwDeg().orElseThrow(), within(0.2));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("a redesign, not a repair"));
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 14})
  void gscoPlacesAsManyElementsAsItIsAllowed(int count) {
    Method method = Cases.method("gsco", Map.of("elements", String.valueOf(count)), "mask", 1);
    assertThat(Cases.run(Cases.line(20, 18, 3), method).weights().size()).isEqualTo(count);
  }

  @Test
  void methodsForLinesOrLatticesSaySo() {
    assertThatThrownBy(() -> Cases.run(Cases.lattice(4, 70, 6), Method.of("gsco")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'gsco' is for linear arrays only");
    assertThatThrownBy(() -> Cases.run(RING, Method.of("ift")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'ift' is for evenly spaced lines and rectangular lattices only");
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPLEX", "AMPLITUDE"})
  void leastSquaresIsWhereASearchOfMatchEnds(Control control) {
    Problem problem = Cases.under(control, Cases.line(8, 45, 2));
    Weights searched = Cases.run(problem, Cases.method("de", Map.of(), "match", 20_000)).weights();
    Weights solved = Cases.run(problem, Method.of("least-squares")).weights();
    for (int n = 0; n < problem.size(); n++) {
      assertThat(solved.get(n).abs()).isCloseTo(searched.get(n).abs(), within(2e-3));
    }
  }

  @Test
  void leastSquaresHoldsPointNullsExactly() {
    Problem problem = Cases.withNulls(Cases.line(21, 16.11, 20), 18, 31.43, 40.94);
    Figures figures = Figures.of(problem, Cases.run(problem, Method.of("least-squares")).weights());
    assertThat(figures.nullDepthsDb()).hasSize(3).allMatch(depth -> depth.orElseThrow() < -150);
  }

  @Test
  void leastSquaresLeavesASoundArrayAsItIs() {
    Problem sound = Cases.lattice(4, 100);
    Method method = Cases.method("least-squares", Map.of("fit", "pattern"), "mask", 1);
    assertThat(Cases.run(sound, method).weights().re())
        .containsExactly(sound.healthy().weights().re(), within(1e-4));
  }

  /** The optima are −31.10 dB for the line and −27.2 dB for the lattice. */
  @Test
  void theFourierTechniqueComesWithinTwoDecibelsOfTheOptimum() {
    Problem line =
        Cases.of(Layout.linear(32, 0.5), 35, new Direction(90, 0), 2, 5, 6)
            .withRegion(Region.of(12));
    assertThat(Cases.maskDb(line, Method.of("ift"))).isBetween(-31.12, -29.1);
    assertThat(Cases.maskDb(Cases.lattice(8, 44, 6, 12, 51), Method.of("ift"))).isLessThan(-25.2);
  }
}
