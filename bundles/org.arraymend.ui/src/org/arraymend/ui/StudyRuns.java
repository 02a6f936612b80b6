package org.arraymend.ui;

import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.ForeignStudy;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;

/** How other editors run a study and show it in the workbench's views. */
public final class StudyRuns {
  private StudyRuns() {}

  /**
   * Starts a job on the study as it is in memory, and brings its view to the front. Any thread may
   * call this, and it returns at once.
   *
   * @param part a task; a scenario, for its first task; or anything else that a study holds, for
   *     the task that was shown last
   */
  public static void run(IWorkbenchPage page, EObject part) {
    Study study = Studies.of(part).orElseThrow();
    Ui.later(
        () -> {
          StudySession session = ForeignStudy.sessionOf(study);
          if (part instanceof Task task) {
            session.select(task);
          } else if (part instanceof Scenario scenario) {
            session.select(scenario);
          }
          ActiveStudy.of(page.getWorkbenchWindow()).follow(session);
          Views.run(page, session);
        });
  }
}
