package org.arraymend.ui.common;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;

/** Calls back when the active part, or the set of visible parts, may have changed. */
public final class PartChanges implements IPartListener2 {
  private final Runnable callback;

  public PartChanges(Runnable callback) {
    this.callback = callback;
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference part) {
    callback.run();
  }

  @Override
  public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
    callback.run();
  }

  @Override
  public void partVisible(@Nullable IWorkbenchPartReference part) {
    Ui.later(callback);
  }

  @Override
  public void partClosed(@Nullable IWorkbenchPartReference part) {
    // The page still counts the part as open while it says this.
    Ui.later(callback);
  }
}
