package org.arraymend.study.file;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING_Y;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.LengthUnit;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A length as people write it: {@code 0.5}, {@code 0.5λ}, {@code 15 mm} or {@code 0.015m}.
 *
 * @param value in its unit
 * @param unit {@code AUTO} for a bare number
 */
public record Length(double value, LengthUnit unit) {
  private static final Pattern TEXT = Pattern.compile("(?sU)\\s*(.*[\\d.])\\s*(\\p{L}+)\\s*");

  /** {@code what} starts the sentence of a refusal. */
  public static Length parse(String text, String what) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches()) {
      return new Length(Values.number(text, what), LengthUnit.AUTO);
    }
    return new Length(Values.number(parts.group(1), what), unitNamed(parts.group(2)));
  }

  /** The unit with this symbol or name. */
  public static LengthUnit unitNamed(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "λ", "wl", "lambda", "wavelength", "wavelengths" -> LengthUnit.WAVELENGTH;
      case "mm" -> LengthUnit.MILLIMETRE;
      case "m" -> LengthUnit.METRE;
      case "auto" -> LengthUnit.AUTO;
      default ->
          throw new InvalidInputException(
              "'" + word + "' is not a unit of length here: use λ (or wl), mm or m.");
    };
  }

  /** λ, mm or m; empty for {@code AUTO}. */
  public static String symbolOf(LengthUnit unit) {
    return switch (unit) {
      case AUTO -> "";
      case WAVELENGTH -> "λ";
      case MILLIMETRE, METRE -> unit.getLiteral();
    };
  }

  /** The one unit that this length and others share, where those have {@code other}. */
  public LengthUnit sharedWith(LengthUnit other) {
    require(
        unit == other || unit == LengthUnit.AUTO || other == LengthUnit.AUTO,
        "An array's lengths share one unit, and these are in %s and %s.",
        symbolOf(other),
        symbolOf(unit));
    return unit == LengthUnit.AUTO ? other : unit;
  }

  /** Whether an attribute holds a length in its array's unit. */
  static boolean isHeldBy(@Nullable EStructuralFeature feature) {
    return feature == ARRAY_SPEC__SPACING || feature == ARRAY_SPEC__SPACING_Y;
  }

  /** Such as "15 mm". */
  @Override
  public String toString() {
    return (Values.format(value) + " " + symbolOf(unit)).strip();
  }
}
