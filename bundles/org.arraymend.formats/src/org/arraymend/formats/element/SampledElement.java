package org.arraymend.formats.element;

import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.formats.Cuts;
import org.arraymend.formats.Polarisation;
import org.arraymend.formats.pattern.FarField;

/** An element's pattern from a file, with its file's axes laid along the array's. */
public final class SampledElement implements ElementPattern {
  private static final Frame UNTURNED = new Frame(Form.VOLUME, Vector3.X, Vector3.Y, Vector3.Z);

  private final SampledFields fields;
  private final boolean total;
  private final boolean symmetric;
  private final Frame axes;

  /**
   * The file's axes are the array's, unless its pattern has over twice the power toward its own +z
   * that it has toward the layout's broadside. Then +z is its boresight, and is turned to
   * broadside.
   */
  public SampledElement(FarField field, Polarisation wanted, Frame frame, Consumer<String> notes) {
    Polarisation component = field.component(wanted);
    fields = new SampledFields(field, 2);
    fields.put(0, field, component, Vector3.ZERO, "the pattern");
    fields.put(1, field, component.cross(), Vector3.ZERO, "the pattern");
    fields.finish(notes);
    total = wanted == Polarisation.TOTAL;
    symmetric = fields.isSymmetricAboutZ();
    boolean turned = knownPower(Vector3.Z) > 2 * knownPower(frame.broadside());
    axes = turned ? frame : UNTURNED;
    if (turned) {
      notes.accept(
          field
              .file()
              .sentence(
                  "the pattern is turned so that its +z faces the array's broadside, with its x along"
                      + " the array's %s",
                  frame.form() == Form.LINE ? "axis" : "first axis"));
    }
  }

  @Override
  public Complex field(Vector3 direction) {
    double[] parts = fields.at(local(direction));
    var chosen = new Complex(parts[0], parts[1]);
    return total ? Complex.polar(Math.sqrt(power(parts)), chosen.phaseDeg()) : chosen;
  }

  @Override
  public double totalPower(Vector3 direction) {
    return power(fields.at(local(direction)));
  }

  @Override
  public boolean isSymmetricAbout(Vector3 axis) {
    return symmetric && ElementModels.isParallel(axis, axes.broadside());
  }

  @Override
  public Optional<Cut> onlyCut() {
    return fields
        .onlyCut()
        .map(
            cut ->
                axes == UNTURNED
                    ? cut
                    : new Cut(
                        "angle from broadside",
                        global(cut.centre()),
                        global(cut.cosAxis()),
                        global(cut.sinAxis()),
                        cut.fromDeg(),
                        cut.toDeg()));
  }

  /** Toward a direction in the file's axes; zero off the only cut. */
  private double knownPower(Vector3 direction) {
    boolean known = fields.onlyCut().stream().allMatch(cut -> Cuts.passesThrough(cut, direction));
    return known ? power(fields.at(direction)) : 0;
  }

  private Vector3 local(Vector3 direction) {
    return new Vector3(
        direction.dot(axes.first()), direction.dot(axes.second()), direction.dot(axes.broadside()));
  }

  private Vector3 global(Vector3 local) {
    return axes.toGlobal(local.x(), local.y(), local.z());
  }

  private static double power(double[] parts) {
    return parts[0] * parts[0] + parts[1] * parts[1] + parts[2] * parts[2] + parts[3] * parts[3];
  }
}
