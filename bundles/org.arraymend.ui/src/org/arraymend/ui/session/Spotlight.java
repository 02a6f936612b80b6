package org.arraymend.ui.session;

import java.util.Optional;
import java.util.function.BiFunction;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.model.Task;

/**
 * Puts one of a task's many results into the views: a trade-off's point, a comparison's run, a
 * sweep's case or a beam. It stays there until the study or the chosen task changes.
 */
public final class Spotlight {
  private final StudySession session;
  private final Runnable changed;
  private Optional<Worker<Result>> worker = Optional.empty();
  private Optional<String> news = Optional.empty();

  Spotlight(StudySession session, Runnable changed) {
    this.session = session;
    this.changed = changed;
  }

  /** Chooses the task, and shows a result that its answer holds. */
  public void show(Task task, String part, Result result) {
    session.select(task);
    forget();
    session.display(part, result);
  }

  /** The same for a result of which the answer keeps only figures, so that it is computed again. */
  public void repeat(Task task, String part, BiFunction<Runner, Monitor, Result> work) {
    session.select(task);
    forget();
    var job =
        new Worker<>(
            "Repeating " + part,
            monitor -> work.apply(Engine.runner(), monitor),
            result -> show(task, part, result),
            this::tell,
            progress -> {});
    worker = Optional.of(job);
    job.schedule();
    tell("Repeating " + part + "…");
  }

  /** What is being repeated, or why that failed. */
  public Optional<String> news() {
    return news;
  }

  void forget() {
    worker.ifPresent(Worker::abandon);
    worker = Optional.empty();
    news = Optional.empty();
  }

  private void tell(String sentence) {
    news = Optional.of(sentence);
    changed.run();
  }
}
