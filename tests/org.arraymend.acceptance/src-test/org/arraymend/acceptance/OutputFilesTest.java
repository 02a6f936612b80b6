package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  private static final String ARRAY = "--linear 10 --frequency 1GHz --steer 110 --beamwidth 35 ";
  private static final String JOB =
      "correct " + ARRAY + "--taper chebyshev:30 --failed 4 --out fix";

  private final Path folder;
  private final Terminal terminal;

  OutputFilesTest(@TempDir Path folder) {
    this.folder = folder;
    terminal = new Terminal(folder);
  }

  @Test
  void outHoldsTheWeightsThePatternTheResultAndTheReport() {
    var result = Printed.by(terminal, JOB);
    assertThat(JsonParser.parseString(terminal.read("fix/result.json"))).isEqualTo(result.json());
    assertThat(terminal.read("fix/weights.csv"))
        .startsWith("element,amplitude,phase_deg")
        .hasLineCount(11);
    assertThat(terminal.read("fix/report.html")).contains("<svg", "chebyshev:30");

    String pattern = terminal.read("fix/pattern.csv");
    assertThat(pattern).startsWith("theta_deg,phi_deg,healthy_db,damaged_db,corrected_db");
    String[] row = pattern.lines().skip(401).findFirst().orElseThrow().split(",");
    Printed.Field field = result.field("corrected");
    assertThat(Double.parseDouble(row[4]))
        .isCloseTo(field.db(Double.parseDouble(row[0]), 0) - field.db(110, 0), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights.csv", "weights-cst.tsv", "weights-hfss.csv"})
  void writtenWeightsLoadBackWithTheSameFigures(String file) {
    var corrected = Printed.by(terminal, JOB + " --export cst,hfss");
    var loaded = Printed.by(terminal, "analyze " + ARRAY + "--weights fix/" + file);
    assertThat(loaded.number("healthy.maskDb"))
        .isCloseTo(corrected.number("corrected.maskDb"), within(0.001));
  }

  @Test
  void aDifferencePatternIsRelativeToItsHigherLobe() {
    terminal.call("analyze --linear 10 --beam difference --failed 4 --out delta").expect(0);
    double highest =
        terminal
            .read("delta/pattern.csv")
            .lines()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",")[3]))
            .max()
            .orElseThrow();
    assertThat(highest).isCloseTo(0, within(0.01));
  }

  @Test
  void aTradeoffWritesItsCurveAndReport() {
    terminal.call("tradeoff --linear 10 --failed 4 --beamwidths 20..30:5 --out curve").expect(0);
    assertThat(terminal.read("curve/tradeoff.csv")).startsWith("beamwidth_deg,").hasLineCount(4);
    assertThat(terminal.read("curve/report.html")).contains("<svg");
  }

  @Test
  void aFileThatCannotBeWrittenLeavesTheOthersAsTheyWere() throws IOException {
    terminal.write("fix/weights.csv", "in service");
    Files.createDirectory(folder.resolve("fix/result.json"));
    Outcome outcome = terminal.call(JOB).expect(2);
    assertThat(outcome.err()).contains("result.json: it is a folder");
    assertThat(outcome.out()).contains("corrected");
    assertThat(terminal.read("fix/weights.csv")).isEqualTo("in service");
    assertThat(folder.resolve("fix").toFile().list())
        .containsExactlyInAnyOrder("weights.csv", "result.json", ".arraymend");
  }

  @Test
  void badInputWritesNothing() {
    terminal.call(JOB + " --save-study job.study --null 110").expect(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void weightsOfAnEarlierRunAreNotPassedOffAsNew() {
    terminal.call(JOB).expect(0);
    Outcome outcome =
        terminal
            .call("correct --linear 4 --beamwidth 60 --null 10,20,30,40,150 --out fix")
            .expect(3);
    assertThat(outcome.err()).contains("goal not met");
    assertThat(folder.resolve("fix/weights.csv")).doesNotExist();
  }
}
