package org.arraymend.ui.forms;

import java.util.Objects;
import org.arraymend.model.Excitation;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Study;
import org.arraymend.ui.session.Engine;

/** The fields that the editor and the wizard share. */
public final class CommonFields {
  private CommonFields() {}

  /** Where the elements are. */
  public static void geometry(Form form, Study study) {
    form.heading("Array");
    form.fields(
        Part.in(study, Literals.STUDY__ARRAY),
        Literals.ARRAY_SPEC__SHAPE,
        Literals.ARRAY_SPEC__ELEMENTS,
        Literals.ARRAY_SPEC__COLUMNS,
        Literals.ARRAY_SPEC__ROWS,
        Literals.ARRAY_SPEC__FILE,
        Literals.ARRAY_SPEC__FREQUENCY,
        Literals.ARRAY_SPEC__SPACING,
        Literals.ARRAY_SPEC__SPACING_Y,
        Literals.ARRAY_SPEC__UNIT);
  }

  /** The taper with its own settings, or a file; and the steering. */
  public static void healthyWeights(Form form, Study study) {
    form.heading("Healthy weights");
    Part excitation = Part.in(study, Literals.STUDY__EXCITATION);
    form.fields(excitation, Literals.EXCITATION__TAPER);
    Engine.find(
            Engine.catalog().tapers(),
            form.watch(() -> Objects.toString(((Excitation) excitation.current()).getTaper(), "")))
        .ifPresent(taper -> form.settings(excitation, Literals.EXCITATION__SETTINGS, "", taper));
    form.otherSettings(excitation, Literals.EXCITATION__SETTINGS);
    form.fields(
        excitation,
        Literals.EXCITATION__WEIGHTS,
        Literals.EXCITATION__STEER,
        Literals.EXCITATION__BEAM);
  }
}
