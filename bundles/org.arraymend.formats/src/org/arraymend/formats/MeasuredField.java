package org.arraymend.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * A far field as it was measured, with any overall gain and phase.
 *
 * @param directions unit vectors
 * @param values one for each direction; real where the phase is not known
 * @param hasPhase false where only magnitudes were measured
 */
public record MeasuredField(List<Vector3> directions, List<Complex> values, boolean hasPhase) {
  /** Copies the lists, which must be equally long. */
  public MeasuredField {
    if (directions.size() != values.size()) {
      throw new IllegalArgumentException("Each direction needs one value");
    }
    directions = List.copyOf(directions);
    values = List.copyOf(values);
  }

  /**
   * Reads a table of directions, in any order, with re and im or with magnitude and perhaps phase.
   *
   * @param fromBroadside whether a line's angles may run from −90° to 90°, as 90° − θ
   * @param notes takes a sentence for each thing that the user should know
   */
  public static MeasuredField read(Path path, boolean fromBroadside, Consumer<String> notes) {
    TextFile file = TextFile.read(path);
    var fields = new FieldTable(file);
    Table table = fields.table();
    table.check(
        !fields.hasSeveralElements(),
        "it holds the patterns of single elements, not the field of the whole array");
    int blank = 0;
    for (Row row : table.has(Columns.PHASE) && !table.has(Columns.RE) ? table : List.<Row>of()) {
      blank += row.text(Columns.PHASE).isEmpty() ? 1 : 0;
    }
    if (blank > 0) {
      notes.accept(
          file.sentence(
              "%d of %d rows have no phase, so only the magnitudes are used", blank, table.size()));
    }
    FarField field = fields.read(blank == 0, notes);
    Polarisation component = field.component(Polarisation.AUTO);
    if (field.polarised()) {
      notes.accept(file.sentence("%s is used", component.description()));
    }
    List<Complex> values = field.samples().stream().map(s -> s.component(component)).toList();
    if (values.stream().allMatch(value -> value.power() == 0)) {
      throw file.error("the field is zero everywhere");
    }
    return new MeasuredField(
        directions(field, fromBroadside, notes),
        values,
        field.polarised() || (blank == 0 && ComplexColumns.hasPhase(table)));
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
