package org.arraymend.ui.common;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/**
 * Computes in the background, one request at a time, and delivers only the answer to the newest.
 * Requests and deliveries are on the display's thread.
 */
public final class Latest {
  private final Job job;
  private volatile @Nullable Runnable newest;
  private long ticket;

  public Latest(String name) {
    job = Job.createSystem(name, (ICoreRunnable) monitor -> runNewest());
    job.setPriority(Job.SHORT);
  }

  public <T> void request(Supplier<T> work, Consumer<T> delivery) {
    long mine = ++ticket;
    newest =
        () -> {
          T answer = work.get();
          Ui.later(
              () -> {
                if (mine == ticket) {
                  delivery.accept(answer);
                }
              });
        };
    job.schedule();
  }

  /** Drops the answer that is under way. */
  public void cancel() {
    ticket++;
    newest = null;
  }

  private void runNewest() {
    Runnable work = newest;
    if (work != null) {
      work.run();
    }
  }
}
