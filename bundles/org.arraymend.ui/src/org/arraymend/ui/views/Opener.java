package org.arraymend.ui.views;

import java.util.List;
import java.util.function.BiFunction;
import org.arraymend.engine.Job;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.model.Task;
import org.arraymend.report.Numbers;
import org.arraymend.study.Aperture;
import org.arraymend.sweep.Sweep;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;

/** Opens one of a task's many results in the other views. */
record Opener(IWorkbenchPage page, StudySession session, Task task, Job job) {
  /** {@code part} names it, such as "beam 3". */
  void show(String part, Result result) {
    session.spotlight().show(task, part, result);
    Views.revealPattern(page, session);
  }

  /** For one of which the answer keeps only figures. */
  void repeat(String part, BiFunction<Runner, Monitor, Result> work) {
    session.spotlight().repeat(task, part, work);
    Views.revealPattern(page, session);
  }

  /** The case of a sweep in which these elements, from 0, are dead. */
  void repeatCase(List<Integer> failed) {
    String numbers = Numbers.ranges(failed.stream().map(index -> index + 1).toList());
    repeat(
        failed.isEmpty() ? "the case with no failure" : "the case without " + numbers,
        (runner, monitor) -> runner.correct(Sweep.caseJob(job, failed), monitor));
  }

  /** Asks for the dead elements of a sweep's case, and opens it. */
  void askForCase() {
    Aperture aperture = session.inspection().aperture().orElseThrow();
    var dialog =
        new InputDialog(
            page.getWorkbenchWindow().getShell(),
            "Open a Case",
            "Its failed elements, such as 3,7-9:",
            "",
            text ->
                aperture.elements(text).isEmpty()
                    ? "List elements from 1 to " + aperture.layout().size() + "."
                    : null);
    if (dialog.open() == Window.OK) {
      repeatCase(
          aperture.elements(dialog.getValue()).stream().mapToObj(number -> number - 1).toList());
    }
  }
}
