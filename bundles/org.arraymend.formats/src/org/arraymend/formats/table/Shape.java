package org.arraymend.formats.table;

import static org.arraymend.formats.table.TextFile.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arraymend.formats.table.TextFile.Line;

/**
 * Where the parts of a table are.
 *
 * @param above the titles, comments and header before the first row
 * @param headings empty for a table without a header
 * @param rows at least one
 * @param width the number of columns
 */
record Shape(
    List<Line> above, List<Heading> headings, Delimiter delimiter, List<Line> rows, int width) {

  private static final int ROWS_TO_JUDGE = 20;
  private static final int LINES_IN_A_CELL = 10;
  private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\\t]\\s*\"[^\"]*$|^\"[^\"]*$");

  private static final Pattern PRINTED_ARRAY = Pattern.compile("\\s*+\\[[\\[\\s]*+[-+.\\d]");
  private static final Pattern NUMBER_SIGN_NAME = Pattern.compile("\"?#\\d++\"?[,;\\t|]");

  static Shape of(TextFile file, List<Column> known) {
    List<Line> lines = joined(file.lines());
    lines.replaceAll(line -> new Line(line.number(), Numbers.withComplexJoined(line.text())));
    if (!lines.isEmpty() && PRINTED_ARRAY.matcher(lines.getFirst().text()).lookingAt()) {
      lines.replaceAll(line -> new Line(line.number(), line.text().replaceAll("[\\[\\]]", " ")));
      lines.removeIf(line -> line.text().isBlank());
    }
    List<Header> candidates = Header.candidates(lines, known);
    for (Header candidate : candidates) {
      Optional<Shape> shape = under(candidate, lines, file);
      if (shape.isPresent()) {
        return shape.get();
      }
      // A worse reading of another line must not stand in for a header whose rows are broken.
      if (!candidate.inComment()
          && candidates.stream().noneMatch(other -> fits(other, candidate, lines, file))) {
        List<Line> rows = rowsAfter(candidate.at(), lines);
        return shape(candidate, lines, rows, delimiter(rows, 0));
      }
    }
    return headerless(lines, file, known);
  }

  private static boolean fits(Header other, Header best, List<Line> lines, TextFile file) {
    return other.at() >= best.at() && under(other, lines, file).isPresent();
  }

  /** Empty unless some delimiter gives rows as wide as the header. */
  private static Optional<Shape> under(Header named, List<Line> lines, TextFile file) {
    Header header =
        named.at() + 1 < lines.size()
            ? named.withUnitRow(lines.get(named.at() + 1).text()).orElse(named)
            : named;
    List<Line> rows = rowsUnder(header, lines);
    String repeated = lines.get(named.at()).text();
    rows.removeIf(row -> row.text().equals(repeated));
    file.check(!rows.isEmpty(), lines.get(named.at()), "no rows follow this header");
    int width = header.headings().size();
    Delimiter delimiter = delimiter(rows, width);
    // Split at its blanks, a header loses its empty cells, and the columns would move.
    if (!header.inComment()
        && delimiter != Delimiter.SPACES
        && delimiter.split(repeated).size() > width) {
      return Optional.empty();
    }
    // A mark in the last column may be left out, where an empty cell can be told.
    boolean mayBeShort =
        !header.inComment()
            && delimiter != Delimiter.SPACES
            && (delimiter.split(repeated).size() == width || delimiter.split(repeated).size() == 1);
    boolean fits =
        sample(rows).stream()
            .map(row -> delimiter.split(row.text()))
            .anyMatch(
                cells ->
                    cells.size() == width
                        || (mayBeShort && cells.size() > 1 && cells.size() < width));
    return fits ? Optional.of(shape(header, lines, rows, delimiter)) : Optional.empty();
  }

  private static Shape shape(Header header, List<Line> lines, List<Line> rows, Delimiter sign) {
    List<Heading> headings = header.headings();
    return new Shape(lines.subList(0, header.at() + 1), headings, sign, rows, headings.size());
  }

  private static Shape headerless(List<Line> lines, TextFile file, List<Column> known) {
    List<Line> all = rowsAfter(-1, lines);
    int first = 0;
    while (first < all.size() && !isAllNumbers(all.get(first))) {
      first++;
    }
    if (first == all.size()) {
      first = (int) all.stream().takeWhile(line -> !isLabelled(line)).count();
    }
    String expected = "(" + String.join(", ", known.stream().map(Column::toString).toList()) + ")";
    if (first == all.size()) {
      throw file.error("there is no row of numbers, and no header with known columns %s", expected);
    }
    List<Line> rows = all.subList(first, all.size());
    Delimiter delimiter = delimiter(rows, 0);
    int width = delimiter.split(rows.getFirst().text()).size();
    for (Line title : all.subList(0, first)) {
      List<String> cells = delimiter.split(title.text());
      boolean isWords = delimiter == Delimiter.SPACES || width == 1;
      long numbers = cells.stream().filter(Numbers::isNumber).count();
      boolean likeRow = isWords ? 2 * numbers >= cells.size() : numbers > 0;
      boolean likeHeader =
          cells.size() == width && (width > 1 || !title.text().strip().contains(" "));
      file.check(
          !likeRow && !likeHeader && !title.text().matches("\\s*[-+.]?\\d\\S*\\s*"),
          title,
          "%s is neither a row of numbers nor a header with known columns %s",
          quote(title.text()),
          expected);
    }
    return new Shape(
        lines.subList(0, lines.indexOf(rows.getFirst())), List.of(), delimiter, rows, width);
  }

  private static boolean isAllNumbers(Line line) {
    return Arrays.stream(Delimiter.values())
        .map(delimiter -> delimiter.split(line.text()))
        .anyMatch(cells -> !cells.isEmpty() && cells.stream().allMatch(Numbers::isNumber));
  }

  /**
   * The one that gives the most numbers and the least else, in rows of this width if it is known.
   */
  private static Delimiter delimiter(List<Line> rows, int width) {
    Delimiter best = Delimiter.COMMA;
    long bestScore = Long.MIN_VALUE;
    for (Delimiter delimiter : Delimiter.values()) {
      long score = 0;
      for (Line row : sample(rows)) {
        List<String> cells = delimiter.split(row.text());
        long numbers = cells.stream().filter(Numbers::isNumber).count();
        score += 3 * numbers - cells.stream().filter(cell -> !cell.isEmpty()).count();
        score += cells.size() == width && numbers > 0 ? 100 : 0;
      }
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    // One column has no delimiter, and must not take on the habits of files with semicolons.
    boolean absent = sample(rows).stream().noneMatch(row -> row.text().contains(";"));
    return best == Delimiter.SEMICOLON && absent ? Delimiter.TAB : best;
  }

  private static List<Line> sample(List<Line> rows) {
    return rows.subList(0, Math.min(rows.size(), ROWS_TO_JUDGE));
  }

  /** In a first column of names that are no numbers, "#2" is a name and starts no comment. */
  private static List<Line> rowsUnder(Header header, List<Line> lines) {
    List<Line> rows = rowsAfter(header.at(), lines);
    boolean named =
        header.headings().getFirst().column().filter(c -> c.names().contains("name")).isPresent()
            && rows.stream().noneMatch(row -> Character.isDigit(row.text().charAt(0)));
    if (named) {
      lines.stream()
          .skip(header.at() + 1L)
          .filter(line -> NUMBER_SIGN_NAME.matcher(line.text()).lookingAt())
          .forEach(rows::add);
      rows.sort(Comparator.comparingInt(Line::number));
    }
    return rows;
  }

  /** Whether the line is a name and then at least two numbers. */
  static boolean isLabelled(Line line) {
    return !isAllNumbers(line)
        && Arrays.stream(Delimiter.values())
            .map(delimiter -> delimiter.split(line.text()))
            .anyMatch(
                cells -> cells.size() > 2 && cells.stream().skip(1).allMatch(Numbers::isNumber));
  }

  private static List<Line> rowsAfter(int at, List<Line> lines) {
    List<Line> rows = new ArrayList<>(lines.subList(at + 1, lines.size()));
    rows.removeIf(line -> Comments.isComment(line.text()) || Comments.isFiller(line.text()));
    return rows;
  }

  /** Puts a quoted cell with line breaks in it back on one line, and drops Excel's "sep=" line. */
  private static List<Line> joined(List<Line> lines) {
    List<Line> result = new ArrayList<>(lines.size());
    int next = lines.getFirst().text().matches("(?i)\"?sep=.\"?[,;\\s]*") ? 1 : 0;
    while (next < lines.size()) {
      Line line = lines.get(next++);
      if (hasOddQuotes(line)
          && !Comments.isComment(line.text())
          && OPEN_QUOTE.matcher(line.text()).find()) {
        var text = new StringBuilder(line.text());
        for (int k = next; k < Math.min(lines.size(), next + LINES_IN_A_CELL); k++) {
          text.append(' ').append(lines.get(k).text());
          if (hasOddQuotes(lines.get(k))) {
            line = new Line(line.number(), text.toString());
            next = k + 1;
            break;
          }
        }
      }
      result.add(line);
    }
    return result;
  }

  private static boolean hasOddQuotes(Line line) {
    String text = line.text();
    return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
