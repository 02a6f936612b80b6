package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines, through flags and JSON. The expected levels come from a separate linear program. */
class CorrectTest {
  static final String FAILED = " --failed 1-3,5,6,27,28,30-32";
  static final String MAIN_JOB = "correct --linear 32 --taper chebyshev:30" + FAILED;
  private static final String LINE_21 =
      "correct --linear 21 --taper chebyshev:30 --failed 20 --beamwidth 16.11";

  private final Terminal terminal;

  CorrectTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  @Test
  void theMainJobRestoresTheSidelobes() {
    var result = Printed.by(terminal, MAIN_JOB);
    assertThat(result.number("schema")).isEqualTo(1);
    assertThat(result.failed()).containsExactly(1, 2, 3, 5, 6, 27, 28, 30, 31, 32);
    assertThat(result.numbers("positions.0")).containsExactly(0, 0, -7.75);
    assertThat(result.number("healthy.fnbwDeg")).isCloseTo(10.42, within(0.02));
    assertThat(result.number("healthy.hpbwDeg")).isCloseTo(3.89, within(0.02));
    assertThat(result.number("damaged.sllDb")).isCloseTo(-20.53, within(0.02));
    assertThat(result.number("corrected.fnbwDeg")).isCloseTo(16.8, within(0.03));
    assertThat(result.number("beamwidthDeg")).isCloseTo(15.65, within(0.03));
    assertThat(result.at("goalMet").getAsBoolean()).isTrue();
    assertThat(result.at("optimizer").getAsString()).isEqualTo("convex");

    double level = result.field("corrected").lineMaskDb(90, result.number("beamwidthDeg"));
    assertThat(level).isCloseTo(-30, within(0.02));
    assertThat(result.number("corrected.maskDb")).isCloseTo(level, within(0.002));
    assertThat(result.number("boundDb")).isBetween(level - 0.03, level + 0.002);
    assertThat(result.number("corrected.eirpDb"))
        .isCloseTo(
            result.field("corrected").db(90, 0) - result.field("healthy").db(90, 0), within(1e-6));
    assertThat(result.failed()).allMatch(n -> result.amplitude("corrected", n) == 0);
    assertThat(
            IntStream.rangeClosed(1, 32).mapToDouble(n -> result.amplitude("corrected", n)).max())
        .hasValueCloseTo(1.0, within(1e-12));
  }

  @Test
  void theSameJobRunsOnALayoutFileAndAWeightsFile() {
    terminal.call("analyze --linear 32 --taper chebyshev:30 --out healthy").expect(0);
    terminal.write(
        "line.csv",
        IntStream.range(0, 32)
            .mapToObj(n -> "0,0," + 0.05 * n)
            .collect(Collectors.joining("\n", "x,y,z\n", "\n")));
    var result =
        Printed.by(
            terminal,
            "correct --layout line.csv --frequency 2997.92458MHz --weights healthy/weights.csv"
                + FAILED);
    assertThat(result.number("positions.31.2")).isCloseTo(15.5, within(1e-9));
    assertThat(result.number("damaged.sllDb")).isCloseTo(-20.53, within(0.02));
    assertThat(result.number("corrected.sllDb")).isCloseTo(-30, within(0.02));
    assertThat(result.number("corrected.fnbwDeg")).isCloseTo(16.8, within(0.03));
  }

  @Test
  void anUnevenLayoutBringsItsOwnFailures() {
    terminal.write(
        "uneven.csv",
        "x,y,z,failed\n0,0,0,0\n0,0,0.4,0\n0,0,0.95,1\n0,0,1.4,0\n0,0,2,0\n0,0,2.45,0\n0,0,3,0\n");
    var result = Printed.by(terminal, "correct --layout uneven.csv --beamwidth 35");
    assertThat(result.failed()).containsExactly(3);
    assertThat(result.number("corrected.maskDb"))
        .isCloseTo(result.field("corrected").lineMaskDb(90, 35), within(0.02))
        .isLessThan(result.number("damaged.maskDb"));
  }

  @Test
  void steeringNullsAndControlReachTheSolver() {
    String line = LINE_21 + " --steer 120 --null 40,60";
    var complex = Printed.by(terminal, line);
    Printed.Field field = complex.field("corrected");
    assertThat(field.lineMaskDb(120, 16.11)).isCloseTo(-29.53, within(0.03));
    assertThat(List.of(40.0, 60.0)).allMatch(at -> field.db(at, 0) - field.db(120, 0) <= -100);
    assertThat(complex.numbers("corrected.nullDepthsDb")).hasSize(2);
    assertThat(Printed.by(terminal, line + " --control amplitude").number("corrected.maskDb"))
        .isCloseTo(-29.24, within(0.03));
  }

  @Test
  void aSectorNullHoldsThroughout() {
    Printed.Field field = Printed.by(terminal, LINE_21 + " --null 40..50@-55").field("corrected");
    assertThat(IntStream.rangeClosed(400, 500).mapToDouble(k -> field.db(k / 10.0, 0)).max())
        .hasValueCloseTo(field.db(90, 0) - 55, within(0.05));
  }

  @Test
  void anglesFromBroadsideAreReadAndPrintedButJsonStaysSpherical() {
    String line = LINE_21 + " --angles broadside --steer -30 --null 50,30";
    var result = Printed.by(terminal, line);
    assertThat(result.number("steeringDeg.0")).isEqualTo(120);
    assertThat(result.number("corrected.maskDb")).isCloseTo(-29.53, within(0.03));
    assertThat(terminal.call(line).out()).contains("steered to -30° from broadside", "Null at 50°");
  }

  @Test
  void symmetricSwitchesOffTheMirror() {
    var result = Printed.by(terminal, LINE_21 + " --symmetric");
    assertThat(result.amplitude("corrected", 2)).isZero();
    assertThat(result.amplitude("corrected", 3)).isPositive();
  }

  @Test
  void aTargetGivesTheNarrowestRegionThatReachesIt() {
    assertThat(Printed.by(terminal, MAIN_JOB + " --target-sll -23.28").number("beamwidthDeg"))
        .isCloseTo(12, within(0.03));
  }

  @Test
  void theEfficiencyLimitCostsLevel() {
    var result = Printed.by(terminal, MAIN_JOB + " --beamwidth 15.8 --max-efficiency-loss 0.05");
    assertThat(result.number("damaged.efficiencyDb") - result.number("corrected.efficiencyDb"))
        .isCloseTo(0.05, within(0.002));
    assertThat(result.number("corrected.maskDb")).isGreaterThan(-30.2);
  }

  @Test
  void anImpossibleGoalGivesStatus3AndWhatCanBeReached() {
    Outcome outcome = terminal.call(MAIN_JOB + " --beamwidth 12 --target-sll -30 --json").expect(3);
    assertThat(outcome.err()).containsPattern("goal not met: .*-30.00 dB.*-23.2\\d dB");
    var result = new Printed(outcome.json());
    assertThat(result.at("goalMet").getAsBoolean()).isFalse();
    assertThat(result.number("corrected.maskDb")).isCloseTo(-23.28, within(0.03));
  }

  @Test
  void whereNoWeightsExistNoneAreHandedOut() {
    Outcome outcome =
        terminal.call("correct --linear 4 --beamwidth 60 --null 10,20,30,40,150 --json").expect(3);
    assertThat(outcome.json().get("corrected").isJsonNull()).isTrue();
    assertThat(outcome.err()).contains("null at");
  }

  @Test
  void analyzeHasNoCorrectionAndNullForWhatDoesNotExist() {
    var result = Printed.by(terminal, "analyze --linear 8 --taper binomial");
    assertThat(result.json().keySet()).contains("healthy", "damaged").doesNotContain("corrected");
    assertThat(result.at("healthy.sllDb").isJsonNull()).isTrue();
    assertThat(Printed.by(terminal, "analyze --linear 10").number("healthy.directivityDbi"))
        .isCloseTo(10, within(0.001));
  }

  @Test
  void tradeoffGivesTheOptimumAtEachWidth() {
    var result =
        Printed.by(terminal, MAIN_JOB.replace("correct", "tradeoff") + " --beamwidths 15.8,12");
    assertThat(result.number("points.0.corrected.maskDb")).isCloseTo(-23.28, within(0.03));
    assertThat(result.number("points.1.corrected.maskDb")).isCloseTo(-30.29, within(0.03));
  }

  @Test
  void aSeedGivesTheSameWeightsOnAnyNumberOfThreads() {
    String line = LINE_21 + " --optimizer pso --set population=12 --evaluations 600 --seed ";
    var one = Printed.by(terminal, line + "7 --threads 1");
    assertThat(one.number("evaluations")).isEqualTo(600);
    assertThat(one.at("settings.population").getAsString()).isEqualTo("12");
    assertThat(one.at("corrected.weights"))
        .isEqualTo(Printed.by(terminal, line + "7 --threads 3").at("corrected.weights"))
        .isNotEqualTo(Printed.by(terminal, line + "8").at("corrected.weights"));
  }
}
