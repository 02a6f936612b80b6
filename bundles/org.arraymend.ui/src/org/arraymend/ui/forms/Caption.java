package org.arraymend.ui.forms;

import java.util.List;
import java.util.Objects;
import org.arraymend.ui.common.Wording;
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

  /** A feature that the captions file does not know is called by its name. */
  public static Caption of(EStructuralFeature feature) {
    List<String> words = Wording.of(feature);
    return new Caption(
        words.getFirst(),
        words.size() > 1 ? words.get(1) : "",
        words.size() > 2 ? words.get(2) : Objects.toString(feature.getDefaultValueLiteral(), ""),
        Objects.toString(EcoreUtil.getDocumentation(feature), ""));
  }

  public static String of(EEnumLiteral literal) {
    return Wording.of(literal);
  }

  /** "mix-rate" and "mixRate" both give "Mix rate". */
  public static String spaced(String name) {
    return Wording.spaced(name);
  }
}
