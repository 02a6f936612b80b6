package org.arraymend.formats.layout;

import static org.arraymend.formats.columns.Columns.ALTITUDE;
import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.EAST;
import static org.arraymend.formats.columns.Columns.ELEMENT;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.GAMMA;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.LATITUDE;
import static org.arraymend.formats.columns.Columns.LONGITUDE;
import static org.arraymend.formats.columns.Columns.NAME;
import static org.arraymend.formats.columns.Columns.NORTH;
import static org.arraymend.formats.columns.Columns.PATTERN_FILE;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.ROTATION;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.SUBARRAY;
import static org.arraymend.formats.columns.Columns.THETA;
import static org.arraymend.formats.columns.Columns.TILT;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.Csv;
import org.arraymend.formats.LayoutFile;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.Health;
import org.arraymend.formats.columns.LengthScale;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.columns.WeightColumns;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Unit.Kind;

/** A table of positions, and what its other columns say about the elements. */
public final class LayoutTable {
  private static final Column[] KNOWN =
      Stream.concat(
              Stream.of(
                  X,
                  Y,
                  Z,
                  EAST,
                  NORTH,
                  LATITUDE,
                  LONGITUDE,
                  ALTITUDE,
                  ELEMENT,
                  NAME,
                  SOURCE,
                  PATTERN_FILE,
                  SUBARRAY,
                  AMPLITUDE,
                  PHASE,
                  RE,
                  IM,
                  THETA,
                  PHI,
                  GAMMA,
                  ROTATION,
                  TILT,
                  FREQUENCY),
              Health.COLUMNS.stream())
          .toArray(Column[]::new);

  private final Table table;
  private final List<Row> rows;
  private final Consumer<String> notes;
  private final LengthScale lengths;

  public LayoutTable(TextFile file, LayoutFile.Scale given, Consumer<String> notes) {
    Table found = Table.of(LayoutDocument.asTable(file), KNOWN);
    if (found.size() > Layout.MAX_ELEMENTS) {
      throw file.error(
          "%,d rows are past the limit of %,d elements", found.size(), Layout.MAX_ELEMENTS);
    }
    this.notes = notes;
    found = found.hasHeader() ? found : withDefaultHeader(found, notes);
    found = new Tuning(given.frequencyHz(), notes).nearestRows(found);
    table = Geodetic.isIn(found) ? Geodetic.withEastNorthUp(found, KNOWN, notes) : found;
    rows = table.rows();
    lengths = new LengthScale(table, axes(table), given, notes);
    Columns.noteUnknown(found, notes);
    noteNumbering();
  }

  public Layout layout() {
    List<Vector3> positions = rows.stream().map(lengths::position).toList();
    requireOnePortInEachPlace(positions);
    try {
      return Layout.of(positions);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          table.file().path() + ": " + e.getMessage() + lengths.explanation(positions));
    }
  }

  public LayoutFile.Scale scale() {
    return lengths.scale();
  }

  public boolean namesUnit() {
    return lengths.isNamed(rows.getFirst());
  }

  public List<Integer> failed() {
    return IntStream.range(0, rows.size())
        .filter(n -> Health.isDead(table, rows.get(n)))
        .boxed()
        .toList();
  }

  public List<String> names() {
    Column naming = table.has(SOURCE) ? SOURCE : NAME;
    return table.has(naming)
        ? rows.stream().map(row -> Csv.unguarded(row.text(naming))).toList()
        : List.of();
  }

  /** Numbered subarrays come in the order of their numbers, named ones as they first appear. */
  public List<List<Integer>> subarrays() {
    if (!table.has(SUBARRAY)) {
      return List.of();
    }
    boolean numbered = rows.stream().allMatch(row -> row.count(SUBARRAY).isPresent());
    Map<String, Integer> places = new HashMap<>();
    SortedMap<Integer, List<Integer>> groups = new TreeMap<>();
    for (int n = 0; n < rows.size(); n++) {
      Row row = rows.get(n);
      row.check(!row.text(SUBARRAY).isEmpty(), "the cell for %s is empty", table.heading(SUBARRAY));
      int key =
          numbered
              ? row.count(SUBARRAY).orElseThrow()
              : places.computeIfAbsent(row.text(SUBARRAY), name -> places.size());
      groups.computeIfAbsent(key, k -> new ArrayList<>()).add(n);
    }
    return groups.values().stream().map(List::copyOf).toList();
  }

  /** Weights that cannot be read leave the positions good, so they only get a note. */
  public Optional<Weights> weights() {
    if (Stream.of(AMPLITUDE, PHASE, RE).noneMatch(table::has)) {
      return Optional.empty();
    }
    try {
      List<Complex> values = WeightColumns.read(table, note -> {});
      return Optional.of(Weights.of(values.size(), values::get))
          .filter(weights -> weights.largestAmplitude() > 0);
    } catch (InvalidInputException e) {
      notes.accept("The layout's weights are left unread. " + e.getMessage());
      return Optional.empty();
    }
  }

  public boolean rotated() {
    return WeightColumns.noteRotations(table, notes);
  }

  private void requireOnePortInEachPlace(List<Vector3> positions) {
    Map<Vector3, Row> seen = new HashMap<>();
    for (int n = 0; table.has(SOURCE) && n < rows.size(); n++) {
      Row row = rows.get(n);
      Row first = seen.computeIfAbsent(positions.get(n), position -> row);
      row.check(
          first == row,
          "the sources %s and %s share a position, as the ports of a dual-polarised cell do: keep the rows of one port, and correct each polarisation by itself",
          TextFile.quote(first.text(SOURCE)),
          TextFile.quote(row.text(SOURCE)));
    }
  }

  private static Table withDefaultHeader(Table bare, Consumer<String> notes) {
    if (bare.isLabelled() && bare.width() <= 4) {
      return bare.headed(NAME, X, Y, Z);
    }
    if (bare.width() > 3
        && bare.size() <= 3
        && !bare.isLabelled()
        && !(bare.size() > 1 && bare.width() == 4 && countsUp(bare))) {
      notes.accept(
          bare.file().sentence("each of its %d columns is read as an element", bare.width()));
      Table turned = Table.of(transposed(bare.numbered()), KNOWN);
      return turned.width() == 1 ? turned.headed(Z) : turned.headed(X, Y, Z);
    }
    bare.check(
        bare.width() <= 3,
        "a layout of %d columns needs a header that names x, y and z",
        bare.width());
    Table table = bare.width() == 1 ? bare.headed(Z) : bare.headed(X, Y, Z);
    if (table.width() == 3) {
      boolean straight =
          table.rows().stream().map(r -> r.text(Y) + " " + r.text(Z)).distinct().count() == 1;
      table.check(
          !countsUp(bare) || straight,
          "the first column may be x or the element's number: add a header, x,y,z or element,x,y");
    }
    return table;
  }

  private static boolean countsUp(Table bare) {
    Table table = bare.numbered();
    Column column = table.columns().getFirst();
    List<Row> rows = table.rows();
    int first = rows.getFirst().count(column).orElse(-1);
    return (first == 0 || first == 1)
        && IntStream.range(0, rows.size())
            .allMatch(n -> rows.get(n).count(column).orElse(-1) == first + n);
  }

  /** Keeps what stands above the rows, which may name the unit. */
  private static TextFile transposed(Table table) {
    List<Row> rows = table.rows();
    int top = rows.getFirst().line().number();
    List<Line> lines = new ArrayList<>();
    table.file().lines().stream()
        .filter(line -> line.number() < top)
        .forEach(line -> lines.add(new Line(line.number(), "# " + line.text())));
    for (Column column : table.columns()) {
      lines.add(
          TextFile.row(
              top,
              rows.stream()
                  .map(row -> row.quantity(column, Kind.LENGTH, Kind.WAVELENGTHS))
                  .map(length -> length.value() + length.unit().toString())
                  .toList()));
    }
    return table.file().withLines(lines);
  }

  private static List<Column> axes(Table table) {
    // Beside x and y, a column "n" numbers the elements.
    boolean compass = table.has(EAST) && !table.has(X) && !table.has(Y);
    List<Column> axes = compass ? List.of(EAST, NORTH, Z) : List.of(X, Y, Z);
    table.check(
        axes.stream().anyMatch(table::has), "there are no columns x, y and z, or E, N and U");
    axes.subList(0, 2).forEach(axis -> Columns.requireNotMistyped(table, axis, axis.toString()));
    return axes;
  }

  private void noteNumbering() {
    int place = 0;
    int first = 1;
    for (Row row : table.hasOne(ELEMENT) ? rows : List.<Row>of()) {
      int number = row.count(ELEMENT).orElse(first + place);
      first = place == 0 && number == 0 ? 0 : first;
      if (number != first + place++) {
        notes.accept(
            table
                .file()
                .sentence(
                    "elements are numbered from 1 in the order of the rows, so the one called %d on"
                        + " line %d is element %d",
                    number, row.line().number(), place));
        return;
      }
    }
  }
}
