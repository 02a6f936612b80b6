package org.arraymend.study;

import java.util.OptionalInt;
import java.util.function.Function;
import org.arraymend.model.support.Labels;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in a study.
 *
 * @param object where it is
 * @param feature the attribute at fault, unless the object as a whole is
 * @param message a sentence for the user
 * @param error false for a warning, which stops nothing
 * @param line only for text that the model cannot hold, such as an unknown attribute
 */
public record StudyProblem(
    EObject object,
    @Nullable EStructuralFeature feature,
    String message,
    boolean error,
    OptionalInt line) {

  /** The message for an editor with the usual {@link Labels}. */
  public String inFields() {
    return inFields(Labels::of);
  }

  /**
   * The message with an editor's own labels in place of tags, attributes and flags. One about the
   * file's text stays as it is, since it is mended there.
   */
  public String inFields(Function<EStructuralFeature, String> labels) {
    return line.isPresent() ? message : FieldWording.of(this, labels);
  }
}
