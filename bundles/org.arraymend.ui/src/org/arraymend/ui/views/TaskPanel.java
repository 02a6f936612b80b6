package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arraymend.model.Task;
import org.arraymend.plots.Illustration;
import org.arraymend.report.Angles;
import org.arraymend.study.Plan;
import org.arraymend.study.run.Answer;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.results.SummarySheet;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.Inspection;
import org.arraymend.ui.session.Order;
import org.arraymend.ui.session.Runs;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;

/**
 * The answer to a trade-off, a comparison, a sweep or a beam table: its tables, and a tab for each
 * of its plots.
 */
final class TaskPanel<T> {
  private final ViewFrame frame;
  private final Kind<T> kind;
  private final Gallery gallery;
  private final SummarySheet sheet;
  private Runnable export = () -> {};
  private Runnable openCase = () -> {};

  /**
   * How one kind of task is presented.
   *
   * @param includes whether a task is of this kind, given its plan unless it has an error
   * @param addition a button's label, and the class of the task that it adds
   * @param purpose a sentence for a study that has none
   * @param value what its answer holds
   * @param summary the tables
   */
  record Kind<T>(
      BiPredicate<Task, Optional<Plan>> includes,
      Optional<Map.Entry<String, EClass>> addition,
      String purpose,
      Function<Answer, T> value,
      BiFunction<T, Angles, List<Illustration>> plots,
      BiFunction<T, Opener, Summary> summary) {}

  TaskPanel(ViewFrame frame, Kind<T> kind) {
    this.frame = frame;
    this.kind = kind;
    gallery = new Gallery(frame);
    List<Action> actions =
        new ArrayList<>(List.of(Actions.of("Report…", Icon.EXPORT, () -> export.run())));
    if (kind == TaskKinds.SWEEP) {
      actions.add(Actions.of("Open a Case…", Icon.RUN, () -> openCase.run()));
    }
    sheet = gallery.addSheet("Tables and Export", actions);
  }

  /** Shows the chosen task if it is of this kind, or else the study's first that is. */
  void show(StudySession session) {
    List<Task> tasks = session.tasks();
    OptionalInt index =
        IntStream.concat(IntStream.of(session.taskIndex()), IntStream.range(0, tasks.size()))
            .filter(
                k ->
                    k >= 0
                        && k < tasks.size()
                        && kind.includes().test(tasks.get(k), planOf(session, k)))
            .findFirst();
    if (session.study().isEmpty()) {
      frame.showNotice(session.trouble().orElse(""));
    } else if (index.isEmpty()) {
      frame.showNotice(
          kind.purpose(),
          kind.addition()
              .map(
                  addition ->
                      Actions.of(
                          addition.getKey(),
                          () -> {
                            session.edits().addTask(addition.getValue());
                            frame.showTasks();
                          })));
    } else if (!session.isInspecting()) {
      session
          .inspection()
          .task(index.getAsInt())
          .ifPresent(prepared -> show(session, tasks.get(index.getAsInt()), prepared));
    } else if (!frame.isShowing(session)) {
      frame.showNotice("Reading the study…");
    }
  }

  private void show(StudySession session, Task task, Inspection.Prepared prepared) {
    if (prepared.order().isEmpty()) {
      frame.showNotice(prepared.error());
      return;
    }
    Order order = prepared.order().get();
    Runs runs = session.runs();
    Optional<String> progress = runs.progress(order);
    Optional<Finished> answer = runs.answer(order);
    if (progress.isPresent()) {
      frame.showNotice(progress.get(), Optional.of(Actions.of("Cancel", () -> runs.stop(order))));
    } else if (answer.isEmpty()) {
      String text =
          runs.failure(order)
              .orElse("'" + order.name() + "' has not been run, as the study is now.");
      frame.showNotice(
          text,
          Optional.of(
              Actions.of(
                  "Run",
                  () -> {
                    session.select(task);
                    session.run();
                  })));
    } else {
      T value = kind.value().apply(answer.get().answer());
      List<String> missed = answer.get().missed();
      var opener = new Opener(frame.site().getPage(), session, task, order.plan().job());
      export = () -> frame.exporter().askForReport(answer.get());
      openCase = opener::askForCase;
      frame.draw(
          List.of(session, answer.get(), missed, task),
          () -> kind.plots().apply(value, order.plan().angles()),
          plots -> {
            gallery.show(plots);
            sheet.show(kind.summary().apply(value, opener).warnings(missed));
          });
    }
  }

  private static Optional<Plan> planOf(StudySession session, int task) {
    return session.inspection().task(task).flatMap(Inspection.Prepared::order).map(Order::plan);
  }
}
