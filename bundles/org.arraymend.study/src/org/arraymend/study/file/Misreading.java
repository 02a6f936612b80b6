package org.arraymend.study.file;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Something in a file that the model cannot hold. Its text is kept, and saved again.
 *
 * @param object the object in whose element it stands
 * @param feature the attribute that it was meant for, if there is one
 * @param line from 1, in the text that was loaded
 * @param message a sentence for the user
 */
public record Misreading(
    EObject object, @Nullable EStructuralFeature feature, int line, String message) {}
