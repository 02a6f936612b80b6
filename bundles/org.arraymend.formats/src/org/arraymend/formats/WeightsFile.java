package org.arraymend.formats;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.ELEMENT;
import static org.arraymend.formats.columns.Columns.FREQUENCY;
import static org.arraymend.formats.columns.Columns.GAMMA;
import static org.arraymend.formats.columns.Columns.IM;
import static org.arraymend.formats.columns.Columns.NAME;
import static org.arraymend.formats.columns.Columns.PHASE;
import static org.arraymend.formats.columns.Columns.PHI;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;
import static org.arraymend.formats.columns.Columns.ROTATION;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.SUBARRAY;
import static org.arraymend.formats.columns.Columns.THETA;
import static org.arraymend.formats.columns.Columns.TILT;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.Health;
import org.arraymend.formats.columns.RowOrder;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.columns.WeightColumns;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * Weights from a file: ArrayMend's own table, others like it, bare numbers, and the excitations of
 * CST and HFSS.
 *
 * @param weights as the file has them, not normalised
 * @param failed the elements that the file marks as failed, from 0
 */
public record WeightsFile(Weights weights, List<Integer> failed) {
  private static final Column PHASE_CODE = Column.of("phasecode");
  private static final Column COUNTER = Column.of("n i k");
  private static final Column[] KNOWN =
      Stream.concat(
              Stream.of(
                  ELEMENT,
                  AMPLITUDE,
                  PHASE,
                  RE,
                  IM,
                  POWER,
                  WeightColumns.ATTENUATION,
                  PHASE_CODE,
                  Column.of("attenuatorcode gaincode"),
                  COUNTER,
                  NAME,
                  SOURCE,
                  SUBARRAY,
                  X,
                  Y,
                  Z,
                  THETA,
                  PHI,
                  GAMMA,
                  ROTATION,
                  TILT,
                  FREQUENCY,
                  WeightColumns.TERMINATED,
                  Column.of("resistance reactance")),
              Health.COLUMNS.stream())
          .toArray(Column[]::new);

  /**
   * Reads one weight for each element of an array.
   *
   * @param array gives the elements' names and rows, and the frequency that chooses among the
   *     file's
   * @param notes takes a sentence for each thing that the user should know
   */
  public static WeightsFile read(Path path, LayoutFile array, Consumer<String> notes) {
    Table table =
        new Tuning(array.frequencyHz(), notes).nearestRows(Table.of(TextFile.read(path), KNOWN));
    WeightsFile read =
        table.hasHeader() || table.width() == 1
            ? ofColumns(table.hasHeader() ? table : table.headed(AMPLITUDE), array, notes)
            : ofMatrix(table.numbered(), array.layout(), notes);
    if (read.weights.largestAmplitude() == 0) {
      throw table.file().error("the weights are all zero");
    }
    return read;
  }

  /** The weights alone, for a line of elements with these names, or none. */
  public static Weights read(Path path, int elements, List<String> names, Consumer<String> notes) {
    return read(
            path,
            new LayoutFile(Layout.linear(elements, 0.5), List.of(), names, OptionalDouble.empty()),
            notes)
        .weights;
  }

  private static WeightsFile ofColumns(Table table, LayoutFile array, Consumer<String> notes) {
    int size = array.layout().size();
    if (table.size() != size) {
      throw table
          .file()
          .error("there are %,d weights for an array of %,d elements", table.size(), size);
    }
    table.check(
        !table.has(PHASE_CODE) || ComplexColumns.hasPhase(table),
        "a phase code does not say its step: add the column phase_deg");
    List<Complex> values = WeightColumns.read(table, notes);
    int[] order =
        RowOrder.of(table, size, List.of(ELEMENT, SOURCE, NAME, COUNTER), array.names(), notes);
    Columns.noteUnknown(table, notes);
    if (!array.rotated() && (table.has(GAMMA) || table.has(ROTATION))) {
      WeightColumns.noteRotations(table, notes);
    }
    List<Row> rows = table.rows();
    return new WeightsFile(
        Weights.of(size, n -> values.get(order[n])),
        IntStream.range(0, size)
            .filter(n -> Health.isDead(table, rows.get(order[n])))
            .boxed()
            .toList());
  }

  /** One row of all weights, or a line of the file for each row of a lattice. */
  private static WeightsFile ofMatrix(Table table, Layout layout, Consumer<String> notes) {
    table.check(
        (long) table.size() * table.width() == layout.size(),
        table.size() == 1
            ? "there are %,d weights for an array of %,d elements"
            : "the columns need a header, such as element,amplitude,phase_deg or re,im",
        table.width(),
        layout.size());
    if (table.size() > 1) {
      table.check(
          hasRowsOf(layout, table.width()),
          "the array does not have %d rows of %d elements: give one weight in each line",
          table.size(),
          table.width());
      notes.accept(
          table.file().sentence("each line is read as a row of the array, from element 1 on"));
    }
    List<Column> columns = table.columns();
    List<Complex> values =
        table.rows().stream().flatMap(row -> columns.stream().map(row::complex)).toList();
    if (values.stream().allMatch(value -> value.im() == 0 && value.re() <= 0)
        && values.stream().anyMatch(value -> value.re() < 0)) {
      throw table
          .file()
          .error("no weight is positive: if they are in dB, give them in a column amplitude_db");
    }
    return new WeightsFile(Weights.of(values.size(), values::get), List.of());
  }

  /** Whether the elements step evenly along rows of just this length. */
  private static boolean hasRowsOf(Layout layout, int length) {
    List<Vector3> at = layout.positions();
    Vector3 step = at.get(1).minus(at.get(0));
    return IntStream.range(1, at.size())
        .allMatch(
            n ->
                (at.get(n).minus(at.get(n - 1)).minus(step).length() < 0.1 * step.length())
                    == (n % length != 0));
  }
}
