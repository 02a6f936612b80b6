package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps and comparisons of problems that are more than one pencil beam under one level. */
class SpecifiedSweepTest extends InFolder {
  private static final String LINE = " --linear 8 --taper chebyshev:22 ";
  private static final String MASK =
      "theta_deg,upper_db\n0,-26\n65,-26\n65,\n112,\n112,-16\n180,-16\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--mask mask.csv",
        "--frequency 10GHz --band 9.5GHz..10.5GHz --steer 80 --beamwidth 50",
        "--beam difference --beamwidth 80",
        "--subarray 2 --feed hybrid --beamwidth 45",
        "--calibration errors.csv --beamwidth 45"
      })
  void aRowIsWhatCorrectGivesAndBelongsToItsProblemAlone(String flags) {
    terminal.write("mask.csv", MASK);
    terminal.write(
        "errors.csv",
        IntStream.rangeClosed(1, 8)
            .mapToObj(n -> n + "," + -0.4 * n + "," + 40 * n + "\n")
            .collect(Collectors.joining("", "element,gain_db,phase_deg\n", "")));
    terminal.call("sweep --failures 1 --out all" + LINE + flags).expect(0);
    // The seventh is the mirror image of the second.
    Row row = rows("all/results.csv").get(6);
    JsonObject alone = terminal.call("correct --failed 7 --json" + LINE + flags).json();
    for (String state : List.of("damaged", "corrected")) {
      for (String figure :
          flags.contains("mask") ? List.of("margin", "eirp") : List.of("mask", "sll", "eirp")) {
        assertThat(row.number(state + "_" + figure + "_db"))
            .as(state + " " + figure)
            .isCloseTo(alone.getAsJsonObject(state).get(figure + "Db").getAsDouble(), within(0.05));
      }
    }
    assertThat(row.text("status").equals("ok")).isEqualTo(alone.get("goalMet").getAsBoolean());
    terminal.call("sweep --failures 1 --beamwidth 45 --out all" + LINE).expect(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--linear 14 --taper taylor:30:4",
        "--linear 14 --taper chebyshev:30 --beamwidth 24 --optimizer de --evaluations 60"
      })
  void noRowIsWorseThanNoCorrection(String flags) {
    terminal.call("sweep --failures 1 --failed 5 --out all " + flags).expect(0);
    for (Row row : rows("all/results.csv")) {
      double damaged = Math.max(row.number("damaged_sll_db"), row.number("damaged_mask_db"));
      assertThat(row.number("corrected_sll_db"))
          .as(row.text("failed"))
          .isLessThanOrEqualTo(damaged + 0.02);
    }
  }

  @Test
  void aComparisonUnderAMaskRanksMargins() {
    terminal.write("mask.csv", MASK);
    String problem = " --failed 2 --mask mask.csv --json" + LINE;
    JsonObject best = terminal.call("correct" + problem).json();
    JsonObject contest =
        terminal
            .call("compare --optimizer convex,de --runs 3 --evaluations 300 --out c" + problem)
            .json();
    double bound = contest.get("marginBoundDb").getAsDouble();
    assertThat(bound)
        .isCloseTo(best.getAsJsonObject("corrected").get("marginDb").getAsDouble(), within(0.1));
    JsonObject heuristic = contest.getAsJsonArray("optimizers").get(1).getAsJsonObject();
    double median = heuristic.getAsJsonObject("marginDb").get("median").getAsDouble();
    assertThat(heuristic.getAsJsonObject("marginDb").get("best").getAsDouble())
        .isBetween(median, bound);
    assertThat(heuristic.get("gapDb").getAsDouble()).isCloseTo(bound - median, within(1e-9));
    assertThat(
            contest.getAsJsonArray("tests").get(0).getAsJsonObject().get("firstWins").getAsDouble())
        .isEqualTo(1);
  }
}
