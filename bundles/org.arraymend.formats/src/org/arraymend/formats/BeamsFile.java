package org.arraymend.formats;

import static org.arraymend.formats.columns.Columns.AZIMUTH;
import static org.arraymend.formats.columns.Columns.EL;
import static org.arraymend.formats.columns.Columns.ELEVATION;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.THETA;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;

/** Reads a list of steering directions. */
public final class BeamsFile {
  /** The most directions in a file. */
  public static final int MAX_BEAMS = 5000;

  private static final Column ANGLE = Column.of("angle steer steering scan scanangle direction");
  private static final Column BEAM = Column.of("beam index id no number name label");
  private static final Column U = Column.of("u");
  private static final Column V = Column.of("v");

  /** "30:45", as --steer takes it. */
  private static final Pattern PAIR = Pattern.compile("^([-+\\d.\\s°]++):([-+\\d.\\s°]++)$");

  private BeamsFile() {}

  /**
   * The directions, in the file's order: from {@code theta_deg} and perhaps {@code phi_deg}, from
   * azimuth and elevation, or from u and v. Without a header, the columns are θ and φ in degrees.
   *
   * @param fromBroadside whether a line's one angle runs from −90° to 90°, as 90° − θ
   * @param notes takes a sentence for each thing that the user should know
   */
  public static List<Direction> read(Path path, boolean fromBroadside, Consumer<String> notes) {
    TextFile file = TextFile.read(path);
    boolean paired = file.lines().stream().anyMatch(line -> PAIR.matcher(line.text()).matches());
    List<Line> lines =
        file.lines().stream()
            .map(
                line ->
                    paired && Numbers.parse(line.text().strip()) >= 0
                        ? new Line(line.number(), line.text() + ":0")
                        : line)
            .map(line -> new Line(line.number(), PAIR.matcher(line.text()).replaceFirst("$1\t$2")))
            .toList();
    Table table =
        Table.of(file.withLines(lines), THETA, ANGLE, PHI, ELEVATION, EL, AZIMUTH, U, V, BEAM)
            .renamed(ANGLE, THETA)
            .renamed(EL, ELEVATION);
    if (Math.max(table.size(), table.width()) > MAX_BEAMS) {
      throw file.error("it is past the limit of %,d beams", MAX_BEAMS);
    }
    if (!table.hasHeader() && table.size() == 1 && table.width() > 2) {
      Row row = table.numbered().rows().getFirst();
      return table.numbered().columns().stream()
          .map(column -> direction(row, row.degrees(column), 0, fromBroadside))
          .toList();
    }
    if (!table.hasHeader()) {
      table.check(table.width() <= 2, "the columns need a header, such as theta_deg,phi_deg");
      table = table.headed(THETA, PHI);
    }
    Columns.noteUnknown(table, notes);
    return directions(table, fromBroadside, notes);
  }

  private static List<Direction> directions(
      Table table, boolean fromBroadside, Consumer<String> notes) {
    Stream<Row> rows = table.rows().stream();
    if (!table.has(THETA) && table.has(U)) {
      table.require(V);
      return rows.map(BeamsFile::ofCosines).toList();
    }
    if (!table.has(THETA) && table.has(ELEVATION)) {
      table.require(AZIMUTH);
      notes.accept(table.file().sentence(Columns.AZIMUTH_AND_ELEVATION));
      return rows.map(
              row -> direction(row, 90 - row.degrees(ELEVATION), row.degrees(AZIMUTH), false))
          .toList();
    }
    table.check(table.has(THETA), "there is no column 'theta_deg'");
    Columns.requireNotMistyped(table, PHI, "phi_deg");
    return rows.map(
            row ->
                direction(
                    row, row.degrees(THETA), table.has(PHI) ? row.degrees(PHI) : 0, fromBroadside))
        .toList();
  }

  private static Direction ofCosines(Row row) {
    double u = row.linear(U);
    double v = row.linear(V);
    double rest = 1 - u * u - v * v;
    row.check(rest > -1e-9, "u and v lie outside the unit circle");
    return Direction.of(new Vector3(u, v, Math.sqrt(Math.max(0, rest))));
  }

  private static Direction direction(Row row, double angle, double phi, boolean fromBroadside) {
    if (fromBroadside) {
      row.check(
          Math.abs(angle) <= 90 && phi == 0,
          "an angle from broadside is one number from -90° to 90°");
      return new Direction(90 - angle, 0);
    }
    row.check(
        angle >= 0 && angle <= 180,
        "θ must be from 0° to 180°, not %s°%s",
        Csv.number(angle),
        angle < 0 ? ": add 180° to φ instead, or for a line give --angles broadside" : "");
    row.check(Math.abs(phi) <= 360, "φ must be from -360° to 360°, not %s°", Csv.number(phi));
    return new Direction(angle, phi);
  }
}
