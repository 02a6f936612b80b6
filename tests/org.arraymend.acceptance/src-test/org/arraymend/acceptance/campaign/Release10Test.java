package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.acceptance.Folders;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0 stored. The samples are never made again; a half one is a journal cut short. */
class Release10Test extends InFolder {
  private static final Path SAMPLES =
      Folders.ROOT.resolve("tests/org.arraymend.acceptance/stored/release-1.0");
  private static final Map<String, String> SWEEPS =
      Map.of(
          "width", "sweep --linear 10 --taper chebyshev:25 --failures 1",
          "level",
              "sweep --linear 9 --taper chebyshev:25 --failures 1 --beamwidth 40 --phase-bits 5 --null 30");

  @ParameterizedTest
  @ValueSource(strings = {"width", "level"})
  void aFinishedSweepMergesAndReportsAsBefore(String goal) {
    Path sample = SAMPLES.resolve(goal + "-finished");
    Outcome merged = terminal.call("merge --out all", sample).expect(0);
    assertSameSweep("all", sample.toString());
    assertThat(merged.out()).isEqualTo(terminal.read(sample + "/printed.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"width", "level"})
  void aHalfFinishedSweepResumesUnderItsOwnGoal(String goal) throws IOException {
    copy(goal + "-half", "old");
    Outcome resumed = terminal.call(SWEEPS.get(goal) + " --json --out old").expect(0);
    assertThat(resumed.json().get("resumed").getAsInt()).isEqualTo(4);
    assertThat(resumed.err()).contains("--minimize " + goal).doesNotContain(".bak");
    List<Row> then = rows(SAMPLES.resolve(goal + "-finished/results.csv").toString());
    List<Row> now = rows("old/results.csv");
    assertThat(now).hasSameSizeAs(then);
    for (int k = 0; k < then.size(); k++) {
      for (String figure : List.of("beamwidth_deg", "bound_db")) {
        assertThat(now.get(k).number(figure)).isCloseTo(then.get(k).number(figure), within(0.1));
      }
    }
  }

  @Test
  void rowsOfTwoGoalsNeverMix() throws IOException {
    copy("width-half", "old");
    String sweep = SWEEPS.get("width");
    assertThat(terminal.call(sweep + " --minimize eirp-loss --out old").expect(2).err())
        .contains("different study");
    terminal.call(sweep + " --out new").expect(0);
    assertThat(terminal.call(sweep + " --minimize width --out new").expect(2).err())
        .contains("different study");
    assertThat(terminal.call("merge new old --out all").expect(2).err()).contains("goals");
  }

  @Test
  void aShardThatNeverStartedJoinsThoseOfItsArray() throws IOException {
    copy("width-shard", "all/shards/1");

    terminal.call(SWEEPS.get("width") + " --shard 2/2 --out all/shards/2").expect(0);
    assertThat(terminal.call("merge all --out all").expect(0).out())
        .contains("10 cases", "the narrowest beam");
  }

  @Test
  void aSavedResultRunsAgainAndItsFolderIsTakenOver() throws IOException {
    copy("result", "fix");
    JsonObject saved = JsonParser.parseString(terminal.read("fix/result.json")).getAsJsonObject();
    double level = saved.getAsJsonObject("corrected").get("maskDb").getAsDouble();
    JsonObject loaded =
        terminal
            .call("analyze --linear 8 --beamwidth 40 --weights fix/weights.csv --json")
            .expect(0)
            .json();
    assertThat(loaded.getAsJsonObject("healthy").get("maskDb").getAsDouble())
        .isCloseTo(level, within(0.001));

    terminal.write("again.study", saved.getAsJsonObject("study").get("text").getAsString());
    Outcome again = terminal.call("run again.study --json --out fix").expect(0);
    assertThat(again.json().getAsJsonObject("corrected").get("maskDb").getAsDouble())
        .isCloseTo(level, within(0.05));
    assertThat(again.err())
        .contains("weights-hfss.csv is left from an earlier run")
        .doesNotContain(".bak");
  }

  private void copy(String sample, String to) throws IOException {
    Path target = Files.createDirectories(folder.resolve(to));
    try (Stream<Path> files = Files.list(SAMPLES.resolve(sample))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
  }
}
