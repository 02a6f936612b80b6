package org.arraymend.formats.table;

import static org.arraymend.formats.table.TextFile.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.formats.table.Numbers.Spelling;
import org.arraymend.formats.table.TextFile.Line;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of tables. It finds the header and the delimiter, and refuses what could be read
 * in two ways. Rows are split as they are visited, so a large table costs little more than its
 * text.
 */
public final class Table implements Iterable<Row> {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|somme|mean|average):?");

  private static final Pattern DECIBELS = Pattern.compile("db[icdmw]?");

  private final TextFile file;
  private final Shape shape;
  private final List<Heading> headings;
  private final Map<Column, Integer> indices = new IdentityHashMap<>();
  private @Nullable Map<Character, Line> decimalMarks;

  private Table(TextFile file, Shape shape, List<Heading> headings) {
    this.file = file;
    this.shape = shape;
    this.headings = headings;
  }

  /** Finds the columns that the caller knows, in any order and letter case. */
  public static Table of(TextFile file, Column... known) {
    Shape shape = Shape.of(file, List.of(known));
    return new Table(file, shape, shape.headings());
  }

  /** This table without a header, as if these were its first headings. */
  public Table headed(Column... columns) {
    List<Heading> given = new ArrayList<>();
    for (Column column : List.of(columns).subList(0, width())) {
      given.add(new Heading(column.toString(), Optional.of(column), Optional.of(Unit.NONE)));
    }
    var table = new Table(file, shape, given);
    IntStream.range(0, width()).forEach(k -> table.indices.put(columns[k], k));
    return table;
  }

  /** A table without a header, with each of its columns under its number from 1. */
  public Table numbered() {
    return headed(
        IntStream.range(0, width())
            .mapToObj(k -> Column.of("column" + (k + 1)))
            .toArray(Column[]::new));
  }

  /** The cells of a line, split at the sign that gives a header the most cells. */
  public static List<String> cellsLike(Line header, Line line) {
    return Stream.of(Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB)
        .max(Comparator.comparingInt(sign -> sign.split(header.text()).size()))
        .orElseThrow()
        .split(line.text());
  }

  /** This table with one column standing for another. */
  public Table renamed(Column from, Column to) {
    return new Table(
        file,
        shape,
        headings.stream()
            .map(
                h ->
                    h.column().equals(Optional.of(from))
                        ? new Heading(h.text(), Optional.of(to), h.unit())
                        : h)
            .toList());
  }

  /** The known columns, from left to right. */
  public List<Column> columns() {
    return headings.stream().flatMap(heading -> heading.column().stream()).toList();
  }

  /** The rows that pass a test, of which there must be at least one. */
  public Table where(Predicate<Row> test) {
    List<Line> kept = shape.rows().stream().filter(line -> test.test(row(line))).toList();
    return new Table(
        file,
        new Shape(shape.above(), shape.headings(), shape.delimiter(), kept, width()),
        headings);
  }

  /** All rows at once, for a table that is known to be small. */
  public List<Row> rows() {
    return shape.rows().stream().map(this::row).toList();
  }

  /** Whether the table has no header, and its rows start with a name. */
  public boolean isLabelled() {
    return !hasHeader() && Shape.isLabelled(shape.rows().getFirst());
  }

  /** The first comment under the header that would be a row without its mark. */
  public Optional<Line> commentedRow() {
    Set<Integer> read =
        shape.rows().stream()
            .filter(row -> Comments.isComment(row.text()))
            .map(Line::number)
            .collect(Collectors.toSet());
    int top =
        shape.headings().isEmpty()
            ? shape.rows().getFirst().number()
            : shape.above().getLast().number();
    return file.lines().stream()
        .filter(line -> line.number() > top && Comments.isComment(line.text()))
        .filter(
            line -> {
              List<String> cells = shape.delimiter().split(Comments.content(line.text()));
              return cells.size() == width()
                  && 2 * cells.stream().filter(Numbers::isNumber).count() >= width();
            })
        .filter(line -> !read.contains(line.number()))
        .findFirst();
  }

  public TextFile file() {
    return file;
  }

  public boolean hasHeader() {
    return !headings.isEmpty();
  }

  /** The number of columns. */
  public int width() {
    return shape.width();
  }

  /** The number of rows: at least one. */
  public int size() {
    return shape.rows().size();
  }

  public boolean has(Column column) {
    return !headingsOf(column).isEmpty();
  }

  /** Whether exactly one column has this meaning. */
  public boolean hasOne(Column column) {
    return headingsOf(column).size() == 1;
  }

  /** Refuses a table that lacks one of these columns. */
  public void require(Column... columns) {
    for (Column column : columns) {
      check(has(column), "there is no column '%s'", column);
    }
  }

  /** Refuses the table at its header, or at its first row, unless the condition holds. */
  public void check(boolean condition, String clause, Object... arguments) {
    Line line = shape.headings().isEmpty() ? shape.rows().getFirst() : shape.above().getLast();
    file.check(condition, line, clause, arguments);
  }

  /** The headings that the caller does not know, quoted for a message. */
  public List<String> unknownHeadings() {
    return headings.stream()
        .filter(heading -> heading.column().isEmpty() && !heading.text().isEmpty())
        .map(heading -> quote(heading.text()))
        .toList();
  }

  /** The unit in a column's heading. */
  public Unit unit(Column column) {
    Heading heading = headings.get(indexOf(column));
    if (heading.unit().isEmpty()) {
      check(false, "the unit in %s is not known", quote(heading.text()));
    }
    return heading.unit().orElseThrow();
  }

  /** Which decibels a column's heading and cells name, in lower case: "db", "dbi" and so on. */
  public Set<String> decibelsIn(Column column) {
    return Stream.concat(
            Stream.of(headings.get(indexOf(column)).text()),
            rows().stream().map(row -> row.text(column)))
        .flatMap(text -> DECIBELS.matcher(text.toLowerCase(Locale.ROOT)).results())
        .map(match -> match.group())
        .collect(Collectors.toSet());
  }

  /** The first group of each match of a pattern in the titles and comments above the rows. */
  public List<String> stated(Pattern pattern) {
    List<String> found = new ArrayList<>();
    for (Line line : shape.above()) {
      Matcher matcher = pattern.matcher(line.text());
      while (matcher.find()) {
        found.add(matcher.group(1));
      }
    }
    return found;
  }

  @Override
  public Iterator<Row> iterator() {
    return shape.rows().stream().map(this::row).iterator();
  }

  /** A column's heading as the file has it, quoted for a message. */
  public String heading(Column column) {
    return quote(headings.get(indexOf(column)).text());
  }

  /** Of two columns for one quantity in different units, the first counts. */
  int indexOf(Column column) {
    return indices.computeIfAbsent(column, this::search);
  }

  /** Refuses a number whose point or comma may not be a decimal mark. */
  void checkDecimalMark(Line line, Spelling number) {
    char mark = number.mark();
    if (mark == ' ' || (mark == '.' && !pointsMayGroup())) {
      return;
    }
    Map<Character, Line> marks = decimalMarks();
    char other = mark == '.' ? ',' : '.';
    if (marks.containsKey(other)) {
      throw file.error(
          line,
          "%s has a %s but line %d has a decimal %s: write every number in one way",
          quote(number.digits()),
          name(mark),
          marks.getOrDefault(other, line).number(),
          name(other));
    }
    // Semicolons are the delimiter of those who write decimal commas.
    file.check(
        marks.containsKey(mark) || (mark == ',' && pointsMayGroup()),
        line,
        "the %s in %s may mark decimals or thousands: add a decimal place, or leave the %1$s out",
        name(mark),
        quote(number.digits()));
  }

  boolean pointsMayGroup() {
    return shape.delimiter() == Delimiter.SEMICOLON;
  }

  private static String name(char mark) {
    return mark == '.' ? "point" : "comma";
  }

  /** The first line on which each mark can only be a decimal mark. */
  private Map<Character, Line> decimalMarks() {
    Map<Character, Line> marks = decimalMarks;
    if (marks == null) {
      marks = new HashMap<>();
      for (Line line : shape.rows()) {
        List<String> cells = shape.delimiter().split(line.text());
        for (int k = 0; k < Math.min(cells.size(), headings.size()); k++) {
          if (headings.get(k).column().isPresent()) {
            Optional<Spelling> number = Numbers.spelling(cells.get(k));
            if (number.isPresent() && !number.get().isAmbiguous()) {
              marks.putIfAbsent(number.get().mark(), line);
            }
          }
        }
      }
      decimalMarks = marks;
    }
    return marks;
  }

  private List<Heading> headingsOf(Column column) {
    return headings.stream().filter(h -> h.column().equals(Optional.of(column))).toList();
  }

  private int search(Column column) {
    require(column);
    List<Heading> found = headingsOf(column);
    Heading first = found.getFirst();
    for (Heading other : found.subList(1, found.size())) {
      check(
          !other.unit().equals(first.unit()),
          "the columns %s and %s mean the same: keep one",
          quote(first.text()),
          quote(other.text()));
    }
    return headings.indexOf(first);
  }

  private Row row(Line line) {
    List<String> cells = shape.delimiter().split(line.text());
    if (line == shape.rows().getLast() && cells.stream().anyMatch(TOTAL.asMatchPredicate())) {
      throw file.error(line, "this row sums up the others: remove it");
    }
    boolean mayBeShort = !shape.headings().isEmpty() && shape.delimiter() != Delimiter.SPACES;
    if (cells.size() > width() || (cells.size() < width() && !mayBeShort)) {
      boolean commas = shape.delimiter() == Delimiter.COMMA && cells.size() > width();
      throw file.error(
          line,
          "the row has %d cell%s, and the %s has %d%s",
          cells.size(),
          cells.size() == 1 ? "" : "s",
          shape.headings().isEmpty() ? "first row" : "header",
          width(),
          commas ? " (decimal commas need semicolons or tabs between the cells)" : "");
    }
    return new Row(this, line, cells);
  }
}
