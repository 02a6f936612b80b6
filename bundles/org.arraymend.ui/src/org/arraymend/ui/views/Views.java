package org.arraymend.ui.views;

import java.util.List;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.TradeoffTask;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.session.StudySession;
import org.eclipse.ui.IWorkbenchPage;

/** The ids of the views, and which of them shows each kind of task. */
public final class Views {
  public static final String PATTERN = "org.arraymend.ui.pattern";
  public static final String POLAR = "org.arraymend.ui.polar";
  public static final String MAP = "org.arraymend.ui.map";
  public static final String WEIGHTS = "org.arraymend.ui.weights";
  public static final String CONVERGENCE = "org.arraymend.ui.convergence";
  public static final String RESULTS = "org.arraymend.ui.results";
  public static final String TRADEOFF = "org.arraymend.ui.tradeoff";
  public static final String COMPARISON = "org.arraymend.ui.comparison";
  public static final String SWEEP = "org.arraymend.ui.sweep";
  public static final String DIAGNOSIS = "org.arraymend.ui.diagnosis";

  private Views() {}

  /** Runs the chosen task, and shows where its result will appear. */
  public static void run(IWorkbenchPage page, StudySession session) {
    session.run();
    if (List.of(PATTERN, POLAR, MAP).stream().allMatch(id -> page.findViewReference(id) == null)) {
      reveal(page, PATTERN);
    }
    reveal(page, session.task().map(Views::viewOf).orElse(RESULTS));
  }

  private static String viewOf(Task chosen) {
    return switch (chosen) {
      case TradeoffTask task -> TRADEOFF;
      case ComparisonTask task -> COMPARISON;
      case SweepTask task -> SWEEP;
      default -> RESULTS;
    };
  }

  private static void reveal(IWorkbenchPage page, String id) {
    Ui.attempt(
        page.getWorkbenchWindow().getShell(),
        "The view cannot be opened",
        () -> page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE)));
  }
}
