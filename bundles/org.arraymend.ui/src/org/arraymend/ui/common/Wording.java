package org.arraymend.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.support.Labels;
import org.arraymend.study.FieldWording;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the screen calls the model's fields and choices, and messages in those words. */
public final class Wording {
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle("org.arraymend.ui.common.captions", Locale.ROOT);
  private static final Pattern CHOICE =
      Pattern.compile("--(control|minimize|angles|mask) ([a-z-]+)");
  private static final Map<String, EAttribute> CHOSEN_BY =
      Map.of(
          "control",
          Literals.LIMITS_SPEC__CONTROL,
          "minimize",
          Literals.GOAL_SPEC__MINIMIZE,
          "angles",
          Literals.STUDY__ANGLES,
          "mask",
          Literals.MASK_SPEC__PRESET);

  /** The name of a figure in a file, such as "sllDb". */
  private static final Pattern FIGURE = Pattern.compile("(?<![\\w'\"])[a-z]+[A-Z]\\w+");

  private Wording() {}

  /** A field's label, and then as far as it has them its unit and its hint. */
  public static List<String> of(EStructuralFeature feature) {
    String key = feature.getEContainingClass().getName() + "." + feature.getName();
    return List.of(
        (WORDS.containsKey(key) ? WORDS.getString(key) : Labels.of(feature)).split("\\|"));
  }

  public static String of(EEnumLiteral literal) {
    String key = literal.getEEnum().getName() + "." + literal.getLiteral();
    return WORDS.containsKey(key) ? WORDS.getString(key) : spaced(literal.getLiteral());
  }

  /** The problem's message, with labels in place of tags, attributes and flags. */
  public static String of(StudyProblem problem) {
    if (problem.line().isPresent()) {
      return problem.message();
    }
    return new StudyProblem(
            problem.object(),
            problem.feature(),
            withValuesNamed(problem.message()),
            problem.error(),
            problem.line())
        .inFields(Wording::quoted);
  }

  /** A sentence that was written for the command line, with labels in place of its flags. */
  public static String onScreen(String sentence) {
    return FieldWording.ofFlags(withValuesNamed(sentence), Wording::quoted)
        .replace(" on the same --out folder", "");
  }

  /** "mix-rate" and "mixRate" both give "Mix rate". */
  public static String spaced(String name) {
    String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_]", " ").toLowerCase(Locale.ROOT);
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A label as a sentence names it. */
  public static String quoted(EStructuralFeature feature) {
    return "“" + of(feature).getFirst() + "”";
  }

  /** Names the choices and the figures, and puts commas between flags in a row. */
  private static String withValuesNamed(String sentence) {
    String listed = sentence.replaceAll("(--[a-z-]+ [^\\s,]+) (?=--)", "$1, ");
    String chosen =
        CHOICE.matcher(listed).replaceAll(flag -> Matcher.quoteReplacement(choice(flag)));
    return FIGURE
        .matcher(chosen)
        .replaceAll(word -> Matcher.quoteReplacement(figure(word.group())));
  }

  private static String figure(String word) {
    EEnumLiteral figure = Literals.FIGURE_KIND.getEEnumLiteralByLiteral(word);
    return figure == null ? word : "“" + of(figure) + "”";
  }

  private static String choice(MatchResult flag) {
    EAttribute field = requireNonNull(CHOSEN_BY.get(flag.group(1)));
    EEnumLiteral literal = ((EEnum) field.getEType()).getEEnumLiteralByLiteral(flag.group(2));
    return literal == null ? flag.group() : "“" + of(field).getFirst() + ": " + of(literal) + "”";
  }
}
