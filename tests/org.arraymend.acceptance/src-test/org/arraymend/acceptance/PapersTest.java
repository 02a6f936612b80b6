package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Bounds and the levels of printed weights were computed independently, and are good to 0.02 dB.
 */
class PapersTest {
  private static List<JsonObject> cases = List.of();

  @BeforeAll
  static void rerunEveryCase(@TempDir Path folder) {
    JsonObject document = new Terminal(folder).call("papers --runs 1 --json").expect(0).json();
    cases =
        document.getAsJsonArray("cases").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
  }

  private static List<JsonObject> of(String paper) {
    return cases.stream().filter(row -> row.get("paper").getAsString().equals(paper)).toList();
  }

  private static JsonObject named(String name) {
    return cases.stream()
        .filter(row -> row.get("case").getAsString().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static double figure(JsonObject row, String name) {
    return row.get(name).getAsDouble();
  }

  @Test
  void theBrainStormPaperHolds() {
    JsonObject row = of("grewal-2021").getFirst();
    assertThat(figure(row, "printedSllDb")).isCloseTo(-29.74, within(0.02));
    assertThat(figure(row, "printedFnbwDeg")).isCloseTo(16.92, within(0.02));
    assertThat(figure(row, "boundDb")).isLessThan(figure(row, "claimDb"));
    assertThat(figure(row, "sllDb")).isLessThan(-28);
  }

  @Test
  void theSwarmPapersOwnWeightsLieAboveTheBound() {
    assertThat(of("mitra-2019"))
        .hasSize(16)
        .allSatisfy(
            row -> {
              assertThat(figure(row, "boundDb")).isBetween(-14.39, -12.02);
              assertThat(figure(row, "printedMaskDb")).isBetween(figure(row, "boundDb"), -11.25);
              assertThat(figure(row, "maskDb") - figure(row, "boundDb")).isBetween(0.0, 0.3);
            });
  }

  @Test
  void theBoundsAreTheKnownOptima() {
    assertThat(figure(named("element 20"), "boundDb")).isCloseTo(-30.36, within(0.03));
    assertThat(figure(named("element 18 and mirror"), "boundDb")).isCloseTo(-22.03, within(0.03));
    assertThat(figure(named("element 4 of 10"), "boundDb")).isCloseTo(-16.39, within(0.03));
    assertThat(figure(named("element 10 of 15"), "boundDb")).isCloseTo(-19.08, within(0.03));
  }

  @Test
  void aRowsCommandRepeatsIt(@TempDir Path folder) {
    JsonObject row = named("element 9 of 10");
    String line = row.get("command").getAsString().replaceFirst("arraymend ", "");
    JsonObject result = new Terminal(folder).call(line + " --json").expect(0).json();
    assertThat(figure(result.getAsJsonObject("corrected"), "maskDb"))
        .isEqualTo(figure(row, "maskDb"));
  }

  @Test
  void theManualHasEveryCaseWithItsBound() throws IOException {
    List<String> lines = Files.readAllLines(Folders.ROOT.resolve("docs/papers.md"));
    assertThat(cases).hasSize(58);
    for (JsonObject row : cases) {
      String start = "| " + row.get("case").getAsString() + " |";
      List<String> found = lines.stream().filter(line -> line.startsWith(start)).toList();
      assertThat(found).as(start).hasSize(1);
      if (!row.get("boundDb").isJsonNull()) {
        String[] cells = found.getFirst().replace('−', '-').split("\\|");
        assertThat(Double.parseDouble(cells[cells.length - 1]))
            .as(start)
            .isCloseTo(figure(row, "boundDb"), within(0.03));
      }
    }
  }

  @Test
  void onePaperGoesToATableAndFiles(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    assertThat(terminal.run("papers grewal-2021 --runs 3 --out rerun").expect(0).out())
        .contains("Claim", "-29.74", "bso, template")
        .doesNotContain("khan");
    assertThat(terminal.read("rerun/results.csv").lines()).hasSize(2);
    assertThat(terminal.call("papers grewal").expect(2).err()).contains("grewal-2021");
    assertThat(terminal.call("papers --time-limit 1ms").expect(3).err()).contains("stopped early");
  }
}
