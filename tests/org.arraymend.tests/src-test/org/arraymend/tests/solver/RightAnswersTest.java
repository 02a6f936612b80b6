package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optima found apart from this product: by linear programming on lines, and cone programming. */
class RightAnswersTest {
  private static final String TEN_OF_32 = "1 2 3 5 6 27 28 30 31 32";
  private static final String TWELVE_OF_256 = "9 37 64 80 109 116 126 187 207 222 236 240";

  @ParameterizedTest
  @CsvSource({
    "32, 30, 90, " + TEN_OF_32 + ", 12, '', -23.28, -23.28",
    "32, 30, 90, " + TEN_OF_32 + ", 15.8, '', -30.29, -30.29",
    "32, 35, 90, 2 5 6, 12, '', -31.10, -31.03",
    "21, 30, 90, 20, 16.11, '', -30.36, -30.36",
    "21, 30, 90, 20, 16.11, 18 31.43 40.94, -29.86, -29.32",
    "21, 30, 90, 2 20, 16.11, 18 31.43 40.94, -26.00, -25.64",
    "21, 30, 90, 18, 16.11, '', -27.69, -27.69",
    "21, 30, 90, 4 18, 16.11, '', -22.03, -22.03",
    "21, 30, 120, 20, 16.11, 40 60, -29.53, -29.24",
    "10, 30, 90, 4, 35.29, '', -16.92, -16.39",
    "10, 30, 90, 9, 35.29, '', -24.13, -24.13",
    "15, 30, 90, 10, 22.93, '', -19.08, -19.08",
    "8, 30, 90, 1, 28, '', -14.36, -14.36",
    "8, 30, 90, 2, 28, '', -13.59, -13.59",
    "8, 30, 90, 3, 28, '', -13.33, -13.33",
    "8, 30, 90, 4, 28, '', -12.04, -12.04",
    "100, 40, 90, 3 11 17 29 44 58 71 72 90 97, 4, '', -27.46, -27.45"
  })
  void lines(
      int count,
      double taperDb,
      double thetaDeg,
      String dead,
      double widthDeg,
      String nulls,
      double complexDb,
      double amplitudeDb) {
    Problem problem =
        Cases.line(count, taperDb, thetaDeg, widthDeg, Cases.numbers(dead))
            .withNulls(Cases.pointNulls(nulls));
    for (Control control : new Control[] {Control.COMPLEX, Control.AMPLITUDE}) {
      Solved solved = Solved.of(Cases.controlled(problem, control));
      solved.assertOptimum(
          control == Control.COMPLEX ? complexDb : amplitudeDb, 0.02, Solved.LINE_GAP_DB);
      for (NullConstraint constraint : problem.nulls()) {
        assertThat(solved.levelDb(constraint.from().thetaDeg(), 0)).isLessThanOrEqualTo(-100);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "32, 30, 90, " + TEN_OF_32 + ", -20.53",
    "32, 35, 90, 2 5 6, -26.27",
    "21, 30, 90, 20, -25.52",
    "21, 30, 90, 2 20, -22.48",
    "21, 30, 90, 18, -23.19",
    "21, 30, 90, 4 18, -19.19",
    "21, 30, 120, 20, -25.52",
    "10, 30, 90, 4, -14.58",
    "10, 30, 90, 9, -19.73",
    "15, 30, 90, 10, -17.31",
    "100, 40, 90, 3 11 17 29 44 58 71 72 90 97, -22.33"
  })
  void damagedLines(int count, double taperDb, double thetaDeg, String dead, double sllDb) {
    Problem problem = Cases.line(count, taperDb, thetaDeg, 10, Cases.numbers(dead));
    assertThat(Figures.of(problem, problem.damagedWeights()).sllDb().orElseThrow())
        .isCloseTo(sllDb, within(0.02));
  }

  @Test
  void theFirstLineGetsBackToItsHealthyLevel() {
    Problem problem = Cases.line(32, 30, 90, 10.42, Cases.numbers(TEN_OF_32));
    Result result = Cases.RUNNER.correct(Cases.job(problem, Goal.RESTORE), Monitor.NONE);
    Figures figures = result.correction().orElseThrow().state().figures();
    assertThat(figures.maskDb().orElseThrow()).isBetween(-30.03, -30.0);
    assertThat(result.job().problem().region().widthDeg()).isCloseTo(15.65, within(0.02));
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(16.80, within(0.02));
  }

  /**
   * The references hold over one whole period of (u, v). At a spacing of 1/√2 the horizon runs
   * through that period's corners, so the mask is theirs. At 1/2 the corners are free.
   */
  @ParameterizedTest
  @CsvSource({"8, 6 12 51, 44, -20.61, -27.2", "16, " + TWELVE_OF_256 + ", 22, -23.72, -32.9"})
  void squares(int side, String dead, double widthDeg, double damagedDb, double bestDb) {
    double radius = Math.sin(Math.toRadians(widthDeg / 2)) / Math.sqrt(2);
    double scaledDeg = 2 * Math.toDegrees(Math.asin(radius));
    Solved.of(Cases.square(side, Math.sqrt(0.5), scaledDeg, Cases.numbers(dead)))
        .assertOptimum(bestDb, 0.1, Solved.PLANAR_GAP_DB);

    Problem problem = Cases.square(side, 0.5, widthDeg, Cases.numbers(dead));
    assertThat(Figures.maskDb(problem, problem.damagedWeights()).orElseThrow())
        .isCloseTo(damagedDb, within(0.02));
    Solved visible = Solved.of(problem);
    assertThat(visible.maskDb()).isLessThan(bestDb);
    visible.assertWithinGap(Solved.PLANAR_GAP_DB);
  }
}
