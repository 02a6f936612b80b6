package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Keeps the manual true. On the pages that are run, each {@code sh} block must succeed, and a
 * {@code text} block that follows it shows lines of its output. A {@code bash} block is not run.
 */
class ManualTest {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

  /** Figures are right to 0.02, and are printed rounded. */
  private static final double TOLERANCE = 0.0201;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/masks.md", "docs/commands.md"})
  void theCommandsRunAndPrintWhatIsShown(String name, @TempDir Path folder) throws IOException {
    Terminal terminal = likeACheckout(folder);
    List<Page.Block> blocks = Page.read(Folders.ROOT.resolve(name)).blocks();
    assertThat(blocks).anyMatch(block -> block.language().equals("sh"));
    for (int k = 0; k < blocks.size(); k++) {
      if (blocks.get(k).language().equals("sh")) {
        Outcome outcome = terminal.shell(blocks.get(k).text());
        assertThat(outcome.status()).as("%s%s", blocks.get(k).text(), outcome.err()).isZero();
        if (k + 1 < blocks.size() && blocks.get(k + 1).language().equals("text")) {
          String printed = outcome.out() + outcome.err();
          assertThat(missing(blocks.get(k + 1).text(), printed))
              .as("lines of %s that are not in%n%s", name, printed)
              .isEmpty();
        }
      }
    }
  }

  @Test
  void aWrongFigureIsNoticedAndATimingIsNot() {
    String printed = "Mask   -30.01\nMethod convex, 0.40 s";
    assertThat(missing("Mask -30.00\n...\nMethod convex, 0.12 s", printed)).isEmpty();
    assertThat(missing("Mask -30.04\nBound -30.01", printed)).hasSize(2);
  }

  @Test
  void everyRelativeLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    List<Path> pages;
    try (Stream<Path> files = Files.walk(Folders.ROOT)) {
      pages =
          files
              .filter(file -> file.toString().endsWith(".md"))
              .filter(f -> !Folders.ROOT.relativize(f).toString().matches("\\..*|.*/target/.*"))
              .toList();
    }
    for (Path file : pages) {
      for (String link : Page.read(file).relativeLinks()) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        if (!Files.exists(target)
            || (parts.length == 2 && !Page.read(target).anchors().contains(parts[1]))) {
          broken.add(Folders.ROOT.relativize(file) + ": " + link);
        }
      }
    }
    assertThat(pages).isNotEmpty();
    assertThat(broken).isEmpty();
  }

  private static Terminal likeACheckout(Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("arraymend"), Folders.HOME.resolve("arraymend"));
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve(".build")).resolve("product"), Folders.HOME);
    var terminal = new Terminal(folder);
    terminal.launcher("cp", "-R").run("", Folders.ROOT.resolve("examples"), ".").expect(0);
    Path java = Path.of(System.getProperty("java.home"), "bin");
    return terminal.with("PATH", folder + ":" + java + ":" + System.getenv("PATH"));
  }

  private static List<String> missing(String shown, String printed) {
    List<String> lines = printed.lines().map(ManualTest::plain).toList();
    return shown
        .lines()
        .filter(line -> !line.isBlank() && !line.contains("..."))
        .filter(line -> lines.stream().noneMatch(other -> agree(plain(line), other)))
        .toList();
  }

  private static String plain(String line) {
    return line.strip().replaceAll("\\s+", " ").replaceAll("[\\d.]+ s\\b", "s");
  }

  private static boolean agree(String one, String other) {
    double[] these = numbers(one);
    double[] those = numbers(other);
    return NUMBER.matcher(one).replaceAll("0").equals(NUMBER.matcher(other).replaceAll("0"))
        && IntStream.range(0, these.length)
            .allMatch(k -> Math.abs(these[k] - those[k]) < TOLERANCE);
  }

  private static double[] numbers(String line) {
    return NUMBER.matcher(line).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }
}
