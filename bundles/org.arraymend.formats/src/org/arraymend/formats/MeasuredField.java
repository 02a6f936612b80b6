package org.arraymend.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.ComplexColumns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.measured.CosineTable;
import org.arraymend.formats.measured.ProbeTable;
import org.arraymend.formats.pattern.FarField;
import org.arraymend.formats.pattern.FieldTable;
import org.arraymend.formats.pattern.HfssReport;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * A near or far field as it was measured, with any overall gain and phase.
 *
 * @param points unit vectors for a far field; for a near field, the probe's positions in the
 *     layout's frame, in wavelengths
 * @param values one for each point; real where the phase is not known
 * @param hasPhase false where only magnitudes were measured
 * @param isNear whether the points are positions
 */
public record MeasuredField(
    List<Vector3> points, List<Complex> values, boolean hasPhase, boolean isNear) {
  /**
   * What a reader must know of the array that was measured.
   *
   * @param fromBroadside whether a line's angles may run from −90° to 90°, as 90° − θ
   * @param frequencyHz that at which light has the array's wavelength
   * @param layout the array's layout file, whose unit is that of positions that name none
   * @param unit such as "mm", where the array's description names one; it outranks the layout's
   * @param mostSamples a longer table is refused before its rows are read
   */
  public record Setup(
      boolean fromBroadside,
      OptionalDouble frequencyHz,
      Optional<Path> layout,
      Optional<String> unit,
      int mostSamples) {}

  /** Copies the lists, which must be equally long. */
  public MeasuredField {
    if (points.size() != values.size()) {
      throw new IllegalArgumentException("Each point needs one value");
    }
    points = List.copyOf(points);
    values = List.copyOf(values);
  }

  /** A far field. */
  public MeasuredField(List<Vector3> directions, List<Complex> values, boolean hasPhase) {
    this(directions, values, hasPhase, false);
  }

  /**
   * Reads a table of angles, direction cosines or positions, in any order, with re and im or with
   * magnitude and perhaps phase.
   *
   * @param notes takes a sentence for each thing that the user should know
   */
  public static MeasuredField read(Path path, Setup setup, Consumer<String> notes) {
    TextFile file = HfssReport.asTable(TextFile.read(path));
    var tuning = new Tuning(setup.frequencyHz(), notes);
    Table table =
        tuning
            .withNotes(note -> {})
            .nearestRows(
                Table.of(
                    file,
                    Columns.THETA,
                    Columns.X,
                    Columns.Y,
                    CosineTable.U,
                    CosineTable.V,
                    Columns.FREQUENCY));
    if (table.size() > setup.mostSamples()) {
      throw file.error(
          "%,d samples are past the limit of %,d for this array: thin the measurement",
          table.size(), setup.mostSamples());
    }
    boolean angled = table.has(Columns.THETA);
    MeasuredField field;
    if (!angled && (table.has(Columns.X) || table.has(Columns.Y))) {
      field = ProbeTable.read(file, setup, notes);
    } else if (!angled && (table.has(CosineTable.U) || table.has(CosineTable.V))) {
      field = CosineTable.read(file, tuning, notes);
    } else {
      field = overAngles(file, setup, notes);
    }
    if (field.values.stream().allMatch(value -> value.power() == 0)) {
      throw file.error("the field is zero everywhere");
    }
    return field;
  }

  /** False, with a note, if the column for the phase has gaps. */
  public static boolean hasEveryPhase(Table table, Consumer<String> notes) {
    int blank = 0;
    for (Row row : table.has(Columns.PHASE) && !table.has(Columns.RE) ? table : List.<Row>of()) {
      blank += row.text(Columns.PHASE).isEmpty() ? 1 : 0;
    }
    if (blank > 0) {
      notes.accept(
          table
              .file()
              .sentence(
                  "%d of %d rows have no phase, so only the magnitudes are used",
                  blank, table.size()));
    }
    return blank == 0;
  }

  private static MeasuredField overAngles(TextFile file, Setup setup, Consumer<String> notes) {
    var fields = new FieldTable(file, new Tuning(setup.frequencyHz(), notes));
    Table table = fields.table();
    table.check(
        !fields.hasSeveralElements(),
        "it holds the patterns of single elements, not the field of the whole array");
    boolean phased = hasEveryPhase(table, notes);
    FarField field = fields.read(phased, notes);
    Polarisation component = field.component(Polarisation.AUTO);
    if (field.polarised()) {
      notes.accept(file.sentence("%s is used", component.description()));
    }
    return new MeasuredField(
        directions(field, setup.fromBroadside(), notes),
        field.samples().stream().map(s -> s.component(component)).toList(),
        field.polarised() || (phased && ComplexColumns.hasPhase(table)));
  }

  private static List<Vector3> directions(
      FarField field, boolean fromBroadside, Consumer<String> notes) {
    List<Angles> angles = field.samples().stream().map(FarField.Sample::angles).toList();
    boolean turned = fromBroadside && angles.stream().allMatch(at -> Math.abs(at.theta()) <= 90);
    if (fromBroadside) {
      notes.accept(
          field
              .file()
              .sentence(
                  turned
                      ? "its angles are read as from broadside"
                      : "its angles pass 90°, so they are read as θ from +z"));
    }
    return angles.stream()
        .map(at -> (turned ? new Angles(90 - at.theta(), at.phi()) : at).vector())
        .toList();
  }
}
