package org.arraymend.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arraymend.formats.table.TextFile.Line;

/**
 * One way to read a line as a table's header.
 *
 * @param at the line's index among the file's lines
 * @param inComment whether it stands behind a comment mark, as numpy and CST write it
 */
record Header(int at, boolean inComment, List<Heading> headings) {
  private static final int MOST_LINES_ABOVE = 500;
  private static final int LONGEST = 4000;
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");
  private static final Pattern AFTER_BRACKET = Pattern.compile("(?<=\\])");
  private static final Pattern GAP_BETWEEN_NAMES =
      Pattern.compile("\\s++(?![(\\[/°]|[^(\\[]*[)\\]])");
  private static final Pattern LEAD_IN = Pattern.compile("(?i)^(columns?|format|fields)\\s*:");

  /** Every reading of a line above the numbers that has known columns, the likeliest first. */
  static List<Header> candidates(List<Line> lines, List<Column> known) {
    List<Header> found = new ArrayList<>();
    for (int at = 0; at < Math.min(lines.size(), MOST_LINES_ABOVE); at++) {
      String text = lines.get(at).text();
      boolean comment = Comments.isComment(text);
      if (!comment && endsSearch(text, found)) {
        break;
      }
      for (List<String> cells :
          text.length() > LONGEST ? List.<List<String>>of() : splits(text, known)) {
        var header =
            new Header(at, comment, cells.stream().map(c -> Heading.parse(c, known)).toList());
        if (header.isPlausible()) {
          found.add(header);
        }
      }
    }
    found.sort(
        Comparator.comparingInt((Header h) -> -h.knownCount())
            .thenComparing(h -> h.inComment)
            .thenComparingInt(h -> h.headings.size())
            .thenComparingInt(h -> h.inComment ? -h.at : h.at));
    return found;
  }

  /** This header with the units that a row under it gives; empty if that row is no such row. */
  Optional<Header> withUnitRow(String row) {
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> cells = delimiter.split(Comments.content(row));
      if (!cells.isEmpty()
          && (delimiter == Delimiter.SPACES
              ? cells.size() == headings.size()
              : cells.size() <= headings.size())
          && cells.stream().allMatch(c -> Unit.parse(c).isPresent() && !Numbers.isNumber(c))) {
        List<Heading> merged = new ArrayList<>(headings);
        for (int k = 0; k < cells.size(); k++) {
          merged.set(k, headings.get(k).withUnit(cells.get(k)));
        }
        return Optional.of(new Header(at + 1, inComment, merged));
      }
    }
    return Optional.empty();
  }

  private int knownCount() {
    return (int) headings.stream().filter(h -> h.column().isPresent()).count();
  }

  private boolean isPlausible() {
    int count = knownCount();
    return count > 0
        && headings.stream().noneMatch(h -> Numbers.isNumber(h.text()))
        && (!inComment || 2 * count > headings.size());
  }

  /** One number alone may be a count or a year in a title, so long as no header was seen. */
  private static boolean endsSearch(String text, List<Header> found) {
    boolean seen =
        found.stream().anyMatch(h -> !h.inComment && 2 * h.knownCount() > h.headings.size());
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> cells = delimiter.split(text);
      long numbers = cells.stream().filter(Numbers::isNumber).count();
      if (seen ? numbers > 0 : numbers > 1 && numbers == cells.size()) {
        return true;
      }
    }
    return false;
  }

  private static List<List<String>> splits(String line, List<Column> known) {
    String text = LEAD_IN.matcher(Comments.content(line)).replaceFirst("");
    List<List<String>> splits = new ArrayList<>();
    for (Delimiter delimiter : Delimiter.values()) {
      splits.add(delimiter.split(text));
      if (line.matches("\\s*#[,;\\t].*")) {
        // Here # heads the column of element numbers.
        splits.add(delimiter.split(line.replaceFirst("#", "element")));
      }
    }
    for (Pattern gap : List.of(WIDE_GAP, AFTER_BRACKET, GAP_BETWEEN_NAMES)) {
      splits.add(Arrays.stream(gap.split(text.strip())).map(String::strip).toList());
    }
    splits.add(paired(Delimiter.SPACES.split(text), known));
    return splits.stream().distinct().toList();
  }

  /** Joins two words that make one known heading, as "File Name" does. */
  private static List<String> paired(List<String> words, List<Column> known) {
    List<String> cells = new ArrayList<>();
    int next = 0;
    while (next < words.size()) {
      String pair = String.join(" ", words.subList(next, Math.min(next + 2, words.size())));
      boolean joins = Heading.find(pair, known).isPresent();
      cells.add(joins ? pair : words.get(next));
      next += joins ? 2 : 1;
    }
    return cells;
  }
}
