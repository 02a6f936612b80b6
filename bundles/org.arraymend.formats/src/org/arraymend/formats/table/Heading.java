package org.arraymend.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a header.
 *
 * @param text as it is written
 * @param column empty if the reader does not know it
 * @param unit empty if it names one that is not known
 */
record Heading(String text, Optional<Column> column, Optional<Unit> unit) {
  private static final int LONGEST = 80;
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[]([^(\\[]*)[)\\]]");

  /** "[dB(V/m)]": levels are relative, so what they are over does not matter. */
  private static final Pattern DB_OVER = Pattern.compile("(?i)(?<=[(\\[])(dB)\\s*\\([^()]*\\)");

  /** Understands "x", "x (mm)", "x [mm]", "x/mm", "x_mm", "x in mm" and "dB(x)". */
  static Heading parse(String text, List<Column> known) {
    var unknown = new Heading(text, Optional.empty(), Optional.of(Unit.NONE));
    if (text.length() > LONGEST) {
      return unknown;
    }
    Matcher bracketed = BRACKETED.matcher(DB_OVER.matcher(text).replaceFirst("$1"));
    if (bracketed.matches()) {
      Heading inner = parse(bracketed.group(1).strip(), known);
      Optional<Unit> unit = Unit.parse(bracketed.group(2));
      if (inner.column.isPresent() && (unit.isPresent() || find(text, known).isEmpty())) {
        return new Heading(
            text, inner.column, unit.equals(Optional.of(Unit.NONE)) ? inner.unit : unit);
      }
      if (bracketed.group(1).strip().equalsIgnoreCase("db")) {
        return new Heading(text, find(bracketed.group(2), known), Optional.of(Unit.DECIBEL));
      }
    }
    return withSuffix(text, known).orElse(unknown);
  }

  /** With the unit that a cell under it names. */
  Heading withUnit(String cell) {
    Unit other = Unit.parse(cell).orElseThrow();
    return other == Unit.NONE
        ? this
        : new Heading(other == Unit.DECIBEL ? text + " " + cell : text, column, Optional.of(other));
  }

  /** The longest known name that leaves nothing, or a unit. */
  private static Optional<Heading> withSuffix(String text, List<Column> known) {
    for (int end = text.length(); end > 0; end--) {
      Optional<Column> column = find(text.substring(0, end), known);
      if (column.isEmpty()) {
        continue;
      }
      // Signs such as ° and % are no part of a name.
      String sign = text.substring(0, end).replaceFirst("^.*[\\p{L}\\d]", "").strip();
      String rest = end == text.length() ? sign : text.substring(end);
      Optional<Unit> unit = Unit.parse(rest.replaceFirst("(?i)^([ _/,]*in[ _]+|[ _/,:-]+)", ""));
      if (end == text.length()) {
        return Optional.of(new Heading(text, column, unit.or(() -> Optional.of(Unit.NONE))));
      }
      boolean apart = !sign.isEmpty() || !Character.isLetter(text.charAt(end));
      // "xm" is x in metres, but "im" and "em" are not to be taken apart so.
      if (unit.isPresent() && !rest.matches(".?1") && (apart || rest.length() > 1 || end > 1)) {
        return Optional.of(new Heading(text, column, unit));
      }
    }
    return Optional.empty();
  }

  static Optional<Column> find(String name, List<Column> known) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    return known.stream().filter(column -> column.names().contains(key)).findFirst();
  }
}
