package org.arraymend.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lab's bundles, built outside the product and loaded into the real one. */
class PluginsTest {
  private static final String JOB =
      "--linear 16 --taper lab-gaussian:15 --failed 3 --beamwidth healthy --json";

  private static Path folder = Path.of("");

  /** The example as it is, and a copy whose optimizer throws. */
  @BeforeAll
  static void buildPlugins(@TempDir Path scratch) {
    folder = scratch;
    terminal()
        .with("EXAMPLE", Folders.ROOT.resolve("examples/lab-plugin").toString())
        .with("PRODUCT", Folders.HOME.toString())
        .shell(
            """
            cp -R "$EXAMPLE" 'my lab'
            'my lab/build.sh' "$PRODUCT"
            cp -R "$EXAMPLE" faulty
            edit() { sed "$2" "faulty/$1" >edited && mv edited "faulty/$1"; }
            edit META-INF/MANIFEST.MF 's/org.example.lab;/org.example.faulty;/'
            edit plugin.xml 's/lab-/faulty-/'
            edit src/org/example/lab/HillClimb.java 's/scatter(1, 0).0./scatter(1, 0)[7]/'
            faulty/build.sh "$PRODUCT"
            """)
        .expect(0);
  }

  @Test
  void theExampleCorrectsAndLeavesNoTrace() {
    JsonObject result =
        terminal()
            .run("correct --optimizer lab-climb " + JOB, "--plugins", "my lab/plugins")
            .expect(0)
            .json();
    assertThat(maskDb(result, "corrected"))
        .isBetween(result.get("boundDb").getAsDouble(), maskDb(result, "damaged") - 1);
    assertThat(terminal().run("correct " + JOB).expect(2).err()).contains("lab-gaussian");
  }

  @Test
  void theExamplePassesTheConformanceTest() {
    terminal().run("check-optimizer lab-climb --plugins", "my lab/plugins").expect(0);
  }

  @Test
  void aDroppedInJarNeedsNoFlag() throws IOException {
    Path home = Files.createDirectories(folder.resolve("installed/dropins")).getParent();
    Files.copy(Folders.HOME.resolve("arraymend"), home.resolve("arraymend"));
    for (String shared : List.of("lib", "plugins")) {
      Files.createSymbolicLink(home.resolve(shared), Folders.HOME.resolve(shared));
    }
    Files.copy(folder.resolve("my lab/plugins/lab.jar"), home.resolve("dropins/lab.jar"));
    JsonObject list =
        terminal().launcher("sh", "installed/arraymend").run("list --json").expect(0).json();
    assertThat(ids(list, "optimizers")).contains("convex", "lab-climb");
    assertThat(ids(list, "tapers")).contains("lab-gaussian");
  }

  @Test
  void eachBrokenPluginIsNamedAndTheOthersLoad() throws IOException {
    terminal().write("broken/text.jar", "This is no archive.");
    writeBundle("unresolved", "Import-Package: org.example.absent\n", "never-seen");
    writeBundle("usurper", "", "convex");
    writeBundle("hollow", "", "no-class");
    Outcome outcome =
        terminal().run("list --json --plugins broken --plugins", "my lab/plugins").expect(0);
    assertThat(outcome.err().lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("text.jar", "not a readable jar"),
            line -> assertThat(line).contains("unresolved.jar", "org.example.absent"),
            line -> assertThat(line).contains("org.example.usurper", "has that id already"),
            line -> assertThat(line).contains("org.example.hollow", "no-class"));
    assertThat(ids(outcome.json(), "optimizers"))
        .containsOnlyOnce("convex", "lab-climb")
        .doesNotContain("never-seen", "no-class");
  }

  @Test
  void aComparisonGoesOnPastAnOptimizerThatThrows() {
    Outcome outcome =
        terminal()
            .run(
                "compare --optimizer faulty-climb,lab-climb --runs 2 --evaluations 500 " + JOB,
                "--plugins",
                "faulty/plugins",
                "--plugins",
                "my lab/plugins",
                "--out",
                "compared")
            .expect(1);
    assertThat(outcome.err()).contains("faulty-climb", "org.example.faulty");
    assertThat(terminal().read("compared/results.csv").lines())
        .filteredOn(line -> line.contains("lab-climb"))
        .hasSize(2);
  }

  private static Terminal terminal() {
    return new Terminal(folder);
  }

  private static double maskDb(JsonObject result, String state) {
    return result.getAsJsonObject(state).get("maskDb").getAsDouble();
  }

  private static List<String> ids(JsonObject list, String kind) {
    return list.getAsJsonArray(kind).asList().stream()
        .map(entry -> entry.getAsJsonObject().get("id").getAsString())
        .toList();
  }

  /** A bundle that offers an optimizer, and holds no class. */
  private static void writeBundle(String name, String headers, String id) throws IOException {
    Path file = folder.resolve("broken/" + name + ".jar");
    try (var jar = new ZipOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(
          """
          Manifest-Version: 1.0
          Bundle-ManifestVersion: 2
          Bundle-SymbolicName: org.example.%s;singleton:=true
          %s
          """
              .formatted(name, headers)
              .getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(
          """
          <plugin><extension point="org.arraymend.engine.optimizers">
            <optimizer id="%s" class="org.example.Absent"/>
          </extension></plugin>
          """
              .formatted(id)
              .getBytes(UTF_8));
    }
  }
}
