package org.arraymend.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.TradeoffTask;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.session.StudySession;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;

/** The ids of the views, and which of them shows each kind of task. */
public final class Views {
  public static final String PATTERN = "org.arraymend.ui.pattern";
  public static final String POLAR = "org.arraymend.ui.polar";
  public static final String MAP = "org.arraymend.ui.map";
  public static final String SOLID = "org.arraymend.ui.solid";
  public static final String WEIGHTS = "org.arraymend.ui.weights";
  public static final String CONVERGENCE = "org.arraymend.ui.convergence";
  public static final String RESULTS = "org.arraymend.ui.results";
  public static final String TRADEOFF = "org.arraymend.ui.tradeoff";
  public static final String COMPARISON = "org.arraymend.ui.comparison";
  public static final String SWEEP = "org.arraymend.ui.sweep";
  public static final String BEAMS = "org.arraymend.ui.beams";
  public static final String DIAGNOSIS = "org.arraymend.ui.diagnosis";

  private Views() {}

  /** Runs the chosen task, and shows where its result will appear. */
  public static void run(IWorkbenchPage page, StudySession session) {
    session.run();
    if (List.of(PATTERN, POLAR, MAP, SOLID).stream()
        .allMatch(id -> page.findViewReference(id) == null)) {
      reveal(page, PATTERN);
    }
    boolean beams = session.order().filter(order -> !order.plan().beams().isEmpty()).isPresent();
    String view = session.task().map(Views::viewOf).orElse(RESULTS);
    reveal(page, beams && view.equals(RESULTS) ? BEAMS : view);
  }

  /** Brings the Pattern view forward, unless a pattern is in sight. */
  static void revealPattern(IWorkbenchPage page, StudySession session) {
    boolean hasMap = session.scene().filter(MapPanel::hasMap).isPresent();
    if (Stream.of(PATTERN, POLAR, MAP, SOLID)
        .filter(id -> hasMap || !id.equals(MAP))
        .noneMatch(id -> page.findView(id) instanceof IViewPart view && page.isPartVisible(view))) {
      reveal(page, PATTERN);
    }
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
