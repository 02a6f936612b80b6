package org.arraymend.formats.columns;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Complex;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/** The complex value of each row of a table: from re and im, or from magnitude and phase. */
public final class ComplexColumns {
  /** Files that give both forms round each to a few digits. */
  private static final double AGREEMENT = 0.02;

  private ComplexColumns() {}

  public static boolean hasPhase(Table table) {
    return table.has(PHASE) || table.has(RE) || hasComplexCells(table);
  }

  private static boolean hasComplexCells(Table table) {
    for (Row row : table.has(AMPLITUDE) && !table.has(RE) ? table : List.<Row>of()) {
      if (row.isComplex(AMPLITUDE)) {
        return true;
      }
    }
    return false;
  }

  /** Without the phase, if the caller does not want the column for it read. */
  public static List<Complex> read(Table table, boolean withPhase) {
    if (!table.has(PHASE) && hasComplexCells(table)) {
      List<Complex> values = new ArrayList<>(table.size());
      table.forEach(row -> values.add(row.complex(AMPLITUDE)));
      return values;
    }
    if (table.has(POWER) && !table.has(AMPLITUDE) && !table.has(RE)) {
      // HFSS heads a ratio of powers with empty brackets.
      if (table.unit(POWER) == Unit.NONE && table.heading(POWER).endsWith("[]'")) {
        return read(table, row -> Math.sqrt(row.magnitude(POWER)), withPhase);
      }
      table.check(
          table.unit(POWER) != Unit.NONE,
          "a power or gain needs its unit, as in power_db or power_mw");
      return read(table, row -> row.magnitude(POWER), withPhase);
    }
    table.check(
        table.has(AMPLITUDE) || table.has(RE) || table.has(IM),
        "there are no columns for the values: re and im, or amplitude (or magnitude_db) and phase_deg");
    return read(table, row -> row.magnitude(AMPLITUDE), withPhase);
  }

  /** With the caller's own reading of the magnitude. */
  public static List<Complex> read(
      Table table, ToDoubleFunction<Row> magnitude, boolean withPhase) {
    boolean cartesian = table.has(RE) || table.has(IM);
    boolean phased = withPhase && table.has(PHASE);
    boolean polar = !cartesian || (phased && table.has(AMPLITUDE));
    if (cartesian) {
      table.require(RE, IM);
    } else if (phased) {
      requirePhaseUnit(table);
    } else if (withPhase) {
      Columns.requireNotMistyped(table, PHASE, "phase_deg");
    }
    List<Complex> values = new ArrayList<>(table.size());
    for (Row row : table) {
      Complex value =
          polar
              ? Complex.polar(magnitude.applyAsDouble(row), phased ? row.degrees(PHASE) : 0)
              : Complex.ZERO;
      if (cartesian) {
        var parts = new Complex(row.linear(RE), row.linear(IM));
        row.check(
            !polar || parts.minus(value).abs() <= AGREEMENT * (parts.abs() + 0.1),
            "re and im differ from the magnitude and phase: keep one pair of columns");
        value = parts;
      }
      values.add(value);
    }
    return values;
  }

  /** Phases without a unit are degrees, unless all are small enough to be radians. */
  private static void requirePhaseUnit(Table table) {
    if (table.has(Columns.GAMMA) || table.has(Columns.SOURCE)) {
      return; // CST and HFSS write degrees.
    }
    double largest = 0;
    for (Row row : table) {
      Row.Quantity phase = row.quantity(PHASE, Kind.ANGLE);
      largest = Math.max(largest, Math.abs(phase.value()));
      if (phase.unit() != Unit.NONE || largest > 2 * Math.PI + 0.01) {
        return;
      }
    }
    table.check(
        largest < 1e-6,
        "these phases may be degrees or radians: name the column phase_deg or phase_rad");
  }
}
