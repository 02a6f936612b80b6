package org.arraymend.formats.layout;

import static org.arraymend.formats.columns.Columns.ALTITUDE;
import static org.arraymend.formats.columns.Columns.EAST;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.LATITUDE;
import static org.arraymend.formats.columns.Columns.LONGITUDE;
import static org.arraymend.formats.columns.Columns.NORTH;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Unit.Kind;

/** Latitudes and longitudes on the WGS 84 ellipsoid, as east, north and up in metres. */
final class Geodetic {
  private static final double EQUATOR_METRES = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
  private static final List<Column> REPLACED =
      List.of(LATITUDE, LONGITUDE, ALTITUDE, Z, NORTH, FREQUENCY);

  private Geodetic() {}

  /** Whether the table has no other positions. */
  static boolean isIn(Table table) {
    return (table.has(LATITUDE) || table.has(LONGITUDE)) && !table.has(X) && !table.has(EAST);
  }

  /** The table with x, y and z in the plane that touches the ellipsoid at its first element. */
  static Table withEastNorthUp(Table table, Column[] known, Consumer<String> notes) {
    table.require(LATITUDE, LONGITUDE);
    List<Column> kept =
        table.columns().stream().filter(column -> !REPLACED.contains(column)).distinct().toList();
    Row first = table.rows().getFirst();
    Vector3 origin = earthCentred(table, first);
    Vector3 up = normal(first);
    Vector3 east =
        new Direction(90, Math.IEEEremainder(first.degrees(LONGITUDE) + 90, 360)).vector();
    List<Line> lines = new ArrayList<>();
    lines.add(
        TextFile.row(
            1,
            Stream.concat(
                    Stream.of("x_m", "y_m", "z_m"),
                    kept.stream().map(column -> column + " (" + table.unit(column) + ")"))
                .toList()));
    for (Row row : table) {
      Vector3 offset = earthCentred(table, row).minus(origin);
      // To a micrometre, so that a level station stays flat.
      Stream<String> position =
          Stream.of(east, up.cross(east), up)
              .map(axis -> String.format(Locale.ROOT, "%.6f", offset.dot(axis)));
      lines.add(
          TextFile.row(
              row.line().number(), Stream.concat(position, kept.stream().map(row::text)).toList()));
    }
    notes.accept(
        table
            .file()
            .sentence(
                "latitude and longitude (WGS 84) are converted to x east and y north of element 1"));
    return Table.of(table.file().withLines(lines), known);
  }

  private static Vector3 normal(Row row) {
    double latitude = row.degrees(LATITUDE);
    double longitude = row.degrees(LONGITUDE);
    row.check(
        Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360,
        "a latitude lies within ±90°, and a longitude within ±360°");
    return new Direction(90 - latitude, longitude).vector();
  }

  private static Vector3 earthCentred(Table table, Row row) {
    double height =
        Stream.of(ALTITUDE, Z)
            .filter(table::has)
            .limit(1)
            .map(column -> row.quantity(column, Kind.LENGTH))
            .mapToDouble(length -> length.value() * length.unit().factor())
            .sum();
    Vector3 up = normal(row);
    double radius = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z() * up.z());
    return up.times(radius + height).minus(Vector3.Z.times(ECCENTRICITY_SQUARED * radius * up.z()));
  }
}
