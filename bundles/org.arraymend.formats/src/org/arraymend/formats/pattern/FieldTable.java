package org.arraymend.formats.pattern;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.AZIMUTH;
import static org.arraymend.formats.columns.Columns.EL;
import static org.arraymend.formats.columns.Columns.ELEMENT;
import static org.arraymend.formats.columns.Columns.ELEVATION;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.NAME;
import static org.arraymend.formats.columns.Columns.PATTERN_FILE;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.THETA;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;

/**
 * A table with a direction and a field in each row: ArrayMend's own, a chamber's, or an export of
 * CST or HFSS.
 */
public final class FieldTable {
  private static final Column COUNTER = Column.of("n");
  private static final Column ANGLE = Column.of("angle");
  private static final Column FIRST_CUT =
      Column.of("eplane ecut horizontal horizontalcut azimuthcut xzplane phi0");
  private static final Column SECOND_CUT =
      Column.of("hplane hcut vertical verticalcut elevationcut yzplane phi90");
  private static final Column POLARISATION = Column.of("polarisation polarization pol");
  private static final List<Column> KNOWN =
      Stream.concat(
              Stream.of(
                  THETA,
                  PHI,
                  RE,
                  IM,
                  AMPLITUDE,
                  POWER,
                  PHASE,
                  ELEMENT,
                  COUNTER,
                  ANGLE,
                  ELEVATION,
                  AZIMUTH,
                  FREQUENCY,
                  POLARISATION,
                  FIRST_CUT,
                  SECOND_CUT,
                  SOURCE,
                  NAME,
                  PATTERN_FILE,
                  X,
                  Y,
                  Z),
              FieldColumns.ALL.stream())
          .toList();

  private final Table table;
  private final List<Double> offeredHz;

  /** The rows at the nearest frequency. */
  public FieldTable(TextFile file, Tuning tuning) {
    Table all = find(HfssReport.asTable(file));
    offeredHz = Tuning.offeredBy(all);
    table = tuning.nearestRows(all);
  }

  /** The whole table, at all its frequencies. */
  static Table find(TextFile file) {
    Table table = Table.of(file, KNOWN.toArray(Column[]::new));
    table.check(table.hasHeader(), "the columns need a header, such as theta_deg,phi_deg,re,im");
    if (table.has(AZIMUTH) && !table.has(ELEVATION) && !table.has(THETA)) {
      return Table.of(file, Stream.concat(Stream.of(EL), KNOWN.stream()).toArray(Column[]::new))
          .renamed(EL, ELEVATION);
    }
    // Beside θ, an angle is a phase.
    return table.renamed(ANGLE, table.has(THETA) || table.has(ELEVATION) ? PHASE : THETA);
  }

  public Table table() {
    return table;
  }

  /** The column that numbers the elements. */
  Column element() {
    return table.has(COUNTER) && !table.has(ELEMENT) ? COUNTER : ELEMENT;
  }

  public boolean hasSeveralElements() {
    int names = distinct(element());
    // A column that counts the rows names no elements.
    return names > 1 && names < table.size();
  }

  void requirePhase() {
    table.check(
        FieldColumns.of(table)
            .map(FieldColumns::polarised)
            .orElseGet(() -> ComplexColumns.hasPhase(table)),
        "embedded patterns need their phase: give re and im, or phase_deg");
  }

  /** Every row. Without a column for φ, they lie at φ = 0°. */
  public FarField read(boolean withPhase, Consumer<String> notes) {
    table.check(
        distinct(POLARISATION) <= 1,
        "its rows are of several polarisations: keep those of one, or give each its columns, as co_db and cross_db");
    List<Angles> directions = directions(notes);
    Columns.noteUnknown(table, notes);
    Optional<FieldColumns> components = FieldColumns.of(table);
    components.ifPresent(columns -> columns.note(notes));
    boolean twoCuts = table.has(FIRST_CUT) && table.has(SECOND_CUT) && !table.has(PHI);
    List<Complex> values =
        components.isPresent() || twoCuts ? List.of() : ComplexColumns.read(table, withPhase);
    List<Sample> samples = new ArrayList<>(table.size());
    int k = 0;
    for (Row row : table) {
      Angles angles = directions.get(k);
      if (twoCuts) {
        samples.add(
            new Sample(row.line(), angles, new Complex(row.magnitude(FIRST_CUT), 0), Complex.ZERO));
        samples.add(
            new Sample(
                row.line(),
                new Angles(angles.theta(), 90),
                new Complex(row.magnitude(SECOND_CUT), 0),
                Complex.ZERO));
      } else {
        samples.add(
            components.isPresent()
                ? components.get().sample(row, angles)
                : new Sample(row.line(), angles, values.get(k), Complex.ZERO));
      }
      k++;
    }
    if (twoCuts) {
      notes.accept(
          table
              .file()
              .sentence(
                  "%s is taken as the cut φ = 0°, and %s as φ = 90°",
                  table.heading(FIRST_CUT), table.heading(SECOND_CUT)));
    }
    return new FarField(
        table.file(),
        samples,
        !twoCuts && components.filter(FieldColumns::polarised).isPresent(),
        offeredHz);
  }

  private List<Angles> directions(Consumer<String> notes) {
    boolean elevated = !table.has(THETA) && table.has(ELEVATION) && table.has(AZIMUTH);
    Column first = elevated ? ELEVATION : THETA;
    Column second = table.has(PHI) || !table.has(AZIMUTH) ? PHI : AZIMUTH;
    table.require(first);
    Columns.requireNotMistyped(table, second, "phi_deg");
    if (elevated) {
      notes.accept(table.file().sentence(Columns.AZIMUTH_AND_ELEVATION));
    }
    boolean hasSecond = table.has(second);
    List<Angles> directions = new ArrayList<>(table.size());
    double largest = 0;
    for (Row row : table) {
      double angle = row.degrees(first);
      double phi = hasSecond ? row.degrees(second) : 0;
      largest = Math.max(largest, Math.max(Math.abs(angle), Math.abs(phi)));
      row.check(largest <= 360.01, "θ and φ must be from -360° to 360°");
      directions.add(new Angles(elevated ? 90 - angle : angle, phi));
    }
    table.check(
        largest >= 2 * Math.PI + 0.01 || table.unit(first) != Unit.NONE,
        "these angles may be degrees or radians: name the column %s_deg or %<s_rad",
        first);
    return directions;
  }

  private int distinct(Column column) {
    Set<String> cells = new HashSet<>();
    for (Row row : table.has(column) ? table : List.<Row>of()) {
      cells.add(row.text(column));
    }
    return cells.size();
  }
}
