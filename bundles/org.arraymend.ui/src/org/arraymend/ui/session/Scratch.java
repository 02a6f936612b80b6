package org.arraymend.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.FrameworkUtil;

/** A folder in the workspace's own area, where a sweep keeps its rows until they are exported. */
public final class Scratch {
  private final Path folder = all().resolve(UUID.randomUUID().toString());

  /** Removes what an earlier start has left. */
  public static void clearAll() {
    delete(all());
  }

  /** It need not exist. */
  Path folder() {
    return folder;
  }

  /** Removes the folder once the job that writes to it has ended. */
  void deleteAfter(Job writer) {
    if (Files.exists(folder)) {
      ICoreRunnable removal =
          monitor -> {
            try {
              writer.join();
              delete(folder);
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
          };
      Job.createSystem("Removing a sweep's rows", removal).schedule();
    }
  }

  private static Path all() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Scratch.class))
        .toPath()
        .resolve("runs");
  }

  private static void delete(Path path) {
    try {
      EFS.getLocalFileSystem().getStore(path.toUri()).delete(EFS.NONE, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
