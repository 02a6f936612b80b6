package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__CALIBRATION;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__FEED;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__WAVE_SPEED;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Feed;
import org.arraymend.formats.CalibrationFile;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.FeedKind;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;

/**
 * An array with all that does not depend on its weights.
 *
 * @param aperture its positions and names
 * @param array its elements at the design frequency
 * @param feed how the channels reach them
 * @param calibration each channel's complex gain, where it was measured
 * @param band the frequencies that it must cover, steered by phase
 */
public record Hardware(
    Aperture aperture,
    AntennaArray array,
    Feed feed,
    Optional<Weights> calibration,
    Optional<Band> band) {
  /** What cannot be read is reported and left out. */
  public static Hardware of(ArraySpec spec, Path base, Aperture aperture, Diagnostics diagnostics) {
    int before = diagnostics.errors();
    var radiators = new Radiators(spec, base, aperture, diagnostics);
    boolean radiates = diagnostics.errors() == before;
    if (spec.getWaveSpeed() != null && aperture.frequencyHz().isEmpty()) {
      diagnostics.warn(
          spec, ARRAY_SPEC__WAVE_SPEED, "The wave speed has no effect without a frequency.");
    }
    return new Hardware(
        aperture,
        radiators.design(),
        diagnostics
            .attempt(spec, ARRAY_SPEC__FEED, () -> feedOf(spec, aperture))
            .orElse(Feed.ELEMENT),
        calibrationOf(spec, base, aperture, diagnostics),
        radiates
            ? Bands.of(spec, radiators, aperture.frequencyHz(), diagnostics)
            : Optional.empty());
  }

  private static Feed feedOf(ArraySpec spec, Aperture aperture) {
    if (spec.getFeed() == FeedKind.ELEMENT) {
      return Feed.ELEMENT;
    }
    List<List<Integer>> subarrays = aperture.subarrays();
    require(
        !subarrays.isEmpty(),
        "A %s feed needs subarrays: give their size, or a layout with a subarray column.",
        spec.getFeed().getLiteral());
    return new Feed(Feed.Kind.valueOf(spec.getFeed().getName()), subarrays);
  }

  private static Optional<Weights> calibrationOf(
      ArraySpec spec, Path base, Aperture aperture, Diagnostics diagnostics) {
    if (!Values.given(spec.getCalibration())) {
      return Optional.empty();
    }
    return diagnostics.attempt(
        spec,
        ARRAY_SPEC__CALIBRATION,
        () ->
            CalibrationFile.read(
                DataPaths.existing(base, spec.getCalibration()),
                aperture.source(),
                diagnostics.notesOn(spec, ARRAY_SPEC__CALIBRATION)));
  }
}
