package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NothingLostTest extends InFolder {
  private static final String LINE = " --linear 4 --beamwidth 70";
  private static final String WEIGHTS = "amplitude,phase_deg\n1,0\n2,0\n2,0\n1,0\n";
  private static final String STUDY =
      "correct" + LINE + " --weights s/weights.csv --save-study s/s.study";

  @ParameterizedTest
  @CsvSource({
    "s/weights.csv, correct --linear 4 --weights s/weights.csv --out s",
    "s/weights.csv, correct --linear 4 --weights s/weights.csv --out link",
    "s/weights.csv, correct --linear 4 --weights link/../s/weights.csv --out s/new/..",
    "s/weights.csv, correct --linear 4 --weights s/weights.csv --out hard",
    "s/weights.csv, correct --linear 4 --weights s/weights.csv --save-study link/weights.csv",
    "s/pattern.csv, analyze --linear 4 --element s/pattern.csv --out s",
    "s/layout.csv, correct --layout s/layout.csv --failed 2 --optimizer gsco --out s",
    "s/weights.csv, run s/s.study --out s",
    "s/weights.csv, run s/s.study --junit s/weights.csv",
    "s/s.study, run s/s.study --junit link/s.study",
    "s/pattern.csv, diagnose --linear 4 --measured s/pattern.csv --save-study s/pattern.csv"
  })
  void anInputIsNeverReplaced(String input, String command) throws IOException {
    terminal.write("s/weights.csv", WEIGHTS);
    terminal.write("s/pattern.csv", "theta_deg,gain_db\n0,-9\n45,-3\n90,0\n135,-3\n180,-9\n");
    terminal.write("s/layout.csv", "x,y,z\n0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n");
    terminal.call(STUDY).expect(0);
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("s"));
    Files.createLink(
        Files.createDirectory(folder.resolve("hard")).resolve("weights.csv"),
        folder.resolve("s/weights.csv"));
    String before = terminal.read(input);

    Outcome refused = terminal.call(command).expect(2);

    assertThat(refused.err()).contains("is read by this run");
    assertThat(refused.out()).isEmpty();
    assertThat(terminal.read(input)).isEqualTo(before);
  }

  @Test
  void aUsersFileIsKeptAndNamed() {
    terminal.write("k/lookup.csv", "mine");
    terminal.write("k/results.csv", "mine too");
    String sweep = "sweep --failures 1 --no-lookup --out k" + LINE;
    assertThat(terminal.call(sweep).expect(0).err())
        .contains("lookup.csv is not of this run", "kept as results.csv.bak");
    assertThat(terminal.call(sweep).expect(0).err()).doesNotContain(".bak");
    assertThat(terminal.read("k/lookup.csv")).isEqualTo("mine");
    assertThat(terminal.read("k/results.csv.bak")).isEqualTo("mine too");
  }

  @Test
  void staleResultsGoButNotThoseThatWereEditedOrRead() {
    terminal.call("correct --failed 1 --export hfss,npy --out d" + LINE).expect(0);
    assertThat(terminal.call("correct --failed 4 --export hfss --out d" + LINE).expect(0).err())
        .isEmpty();
    assertThat(folder.resolve("d/weights.npy")).doesNotExist();

    terminal.write("d/weights-hfss.csv", "tuned on the bench");
    Outcome curve =
        terminal
            .call("tradeoff --linear 4 --beamwidths 70 --weights d/weights.csv --out d")
            .expect(0);
    assertThat(curve.err()).contains("weights-hfss.csv is left from an earlier run");
    assertThat(folder.resolve("d/weights.csv")).exists();
    assertThat(folder.resolve("d/pattern.csv")).doesNotExist();
  }

  @Test
  void aFailedRunNamesTheResultThatItLeaves() {
    terminal.call("correct --failed 1 --out d" + LINE).expect(0);
    assertThat(terminal.call("correct --failed 9 --out d" + LINE).expect(2).err())
        .contains("result.json and the files beside it are left from an earlier run");
  }

  @Test
  void runsIntoOneFolderAtOnceDoNotMix() {
    IntStream.rangeClosed(1, 4)
        .mapToObj(
            dead ->
                CompletableFuture.runAsync(
                    () ->
                        terminal
                            .call(
                                "correct --out d --export "
                                    + (dead % 2 == 0 ? "hfss" : "npy")
                                    + LINE,
                                "--failed",
                                dead)
                            .expect(0),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    JsonObject result = JsonParser.parseString(terminal.read("d/result.json")).getAsJsonObject();
    int dead = result.getAsJsonArray("failed").get(0).getAsInt();
    assertThat(rows("d/weights.csv").get(dead - 1).number("amplitude")).isZero();
    assertThat(terminal.read("d/report.html")).contains("<span>--failed</span> <span>" + dead);
    assertThat(Files.exists(folder.resolve("d/weights.npy"))).isEqualTo(dead % 2 == 1);
  }
}
