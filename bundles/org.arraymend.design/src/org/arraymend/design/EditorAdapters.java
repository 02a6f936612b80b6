package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.eclipse.core.runtime.IAdapterFactory;
import org.jspecify.annotations.Nullable;

/** Tells the workbench's charts which study and scenario a Sirius editor shows. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(@Nullable Object editor, @Nullable Class<T> type) {
    Class<T> wanted = requireNonNull(type);
    return wanted.cast(
        SiriusApi.targetOf(requireNonNull(editor))
            .flatMap(target -> wanted.isInstance(target) ? Optional.of(target) : Studies.of(target))
            .filter(wanted::isInstance)
            .orElse(null));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Study.class, Scenario.class};
  }
}
