package org.arraymend.study;

import java.util.OptionalInt;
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
    OptionalInt line) {}
