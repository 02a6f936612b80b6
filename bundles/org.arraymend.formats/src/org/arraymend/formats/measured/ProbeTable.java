package org.arraymend.formats.measured;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arraymend.core.Vector3;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.MeasuredField;
import org.arraymend.formats.MeasuredField.Setup;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.LengthScale;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/** A near-field scan: a probe's position and its reading in each row. */
public final class ProbeTable {
  private static final List<Column> AXES = List.of(X, Y, Z);
  private static final Column COUNTER = Column.of("n point sample index");
  private static final Pattern NAMED_UNIT =
      Pattern.compile("(?iU)(?:\\bunits?\\s*[:=]\\s*|\\bin\\s+(?:units of\\s+)?|[(\\[])(\\w+)");

  /** In wavelengths. Beyond it, a position's rounding leaves nothing of the phase. */
  private static final double FARTHEST = 1e7;

  private ProbeTable() {}

  public static MeasuredField read(TextFile file, Setup setup, Consumer<String> notes) {
    Table table =
        new Tuning(setup.frequencyHz(), notes)
            .nearestRows(
                Table.of(file, X, Y, Z, RE, IM, AMPLITUDE, POWER, PHASE, COUNTER, FREQUENCY));
    table.require(X, Y, Z);
    Columns.noteUnknown(table, notes);
    var scale = new LengthScale(table, AXES, setup.frequencyHz(), notes);
    Optional<Double> layoutUnit =
        statesUnit(table)
            ? Optional.empty()
            : setup
                .unit()
                .map(name -> named(name, file, setup))
                .or(() -> setup.layout().flatMap(l -> unitOf(l, setup)));
    if (!statesUnit(table) && layoutUnit.isEmpty() && setup.frequencyHz().isPresent()) {
      notes.accept(file.sentence("its positions name no unit, so they are read as metres"));
    }
    List<Vector3> probes = new ArrayList<>(table.size());
    for (Row row : table) {
      Vector3 probe =
          layoutUnit
              .map(unit -> numbers(table, row).times(unit))
              .orElseGet(() -> scale.position(row));
      row.check(probe.length() <= FARTHEST, "the probe is over 10,000,000 wavelengths away");
      probes.add(probe);
    }
    boolean phased = MeasuredField.hasEveryPhase(table, notes);
    return new MeasuredField(
        probes, ComplexColumns.read(table, phased), phased && ComplexColumns.hasPhase(table), true);
  }

  private static boolean statesUnit(Table table) {
    for (Row row : table) {
      if (AXES.stream().anyMatch(axis -> length(row, axis).unit() != Unit.NONE)) {
        return true;
      }
    }
    return table.stated(NAMED_UNIT).stream()
        .flatMap(word -> Unit.parse(word).stream())
        .anyMatch(unit -> unit.kind() == Kind.LENGTH || unit == Unit.WAVELENGTH);
  }

  /** The wavelengths in a unit of length. */
  private static double named(String name, TextFile file, Setup setup) {
    Unit unit = Unit.parse(name).orElseThrow(() -> file.error("the unit '%s' is not known", name));
    if (unit == Unit.WAVELENGTH) {
      return 1;
    }
    double hertz =
        setup
            .frequencyHz()
            .orElseThrow(() -> file.error("the positions are in %s, so give the frequency", unit));
    return unit.factor() / Frequency.wavelengthMetres(hertz);
  }

  /** The wavelengths in a layout file's unit of length; empty if it has no columns x, y or z. */
  private static Optional<Double> unitOf(Path layout, Setup setup) {
    Table table = Table.of(TextFile.read(layout), X, Y, Z);
    var scale = new LengthScale(table, AXES, setup.frequencyHz(), note -> {});
    for (Row row : table) {
      double written = numbers(table, row).length();
      if (written > 0) {
        return Optional.of(scale.position(row).length() / written);
      }
    }
    return Optional.empty();
  }

  /** A row's coordinates as they are written, whatever their unit. */
  private static Vector3 numbers(Table table, Row row) {
    double[] xyz =
        AXES.stream()
            .mapToDouble(axis -> table.has(axis) ? length(row, axis).value() : 0)
            .toArray();
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  private static Row.Quantity length(Row row, Column axis) {
    return row.quantity(axis, Kind.LENGTH, Kind.WAVELENGTHS);
  }
}
