package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that exit, loop or hoard memory, in the real product. */
class RoguePluginsTest {
  private static final String JOB =
      " --linear 8 --failed 3 --beamwidth 40 --evaluations 300 --plugins rogue/plugins --threads 2";
  private static Terminal terminal = new Terminal(Path.of(""));

  @BeforeAll
  static void buildPlugin(@TempDir Path folder) {
    terminal = new Terminal(folder);
    terminal
        .with("EXAMPLE", Folders.ROOT.resolve("examples/lab-plugin").toString())
        .shell("cp -R \"$EXAMPLE\" rogue")
        .expect(0);
    var extensions = new StringBuilder();
    Map.of(
            "exits", "System.exit(0); return null;",
            "loops", "while (true) { Thread.onSpinWait(); }",
            "hoards",
                "var all = new java.util.ArrayList<long[]>(); while (true) { all.add(new long[1 << 20]); }")
        .forEach(
            (id, body) -> {
              terminal.write(
                  "rogue/src/org/example/lab/" + id + ".java",
                  """
                  package org.example.lab;
                  import org.arraymend.core.problem.*;
                  import org.arraymend.core.spi.*;
                  public final class %s implements Optimizer {
                    public String description() { return "Misbehaves."; }
                    public Solution optimize(Problem p, Settings s, Host h) { %s }
                  }
                  """
                      .formatted(id, body));
              extensions.append(
                  "<optimizer id=\"%1$s\" class=\"org.example.lab.%1$s\"/>".formatted(id));
            });
    terminal.write(
        "rogue/plugin.xml",
        "<plugin><extension point=\"org.arraymend.engine.optimizers\">"
            + extensions
            + "</extension></plugin>");
    terminal.launcher("sh", "rogue/build.sh").run("", Folders.HOME).expect(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "correct --optimizer exits" + JOB,
        "sweep --failures 1 --optimizer exits" + JOB,
        "check-optimizer exits --plugins rogue/plugins"
      })
  void anExitIsAFault(String command) {
    Outcome outcome = terminal.run(command).expect(1);
    assertThat(outcome.err() + outcome.out())
        .contains("'exits' of plug-in org.example.lab called System.exit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "correct --optimizer loops",
        "compare --optimizer de,loops --runs 2 --out stuck",
        "sweep --failures 1 --optimizer loops"
      })
  void aLoopIsAbandonedAtTheTimeLimit(String command) {
    Outcome outcome = terminal.run(command + JOB + " --time-limit 3").expect(1);
    assertThat(outcome.err()).contains("'loops' of plug-in org.example.lab", "abandoned");
  }

  @Test
  void theOtherOptimizersOfAComparisonKeepTheirResults() {
    Outcome outcome =
        terminal
            .with("ARRAYMEND_OPTS", "-Xmx200m")
            .run("compare --optimizer hoards,exits,de --runs 2 --out contest" + JOB)
            .expect(1);
    assertThat(outcome.err())
        .contains("'hoards' of plug-in org.example.lab ran out of memory", "'exits'");
    assertThat(terminal.read("contest/results.csv").lines())
        .filteredOn(line -> line.startsWith("de,"))
        .hasSize(2);
  }
}
