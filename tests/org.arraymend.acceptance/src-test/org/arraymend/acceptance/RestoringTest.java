package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The goals, on cases whose right answers come from Clarabel and numpy. */
class RestoringTest {
  private static final String TAYLOR_64 =
      "correct --linear 64 --taper taylor:30:4 --failed 10,25,41";
  private static final String LINE_32 = "correct --linear 32 --taper chebyshev:30 --failed 2,5,6";

  private final Terminal terminal;

  RestoringTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  private Printed missed(String line) {
    return new Printed(terminal.call(line + " --json").expect(3).json());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--linear 16", "--linear 32 --failed 5,12", "--linear 16 --optimizer pso"})
  void anArrayThatMeetsItsTargetKeepsItsWeights(String array) {
    var result = Printed.by(terminal, "correct " + array);
    assertThat(result.at("correctionNeeded").getAsBoolean()).isFalse();
    assertThat(result.at("corrected.weights")).isEqualTo(result.at("damaged.weights"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--linear 32 --failed 10 | -13.23 | -0.31",
        "--planar 8x8 --failed 2,20 --steer 40:30 | -12.80 | -0.35",
        "--planar 16x16 --taper taylor:30:4 --steer 30:0 --failed 9,37,64,80,109,116,126,187,207,222,236,240 | -30.05 | -0.38",
        "--planar 8x8 --spacing 0.45 --taper chebyshev:30 --steer 45:200 --failed-rows 1 | -30.00 | -0.38"
      })
  void theTargetIsRestoredForLittleGain(String array, double sllDb, double eirpDb) {
    var result = Printed.by(terminal, "correct " + array);
    assertThat(result.at("correctionNeeded").getAsBoolean()).isTrue();
    assertThat(result.number("corrected.sllDb")).isLessThanOrEqualTo(sllDb + 0.02);
    assertThat(result.number("corrected.eirpDb")).isGreaterThan(eirpDb - 0.3);
    assertThat(result.number("boundDb")).isLessThanOrEqualTo(result.number("corrected.maskDb"));
  }

  @Test
  void aRealStationKeepsItsGain() {
    String folder = System.getenv().getOrDefault("ARRAYMEND_REAL_FILES", "../shared/data");
    Path layout = Folders.ROOT.resolve(folder).resolve("ska-aavs2_antenna_locations.txt");
    assumeTrue(Files.exists(layout), "The real data files are not here.");
    var result =
        new Printed(
            terminal.call("correct --frequency 80MHz --json --layout", layout).expect(0).json());
    assertThat(result.number("corrected.sllDb")).isCloseTo(-14.26, within(0.05));
    assertThat(result.number("corrected.eirpDb")).isGreaterThan(-2.6);
    assertThat(result.number("corrected.directivityDbi")).isGreaterThan(24.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        TAYLOR_64 + " | -27.7",
        "correct --linear 32 --taper chebyshev:30 --stuck 3=1@180 | -28.12",
        "correct --linear 16 --failed 5-8 --control phase | -8.57"
      })
  void aTargetOutOfReachGivesTheLowestSidelobes(String line, double sllDb) {
    var result = missed(line);
    assertThat(result.number("corrected.sllDb")).isLessThanOrEqualTo(sllDb);
    assertThat(result.at("advice").getAsJsonArray()).isNotEmpty();
  }

  @Test
  void aFlatArraySteeredToItsHorizonIsEvaluatedInAzimuth() {
    terminal.write(
        "hexagon.csv",
        IntStream.range(0, 6)
            .mapToObj(k -> 0.3 * Math.cos(k * Math.PI / 3) + "," + 0.3 * Math.sin(k * Math.PI / 3))
            .collect(Collectors.joining("\n", "x,y\n0,0\n", "\n")));
    var result = Printed.by(terminal, "correct --layout hexagon.csv --steer 90:0 --failed 3");
    Printed.Field field = result.field("corrected");
    double edge = result.number("beamwidthDeg") / 2;
    double highest =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(k -> field.db(90, edge + (360 - 2 * edge) * k / 1000))
            .max()
            .orElseThrow();
    assertThat(highest - field.db(90, 0)).isCloseTo(-11.56, within(0.04));
    assertThat(result.numbers("beamwidthsDeg")).containsOnly(2 * edge);
  }

  @Test
  void aShapedBeamIsNotTurnedIntoAPencil() {
    terminal.write(
        "chirp.csv",
        IntStream.range(0, 12)
            .mapToObj(n -> "1," + 5.2 * (n - 5.5) * (n - 5.5))
            .collect(Collectors.joining("\n", "amplitude,phase_deg\n", "\n")));
    String line = "correct --linear 12 --weights chirp.csv --failed 4 --control phase";
    var result = missed(line);
    assertThat(result.at("corrected.weights")).isEqualTo(result.at("damaged.weights"));
    assertThat(result.at("shortfalls.0").getAsString()).contains("shaped beam", "--mask");
    assertThat(missed(line + " --beamwidth 30").at("shortfalls.0").getAsString())
        .contains("--mask");
  }

  @ParameterizedTest
  @CsvSource({"efficiency-loss, efficiencyDb, -0.29", "eirp-loss, eirpDb, -0.12"})
  void theMostGainMeetsItsBound(String loss, String figure, double bestDb) {
    String line = LINE_32 + " --target-sll -27 --minimize " + loss;
    var held = Printed.by(terminal, line + " --beamwidth 12");
    assertThat(held.number("corrected." + figure)).isCloseTo(bestDb, within(0.03));
    assertThat(held.number("gainBoundDb") - held.number("corrected." + figure))
        .isBetween(-0.001, 0.03);
    var free = Printed.by(terminal, line);
    assertThat(free.number("corrected.sllDb")).isLessThanOrEqualTo(-26.98);
    assertThat(free.number("corrected." + figure))
        .isBetween(bestDb - 0.03, free.number("gainBoundDb") + 0.001);
  }

  @Test
  void aHeldRegionHidesNoLobeUnlessTheBareLevelIsAskedFor() {
    var bare = Printed.by(terminal, TAYLOR_64 + " --beamwidth 30 --minimize level");
    assertThat(bare.number("corrected.sllDb")).isGreaterThan(bare.number("damaged.sllDb"));
    var safe = Printed.by(terminal, TAYLOR_64 + " --beamwidth 30");
    assertThat(safe.number("corrected.sllDb"))
        .isLessThanOrEqualTo(safe.number("damaged.sllDb") + 0.01);
    assertThat(safe.number("corrected.maskDb")).isBetween(bare.number("corrected.maskDb"), -27.9);
    assertThat(safe.number("boundDb")).isEqualTo(bare.number("boundDb"));
  }

  @Test
  void theNarrowestRegionIsStillWithinReach() {
    var result = Printed.by(terminal, "correct --linear 16 --minimize width");
    assertThat(result.number("beamwidthDeg")).isLessThan(result.number("healthy.fnbwDeg") - 3);
    assertThat(missed(TAYLOR_64 + " --minimize width").number("corrected.sllDb"))
        .isGreaterThan(-22);
  }

  @Test
  void aHeuristicThatDoesHarmIsNotHandedOut() {
    var result = missed(LINE_32 + " --optimizer bsa --evaluations 5");
    assertThat(result.number("corrected.sllDb"))
        .isLessThanOrEqualTo(result.number("damaged.sllDb"));
  }

  @Test
  void theVerdictComesFirstAndNamesWhatIsToBlame() {
    String out =
        terminal.call(CorrectTest.MAIN_JOB + " --max-efficiency-loss 0.05").expect(3).out();
    assertThat(out.replaceAll("\\s+", " "))
        .containsSubsequence(
            "Goal NOT MET",
            "Cost beamwidth",
            "the efficiency loss limit of 0.05 dB",
            "--max-efficiency-loss",
            "Sidelobe level");
  }

  @Test
  void aMuchCheaperAnswerIsNamedWithFlagsThatGiveIt() {
    String array = "correct --planar 8x8 --failed 2,20 --steer 40:30 ";
    var dear = Printed.by(terminal, array + "--beamwidth 22");
    Matcher advice =
        Pattern.compile("buys ([\\d.]+) dB of EIRP, with (.*)\\.")
            .matcher(dear.at("advice.0").getAsString());
    assertThat(advice.find()).isTrue();
    assertThat(
            Printed.by(terminal, array + advice.group(2)).number("corrected.eirpDb")
                - dear.number("corrected.eirpDb"))
        .isCloseTo(Double.parseDouble(advice.group(1)), within(0.2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--linear 12 --failed 4 --mask healthy:1",
        "--planar 12x12 --taper taylor:35:5 --element cosine:1 --failed 9,37,64 --mask itu-s465"
      })
  void aMaskSpendsNoEirpThatWinsNoMargin(String array) {
    var bare = Printed.by(terminal, "correct --minimize level " + array);
    var kept = Printed.by(terminal, "correct " + array);
    assertThat(kept.number("corrected.marginDb"))
        .isGreaterThan(bare.number("corrected.marginDb") - 0.031);
    assertThat(kept.number("corrected.eirpDb")).isGreaterThan(bare.number("corrected.eirpDb") + 1);
  }

  @Test
  void aGratingLobeStandsInTheTable() {
    String line = "correct --linear 16 --spacing 0.8 --steer 60 --taper chebyshev:25 --failed 2";
    assertThat(Printed.by(terminal, line).number("corrected.gratingLobeDb"))
        .isCloseTo(0, within(0.02));
    assertThat(terminal.call(line).out())
        .containsPattern("Grating lobe \\(dB\\) +0.00 +0.00 +0.00");
    assertThat(Printed.by(terminal, LINE_32).at("corrected.gratingLobeDb").isJsonNull()).isTrue();
  }

  /** A −30 dB Chebyshev line of 21 has its nulls at the roots of a Chebyshev polynomial. */
  @Test
  void keptNullsStayWhereTheyWere() {
    var result =
        Printed.by(
            terminal,
            "correct --linear 21 --taper chebyshev:30 --failed 20 --keep-nulls 3 --beamwidth 16.11");
    double x0 = Math.cosh(Math.log(Math.sqrt(1000) + Math.sqrt(999)) / 20);
    Printed.Field field = result.field("corrected");
    for (int k = 1; k <= 3; k++) {
      double u = 2 / Math.PI * Math.acos(Math.cos((2 * k - 1) * Math.PI / 40) / x0);
      assertThat(Math.max(field.db(0, 0, u), field.db(0, 0, -u)) - field.db(90, 0)).isLessThan(-95);
    }
    assertThat(result.numbers("corrected.nullDepthsDb")).hasSize(6);
  }

  @Test
  void aLayoutWithTooManySidelobesIsRefused() {
    terminal.write(
        "sparse.csv",
        IntStream.range(0, 64)
            .mapToObj(
                n ->
                    15.4 * Math.sqrt(n) * Math.cos(2.4 * n)
                        + ","
                        + 15.4 * Math.sqrt(n) * Math.sin(2.4 * n))
            .collect(Collectors.joining("\n", "x,y\n", "\n")));
    assertThat(terminal.call("correct --layout sparse.csv --failed 5").expect(2).err())
        .contains("too many sidelobes");
  }

  @Test
  void aTimeLimitEndsTheTolerances() {
    Outcome outcome =
        terminal.call(
            "correct --linear 64 --failed 3 --beamwidth 6 --amplitude-error 0.3 --trials 100000 --time-limit 0.5 --json");
    var result = new Printed(outcome.json());
    assertThat(result.at("stoppedEarly").getAsBoolean()).isTrue();
    assertThat(result.number("corrected.tolerances.trials")).isLessThan(100_000);
  }
}
