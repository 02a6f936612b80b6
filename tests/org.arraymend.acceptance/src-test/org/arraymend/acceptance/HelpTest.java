package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.cli.commands.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  private final Path folder;
  private final Terminal terminal;

  HelpTest(@TempDir Path folder) {
    this.folder = folder;
    terminal = new Terminal(folder);
  }

  static List<String> commands() {
    return Commands.names();
  }

  @Test
  void theOverviewNamesEveryCommand() {
    assertThat(terminal.call("--help").expect(0).out()).contains(commands());
    assertThat(terminal.call("").expect(2).err()).contains("Usage: arraymend");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandExplainsItsFlagsAndHasExamplesThatParse(String command) {
    String help = terminal.call(command + " --help").expect(0).out();
    assertThat(help).contains(flagsOf(command)).contains("Examples:");
    help.lines()
        .filter(line -> line.startsWith("  arraymend " + command + " "))
        .map(line -> line.strip().replaceFirst(" [>#].*", "").split(" +"))
        .map(words -> List.of(words).subList(2, words.length).toArray(String[]::new))
        .forEach(flags -> Commands.parser(command, folder).parseArgs(flags));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theManualHasEveryCommandAndFlag(String command) {
    String manual = new Terminal(Folders.ROOT).read("docs/commands.md");
    assertThat(manual).contains("`" + command);
    assertThat(flagsOf(command))
        .as("flags that docs/commands.md lacks")
        .filteredOn(flag -> !manual.matches("(?s).*" + flag + "[` ].*"))
        .isEmpty();
  }

  @Test
  void bashCompletesCommandsFlagsIdsAndFiles() {
    terminal.write("completion.bash", terminal.call("completion").expect(0).out());
    terminal.write("station.csv", "");
    assertThat(completed("corr")).containsExactly("correct");
    assertThat(completed("correct --failed-r")).containsExactly("--failed-rows");
    assertThat(completed("correct --linear 8 --taper cheb")).containsExactly("chebyshev");
    assertThat(completed("analyze --layout sta")).containsExactly("station.csv");
  }

  private List<String> completed(String typed) {
    String script =
        """
        . ./completion.bash
        COMP_LINE="arraymend $0" COMP_WORDS=(arraymend $0)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_arraymend
        printf '%s\\n' "${COMPREPLY[@]}"
        """;
    return terminal.launcher("bash", "-c", script).run("", typed).out().lines().toList();
  }

  private List<String> flagsOf(String command) {
    return Commands.parser(command, folder).getCommandSpec().options().stream()
        .filter(flag -> !flag.hidden())
        .map(OptionSpec::longestName)
        .toList();
  }
}
