package org.arraymend.formats.columns;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.GAMMA;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.ROTATION;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.THETA;
import static org.arraymend.formats.columns.Columns.TILT;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/** The weight in each row of a table, in the forms that controllers, CST and HFSS have. */
public final class WeightColumns {
  public static final Column ATTENUATION = Column.of("attenuation atten att");

  /** A terminal of an HFSS design that has a load in place of its source. */
  public static final Column TERMINATED = Column.of("terminated");

  private WeightColumns() {}

  public static List<Complex> read(Table table, Consumer<String> notes) {
    if (!table.has(TERMINATED)) {
      return values(table, notes);
    }
    List<Row> rows = table.rows();
    if (rows.stream().allMatch(row -> row.flag(TERMINATED))) {
      throw table.file().error("every source is terminated");
    }
    // HFSS may leave a terminated source's magnitude and phase empty.
    Iterator<Complex> driven = values(table.where(row -> !row.flag(TERMINATED)), notes).iterator();
    return rows.stream().map(row -> row.flag(TERMINATED) ? Complex.ZERO : driven.next()).toList();
  }

  /**
   * Says so where a row turns its element, as CST's Phi, Theta and Gamma do, and returns whether.
   */
  public static boolean noteRotations(Table table, Consumer<String> notes) {
    for (Column column : Stream.of(PHI, THETA, GAMMA, ROTATION, TILT).filter(table::has).toList()) {
      for (Row row : table) {
        if (!row.text(column).matches("[-+]?[0.,]*+([eE][-+]?\\d++)?\\s*+(deg|rad|°)?")) {
          notes.accept(
              table
                  .file()
                  .sentence(
                      "%s turns the element on line %d, which only embedded patterns can follow",
                      table.heading(column), row.line().number()));
          return true;
        }
      }
    }
    return false;
  }

  private static List<Complex> values(Table table, Consumer<String> notes) {
    if (!table.has(AMPLITUDE) && table.has(ATTENUATION)) {
      return ComplexColumns.read(table, WeightColumns::attenuated, true);
    }
    if (table.has(SOURCE) && table.has(AMPLITUDE) && !table.has(RE)) {
      for (Row row : table) {
        if (isBare(row) && row.magnitude(AMPLITUDE) > 0) {
          notes.accept(
              table
                  .file()
                  .sentence(
                      "magnitudes without a unit are read as watts, as in a driven-modal HFSS design;"
                          + " write them as 0.5V if they are amplitudes"));
          break;
        }
      }
      return ComplexColumns.read(
          table,
          row -> isBare(row) ? Math.sqrt(row.magnitude(AMPLITUDE)) : row.magnitude(AMPLITUDE),
          true);
    }
    if (table.has(PHASE) && Stream.of(AMPLITUDE, POWER, RE, IM).noneMatch(table::has)) {
      table.check(
          table.unknownHeadings().isEmpty(),
          "there is no column 'amplitude', and %s is not known: rename it if that is what it holds, or else add 'amplitude' with ones",
          String.join(" or ", table.unknownHeadings()));
      return ComplexColumns.read(table, row -> 1, true);
    }
    return ComplexColumns.read(table, true);
  }

  private static double attenuated(Row row) {
    double loss = row.quantity(ATTENUATION, Kind.DECIBELS).value();
    row.check(loss >= 0, "an attenuation cannot be negative");
    return Decibels.toField(-loss);
  }

  private static boolean isBare(Row row) {
    return row.quantity(AMPLITUDE, Kind.FIELD, Kind.DECIBELS, Kind.POWER).unit() == Unit.NONE;
  }
}
