package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.regex.Matcher;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.LengthUnit;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.NullSpec;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.edit.AngleEdits;
import org.arraymend.study.edit.ComparisonEdits;
import org.arraymend.study.edit.LengthEdits;
import org.arraymend.study.file.Length;
import org.arraymend.study.file.Values;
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

  static List<String> names(EObject part) {
    return part.eClass().getEAllAttributes().stream().map(EAttribute::getName).toList();
  }

  /** The attributes that apply to the part, and any other that has a value. */
  static List<String> offered(EObject part) {
    return names(part).stream().filter(n -> isGiven(part, n) || applies(part, n)).toList();
  }

  static boolean isGiven(EObject part, String name) {
    return part.eIsSet(attribute(part, name));
  }

  /** A problem's message, with the fields called as they are on the screen. */
  static String worded(StudyProblem problem) {
    return problem.inFields(feature -> Caption.of(feature).label());
  }

  static boolean applies(EObject part, String name) {
    return Relevance.applies(part, attribute(part, name));
  }

  static Caption caption(EObject part, String name) {
    return Caption.of(attribute(part, name));
  }

  /** No text for a spacing, whose value carries its own unit. */
  static String unit(EObject part, String name) {
    return name.startsWith("spacing") ? "" : caption(part, name).unit();
  }

  /** The value as it would be typed, or no text where none is given. */
  static String text(EObject part, String name) {
    return part instanceof ArraySpec array && name.startsWith("spacing")
        ? LengthEdits.spacingText(array, attribute(part, name))
        : Values.shown(part.eGet(attribute(part, name)));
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
      case "beamwidth" -> "automatic";
      case "targetSll" -> defaultTarget((GoalSpec) part);
      case "depth" -> part instanceof NullSpec spec && spec.getAt() == null ? "-60 dB" : "-100 dB";
      default -> "none";
    };
  }

  private static String defaultTarget(GoalSpec goal) {
    if (goal.eContainer() instanceof Study study
        && study.getMask() != null
        && Studies.limitsAnything(study.getMask())) {
      return "the mask";
    }
    return goal.getMinimize() == Minimize.LEVEL
            || (goal.getMinimize() == Minimize.AUTO && Values.given(goal.getBeamwidth()))
        ? "lowest"
        : "healthy";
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
    String text = typed.strip();
    if (text.equals(text(part, name))) {
      return;
    }
    EAttribute attribute = attribute(part, name);
    switch (part) {
      case ArraySpec array when name.startsWith("spacing") ->
          LengthEdits.setSpacing(array, attribute, text);
      case ArraySpec array when name.equals("frequency") -> LengthEdits.setFrequency(array, text);
      case ArraySpec array when name.equals("unit") ->
          LengthEdits.setUnit(array, text.isEmpty() ? LengthUnit.AUTO : Length.unitNamed(text));
      case Study study when parse(part, attribute, text) instanceof AngleConvention angles ->
          AngleEdits.setConvention(study, angles);
      case ComparisonTask task when name.equals("optimizer") ->
          ComparisonEdits.setContenders(task, text, Installed.catalog());
      case SettingValue setting when name.equals("value") && text.isEmpty() ->
          EcoreUtil.remove(setting);
      case MaskSpec mask -> {
        mask.eSet(attribute, parse(part, attribute, text));
        MaskSources.follow(mask, name);
      }
      default -> {
        part.eSet(attribute, parse(part, attribute, text));
        Relevance.follow(part, attribute);
      }
    }
  }

  private static @Nullable Object parse(EObject part, EAttribute attribute, String text) {
    if (text.isEmpty()) {
      return attribute.getDefaultValue();
    }
    String label = Caption.of(attribute).label();
    List<String> choices = choices(part, attribute.getName());
    require(
        choices.isEmpty() || choices.contains(text),
        "%s must be one of %s, not '%s'.",
        label,
        String.join(", ", choices),
        text);
    try {
      return Values.parse(attribute, text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          String.valueOf(e.getMessage())
              .replaceFirst("'" + attribute.getName() + "'", Matcher.quoteReplacement(label)));
    }
  }
}
