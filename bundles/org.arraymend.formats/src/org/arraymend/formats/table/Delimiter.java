package org.arraymend.formats.table;

import java.util.ArrayList;
import java.util.List;

/** What separates the cells of a row. Where two fit equally well, the earlier one is taken. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private final char sign;

  Delimiter(char sign) {
    this.sign = sign;
  }

  /** The cells, stripped and out of their quotes, without a comment or empty cells at the end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    for (int at = skipBlanks(line, 0); at < line.length(); at = skipBlanks(line, at + 1)) {
      if (this == SPACES && line.charAt(at) == '#' && Comments.startsAt(line, at)) {
        break;
      }
      int closing = closingQuote(line, at);
      int end = Math.max(at, closing);
      while (end < line.length() && !separates(line.charAt(end)) && !isComment(line, end)) {
        end++;
      }
      cells.add(
          closing < 0
              ? line.substring(at, end).strip()
              : (line.substring(at + 1, closing).replace("\"\"", "\"")
                      + line.substring(closing + 1, end))
                  .strip());
      at = end < line.length() && separates(line.charAt(end)) ? end : line.length();
    }
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  private boolean separates(char c) {
    return c == sign || (this == SPACES && c == '\t');
  }

  private static boolean isComment(String line, int at) {
    return line.charAt(at) == '#'
        && at > 1
        && line.charAt(at - 1) == ' '
        && (!Character.isLetter(line.charAt(at - 2)) || line.startsWith("# ", at))
        && Comments.startsAt(line, at);
  }

  private int skipBlanks(String line, int from) {
    int at = from;
    while (at < line.length()
        && (line.charAt(at) == ' ' || (line.charAt(at) == '\t' && this != TAB))) {
      at++;
    }
    return at;
  }

  /** Where the quote that opens at this place closes; −1 if none does. */
  private static int closingQuote(String line, int at) {
    if (line.charAt(at) != '"') {
      return -1;
    }
    int end = line.indexOf('"', at + 1);
    while (end >= 0 && line.startsWith("\"\"", end)) {
      end = line.indexOf('"', end + 2);
    }
    return end;
  }
}
