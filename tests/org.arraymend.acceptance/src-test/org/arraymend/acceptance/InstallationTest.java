package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product away from the checkout, as the archive holds it. */
class InstallationTest {
  private final Terminal terminal;

  InstallationTest(@TempDir Path folder) {
    terminal = new Terminal(folder).with("PRODUCT", Folders.HOME.toString());
  }

  @Test
  void aReadOnlyCopyWithASpaceInItsNameRunsADroppedInPluginThroughALinkOnThePath() {
    String script =
        """
        trap 'chmod -R u+w .' EXIT
        cp -R "$PRODUCT" 'Array Mend'
        'Array Mend/examples/lab-plugin/build.sh' 'Array Mend' >&2
        cp 'Array Mend/examples/lab-plugin/plugins/lab.jar' 'Array Mend/dropins'
        mkdir bin work
        ln -s '../Array Mend/arraymend' bin
        chmod -R a+rX,a-w 'Array Mend' bin
        chmod a+rx . && chmod a+rwx work
        export PATH="$PWD/bin:$PATH" HOME=/nonexistent
        cd work
        trap 'chmod -R u+w ..' EXIT
        # Modes do not bind root.
        [ "$(id -u)" != 0 ] || user='setpriv --reuid 65534 --regid 65534 --clear-groups'
        $user arraymend %s --out fix
        $user arraymend list
        """;
    Outcome outcome = terminal.shell(script.formatted(CorrectTest.MAIN_JOB)).expect(0);
    assertThat(outcome.out()).contains("-20.53", "optimal", "gaussian");
    assertThat(outcome.err()).doesNotContain("warning", "error");
    assertThat(terminal.read("work/fix/weights.csv")).hasLineCount(33);
  }

  @Test
  void theJavaExampleCompilesAndRunsOnPlainJars() {
    String script =
        """
        "$JAVA_HOME/bin/javac" --release 21 -Xlint:all -Werror -d . \\
          -cp "$PRODUCT/lib/arraymend.jar" "$PRODUCT/examples/java/MendLine.java"
        "$JAVA_HOME/bin/java" -cp "$PRODUCT/lib/arraymend.jar:." MendLine
        """;
    assertThat(terminal.shell(script).expect(0).out())
        .containsPattern("restored region 15.6\\d deg, mask -30.0\\d dB")
        .containsPattern("convex +region 12.00 deg, mask -23.2\\d dB, bound -23.2\\d dB")
        .containsPattern("bsa +region 12.00 deg, mask -\\d\\d.\\d\\d dB, bound -23.2\\d dB");
  }

  @Test
  void everyLibraryThatShipsHasItsLicenceNamed() {
    List<String> named =
        new Terminal(Folders.HOME)
            .read("THIRD-PARTY.md")
            .lines()
            .filter(line -> line.startsWith("| `"))
            .flatMap(row -> Pattern.compile("[\\w.*-]+").matcher(row.split("\\|")[1]).results())
            .map(name -> name.group().replace("*", ".*") + "_.*")
            .toList();
    List<String> shipped = List.of(Folders.HOME.resolve("plugins").toFile().list());
    assertThat(shipped)
        .filteredOn(jar -> !jar.startsWith("org.arraymend."))
        .allMatch(jar -> named.stream().anyMatch(jar::matches));
    assertThat(named).allMatch(name -> shipped.stream().anyMatch(jar -> jar.matches(name)));
  }
}
