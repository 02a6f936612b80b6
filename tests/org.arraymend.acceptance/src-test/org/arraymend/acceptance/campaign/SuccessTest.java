package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Status 0, and the words "goal met", only where all is well. */
class SuccessTest extends InFolder {
  private static final String LINE = " --linear 8 --taper chebyshev:25 --beamwidth 45";

  private void saveStudy(String command, String task, String expectation) {
    terminal.call(command + LINE + " --save-study s.study").expect(0);
    terminal.write(
        "s.study",
        terminal
            .read("s.study")
            .replaceFirst(
                "<" + task + "([^>]*)/>",
                "<" + task + "$1><expect " + expectation + "/></" + task + ">"));
  }

  @Test
  void aMissedExpectationHeadsTheReport() {
    saveStudy("correct --failed 3", "run", "figure=\"sllDb\" atMost=\"-90\"");
    terminal.call("run s.study --out fix").expect(3);
    assertThat(terminal.read("fix/report.html"))
        .containsSubsequence("Expectation missed", "Expected sllDb", "class=\"verdict plain\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep --failures 1|sweep|figure=\"maskDb\" atMost=\"-90\"",
        "compare --failed 3 --optimizer pso,de --runs 2 --evaluations 200|comparison|figure=\"maskDb\" optimizer=\"de\" atMost=\"-90\""
      })
  void aMergeJudgesExpectationsAsTheWholeRunDoes(String command, String task, String expectation)
      throws IOException {
    saveStudy(command, task, expectation);
    JsonElement whole =
        terminal.call("run s.study --json --out whole").expect(3).json().get("expectations");
    terminal.call("run s.study --shard 1/2 --out a").expect(0);
    terminal.call("run s.study --shard 2/2 --out b").expect(0);
    // A journal alone is enough.
    Files.delete(folder.resolve("a/result.json"));
    Files.delete(folder.resolve("b/result.json"));
    for (String merge :
        List.of("merge a b --out all", "merge whole --out whole", "merge all --out all")) {
      assertThat(terminal.call(merge + " --json").expect(3).json().get("expectations"))
          .as(merge)
          .isEqualTo(whole);
    }
    assertThat(terminal.read("all/report.html")).contains("Expectation missed");
  }

  @Test
  void aTradeoffThatIsCutShortSaysSo() {
    Outcome cut =
        terminal
            .call("tradeoff --linear 16 --failed 3 --beamwidths 15..40:1 --time-limit 1ms")
            .expect(3);
    assertThat(cut.err()).contains("stopped before");
  }

  @Test
  void validateRefusesWhatOnlyAnOptimizerWouldRefuse() {
    String refusal = "'gsco' sets amplitudes";
    terminal
        .call("correct --failed 3 --optimizer gsco --control phase --save-study s.study" + LINE)
        .expect(2);
    assertThat(terminal.call("run s.study").expect(2).err()).contains(refusal);
    assertThat(terminal.call("validate s.study").expect(2).err()).contains(refusal);
  }
}
