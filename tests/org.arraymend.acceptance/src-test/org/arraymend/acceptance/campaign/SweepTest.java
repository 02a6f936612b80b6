package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest extends InFolder {
  private static final String LINE = " --linear 10 --taper chebyshev:25 ";

  /** Covers mirror images too, of which a sweep solves only one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        LINE + "--steer 70 --null 130",
        LINE + "--beamwidth 36 --control amplitude",
        LINE + "--beamwidth 36 --optimizer de --evaluations 4000 --seed 5",
        "--planar 3x3 --steer 15:40 --beamwidth 70"
      })
  void aRowIsWhatCorrectGives(String problem) {
    terminal.call("sweep --failures 1 --out all " + problem).expect(0);
    List<Row> rows = rows("all/results.csv");
    for (Row row : List.of(rows.get(1), rows.get(7))) {
      JsonObject single =
          terminal.call("correct --json " + problem, "--failed", row.text("failed")).json();
      assertThat(row.number("beamwidth_deg"))
          .isCloseTo(single.get("beamwidthDeg").getAsDouble(), within(0.02));
      assertThat(row.number("bound_db"))
          .isCloseTo(single.get("boundDb").getAsDouble(), within(0.02));
      for (String state : List.of("damaged", "corrected")) {
        JsonObject figures = single.getAsJsonObject(state);
        assertThat(row.number(state + "_mask_db"))
            .isCloseTo(figures.get("maskDb").getAsDouble(), within(0.02));
        assertThat(row.number(state + "_eirp_db"))
            .isCloseTo(figures.get("eirpDb").getAsDouble(), within(0.05));
      }
    }
  }

  @Test
  void theLookupTableRadiatesTheLevelOfItsRow() {
    terminal.call("sweep --failures 2 --steer 70 --out all" + LINE).expect(0);
    List<Row> results = rows("all/results.csv");
    List<Row> lookup = rows("all/lookup.csv");
    assertThat(lookup).hasSize(45);
    for (int k = 0; k < lookup.size(); k++) {
      Row weights = lookup.get(k);
      assertThat(weights.failed()).isEqualTo(results.get(k).failed());
      weights.failed().forEach(n -> assertThat(weights.number("amplitude_" + n)).isZero());
      assertThat(maskDb(weights, 70, results.get(k).number("beamwidth_deg")))
          .isCloseTo(results.get(k).number("corrected_mask_db"), within(0.02));
    }
  }

  @Test
  void theHardwaresCodesAloneGiveTheWeights() {
    terminal
        .call(
            "sweep --random 3 --rate 20% --beamwidth 36 --steer 75 --out all" + LINE,
            "--phase-bits=5",
            "--attenuator=1:31")
        .expect(0);
    assertThat(rows("all/lookup.csv")).hasSize(3);
    for (Row row : rows("all/lookup.csv")) {
      for (int n = 1; n <= 10; n++) {
        if (row.failed().contains(n)) {
          assertThat(row.text("attenuator_code_" + n)).isEmpty();
        } else {
          assertThat(Math.pow(10, -row.number("attenuator_code_" + n) / 20))
              .isCloseTo(row.number("amplitude_" + n), within(1e-9));
          double error = 11.25 * row.number("phase_code_" + n) - row.number("phase_deg_" + n);
          assertThat(Math.IEEEremainder(error, 360)).isCloseTo(0, within(1e-6));
        }
      }
    }
  }

  @Test
  void theSummaryFollowsFromTheRows() {
    String sweep = "sweep --failures 2 --failed 4 --beamwidth 40 --spec-sll -17 --json" + LINE;
    JsonObject json = terminal.call(sweep, "--spec-eirp-loss=4", "--out=all").expect(0).json();
    List<Row> rows = rows("all/results.csv");
    assertThat(rows).hasSize(36).allMatch(row -> row.failed().contains(4));
    long good =
        rows.stream()
            .filter(
                r -> r.number("corrected_mask_db") <= -17 && r.number("corrected_eirp_db") >= -4)
            .count();
    JsonObject group = json.getAsJsonArray("groups").get(0).getAsJsonObject();
    assertThat(good).isBetween(1L, 35L);
    assertThat(group.getAsJsonObject("correctedMeetSpec").get("cases").getAsLong()).isEqualTo(good);
    double[] levels =
        rows.stream().mapToDouble(r -> r.number("corrected_mask_db")).sorted().toArray();
    assertThat(group.getAsJsonObject("correctedMaskDb").get("median").getAsDouble())
        .isCloseTo(levels[17], within(0.0051));
    assertThat(rows("all/critical.csv").stream().map(row -> Integer.valueOf(row.text("element"))))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 10)
                .filter(n -> n != 4)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -meanLevel(rows, n)))
                .toList());
    assertThat(terminal.call(sweep, "--spec-eirp-loss=4").json().get("groups"))
        .as("without a folder")
        .isEqualTo(json.get("groups"));
  }

  @Test
  void rowsDependOnTheSeedAndNotOnTheThreads() {
    String sweep = "sweep --random 12 --rate 0.1,0.3 --beamwidth 36 --optimizer pso" + LINE;
    terminal.call(sweep + "--evaluations 400 --threads 1 --out one").expect(0);
    terminal.call(sweep + "--evaluations 400 --threads 5 --out five").expect(0);
    terminal.call(sweep + "--evaluations 400 --seed 2 --out other").expect(0);
    assertSameSweep("five", "one");
    assertThat(rows("other/results.csv")).hasSize(24).isNotEqualTo(rows("one/results.csv"));
  }

  @Test
  void aCaseThatCannotBeSolvedIsARowThatSaysSo() {
    Outcome outcome = terminal.call("sweep --random 2 --rate 0,1 --out all" + LINE).expect(0);
    List<Row> rows = rows("all/results.csv");
    assertThat(rows.stream().map(row -> row.text("status")))
        .containsExactly("ok", "ok", "unsolved", "unsolved");
    assertThat(rows.getLast().text("corrected_mask_db")).isEmpty();
    assertThat(rows.getLast().text("note")).contains("No element is left");
    assertThat(rows("all/lookup.csv").getLast().text("amplitude_1")).isEmpty();
    assertThat(outcome.err()).contains("No weights were found in 2 of 4 cases");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 1                                  | --failures K
          --failures 1 --random 5                   | --failures K
          --failures 0                              | --failures
          --failures 11                             | 11 failures among 10
          --random 5                                | --rate
          --random 5 --rate 5                       | --rate
          --failures 1 --rate 0.1                   | --rate
          --random 20000000 --rate 0.1              | --random
          --failures 1 --spec-sll 20                | --spec-sll
          --failures 1 --shard 0/2 --out o          | --shard
          --failures 1 --shard 1/2                  | --out
          --failures 1 --partition a                | --slurm
          --failures 1 --slurm 0 --out o            | --slurm
          --failures 1 --slurm 2 --shard 1/2        | --slurm
          --failures 1 --slurm 2 --time 2h --out o  | --time
          --failures 1 --slurm 2 --account a;b --out o | --account
          """)
  void badInputIsNamedAndLeavesNothing(String flags, String named) {
    assertThat(terminal.call("sweep" + LINE + flags).expect(2).err()).contains(named);
    assertThat(folder).isEmptyDirectory();
  }

  private static double meanLevel(List<Row> rows, int element) {
    return rows.stream()
        .filter(row -> row.failed().contains(element))
        .mapToDouble(row -> row.number("corrected_mask_db"))
        .average()
        .orElseThrow();
  }

  /** By brute force, for the line of ten. */
  private static double maskDb(Row weights, double steerDeg, double widthDeg) {
    double centre = Math.cos(Math.toRadians(steerDeg));
    double radius = Math.sin(Math.toRadians(widthDeg / 2));
    double[] amplitudes = column(weights, "amplitude_");
    double[] phases = column(weights, "phase_deg_");
    double highest = 0;
    for (int k = -4000; k <= 4000; k++) {
      double u = centre + Math.copySign(radius, k + 0.5) + (k < 0 ? k + 1 : k) / 2000.0;
      highest = Math.abs(u) <= 1 ? Math.max(highest, field(amplitudes, phases, u)) : highest;
    }
    return 20 * Math.log10(highest / field(amplitudes, phases, centre));
  }

  private static double[] column(Row row, String prefix) {
    return IntStream.rangeClosed(1, 10).mapToDouble(n -> row.number(prefix + n)).toArray();
  }

  private static double field(double[] amplitudes, double[] phasesDeg, double u) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < amplitudes.length; n++) {
      double phase = Math.toRadians(phasesDeg[n]) + Math.PI * n * u;
      re += amplitudes[n] * Math.cos(phase);
      im += amplitudes[n] * Math.sin(phase);
    }
    return Math.hypot(re, im);
  }
}
