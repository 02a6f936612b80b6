package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arraymend.model.Task;
import org.arraymend.study.run.Answer;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.results.Exports;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.results.SummarySheet;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.Inspection;
import org.arraymend.ui.session.Order;
import org.arraymend.ui.session.Runs;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;

/**
 * The answer to a trade-off, a comparison or a sweep: its tables, and a tab for each of its plots.
 */
final class TaskPanel<T> {
  private final ViewFrame frame;
  private final Kind<T> kind;
  private final SummarySheet sheet;
  private final List<PlotChart> charts = new ArrayList<>();
  private Runnable export = () -> {};

  /**
   * How one kind of task is presented.
   *
   * @param task its class in the model
   * @param value what its answer holds
   * @param noun such as "sweep"
   * @param purpose a sentence for a study that has none
   * @param summary the tables
   * @param plots each with the title of its tab
   */
  record Kind<T>(
      EClass task,
      Function<Answer, T> value,
      String noun,
      String purpose,
      BiFunction<T, StudySession, Summary> summary,
      List<Tab<T>> plots) {}

  record Tab<T>(String title, Function<T, Plot> plot) {}

  TaskPanel(ViewFrame frame, Kind<T> kind) {
    this.frame = frame;
    this.kind = kind;
    var tabs = new CTabFolder(frame.content(), SWT.BOTTOM | SWT.FLAT);
    for (Tab<T> tab : kind.plots()) {
      FigurePanel<PlotChart> panel = frame.figure(tabs, PlotChart::new, PlotChart.HINT);
      charts.add(panel.figure());
      addTab(tabs, tab.title(), panel.control());
    }
    sheet = new SummarySheet(tabs, List.of(Actions.of("Report…", Icon.EXPORT, () -> export.run())));
    addTab(tabs, "Tables and Export", sheet.control());
    tabs.setSelection(0);
  }

  /** Shows the chosen task if it is of this kind, or else the study's first that is. */
  void show(StudySession session) {
    List<Task> tasks = session.tasks();
    Optional<Task> task =
        Stream.concat(session.task().stream(), tasks.stream())
            .filter(kind.task()::isInstance)
            .findFirst();
    if (session.study().isEmpty()) {
      frame.showNotice(session.trouble().orElse(""));
    } else if (task.isEmpty()) {
      frame.showNotice(
          kind.purpose(),
          Optional.of(
              Actions.of(
                  "Add a " + kind.noun(),
                  () -> {
                    session.edits().addTask(kind.task());
                    frame.showTasks();
                  })));
    } else if (!session.isInspecting()) {
      session
          .inspection()
          .task(tasks.indexOf(task.get()))
          .ifPresent(prepared -> show(session, task.get(), prepared));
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
      export = () -> Exports.report(frame.site().getShell(), session, answer.get());
      frame.draw(
          List.of(session, answer.get(), missed),
          () -> kind.plots().stream().map(tab -> tab.plot().apply(value)).toList(),
          plots -> {
            for (int k = 0; k < plots.size(); k++) {
              charts.get(k).show(plots.get(k));
            }
            sheet.show(kind.summary().apply(value, session).warnings(missed));
          });
    }
  }

  private static void addTab(CTabFolder tabs, String title, Control control) {
    var item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }
}
