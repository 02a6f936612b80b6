package org.arraymend.formats;

import static org.arraymend.formats.Columns.AMPLITUDE;
import static org.arraymend.formats.Columns.ELEMENT;
import static org.arraymend.formats.Columns.GAMMA;
import static org.arraymend.formats.Columns.IM;
import static org.arraymend.formats.Columns.NAME;
import static org.arraymend.formats.Columns.PATTERN_FILE;
import static org.arraymend.formats.Columns.PHASE;
import static org.arraymend.formats.Columns.PHI;
import static org.arraymend.formats.Columns.RE;
import static org.arraymend.formats.Columns.SOURCE;
import static org.arraymend.formats.Columns.THETA;
import static org.arraymend.formats.Columns.X;
import static org.arraymend.formats.Columns.Y;
import static org.arraymend.formats.Columns.Z;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * A table of positions.
 *
 * @param layout in wavelengths, in the file's own order
 * @param failed the elements that the file marks as failed, from 0
 * @param names one for each element, or none
 * @param frequencyHz the one that was given, or else the one that the file states
 */
public record LayoutFile(
    Layout layout, List<Integer> failed, List<String> names, OptionalDouble frequencyHz) {

  private static final Column EAST = Column.of("east e easting");
  private static final Column NORTH = Column.of("north n northing");
  private static final Column FAILED = Column.of("failed flagged flag dead faulty isfailed");

  /**
   * Positions without a unit are in metres if a frequency is given, and else in wavelengths.
   *
   * @param notes takes a sentence for each thing that the user should know
   */
  public static LayoutFile read(Path path, OptionalDouble frequencyHz, Consumer<String> notes) {
    Table table =
        Table.of(
            TextFile.read(path),
            X,
            Y,
            Z,
            EAST,
            NORTH,
            FAILED,
            ELEMENT,
            NAME,
            SOURCE,
            PATTERN_FILE,
            AMPLITUDE,
            PHASE,
            RE,
            IM,
            THETA,
            PHI,
            GAMMA);
    if (table.size() > Layout.MAX_ELEMENTS) {
      throw table
          .file()
          .error("%,d rows are past the limit of %,d elements", table.size(), Layout.MAX_ELEMENTS);
    }
    if (!table.hasHeader()) {
      table = withDefaultHeader(table);
    }
    List<Column> axes = axes(table);
    var scale = new LengthScale(table, axes, frequencyHz, notes);
    Column naming = table.has(SOURCE) ? SOURCE : NAME;
    List<Vector3> positions = new ArrayList<>();
    List<Integer> failed = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Row row : table) {
      if (table.has(FAILED) && row.flag(FAILED)) {
        failed.add(positions.size());
      }
      if (table.has(naming)) {
        names.add(Csv.unguarded(row.text(naming)));
      }
      positions.add(scale.position(row));
    }
    noteWhatIsNotUsed(table, notes);
    try {
      return new LayoutFile(
          Layout.of(positions), List.copyOf(failed), List.copyOf(names), scale.frequencyHz());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(path + ": " + e.getMessage());
    }
  }

  private static Table withDefaultHeader(Table bare) {
    bare.check(
        bare.width() <= 3,
        "a layout of %d columns needs a header that names x, y and z",
        bare.width());
    Table table = bare.width() == 1 ? bare.headed(Z) : bare.headed(X, Y, Z);
    if (table.width() == 3) {
      List<Row> rows = new ArrayList<>();
      table.forEach(rows::add);
      int first = rows.getFirst().count(X).orElse(-1);
      boolean counts =
          (first == 0 || first == 1)
              && IntStream.range(0, rows.size())
                  .allMatch(n -> rows.get(n).count(X).orElse(-1) == first + n);
      boolean straight =
          rows.stream().map(r -> r.text(Y) + " " + r.text(Z)).distinct().count() == 1;
      table.check(
          !counts || straight,
          "the first column may be x or the element's number: add a header, x,y,z or element,x,y");
    }
    return table;
  }

  private static List<Column> axes(Table table) {
    // Beside x and y, a column "n" numbers the elements.
    boolean compass = table.has(EAST) && !table.has(X) && !table.has(Y);
    List<Column> axes = compass ? List.of(EAST, NORTH, Z) : List.of(X, Y, Z);
    long present = axes.stream().filter(table::has).count();
    table.check(present > 0, "there are no columns x, y and z, or E, N and U");
    List<String> unknown = table.unknownHeadings();
    for (Column axis : axes.subList(0, 2)) {
      table.check(
          table.has(axis) || unknown.isEmpty(),
          "there is no column '%s', and %s is not known: rename or remove it",
          axis,
          String.join(" or ", unknown));
    }
    return axes;
  }

  private static void noteWhatIsNotUsed(Table table, Consumer<String> notes) {
    TextFile file = table.file();
    Columns.noteUnknown(table, notes);
    int place = 0;
    int first = 1;
    for (Row row : table.hasOne(ELEMENT) ? table : List.<Row>of()) {
      int number = row.count(ELEMENT).orElse(first + place);
      first = place == 0 && number == 0 ? 0 : first;
      if (number != first + place++) {
        notes.accept(
            file.sentence(
                "elements are numbered from 1 in the order of the rows, so the one called %d on"
                    + " line %d is element %d",
                number, row.line().number(), place));
        return;
      }
    }
  }
}
