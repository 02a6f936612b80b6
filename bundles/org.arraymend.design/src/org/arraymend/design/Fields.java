package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.NullSpec;
import org.arraymend.model.OptimizerTask;
import org.arraymend.ui.forms.Caption;
import org.arraymend.ui.forms.Relevance;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The attributes of a study's parts as text, in the words of the workbench's forms. */
final class Fields {
  private Fields() {}

  static EAttribute attribute(EObject part, String name) {
    return (EAttribute) part.eClass().getEStructuralFeature(name);
  }

  static boolean applies(EObject part, String name) {
    return Relevance.applies(part, attribute(part, name));
  }

  static Caption caption(EObject part, String name) {
    return Caption.of(attribute(part, name));
  }

  static String unit(EObject part, String name) {
    String unit = caption(part, name).unit();
    return name.startsWith("spacing") && !text(part, "frequency").isEmpty() ? "m" : unit;
  }

  /** The value as it would be typed, or no text where none is given. */
  static String text(EObject part, String name) {
    Object value = part.eGet(attribute(part, name));
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }

  /** The value with its unit, or what applies where none is given. */
  static String shown(EObject part, String name) {
    String text = text(part, name);
    if (!text.isEmpty()) {
      String unit = unit(part, name);
      boolean hasUnit = unit.matches("\\D.*") && Character.isDigit(text.charAt(text.length() - 1));
      return hasUnit ? text + (unit.startsWith("°") ? "" : " ") + unit : text;
    }
    return switch (name) {
      case "spacing" -> "0.5 λ";
      case "steer" -> "broadside";
      case "beamwidth" -> "narrowest";
      case "targetSll" -> text(part, "beamwidth").isEmpty() ? "healthy" : "lowest";
      case "depth" -> part instanceof NullSpec spec && spec.getAt() == null ? "-60 dB" : "-100 dB";
      default -> "none";
    };
  }

  /** All the values that an attribute can take; none where they cannot be listed. */
  static List<String> choices(EObject part, String name) {
    EAttribute attribute = attribute(part, name);
    if (attribute.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    if (attribute.getEType().getInstanceClass() == boolean.class) {
      return List.of("false", "true");
    }
    return switch (part) {
      case Excitation weights when name.equals("taper") -> Installed.catalog().tapers().ids();
      case OptimizerTask task when name.equals("objective") ->
          Installed.catalog().objectives().ids();
      case ComparisonTask several -> List.of();
      case OptimizerTask task when name.equals("optimizer") ->
          Installed.catalog().optimizers().ids();
      default -> List.of();
    };
  }

  /**
   * Changes an attribute together with those that depend on it. No text gives the default. Refuses
   * text that is not of the attribute's type or among its choices; validation judges the rest.
   */
  static void enter(EObject part, String name, String typed) {
    if (!typed.strip().equals(text(part, name))) {
      EAttribute attribute = attribute(part, name);
      part.eSet(attribute, parse(part, attribute, typed.strip()));
      Relevance.follow(part, attribute);
    }
  }

  private static @Nullable Object parse(EObject part, EAttribute attribute, String text) {
    if (text.isEmpty()) {
      return attribute.getDefaultValue();
    }
    String label = Caption.of(attribute).label();
    List<String> choices = choices(part, attribute.getName());
    if (!choices.isEmpty() || attribute.getEType().getInstanceClass() == String.class) {
      require(
          choices.isEmpty() || choices.contains(text),
          "%s must be one of %s, not '%s'.",
          label,
          String.join(", ", choices),
          text);
      return EcoreUtil.createFromString(attribute.getEAttributeType(), text);
    }
    try {
      // Java's own reading of a double would take NaN, 1d and 0x1p3.
      String number =
          text.equals("Infinity") ? text : new BigDecimal(text.replace('−', '-')).toString();
      return EcoreUtil.createFromString(attribute.getEAttributeType(), number);
    } catch (NumberFormatException e) {
      boolean whole = !attribute.getEType().getName().startsWith("EDouble");
      throw new InvalidInputException(
          "%s must be %s, not '%s'.".formatted(label, whole ? "a whole number" : "a number", text));
    }
  }
}
