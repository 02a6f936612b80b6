package org.arraymend.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The table in THIRD-PARTY.md against the jars that ship. */
class LicencesTest {
  private static final Path PLUGINS = Folders.HOME.resolve("plugins");
  private static final Pattern GRANT =
      Pattern.compile("(?i)hereby\\s+grant|Redistribution and use");

  private record Row(List<String> jars, String text) {
    static Row of(String line) {
      String[] cells = line.split("\\|");
      return new Row(
          Pattern.compile("[\\w.*-]+")
              .matcher(cells[1])
              .results()
              .map(name -> name.group().replace("*", ".*") + "_.*")
              .toList(),
          cells[4].strip());
    }
  }

  private final List<Row> rows =
      new Terminal(Folders.HOME)
          .read("THIRD-PARTY.md")
          .lines()
          .filter(line -> line.startsWith("| `"))
          .map(Row::of)
          .toList();
  private final List<String> libraries =
      Stream.of(PLUGINS.toFile().list()).filter(jar -> !jar.startsWith("org.arraymend.")).toList();

  @Test
  void everyJarShipsWithItsLicenceText() throws IOException {
    for (String jar : libraries) {
      Row row =
          rows.stream()
              .filter(candidate -> candidate.jars().stream().anyMatch(jar::matches))
              .findFirst()
              .orElseThrow(() -> new AssertionError("THIRD-PARTY.md has no row for " + jar));
      String text =
          row.text().equals("In the jar")
              ? textsIn(PLUGINS.resolve(jar))
              : Files.readString(Folders.HOME.resolve(row.text().split("`")[1]));
      assertThat(text).as("the licence of %s", jar).containsPattern(GRANT);
    }
  }

  @Test
  void theTableNamesNothingThatDoesNotShip() {
    assertThat(rows.stream().flatMap(row -> row.jars().stream()))
        .isNotEmpty()
        .allMatch(name -> libraries.stream().anyMatch(jar -> jar.matches(name)));
  }

  private static String textsIn(Path jar) throws IOException {
    var texts = new StringBuilder();
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().matches("(META-INF|license)/(LICENSE.*|AL2.0)")) {
          texts.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return texts.toString();
  }
}
