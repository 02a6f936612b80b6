package org.arraymend.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.table.TextFile;
import org.jspecify.annotations.Nullable;

/** Lines of the CSV files that ArrayMend writes. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@";

  private Csv() {}

  /**
   * One line, with its line feed. Numbers keep every digit. Null, NaN and empty optionals leave the
   * cell empty. Text that a spreadsheet would run as a formula gets an apostrophe in front, and
   * control characters become spaces, so that a row is always one line.
   */
  public static String line(@Nullable Object... cells) {
    return lineOf(Arrays.asList(cells));
  }

  /** Like {@link #line}, from a list. */
  public static String lineOf(List<? extends @Nullable Object> cells) {
    var line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      line.add(cell == null ? "" : cell(cell));
    }
    return line.toString();
  }

  /** The cells of a line that {@link #line} wrote, without the apostrophes that it added. */
  public static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
      parser.forEach(row -> row.forEach(cell -> cells.add(unguarded(cell))));
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("The quotes in " + TextFile.quote(line) + " do not match.");
    }
    return cells;
  }

  /** Text as it was before {@link #line} guarded it. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** The shortest digits that read back as the same number. */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (Double.isInfinite(value)) {
      return value < 0 ? "-inf" : "inf";
    }
    return value == (long) value && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  private static String cell(Object value) {
    return switch (value) {
      case Double number -> number(number);
      case Number number -> number.toString();
      case OptionalDouble number -> number(number.orElse(Double.NaN));
      case OptionalInt number -> number.isPresent() ? Integer.toString(number.getAsInt()) : "";
      case OptionalLong number -> number.isPresent() ? Long.toString(number.getAsLong()) : "";
      case Optional<?> other -> other.isPresent() ? cell(other.get()) : "";
      default -> text(value.toString());
    };
  }

  private static String text(String value) {
    String text = value.replaceAll("\\p{Cc}", " ");
    // Where the semicolon is the delimiter, a spreadsheet starts a new cell after each one.
    text = text.replaceAll(";(?=[\\s\"]*[-=+@])", ";'");
    String guarded = isFormula(text) ? "'" + text : text;
    return guarded.matches("(?s)[^,;\"]*") ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }

  private static boolean isFormula(String text) {
    String plain = TextFile.plain(text).strip();
    return !plain.isEmpty() && FORMULA_STARTS.indexOf(plain.charAt(0)) >= 0;
  }
}
