package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.acceptance.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest extends InFolder {
  private static final String LINE = " --linear 9 --taper chebyshev:25 --beamwidth 40";
  private static final Path SAMPLES = Folders.ROOT.resolve("tests/org.arraymend.acceptance/stored");

  private void runWholeAndInThree(String command) {
    terminal.call(command + " --out whole").expect(0);
    for (int shard = 1; shard <= 3; shard++) {
      terminal
          .call(command, "--shard", shard + "/3", "--threads", shard, "--out", "p" + shard)
          .expect(0);
    }
    terminal.call("merge p3 p1 p2 --out merged").expect(0);
    assertThat(folder.resolve("merged/report.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--failures 2 --steer 80", "--random 10 --rate 0.1,0.3 --failed 2"})
  void shardsOfASweepGiveExactlyTheWholeRun(String cases) {
    runWholeAndInThree("sweep " + cases + LINE);
    assertSameSweep("merged", "whole");
    assertThat(rows("p1/results.csv")).hasSizeLessThan(rows("whole/results.csv").size() / 2);
  }

  @Test
  void shardsOfAComparisonGiveExactlyTheWholeRun() {
    runWholeAndInThree("compare --failed 3 --optimizer pso,de --runs 4 --evaluations 500" + LINE);
    assertThat(rows("merged/results.csv")).hasSize(8);
    for (String table : List.of("results.csv", "convergence.csv", "tests.csv")) {
      assertThat(terminal.read("merged/" + table)).isEqualTo(terminal.read("whole/" + table));
    }
  }

  @Test
  void aMissingOrForeignShardIsNamed() {
    terminal.call("sweep --failures 1 --shard 1/2 --out a" + LINE).expect(0);
    terminal.call("sweep --failures 1 --shard 2/2 --steer 80 --out b" + LINE).expect(0);
    assertThat(terminal.call("merge a --out all").expect(2).err()).contains("shard 2/2 is missing");
    assertThat(terminal.call("merge a b --out all").expect(2).err()).contains("different studies");
    assertThat(terminal.call("merge typo --out all").expect(2).err()).contains("typo");
    assertThat(folder.resolve("all")).doesNotExist();
  }

  /** The samples are never made again: a new format adds samples of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1-sets", "format-1-random", "format-1-compare"})
  void resultsOfEveryFormatStillOpen(String name) {
    Path sample = SAMPLES.resolve(name);
    terminal.call("merge --out all", sample.resolve("1"), sample.resolve("2")).expect(0);
    for (String table :
        name.endsWith("compare") ? List.of("results") : List.of("results", "lookup")) {
      List<Row> then = rows(sample.resolve(table + ".csv").toString());
      List<Row> now = rows("all/" + table + ".csv");
      for (String column : then.getFirst().columns()) {
        assertThat(now.stream().map(row -> row.text(column)).toList())
            .as(column)
            .isEqualTo(then.stream().map(row -> row.text(column)).toList());
      }
    }
  }
}
