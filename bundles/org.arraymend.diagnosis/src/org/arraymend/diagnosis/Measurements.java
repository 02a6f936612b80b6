package org.arraymend.diagnosis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.MeasuredField;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.LengthUnit;
import org.arraymend.model.Study;

/** How a study's array bears on reading a measurement of it. */
public final class Measurements {
  private Measurements() {}

  /**
   * For a study whose array is valid.
   *
   * @param base where the study's relative paths start
   * @param frequencyHz as the study or its layout file gives it
   */
  public static MeasuredField.Setup setup(
      Study study, Path base, OptionalDouble frequencyHz, int elements) {
    ArraySpec array = study.getArray();
    OptionalDouble ofLight = frequencyHz;
    if (frequencyHz.isPresent() && array.getWaveSpeed() instanceof Double speed) {
      ofLight =
          OptionalDouble.of(frequencyHz.getAsDouble() * Frequency.wavelengthMetres(1) / speed);
    }
    return new MeasuredField.Setup(
        study.getAngles() == AngleConvention.BROADSIDE,
        ofLight,
        array.getShape() == ArrayShape.LAYOUT
            ? Optional.of(base.resolve(array.getFile()))
            : Optional.empty(),
        array.getUnit() == LengthUnit.AUTO
            ? Optional.empty()
            : Optional.of(array.getUnit().getLiteral()),
        Diagnosis.mostSamples(elements));
  }
}
