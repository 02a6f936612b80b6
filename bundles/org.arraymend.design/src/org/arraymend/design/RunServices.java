package org.arraymend.design;

import org.arraymend.model.Scenario;
import org.arraymend.model.Task;
import org.arraymend.ui.StudyRuns;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;

/** Runs the study as it is in the editors, saved or not, and shows it in the workbench's charts. */
public final class RunServices {
  /** Whether the part stands for something to run. */
  public boolean isRunnable(EObject part) {
    return part instanceof Task || part instanceof Scenario;
  }

  /** Runs the task; for a scenario, its first task, or else a correction by the default method. */
  public EObject runAndChart(EObject part) {
    StudyRuns.run(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), part);
    return part;
  }
}
