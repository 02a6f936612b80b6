package org.arraymend.report;

import java.util.ArrayList;
import java.util.List;

/** A table for a terminal. Columns of names lean left and columns of figures right. */
public final class TextTable {
  private static final String GAP = "   ";

  private final List<List<String>> rows = new ArrayList<>();
  private int leftColumns = 1;

  /** Starts a table under these headings; with none, it has no heading line. */
  public TextTable(String... headings) {
    this(List.of(headings));
  }

  /** Starts a table under these headings. */
  public TextTable(List<String> headings) {
    if (!headings.isEmpty()) {
      row(headings);
    }
  }

  /** Makes this many leading columns lean left, in place of only the first. */
  public TextTable leftColumns(int count) {
    leftColumns = count;
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row, which may be shorter than the others. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
    return this;
  }

  /** The cells, with the headings first where there are any. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Users' text with a space for each control character, which a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** The lines, each ended by a line feed. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        cells.add(column < leftColumns ? cell + padding : padding + cell);
      }
      text.append(String.join(GAP, cells).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
