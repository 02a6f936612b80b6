package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Tells the workbench's charts which study and scenario a Sirius editor shows. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(@Nullable Object editor, @Nullable Class<T> type) {
    Class<T> wanted = requireNonNull(type);
    return wanted.cast(
        targetOf(requireNonNull(editor))
            .flatMap(target -> wanted.isInstance(target) ? Optional.of(target) : Studies.of(target))
            .filter(wanted::isInstance)
            .orElse(null));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Study.class, Scenario.class};
  }

  private static Optional<EObject> targetOf(Object editor) {
    try {
      return editor.getClass().getMethod("getRepresentation").invoke(editor)
              instanceof EObject shown
          ? Reflective.child(shown, "target")
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A Sirius editor does not give its representation.", e);
    }
  }
}
