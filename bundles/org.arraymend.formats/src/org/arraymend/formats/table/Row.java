package org.arraymend.formats.table;

import static org.arraymend.formats.table.TextFile.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.table.Numbers.Spelling;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Unit.Kind;

/** One row of a table. A cell that is not what is asked for is refused, with its line. */
public final class Row {
  /** Squares and sums of anything smaller stay finite. */
  private static final double LARGEST = 1e100;

  private static final Set<String> YES =
      Set.of(
          "1",
          "true",
          "t",
          "yes",
          "y",
          "x",
          "✓",
          "failed",
          "dead",
          "flagged",
          "wahr",
          "vrai",
          "verdadero",
          "ja",
          "oui");
  private static final Set<String> NO =
      Set.of("", "0", "false", "f", "no", "n", "-", "ok", "falsch", "faux", "falso", "nein", "non");

  private final Table table;
  private final Line line;
  private final List<String> cells;

  /**
   * A number in a cell.
   *
   * @param unit the cell's own, or else its heading's
   */
  public record Quantity(double value, Unit unit) {}

  Row(Table table, Line line, List<String> cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  public Line line() {
    return line;
  }

  public String text(Column column) {
    int index = table.indexOf(column);
    return index < cells.size() ? cells.get(index) : "";
  }

  /** A finite number without a unit or in one of these kinds; in dB, also minus infinity. */
  public Quantity quantity(Column column, Kind... kinds) {
    String cell = text(column);
    Unit unit = table.unit(column);
    double value = Numbers.parse(cell);
    if (unit == Unit.DECIBEL && Double.isNaN(value) && Numbers.isMinusInfinity(cell)) {
      return new Quantity(Double.NEGATIVE_INFINITY, unit);
    }
    if (Double.isNaN(value) || table.pointsMayGroup()) {
      Spelling number = spelling(column, cell);
      table.checkDecimalMark(line, number);
      value = number.value();
      if (number.unit() != Unit.NONE) {
        if (unit != Unit.NONE && unit != number.unit()) {
          throw error("%s is in a column of %s", quote(cell), unit);
        }
        unit = number.unit();
      }
    }
    if (Math.abs(value) > LARGEST) {
      throw error("%s is too large for %s", quote(cell), table.heading(column));
    }
    if (unit != Unit.NONE && !List.of(kinds).contains(unit.kind())) {
      throw error("%s cannot be in %s", table.heading(column), unit);
    }
    return new Quantity(value, unit);
  }

  /** A real or imaginary part. */
  public double linear(Column column) {
    Quantity part = quantity(column, Kind.FIELD);
    return part.value * part.unit.factor();
  }

  /** Whether the cell holds a number with an imaginary part. */
  public boolean isComplex(Column column) {
    return Numbers.complex(text(column)).isPresent();
  }

  /** A complex number in one cell, or a real one of either sign. */
  public Complex complex(Column column) {
    Complex value = Numbers.complex(text(column)).orElseGet(() -> new Complex(linear(column), 0));
    check(value.abs() <= LARGEST, "%s is too large", quote(text(column)));
    return value;
  }

  /** An angle in degrees, which is also what a number without a unit is in. */
  public double degrees(Column column) {
    Quantity angle = quantity(column, Kind.ANGLE);
    return angle.value * angle.unit.factor();
  }

  /** The magnitude of a field: from a linear value, from dB, or as the root of a power. */
  public double magnitude(Column column) {
    Quantity level = quantity(column, Kind.FIELD, Kind.DECIBELS, Kind.POWER);
    if (level.unit == Unit.DECIBEL) {
      check(level.value < 2000, "%s dB is too large for a level", level.value);
      return Decibels.toField(level.value);
    }
    if (level.value < 0) {
      throw error(
          "the %s %s is negative: if it is in dB, name the column %1$s_db", column, text(column));
    }
    double scaled = level.value * level.unit.factor();
    return level.unit.kind() == Kind.POWER ? Math.sqrt(scaled) : scaled;
  }

  /** A whole number that is not negative; empty if the cell holds anything else. */
  public Optional<Integer> count(Column column) {
    String cell = text(column);
    double value = Numbers.parse(cell.matches("\\d+,0{1,2}") ? cell.replace(',', '.') : cell);
    return value >= 0 && value < 1e9 && value == Math.rint(value)
        ? Optional.of((int) value)
        : Optional.empty();
  }

  /** Yes or no, in the usual spellings. An empty cell is no. */
  public boolean flag(Column column) {
    String word = count(column).map(String::valueOf).orElse(text(column).toLowerCase(Locale.ROOT));
    if (!YES.contains(word) && !NO.contains(word)) {
      throw error(
          "%s must be true or false (or 1 or 0), not %s",
          table.heading(column), quote(text(column)));
    }
    return YES.contains(word);
  }

  /** A refusal that names the file and this line. */
  public InvalidInputException error(String clause, Object... arguments) {
    return table.file().error(line, clause, arguments);
  }

  /** Refuses this row unless the condition holds. */
  public void check(boolean condition, String clause, Object... arguments) {
    table.file().check(condition, line, clause, arguments);
  }

  private Spelling spelling(Column column, String cell) {
    if (cell.isEmpty()) {
      throw error("the cell for %s is empty", table.heading(column));
    }
    return Numbers.spelling(cell)
        .orElseThrow(
            () -> error("%s must be a number, not %s", table.heading(column), quote(cell)));
  }
}
