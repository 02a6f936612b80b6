package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
  void theShippedExamplesBringTheirDataFiles() {
    Path examples = Folders.HOME.resolve("examples");
    Outcome outcome =
        terminal.call(
            "validate", examples.resolve("adar1000.study"), examples.resolve("superdarn.study"));
    assertThat(outcome.expect(0).out()).contains("adar1000.study: valid", "superdarn.study: valid");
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
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void theArchiveWithJavaRunsItsOwnRuntime() {
    String script =
        """
        mkdir bin
        tar -c -C "$PRODUCT/.." --exclude '*.cache' arraymend | gzip -1 >a-linux-x86_64.tar.gz
        "$ROOT/releng/add-runtime" a-linux-x86_64.tar.gz >&2
        tar -xzf a-linux-x86_64-with-java.tar.gz
        ln -s "$(command -v readlink)" bin
        env -i PATH="$PWD/bin" ARRAYMEND_OPTS=-XshowSettings:properties arraymend/arraymend %s
        """;
    Outcome outcome =
        terminal
            .with("ROOT", Folders.ROOT.toString())
            .shell(script.formatted(CorrectTest.MAIN_JOB));
    assertThat(outcome.expect(0).out()).contains("-20.53");
    assertThat(outcome.err()).containsPattern("java.home = .*/arraymend/runtime\n");
  }

  @Test
  void anotherBundleImportsTheLibraryAndCorrectsWithIt() {
    terminal.write(
        "MANIFEST.MF",
        """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: org.example.user
        Bundle-Activator: Activator
        Import-Package: org.arraymend.engine.library;version="[1.1,2)",
         org.arraymend.core, org.arraymend.core.array, org.arraymend.core.problem,
         org.arraymend.core.sky, org.arraymend.core.spi, org.osgi.framework
        """);
    terminal.write(
        "Activator.java",
        """
        import org.osgi.framework.*;

        public class Activator implements BundleActivator {
          public void start(BundleContext context) { MendLine.main(new String[0]); }
          public void stop(BundleContext context) {}
        }
        """);
    String script =
        """
        "$JAVA_HOME/bin/javac" -d classes -cp "$PRODUCT/lib/arraymend.jar" \\
          Activator.java "$PRODUCT/examples/java/MendLine.java"
        "$JAVA_HOME/bin/jar" --create --file user.jar --manifest MANIFEST.MF -C classes .
        "$PRODUCT/arraymend" list --plugins .
        """;
    assertThat(terminal.shell(script).expect(0).err())
        .containsPattern("convex +region 12.00 deg, mask -23.2\\d dB");
  }
}
