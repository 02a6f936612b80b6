package org.arraymend.ui.editor;

import java.util.List;
import java.util.Map;
import org.arraymend.ui.common.Latest;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Shows an open study's problems in the Problems view and in the margin of its source. */
final class Markers {
  private static final String TYPE = "org.arraymend.ui.problem";

  private final Latest writer = new Latest("Marking problems");
  private final IFile file;
  private List<Mark> shown = List.of();

  /** One problem, on a line from 1. */
  record Mark(int line, String message, boolean error) {}

  Markers(IFile file) {
    this.file = file;
  }

  /** Works in the background, since the workspace may be locked. */
  void show(List<Mark> marks) {
    if (!marks.equals(shown)) {
      shown = marks;
      writer.request(
          () -> write(marks),
          status -> {
            if (!status.isOK() && file.exists()) {
              ILog.get().log(status);
            }
          });
    }
  }

  private IStatus write(List<Mark> marks) {
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Mark mark : marks) {
            file.createMarker(
                TYPE,
                Map.of(
                    IMarker.LINE_NUMBER, mark.line(),
                    IMarker.MESSAGE,
                        mark.message().substring(0, Math.min(mark.message().length(), 2000)),
                    IMarker.SEVERITY,
                        mark.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING));
          }
        };
    try {
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
