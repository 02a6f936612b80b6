package org.arraymend.study.edit;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING_Y;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.Frequency;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.LengthUnit;
import org.arraymend.study.array.Wave;
import org.arraymend.study.file.Length;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Changes an array's spacing, unit or frequency, and keeps the rest of it as it is. Each method
 * throws {@link InvalidInputException} for a text that it cannot take, and then changes nothing.
 */
public final class LengthEdits {
  private static final List<EAttribute> SPACINGS =
      List.of(ARRAY_SPEC__SPACING, ARRAY_SPEC__SPACING_Y);

  /** Enough that a conversion and its reverse move no figure. */
  private static final MathContext DIGITS = new MathContext(10);

  private LengthEdits() {}

  /** The unit that the array's lengths are in now: never {@code AUTO}. */
  public static LengthUnit unitOf(ArraySpec array) {
    if (array.getUnit() != LengthUnit.AUTO) {
      return array.getUnit();
    }
    return Values.given(array.getFrequency()) ? LengthUnit.METRE : LengthUnit.WAVELENGTH;
  }

  /** A spacing with its unit, such as "15 mm"; empty where it is left to the default. */
  public static String spacingText(ArraySpec array, EAttribute spacing) {
    return array.eGet(spacing) instanceof Double length
        ? new Length(length, unitOf(array)).toString()
        : "";
  }

  /**
   * Sets a spacing from a text such as "15 mm". A bare number is in the present unit, or in
   * wavelengths while the array has neither a unit nor a spacing. No text restores the default.
   */
  public static void setSpacing(ArraySpec array, EAttribute spacing, String text) {
    if (text.isBlank()) {
      array.eUnset(spacing);
      return;
    }
    Length length = Length.parse(text, "The spacing");
    require(length.value() > 0, "The spacing must be positive, not %s.", length);
    boolean unstated =
        array.getUnit() == LengthUnit.AUTO && SPACINGS.stream().noneMatch(array::eIsSet);
    LengthUnit present = unstated ? LengthUnit.WAVELENGTH : unitOf(array);
    LengthUnit unit = length.unit() == LengthUnit.AUTO ? present : length.unit();
    if (unit != unitOf(array)) {
      convert(array, unit, SPACINGS.stream().filter(other -> other != spacing).toList());
    }
    array.eSet(spacing, length.value());
  }

  /** Converts the spacings. For a layout, it says what the file's bare numbers are in. */
  public static void setUnit(ArraySpec array, LengthUnit unit) {
    LengthUnit byDefault =
        Values.given(array.getFrequency()) ? LengthUnit.METRE : LengthUnit.WAVELENGTH;
    convert(array, unit == LengthUnit.AUTO ? byDefault : unit, SPACINGS);
    array.setUnit(unit);
  }

  /**
   * Sets or clears the design frequency. Lengths keep their values and their unit, but spacings in
   * metres become wavelengths where the frequency goes. Refuses a number such as 3.5.
   */
  public static void setFrequency(ArraySpec array, String text) {
    boolean spaced = SPACINGS.stream().anyMatch(array::eIsSet);
    if (!text.isBlank()) {
      Frequency.parseHz(text);
      require(
          !Wave.lacksUnit(text, Wave.speedOf(array)),
          "Give the frequency its unit: %1$s GHz, %1$s MHz or %1$s Hz.",
          text.strip());
    } else if (spaced && hertzOf(array).isPresent() && unitOf(array) != LengthUnit.WAVELENGTH) {
      convert(array, LengthUnit.WAVELENGTH, SPACINGS);
    }
    LengthUnit unit = unitOf(array);
    array.setFrequency(text.isBlank() ? null : text.strip());
    if (unit != unitOf(array) && (spaced || array.getShape() == ArrayShape.LAYOUT)) {
      array.setUnit(unit);
    }
  }

  private static void convert(ArraySpec array, LengthUnit unit, List<EAttribute> spacings) {
    LengthUnit present = unitOf(array);
    boolean physical = present != LengthUnit.WAVELENGTH && unit != LengthUnit.WAVELENGTH;
    for (EAttribute spacing : spacings) {
      if (present != unit && array.eGet(spacing) instanceof Double length) {
        // Between millimetres and metres, any frequency cancels.
        var wave = new Wave(physical ? OptionalDouble.of(1) : hertzOf(array), Wave.speedOf(array));
        double converted = wave.wavelengths(length, present) / wave.wavelengths(1, unit);
        array.eSet(spacing, new BigDecimal(converted, DIGITS).doubleValue());
      }
    }
    array.setUnit(unit);
  }

  private static OptionalDouble hertzOf(ArraySpec array) {
    try {
      return OptionalDouble.of(Frequency.parseHz(Values.format(array.getFrequency())));
    } catch (InvalidInputException e) {
      // Validation reports it, and the user must still be able to clear it.
      return OptionalDouble.empty();
    }
  }
}
