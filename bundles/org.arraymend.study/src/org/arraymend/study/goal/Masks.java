package org.arraymend.study.goal;

import static org.arraymend.model.ModelPackage.Literals.MASK_ROW__ANGLE;
import static org.arraymend.model.ModelPackage.Literals.MASK_ROW__PHI;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__AXIS;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__FILE;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__PRESET;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__ROWS;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__SCALE;
import static org.arraymend.model.ModelPackage.Literals.MASK_SPEC__TOLERANCE;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.Envelopes;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.formats.MaskFile;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskScale;
import org.arraymend.model.MaskSpec;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Turns a study's mask into the core's: from a file, a preset or its own rows. */
public final class Masks {
  private static final double DEFAULT_TOLERANCE_DB = 1;

  private final MaskSpec spec;
  private final Path base;
  private final AngleConvention angles;
  private final Diagnostics diagnostics;

  public Masks(MaskSpec spec, Path base, AngleConvention angles, Diagnostics diagnostics) {
    this.spec = spec;
    this.base = base;
    this.angles = angles;
    this.diagnostics = diagnostics;
  }

  /** The feature that gives the mask, at which a refusal of it is laid. */
  public static EStructuralFeature sourceOf(MaskSpec spec) {
    if (Values.given(spec.getFile())) {
      return MASK_SPEC__FILE;
    }
    return spec.getPreset() == MaskPreset.NONE ? MASK_SPEC__ROWS : MASK_SPEC__PRESET;
  }

  /** The mask for each healthy array, since a preset depends on it. Empty after an error. */
  public Optional<Function<HealthyArray, Mask>> read() {
    EStructuralFeature source = sourceOf(spec);
    if (!diagnostics.require(
        source == MASK_SPEC__ROWS
            || (spec.getRows().isEmpty()
                && (source == MASK_SPEC__PRESET || spec.getPreset() == MaskPreset.NONE)),
        spec,
        source,
        "A mask comes from a file, a preset or its own rows: give one of them.")) {
      return Optional.empty();
    }
    warnOfUnused(
        MASK_SPEC__TOLERANCE, spec.getPreset() == MaskPreset.HEALTHY, "the preset healthy");
    warnOfUnused(MASK_SPEC__AXIS, source == MASK_SPEC__ROWS, "rows");
    warnOfUnused(MASK_SPEC__SCALE, source == MASK_SPEC__ROWS, "rows");
    if (source == MASK_SPEC__PRESET) {
      return preset();
    }
    Optional<MaskTable> table = source == MASK_SPEC__FILE ? fromFile() : fromRows();
    return table.map(mask -> healthy -> mask);
  }

  private void warnOfUnused(EAttribute attribute, boolean used, String user) {
    if (!used && spec.eIsSet(attribute)) {
      diagnostics.warn(
          spec,
          attribute,
          "A mask's '%s' goes with %s only, and is not used.".formatted(attribute.getName(), user));
    }
  }

  private Optional<Function<HealthyArray, Mask>> preset() {
    double tolerance = Constraints.optional(spec.getTolerance()).orElse(DEFAULT_TOLERANCE_DB);
    if (!diagnostics.require(
        tolerance > 0 && tolerance <= 60,
        spec,
        MASK_SPEC__TOLERANCE,
        "The mask's tolerance must be above 0 and up to 60 dB, not %s.",
        Values.format(tolerance))) {
      return Optional.empty();
    }
    MaskPreset preset = spec.getPreset();
    return Optional.of(
        healthy ->
            switch (preset) {
              case ITU_S465 -> Envelopes.ituS465(diameter(healthy.array().layout()));
              case ITU_S580 -> Envelopes.ituS580(diameter(healthy.array().layout()));
              case FCC_25209 -> Envelopes.fcc25209();
              case HEALTHY -> Mask.around(healthy.sky(), healthy.pattern(), tolerance);
              case NONE -> throw new IllegalStateException("The mask has no preset");
            });
  }

  /** In wavelengths. The aperture reaches half a spacing past its outer elements. */
  private static double diameter(Layout layout) {
    Vector3 first = layout.positions().getFirst();
    return layout.width()
        + layout.positions().stream()
            .skip(1)
            .mapToDouble(other -> other.minus(first).length())
            .min()
            .orElse(0);
  }

  private Optional<MaskTable> fromFile() {
    return diagnostics.attempt(
        spec,
        MASK_SPEC__FILE,
        () ->
            MaskFile.read(
                DataPaths.existing(base, spec.getFile()),
                diagnostics.notesOn(spec, MASK_SPEC__FILE)));
  }

  private Optional<MaskTable> fromRows() {
    boolean fromBroadside = spec.getAxis() == MaskAxis.THETA && angles == AngleConvention.BROADSIDE;
    // Rows that rise from broadside fall in θ.
    List<MaskRow> given = fromBroadside ? spec.getRows().reversed() : spec.getRows();
    int before = diagnostics.errors();
    checkRows(fromBroadside);
    if (diagnostics.errors() > before) {
      return Optional.empty();
    }
    List<MaskTable.Row> rows =
        given.stream()
            .map(
                row ->
                    new MaskTable.Row(
                        fromBroadside ? 90 - row.getAngle() : row.getAngle(),
                        Constraints.optional(row.getPhi()).orElse(0),
                        Constraints.optional(row.getUpper()),
                        Constraints.optional(row.getLower())))
            .toList();
    return diagnostics.attempt(
        spec,
        MASK_SPEC__ROWS,
        () ->
            new MaskTable(
                "of the study",
                MaskTable.Angle.valueOf(spec.getAxis().getName()),
                spec.getScale() == MaskScale.DBI,
                rows,
                k -> "Row " + (fromBroadside ? rows.size() - k : k + 1) + " of the mask"));
  }

  /** What is wrong with an angle is laid at its row, in the study's own convention. */
  private void checkRows(boolean fromBroadside) {
    int least = fromBroadside ? -90 : 0;
    Map<Double, Double> lastAngles = new HashMap<>();
    for (MaskRow row : spec.getRows()) {
      boolean needsPhi = spec.getAxis() == MaskAxis.THETA_PHI;
      diagnostics.require(
          needsPhi == (row.getPhi() != null),
          row,
          MASK_ROW__PHI,
          needsPhi
              ? "A row of a mask in θ and φ needs its 'phi'."
              : "A row has a 'phi' only in a mask whose 'axis' is theta-phi.");
      if (!diagnostics.require(
          row.getAngle() != null, row, MASK_ROW__ANGLE, "A row of a mask needs its 'angle'.")) {
        continue;
      }
      double angle = row.getAngle();
      Double last = lastAngles.put(Constraints.optional(row.getPhi()).orElse(0), angle);
      diagnostics.require(
          angle >= least && angle <= least + 180,
          row,
          MASK_ROW__ANGLE,
          "A mask's angles run from %d° to %d°, not %s°.",
          least,
          least + 180,
          Values.format(angle));
      diagnostics.require(
          last == null || last <= angle,
          row,
          MASK_ROW__ANGLE,
          "A mask's angles must not fall, and %s° comes after %s°.",
          Values.format(angle),
          Values.format(last));
    }
  }
}
