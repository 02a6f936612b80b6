package org.arraymend.ui.forms;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The words around a field.
 *
 * @param label before it
 * @param unit after it
 * @param hint inside it while it is empty: the default, or an example
 * @param help its tooltip
 */
public record Caption(String label, String unit, String hint, String help) {
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle("org.arraymend.ui.forms.captions", Locale.ROOT);

  /** A feature that the captions file does not know is called by its name. */
  public static Caption of(EStructuralFeature feature) {
    String key = feature.getEContainingClass().getName() + "." + feature.getName();
    String line = WORDS.containsKey(key) ? WORDS.getString(key) : spaced(feature.getName());
    String[] words = Arrays.copyOf(line.split("\\|"), 3);
    return new Caption(
        words[0],
        Objects.toString(words[1], ""),
        Objects.toString(words[2], Objects.toString(feature.getDefaultValueLiteral(), "")),
        Objects.toString(EcoreUtil.getDocumentation(feature), ""));
  }

  public static String of(EEnumLiteral literal) {
    String key = literal.getEEnum().getName() + "." + literal.getLiteral();
    return WORDS.containsKey(key) ? WORDS.getString(key) : spaced(literal.getLiteral());
  }

  /** "mix-rate" and "mixRate" both give "Mix rate". */
  public static String spaced(String name) {
    String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_]", " ").toLowerCase(Locale.ROOT);
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  Caption withUnit(String other) {
    return new Caption(label, other, hint, help);
  }
}
