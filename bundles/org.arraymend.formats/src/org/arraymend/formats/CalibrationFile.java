package org.arraymend.formats;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.ELEMENT;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.NAME;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.RowOrder;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;

/** Reads what each channel does to its setting: {@code element,gain_db,phase_deg}. */
public final class CalibrationFile {
  private static final Column GAIN =
      Column.of("gain gainerror gainoffset amplitudeerror amplitudeoffset");
  private static final Column OFFSET = Column.of("phaseerror phaseoffset");

  private CalibrationFile() {}

  /**
   * The complex gain of each element's channel, as the file has it. Refuses a file in which a
   * channel is missing or comes twice.
   *
   * @param array gives the elements' number and names, and the frequency that chooses among the
   *     file's
   * @param notes takes a sentence for each thing that the user should know
   */
  public static Weights read(Path path, LayoutFile array, Consumer<String> notes) {
    Table table =
        Table.of(
                TextFile.read(path),
                ELEMENT,
                NAME,
                SOURCE,
                GAIN,
                AMPLITUDE,
                PHASE,
                OFFSET,
                RE,
                IM,
                FREQUENCY,
                X,
                Y,
                Z)
            .renamed(GAIN, POWER)
            .renamed(OFFSET, PHASE);
    table.check(table.hasHeader(), "the columns need a header, such as element,gain_db,phase_deg");
    table = new Tuning(array.frequencyHz(), notes).nearestRows(table);
    int size = array.layout().size();
    int[] rows = RowOrder.of(table, size, List.of(ELEMENT, SOURCE, NAME), array.names(), notes);
    table.check(
        !table.has(POWER) || table.unit(POWER) != Unit.NONE,
        "a gain needs its unit: name the column gain_db, or gain_linear for a ratio of voltages");
    boolean phaseAlone =
        table.has(PHASE) && Stream.of(POWER, AMPLITUDE, RE, IM).noneMatch(table::has);
    if (phaseAlone) {
      Columns.requireNotMistyped(table, POWER, "gain_db");
    }
    List<Complex> gains =
        phaseAlone ? ComplexColumns.read(table, row -> 1, true) : ComplexColumns.read(table, true);
    Columns.noteUnknown(table, notes);
    if (gains.stream().allMatch(gain -> gain.power() == 0)) {
      throw table.file().error("the gains are all zero");
    }
    return Weights.of(size, n -> gains.get(rows[n]));
  }
}
