package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final String PROBLEM =
      "--linear 8 --taper chebyshev:30 --failed 2 --beamwidth 28 --control amplitude";
  private static final String COMPARE =
      "compare " + PROBLEM + " --optimizer bsa,pso,pso:boundary=reflect --runs 4 --evaluations 900";
  private static final List<String> TIMELESS =
      List.of("results.csv", "convergence.csv", "tests.csv");

  private static JsonObject optimizer(JsonObject document, int index) {
    return document.getAsJsonArray("optimizers").get(index).getAsJsonObject();
  }

  @Test
  void theProductComparesAndCorrectRepeatsARun(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    JsonObject document = terminal.run(COMPARE + " --set pso.c1=1 --json").expect(0).json();
    assertThat(document.get("boundDb").getAsDouble()).isCloseTo(-13.59, within(0.02));
    assertThat(document.getAsJsonArray("tests")).hasSize(3);
    JsonObject reflecting = optimizer(document, 2);
    assertThat(reflecting.get("label").getAsString()).isEqualTo("pso:boundary=reflect");
    JsonObject run = reflecting.getAsJsonArray("runs").get(2).getAsJsonObject();
    String alone = " --optimizer pso --set boundary=reflect,c1=1 --evaluations 900 --json --seed";
    JsonObject repeated =
        terminal.call("correct " + PROBLEM + alone, run.get("seed")).expect(0).json();
    assertThat(repeated.getAsJsonObject("corrected").get("maskDb").getAsDouble())
        .isCloseTo(run.get("maskDb").getAsDouble(), within(1e-9));
  }

  @Test
  void flagsAStudyAndMergedShardsGiveTheSameTables(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    String table = terminal.call(COMPARE + " --out whole --save-study a.study").expect(0).out();
    assertThat(table).contains("Median dB", "Gap dB", "Holm p", "bound -13.");
    terminal.call("run a.study --out study").expect(0);
    for (int shard = 1; shard <= 5; shard++) {
      terminal.call(COMPARE + " --shard " + shard + "/5 --out part" + shard).expect(0);
    }
    assertThat(terminal.call("merge part1 part2 part3 part5 --out few").expect(2).err())
        .contains("4");
    terminal.call("merge part5 part4 part3 part2 part1 --out merged").expect(0);
    for (String name : TIMELESS) {
      assertThat(List.of(terminal.read("study/" + name), terminal.read("merged/" + name)))
          .containsOnly(terminal.read("whole/" + name));
    }
    assertThat(terminal.read("whole/results.csv").lines()).hasSize(1 + 3 * 4);
    assertThat(terminal.read("merged/report.html")).contains("pso:boundary=reflect", "Convergence");
  }

  @Test
  void aFolderOfAnotherComparisonIsLeftAlone(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    terminal.call(COMPARE + " --out kept").expect(0);
    String results = terminal.read("kept/results.csv");
    assertThat(terminal.call(COMPARE + " --seed 2 --out kept --time-limit 1ms").expect(2).err())
        .contains("a different study");
    assertThat(terminal.read("kept/results.csv")).isEqualTo(results);
  }

  @Test
  void slurmGetsTheSameLineInShards(@TempDir Path folder) {
    assertThat(
            new Terminal(folder)
                .call(COMPARE + " --slurm 3 --print-script --out far")
                .expect(0)
                .out())
        .contains("sbatch", "bsa,pso,pso:boundary=reflect", "--shard", "merge");
  }

  @Test
  void aMethodForLinesSaysSoAndTheOthersGoOn(@TempDir Path folder) {
    String line = "compare --planar 4x4 --failed 6 --beamwidth 70 --runs 2 --json --optimizer ";
    Outcome outcome = new Terminal(folder).call(line + "gsco,least-squares").expect(0);
    assertThat(outcome.err()).contains("'gsco' is for linear arrays only");
    assertThat(optimizer(outcome.json(), 0).get("maskDb")).matches(JsonElement::isJsonNull);
    assertThat(optimizer(outcome.json(), 1).getAsJsonArray("runs")).hasSize(2);
    assertThat(new Terminal(folder).call(line + "gsco").expect(3).err())
        .contains("No optimizer gave weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--optimizer bsa --runs 0 | --runs | not 0",
        "--optimizer bsa,bas | --optimizer | 'bas'",
        "--optimizer bsa,bsa | --optimizer | twice",
        "--optimizer pso:boundary | --optimizer | ID:NAME=VALUE",
        "--optimizer pso:boundary=wrap | --optimizer | reflect",
        "--optimizer bsa,pso --set colour=1 | --set | colour"
      })
  void badInputIsRefusedByName(String flags, String flag, String reason, @TempDir Path folder) {
    assertThat(new Terminal(folder).call("compare " + PROBLEM + " " + flags).expect(2).err())
        .contains(flag, reason);
  }
}
