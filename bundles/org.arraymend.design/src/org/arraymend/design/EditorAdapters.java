package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Tells the workbench's charts which study a Sirius editor shows, so that they follow it. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(@Nullable Object editor, @Nullable Class<T> type) {
    return requireNonNull(type).cast(studyOf(requireNonNull(editor)).orElse(null));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Study.class};
  }

  private static Optional<Study> studyOf(Object editor) {
    try {
      return editor.getClass().getMethod("getRepresentation").invoke(editor)
              instanceof EObject shown
          ? Views.child(shown, "target").flatMap(Studies::of)
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A Sirius editor does not give its representation.", e);
    }
  }
}
