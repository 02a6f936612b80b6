package org.arraymend.study.array;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__COLUMNS;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__ELEMENTS;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__FILE;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__ROWS;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SHAPE;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING_Y;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SUBARRAY;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.LayoutFile;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.LengthUnit;
import org.arraymend.study.Aperture;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/** Finds where an array's elements are. */
public final class Geometry {
  private static final double HALF_WAVE = 0.5;
  private static final List<EAttribute> SIZES =
      List.of(ARRAY_SPEC__ELEMENTS, ARRAY_SPEC__COLUMNS, ARRAY_SPEC__ROWS, ARRAY_SPEC__FILE);

  private final ArraySpec spec;
  private final Diagnostics diagnostics;
  private final Wave wave;

  private Geometry(ArraySpec spec, Diagnostics diagnostics) {
    this.spec = spec;
    this.diagnostics = diagnostics;
    wave = Wave.of(spec, diagnostics);
  }

  public static Optional<Aperture> resolve(ArraySpec spec, Path base, Diagnostics diagnostics) {
    int before = diagnostics.errors();
    return new Geometry(spec, diagnostics).aperture(base, before);
  }

  private Optional<Aperture> aperture(Path base, int before) {
    List<EAttribute> sizes =
        switch (spec.getShape()) {
          case LINEAR, CIRCULAR -> List.of(ARRAY_SPEC__ELEMENTS);
          case PLANAR, TRIANGULAR, LSHAPED -> List.of(ARRAY_SPEC__COLUMNS, ARRAY_SPEC__ROWS);
          case LAYOUT -> List.of(ARRAY_SPEC__FILE);
        };
    diagnostics.requireOnly(spec, ARRAY_SPEC__SHAPE, SIZES, sizes);

    checkSpacing(ARRAY_SPEC__SPACING, spec.getShape() != ArrayShape.LAYOUT);
    checkSpacing(ARRAY_SPEC__SPACING_Y, sizes.size() == 2);
    boolean spaced = spec.getSpacing() != null || spec.getSpacingY() != null;
    if (spaced && spec.getShape() != ArrayShape.LAYOUT && !Values.given(spec.getFrequency())) {
      diagnostics.check(spec, ARRAY_SPEC__SPACING, () -> wave.wavelengths(1, spec.getUnit()));
    }
    if (diagnostics.errors() > before) {
      return Optional.empty();
    }
    return positions(base, sizes.getFirst())
        .flatMap(
            file ->
                diagnostics.attempt(
                    spec, ARRAY_SPEC__SUBARRAY, () -> new Aperture(file, spec.getSubarray())));
  }

  private Optional<LayoutFile> positions(Path base, EAttribute size) {
    if (spec.getShape() == ArrayShape.LAYOUT) {
      return diagnostics.attempt(
          spec,
          size,
          () ->
              LayoutFile.read(
                  DataPaths.existing(base, spec.getFile()),
                  wave.scale(spec.getUnit()),
                  diagnostics.notesOn(spec, size)));
    }
    // What fails at half a wavelength too is the fault of the size, not of the spacing.
    boolean spaced = spec.getSpacing() != null || spec.getSpacingY() != null;
    if (spaced && !diagnostics.check(spec, size, () -> regular(HALF_WAVE / 100, HALF_WAVE / 100))) {
      return Optional.empty();
    }
    double x = wavelengths(ARRAY_SPEC__SPACING, HALF_WAVE);
    double y =
        wavelengths(
            ARRAY_SPEC__SPACING_Y,
            spec.getShape() == ArrayShape.TRIANGULAR ? x * Math.sqrt(3) / 2 : x);
    return diagnostics
        .attempt(spec, spaced ? ARRAY_SPEC__SPACING : size, () -> spacedBy(x, y, spaced))
        .map(layout -> LayoutFile.of(layout, wave.scale(spec.getUnit())));
  }

  private Layout spacedBy(double x, double y, boolean given) {
    try {
      return regular(x, y);
    } catch (InvalidInputException e) {
      boolean physical = given && wave.resolve(spec.getUnit()) != LengthUnit.WAVELENGTH;
      throw new InvalidInputException(e.getMessage() + (physical ? wave.hint() : ""));
    }
  }

  private Layout regular(double x, double y) {
    return switch (spec.getShape()) {
      case LINEAR -> Layout.linear(spec.getElements(), x);
      case CIRCULAR -> Layout.ring(spec.getElements(), x);
      case PLANAR -> Layout.rectangular(spec.getColumns(), spec.getRows(), x, y);
      case TRIANGULAR -> Layout.triangular(spec.getColumns(), spec.getRows(), x, y);
      case LSHAPED -> Layout.lShaped(spec.getColumns(), spec.getRows(), x, y);
      case LAYOUT -> throw new IllegalStateException("A layout file has no regular shape");
    };
  }

  private void checkSpacing(EAttribute attribute, boolean used) {
    if (spec.eGet(attribute) instanceof Double length) {
      diagnostics.require(
          length > 0 && Double.isFinite(length),
          spec,
          attribute,
          "The spacing must be positive, not %s.",
          Values.format(length));
      if (!used) {
        diagnostics.requireOnly(spec, ARRAY_SPEC__SHAPE, List.of(attribute), List.of());
      }
    }
  }

  private double wavelengths(EAttribute attribute, double byDefault) {
    if (spec.eGet(attribute) instanceof Double length) {
      return wave.wavelengths(length, spec.getUnit());
    }
    return byDefault;
  }
}
