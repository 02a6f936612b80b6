package org.arraymend.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;

/**
 * A page of the manual. It reads the Markdown that the manual uses: headings, paragraphs, lists,
 * tables and code.
 *
 * @param name its file, such as "workbench.md"
 * @param markdown its text
 */
record ManualPage(String name, String markdown) {
  private static final String README = "README.md";
  private static final Pattern LINKED_PAGE =
      Pattern.compile("\\]\\((?:\\.\\./|docs/)?([a-z-]+\\.md)");
  private static final Pattern ITEM = Pattern.compile("\\s*(?:[-*]|(\\d+\\.)) (.*)");

  /** The parts of a page. Their texts still have their inline marks. */
  sealed interface Block {}

  /** Of a level from 1. */
  record Heading(int level, String text) implements Block {
    /** As a link names it. */
    String anchor() {
      return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
    }
  }

  /** The bullet is empty outside a list. */
  record Paragraph(String bullet, String text) implements Block {}

  /** Lines that are shown as they are. */
  record Code(List<String> lines) implements Block {}

  /** The first row holds the headings. */
  record Rows(List<List<String>> cells) implements Block {}

  /** The README, and then every page in the order in which links lead to it. */
  static List<ManualPage> all() {
    List<String> names = new ArrayList<>(List.of(README));
    List<ManualPage> pages = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      read(names.get(k))
          .ifPresent(
              page -> {
                pages.add(page);
                LINKED_PAGE
                    .matcher(page.markdown)
                    .results()
                    .map(link -> link.group(1))
                    .forEach(name -> addIfNew(names, name));
              });
      addIfNew(names, "workbench.md");
    }
    return pages;
  }

  String title() {
    return markdown
        .lines()
        .filter(line -> line.startsWith("# "))
        .map(line -> line.substring(2))
        .findFirst()
        .orElse(name);
  }

  List<Block> blocks() {
    Deque<String> lines = new ArrayDeque<>(markdown.lines().toList());
    List<Block> blocks = new ArrayList<>();
    while (!lines.isEmpty()) {
      String line = lines.remove();
      Matcher item = ITEM.matcher(line);
      if (line.strip().startsWith("```")) {
        blocks.add(new Code(takeWhile(lines, next -> !next.strip().startsWith("```"))));
        lines.poll();
      } else if (line.matches("#+ .*")) {
        blocks.add(new Heading(line.indexOf(' '), line.substring(line.indexOf(' ') + 1)));
      } else if (line.startsWith("|")) {
        lines.push(line);
        blocks.add(
            new Rows(
                takeWhile(lines, next -> next.startsWith("|")).stream()
                    .filter(row -> !row.matches("[-|: ]*-[-|: ]*"))
                    .map(ManualPage::cellsOf)
                    .toList()));
      } else if (item.matches()) {
        blocks.add(new Paragraph(Objects.toString(item.group(1), "•"), item.group(2)));
      } else if (!line.isBlank() && !line.startsWith("![")) {
        blocks.add(new Paragraph("", line.strip()));
      }
    }
    return blocks;
  }

  private static void addIfNew(List<String> names, String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
  }

  private static List<String> takeWhile(Deque<String> lines, Predicate<String> belongs) {
    List<String> taken = new ArrayList<>();
    while (!lines.isEmpty() && belongs.test(lines.element())) {
      taken.add(lines.remove());
    }
    return taken;
  }

  private static List<String> cellsOf(String row) {
    List<String> cells =
        Stream.of(row.strip().split("(?<!\\\\)\\|", -1))
            .map(cell -> cell.strip().replace("\\|", "|"))
            .toList();
    return cells.subList(1, Math.max(2, cells.size() - 1));
  }

  /** From the installation's own folder where it has the page, and otherwise from this bundle. */
  private static Optional<ManualPage> read(String name) {
    String path = name.equals(README) ? name : "docs/" + name;
    String home = System.getProperty("arraymend.home");
    try {
      if (home != null && Files.isRegularFile(Path.of(home, path))) {
        return Optional.of(new ManualPage(name, Files.readString(Path.of(home, path))));
      }
      URL packed = FrameworkUtil.getBundle(ManualPage.class).getEntry(path);
      if (packed == null) {
        return Optional.empty();
      }
      try (InputStream in = packed.openStream()) {
        return Optional.of(
            new ManualPage(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The manual's page " + name + " cannot be read.", e);
    }
  }
}
