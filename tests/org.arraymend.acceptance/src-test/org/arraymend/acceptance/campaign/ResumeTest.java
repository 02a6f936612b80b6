package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.arraymend.acceptance.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest extends InFolder {
  private static final String LONG =
      "sweep --linear 16 --taper chebyshev:25 --beamwidth 24 --random 600 --rate 0.25 --json";
  private static final String SHORT = "sweep --linear 8 --failures 1 --beamwidth 40 --out all ";

  @Test
  void killedTwiceItEndsWithTheRowsOfOneRun() {
    long kept = killAfter(5);
    kept = killAfter(kept + 20);
    assertThat(folder.resolve("cut/lookup.csv")).doesNotExist();
    JsonObject resumed = terminal.call(LONG + " --out cut").expect(0).json();
    JsonObject whole = terminal.call(LONG + " --out whole").expect(0).json();
    assertThat(resumed.get("resumed").getAsLong()).isBetween(kept, 599L);
    assertThat(resumed.get("groups")).isEqualTo(whole.get("groups"));
    assertSameSweep("cut", "whole");
  }

  @Test
  void aTimeLimitLeavesAnUnfinishedSweepThatSaysSo() {
    JsonObject json = terminal.call(LONG + " --time-limit 1ms --out cut").expect(3).json();
    assertThat(json.get("stoppedEarly").getAsBoolean()).isTrue();
    assertThat(folder.resolve("cut/lookup.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seed 2",
        "--steer 91",
        "--taper chebyshev:20",
        "--element dipole",
        "--spacing 0.49",
        "--failed 3",
        "--null 30",
        "--phase-bits 6",
        "--optimizer pso",
        "--spec-sll -10",
        "--no-lookup"
      })
  void anotherStudyIsRefusedAndTheResultsStay(String change) {
    terminal.call(SHORT).expect(0);
    String before = terminal.read("all/results.csv");
    assertThat(terminal.call(SHORT + change).expect(2).err()).contains("different study");
    assertThat(terminal.read("all/results.csv")).isEqualTo(before);
  }

  @Test
  void aStudyResumesItsFlagsUntilAFileThatItNamesChanges() {
    String layout = "x,y,z\n0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n0,0,2\n0,0,2.5\n";
    terminal.write("line.csv", layout);
    terminal
        .call("sweep --layout line.csv --failures 1 --beamwidth 50 --save-study a.study --out all")
        .expect(0);
    JsonObject again = terminal.call("run a.study --json --out all").expect(0).json();
    assertThat(again.get("resumed").getAsInt()).isEqualTo(6);
    terminal.write("line.csv", layout.replace("2.5", "2.5000001"));
    assertThat(terminal.call("run a.study --out all").expect(2).err()).contains("different study");
  }

  /** Kept in memory, these rows would not fit the heap. */
  @Test
  void manyCasesFitASmallHeap() throws IOException {
    terminal
        .with("ARRAYMEND_OPTS", "-Xmx32m -XX:MaxNewSize=8m")
        .run("sweep --linear 6 --beamwidth 50 --random 100000 --rate 0.1 --threads 2 --out all")
        .expect(0);
    try (Stream<String> lines = Files.lines(folder.resolve("all/lookup.csv"))) {
      assertThat(lines.count()).isEqualTo(100_001);
    }
  }

  /** Returns how many rows the sweep had shown when it died. */
  private long killAfter(long rows) {
    try (Running sweep = terminal.start(LONG + " --threads 1 --out cut")) {
      sweep.await(() -> rowsShown() >= rows);
      // Frozen, it can neither finish nor give up the folder while another run tries it.
      sweep.signal("STOP");
      assertThat(terminal.call(LONG + " --out cut").expect(2).err()).contains("Another run");
      sweep.signal("KILL");
      sweep.finish().expect(128 + 9);
    }
    return rowsShown();
  }

  private long rowsShown() {
    return Files.exists(folder.resolve("cut/results.csv"))
        ? terminal.read("cut/results.csv").lines().count() - 1
        : 0;
  }
}
