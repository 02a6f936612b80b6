package org.arraymend.formats;

import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.THETA;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit.Kind;

/** Reads a mask: limits on the pattern against an angle. */
public final class MaskFile {
  private static final Column OFF_AXIS = Column.of("offaxis offaxisangle");
  private static final Column UPPER = Column.of("upper upperlimit max maximum limit mask");
  private static final Column LOWER = Column.of("lower lowerlimit min minimum");

  private MaskFile() {}

  /**
   * Reads {@code theta_deg}, {@code off_axis_deg} or {@code theta_deg,phi_deg}, then {@code
   * upper_db} or {@code upper_dbi}, and perhaps {@code lower_db}. An empty cell sets no limit.
   *
   * @param notes takes a sentence for each thing that the user should know
   */
  public static MaskTable read(Path path, Consumer<String> notes) {
    Table table = Table.of(TextFile.read(path), THETA, PHI, OFF_AXIS, UPPER, LOWER, FREQUENCY);
    table.check(table.hasHeader(), "the columns need a header, such as theta_deg,upper_db");
    table.check(
        table.size() <= MaskTable.MAX_ROWS,
        "%,d rows are past the limit of %,d",
        table.size(),
        MaskTable.MAX_ROWS);
    table.check(table.has(UPPER), "there is no column 'upper_db' or 'upper_dbi'");
    table.check(table.hasOne(UPPER), "there are two upper limits: keep one");
    table.check(
        Tuning.offeredBy(table).size() <= 1,
        "a mask holds at every frequency: keep the rows of one");
    // A lower limit that went unread would let a beam pass that breaks it.
    List<String> unknown = table.unknownHeadings();
    table.check(
        table.has(LOWER)
            || unknown.stream().noneMatch(heading -> heading.matches("(?i).*(db|low|min).*")),
        "%s is not known: a lower limit is headed lower_db",
        String.join(" or ", unknown));
    MaskTable.Angle angle = angle(table);
    boolean inDbi = isInDbi(table, UPPER);
    Columns.noteUnknown(table, notes);
    List<Row> rows = table.rows();
    List<MaskTable.Row> limits =
        rows.stream()
            .map(
                row ->
                    new MaskTable.Row(
                        row.degrees(angle == MaskTable.Angle.OFF_AXIS ? OFF_AXIS : THETA),
                        table.has(PHI) ? row.degrees(PHI) : 0,
                        limit(row, UPPER),
                        table.has(LOWER) ? limit(row, LOWER) : OptionalDouble.empty()))
            .toList();
    return new MaskTable(
        String.valueOf(path.getFileName()),
        angle,
        inDbi,
        limits,
        k -> path + ", line " + rows.get(k).line().number());
  }

  private static MaskTable.Angle angle(Table table) {
    if (table.has(OFF_AXIS)) {
      table.check(
          !table.has(THETA) && !table.has(PHI),
          "give off_axis_deg or theta_deg and phi_deg, not both");
      return MaskTable.Angle.OFF_AXIS;
    }
    table.check(table.has(THETA), "there is no column 'theta_deg' or 'off_axis_deg'");
    return table.has(PHI) ? MaskTable.Angle.THETA_PHI : MaskTable.Angle.THETA;
  }

  /** The unit may stand in the heading, in a row of units or behind the numbers. */
  private static boolean isInDbi(Table table, Column column) {
    Set<String> units = table.decibelsIn(column);
    table.check(
        units.equals(Set.of("db")) || units.equals(Set.of("dbc")) || units.equals(Set.of("dbi")),
        "the upper limit must be in dB under the beam or in dBi: name the column upper_db or upper_dbi");
    table.check(
        !table.has(LOWER) || Set.of("db", "dbc").containsAll(table.decibelsIn(LOWER)),
        "a lower limit holds at a free scale, in dB: name the column lower_db");
    return units.contains("dbi");
  }

  private static OptionalDouble limit(Row row, Column column) {
    String cell = row.text(column).toLowerCase(Locale.ROOT);
    boolean open =
        cell.isEmpty()
            || cell.equals("-")
            || cell.equals("nan")
            || (column == LOWER ? Numbers.isMinusInfinity(cell) : cell.matches("\\+?inf"));
    return open
        ? OptionalDouble.empty()
        : OptionalDouble.of(row.quantity(column, Kind.DECIBELS).value());
  }
}
