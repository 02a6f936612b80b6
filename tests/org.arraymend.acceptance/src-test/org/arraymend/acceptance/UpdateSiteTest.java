package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The update site, in an Eclipse that is not ours. It needs a display. */
class UpdateSiteTest {
  private static final Path SITE =
      Folders.ROOT.resolve("releng/org.arraymend.product/target/repository");
  private static final String FEATURES =
      "org.arraymend.feature.feature.group,org.arraymend.design.feature.feature.group";
  private static final String DIRECTOR = "-application org.eclipse.equinox.p2.director ";

  private final Terminal terminal;

  UpdateSiteTest(@TempDir Path folder) {
    terminal =
        new Terminal(folder)
            .with("SITE", SITE.toUri().toString())
            .with("STUDY", Folders.ROOT.resolve("examples/first.study").toString())
            .with("NO_AT_BRIDGE", "1");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void installingAddsOnlyOurViewsAndUninstallingLeavesEclipseAsItWas() {
    terminal
        .with("PLAIN", System.getProperty("plain.eclipse"))
        .shell("cp -R \"$PLAIN\" eclipse && echo 'Eclipse has its own.' >eclipse/README.md")
        .expect(0);
    List<String> shown = look("");
    List<String> files = files();
    assertThat(shown).anyMatch(line -> line.startsWith("menu > File > Open File"));
    assertThat(shown).contains("view org.eclipse.ui.views.TaskList");

    eclipse("", DIRECTOR + "-repository \"$SITE\" -installIU " + FEATURES);
    assertThat(files())
        .containsAll(files)
        .filteredOn(file -> !files.contains(file))
        .allMatch(file -> file.matches(".* \\./(plugins|features)/.*"));
    assertThat(eclipse("", "-application org.arraymend.cli.app run \"$STUDY\""))
        .contains("Sidelobe level");
    List<String> withOurs = look("-Dprobe.study=\"$STUDY\"");
    assertThat(withOurs)
        .contains("view org.arraymend.ui.pattern", "editor org.arraymend.ui.editor.StudyEditor")
        .contains("our menu > Window > Layout for Diagrams")
        .filteredOn(line -> !line.matches("(view org.arraymend|editor|our menu).*"))
        .isEqualTo(shown);

    eclipse("", DIRECTOR + "-uninstallIU " + FEATURES);
    eclipse("", "-application org.eclipse.equinox.p2.garbagecollector.application");
    assertThat(files()).isEqualTo(files);
    assertThat(look("")).isEqualTo(shown);
  }

  @Test
  void theFeaturesPinNoVersionButOurOwn() {
    String script =
        """
        for feature in "$FOLDER"/org.arraymend.feature_* "$FOLDER"/org.arraymend.design.feature_*; do
          "$JAVA_HOME/bin/jar" --extract --file "$feature" feature.xml
          cat feature.xml
        done
        """;
    assertThat(terminal.with("FOLDER", SITE + "/features").shell(script).expect(0).out())
        .containsPattern("<import plugin=\"org.eclipse.swt\" [^>]*match=\"compatible\"")
        .doesNotContainPattern("<(plugin|includes)\\s+id=\"(?!org.arraymend)")
        .doesNotContain("\"perfect\"", "standalone");
  }

  /** What the probe sees in a new workspace. */
  private List<String> look(String options) {
    return eclipse(options, "-data \"$(mktemp -d \"$PWD/workspace.XXXXXX\")\"")
        .lines()
        .filter(line -> line.matches("(menu|view|editor|our menu) .*"))
        .toList();
  }

  /** With their checksums, but without what Eclipse itself rewrites. */
  private List<String> files() {
    String script =
        """
        cd eclipse
        find . \\( -path ./configuration -o -path ./p2 -o -path ./artifacts.xml \\) -prune \\
          -o -type f -exec cksum {} +
        """;
    return terminal.shell(script).expect(0).out().lines().sorted().toList();
  }

  private String eclipse(String options, String arguments) {
    String script =
        """
        exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home="$PWD" \\
          --enable-native-access=ALL-UNNAMED %s \\
          -jar eclipse/plugins/org.eclipse.equinox.launcher_*.jar %s
        """;
    return terminal.shell(script.formatted(options, arguments)).expect(0).out();
  }
}
