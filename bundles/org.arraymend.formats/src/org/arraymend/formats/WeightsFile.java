package org.arraymend.formats;

import static org.arraymend.formats.Columns.AMPLITUDE;
import static org.arraymend.formats.Columns.ELEMENT;
import static org.arraymend.formats.Columns.GAMMA;
import static org.arraymend.formats.Columns.IM;
import static org.arraymend.formats.Columns.NAME;
import static org.arraymend.formats.Columns.PHASE;
import static org.arraymend.formats.Columns.PHI;
import static org.arraymend.formats.Columns.RE;
import static org.arraymend.formats.Columns.SOURCE;
import static org.arraymend.formats.Columns.THETA;
import static org.arraymend.formats.Columns.X;
import static org.arraymend.formats.Columns.Y;
import static org.arraymend.formats.Columns.Z;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/** Reads weights: ArrayMend's own table, others like it, and the excitations of CST and HFSS. */
public final class WeightsFile {
  private static final Column ATTENUATION = Column.of("attenuation atten att");
  private static final Column PHASE_CODE = Column.of("phasecode");
  private static final Column ATTENUATOR_CODE = Column.of("attenuatorcode");
  private static final Column COUNTER = Column.of("n i k");

  private WeightsFile() {}

  /**
   * The weights as the file has them, not normalised.
   *
   * @param elements how many the array has
   * @param names the layout's names for its elements, or none
   * @param notes takes a sentence for each thing that the user should know
   */
  public static Weights read(Path path, int elements, List<String> names, Consumer<String> notes) {
    TextFile file = TextFile.read(path);
    Table table =
        Table.of(
            file,
            ELEMENT,
            AMPLITUDE,
            PHASE,
            RE,
            IM,
            Columns.POWER,
            ATTENUATION,
            PHASE_CODE,
            ATTENUATOR_CODE,
            COUNTER,
            NAME,
            SOURCE,
            X,
            Y,
            Z,
            THETA,
            PHI,
            GAMMA);
    if (!table.hasHeader()) {
      table.check(
          table.width() == 1,
          "the columns need a header, such as element,amplitude,phase_deg or re,im");
      table = table.headed(AMPLITUDE);
    }
    if (table.size() != elements) {
      throw file.error(
          "there are %,d weights for an array of %,d elements", table.size(), elements);
    }
    table.check(
        !table.has(PHASE_CODE) || ComplexColumns.hasPhase(table),
        "a phase code does not say its step: add the column phase_deg");
    List<Complex> values = values(table, notes);
    int[] rows = RowOrder.of(table, List.of(ELEMENT, SOURCE, NAME, COUNTER), names, notes);
    Weights weights = Weights.of(elements, n -> values.get(rows[n]));
    if (weights.largestAmplitude() == 0) {
      throw file.error("the weights are all zero");
    }
    return weights;
  }

  private static List<Complex> values(Table table, Consumer<String> notes) {
    if (!table.has(AMPLITUDE) && table.has(ATTENUATION)) {
      return ComplexColumns.read(table, WeightsFile::attenuated, true);
    }
    if (table.has(SOURCE) && table.has(AMPLITUDE) && !table.has(RE)) {
      for (Row row : table) {
        if (isBare(row) && row.magnitude(AMPLITUDE) > 0) {
          notes.accept(
              table
                  .file()
                  .sentence(
                      "magnitudes without a unit are read as watts, as in a driven-modal HFSS design;"
                          + " write them as 0.5V if they are amplitudes"));
          break;
        }
      }
      return ComplexColumns.read(
          table,
          row -> isBare(row) ? Math.sqrt(row.magnitude(AMPLITUDE)) : row.magnitude(AMPLITUDE),
          true);
    }
    return ComplexColumns.read(table, true);
  }

  private static double attenuated(Row row) {
    double loss = row.quantity(ATTENUATION, Kind.DECIBELS).value();
    row.check(loss >= 0, "an attenuation cannot be negative");
    return Decibels.toField(-loss);
  }

  private static boolean isBare(Row row) {
    return row.quantity(AMPLITUDE, Kind.FIELD, Kind.DECIBELS, Kind.POWER).unit() == Unit.NONE;
  }
}
