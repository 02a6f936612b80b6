package org.arraymend.formats.table;

import java.util.regex.Pattern;

/** Tells the lines of a table that hold no data. */
final class Comments {
  private static final Pattern MARK = Pattern.compile("^[\\s\"]*(#+|%+|!|//)[\\s,;]*");

  /** A spreadsheet's error value starts a row that must not be dropped. */
  private static final Pattern CELL =
      Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#{3,}[,;\\t]\\s*[-+\\d]).*");

  private Comments() {}

  static boolean isComment(String line) {
    int at = 0;
    while (at < line.length() - 1 && " \t\"".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    return startsAt(line, at) || "%!`".indexOf(line.charAt(at)) >= 0 || line.startsWith("//", at);
  }

  /** Whether a comment starts with a # at this place. */
  static boolean startsAt(String line, int at) {
    return line.charAt(at) == '#' && !CELL.matcher(line.substring(at)).matches();
  }

  /** The line without its comment mark. */
  static String content(String line) {
    return isComment(line) ? MARK.matcher(line).replaceFirst("") : line;
  }

  /** Whether the line is an empty row or a ruled line. */
  static boolean isFiller(String line) {
    for (int k = 0; k < line.length(); k++) {
      if (" \t,;|\"-=_+:".indexOf(line.charAt(k)) < 0) {
        return false;
      }
    }
    return true;
  }
}
