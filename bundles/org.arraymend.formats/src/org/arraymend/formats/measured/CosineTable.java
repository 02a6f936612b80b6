package org.arraymend.formats.measured;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.formats.MeasuredField;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;

/**
 * A far field over the direction cosines u = sin θ cos φ and v = sin θ sin φ, on the side of +z.
 */
public final class CosineTable {
  public static final Column U = Column.of("u");
  public static final Column V = Column.of("v");

  /** CST's headings for the whole field, and for its power. */
  private static final Column ABS_FIELD = Column.of("abse absv absepat");

  private static final Column ABS_POWER = Column.of("absdir absgain absgrlz absp");

  /** How far past the horizon rounding may put u² + v². */
  private static final double ROUNDING = 1e-3;

  private CosineTable() {}

  public static MeasuredField read(TextFile file, Tuning tuning, Consumer<String> notes) {
    Table table =
        tuning.nearestRows(
            Table.of(file, U, V, RE, IM, AMPLITUDE, POWER, PHASE, ABS_FIELD, ABS_POWER, FREQUENCY));
    table.require(U, V);
    Columns.noteUnknown(table, notes);
    boolean phased = MeasuredField.hasEveryPhase(table, notes) && ComplexColumns.hasPhase(table);
    List<Complex> all = values(table, phased);
    List<Vector3> directions = new ArrayList<>();
    List<Complex> values = new ArrayList<>();
    int place = 0;
    for (Row row : table) {
      double u = row.linear(U);
      double v = row.linear(V);
      double outward = u * u + v * v;
      if (outward <= 1 + ROUNDING) {
        directions.add(new Vector3(u, v, Math.sqrt(Math.max(0, 1 - outward))).unit());
        values.add(all.get(place));
      }
      place++;
    }
    int outside = table.size() - values.size();
    table.check(2 * outside < table.size(), "u and v must be direction cosines, from -1 to 1");
    if (outside > 0) {
      notes.accept(
          file.sentence("%d rows lie outside the visible region and are left out", outside));
    }
    return new MeasuredField(directions, values, phased);
  }

  private static List<Complex> values(Table table, boolean phased) {
    if (table.has(ABS_FIELD)) {
      return ComplexColumns.read(table, row -> row.magnitude(ABS_FIELD), phased);
    } else if (table.has(ABS_POWER)) {
      double exponent = table.unit(ABS_POWER) == Unit.NONE ? 0.5 : 1;
      return ComplexColumns.read(
          table, row -> Math.pow(row.magnitude(ABS_POWER), exponent), phased);
    }
    return ComplexColumns.read(table, phased);
  }
}
