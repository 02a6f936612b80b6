package org.arraymend.ui.session;

import java.util.function.Consumer;
import java.util.function.Function;
import org.arraymend.engine.Monitor;
import org.arraymend.report.Numbers;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/**
 * A run as an Eclipse job, with progress and Cancel. It is started, and answers, on the display's
 * thread.
 */
public final class Worker<T> extends Job {
  private static final long REPORT_NANOS = 200_000_000;

  private final Function<Monitor, T> work;
  private final Consumer<T> done;
  private final Consumer<String> failed;
  private final Consumer<String> progress;
  private volatile boolean stopping;
  private volatile long nextReport = System.nanoTime() + REPORT_NANOS;
  private boolean over;

  /** Exactly one of {@code done} and {@code failed} is called, unless the run is abandoned. */
  Worker(
      String name,
      Function<Monitor, T> work,
      Consumer<T> done,
      Consumer<String> failed,
      Consumer<String> progress) {
    super(name);
    this.work = work;
    this.done = done;
    this.failed = failed;
    this.progress = progress;
  }

  /** Stops every run, for the end of the workbench. */
  public static void cancelAll() {
    getJobManager().cancel(Worker.class);
  }

  /** Ends the run soon, with its best result so far. */
  void stop() {
    stopping = true;
  }

  /** Ends the run soon, and drops its answer. */
  void abandon() {
    over = true;
    stop();
    cancel();
  }

  boolean isOver() {
    return over;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Worker.class;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor given) {
    IProgressMonitor eclipse = given == null ? new NullProgressMonitor() : given;
    eclipse.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      T answer = work.apply(monitorOf(eclipse));
      finish(() -> done.accept(answer));
    } catch (RuntimeException | OutOfMemoryError e) {
      String message = Ui.explain(e);
      finish(() -> failed.accept(message));
    }
    return Status.OK_STATUS;
  }

  private void finish(Runnable delivery) {
    unlessOver(
        () -> {
          over = true;
          delivery.run();
        });
  }

  private void unlessOver(Runnable delivery) {
    Ui.later(
        () -> {
          if (!over) {
            delivery.run();
          }
        });
  }

  private Monitor monitorOf(IProgressMonitor eclipse) {
    return new Monitor() {
      @Override
      public boolean shouldStop() {
        return stopping || eclipse.isCanceled();
      }

      @Override
      public void progress(Progress now) {
        if (System.nanoTime() - nextReport > 0) {
          nextReport = System.nanoTime() + REPORT_NANOS;
          String text = describe(now);
          eclipse.subTask(text);
          unlessOver(() -> progress.accept(text));
        }
      }
    };
  }

  private static String describe(Monitor.Progress now) {
    var text = new StringBuilder(now.task());
    now.fraction().ifPresent(share -> text.append(Ui.format(", %.0f%%", 100 * share)));
    now.levelDb().ifPresent(level -> text.append(", " + Numbers.figure(level) + " dB"));
    if (now.levelDb().isPresent() && now.boundDb().isPresent()) {
      double gap = now.levelDb().getAsDouble() - now.boundDb().getAsDouble();
      text.append(", " + Numbers.figure(gap) + " dB above the bound");
    }
    return text.toString();
  }
}
