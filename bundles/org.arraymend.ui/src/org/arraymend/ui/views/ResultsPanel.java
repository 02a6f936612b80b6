package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Result;
import org.arraymend.plots.results.Verdict;
import org.arraymend.report.Angles;
import org.arraymend.report.ResultText;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.results.SummarySheet;
import org.arraymend.ui.results.WeightsFormat;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;

/** The figures of the patterns that are shown, as the command line prints them. */
final class ResultsPanel {
  private final ViewFrame frame;
  private final SummarySheet sheet;
  private final Action weights = Actions.menu("Export Weights", Icon.EXPORT, this::formats);
  private final Action report = Actions.of("Report…", Icon.EXPORT, this::exportReport);
  private List<Object> shown = List.of();

  ResultsPanel(ViewFrame frame) {
    this.frame = frame;
    sheet = new SummarySheet(frame.content(), List.of(weights, report));
  }

  void show(StudySession session) {
    Optional<Scene> scene = session.scene().filter(now -> now.result().isPresent());
    Optional<Finished> answer =
        session.order().flatMap(session.runs()::answer).filter(known -> known.result().isPresent());
    boolean current = !session.isInspecting();
    // The analysis that stands in for a correction has weights too, but not the ones that are
    // wanted.
    weights.setEnabled(
        current && (answer.isPresent() || scene.flatMap(Scene::correction).isPresent()));
    report.setEnabled(current && session.order().flatMap(session.runs()::answer).isPresent());
    if (session.trouble().isPresent()) {
      frame.showNotice(session.trouble().get());
    } else if (scene.isPresent()) {
      List<String> missed = answer.map(Finished::missedExpectations).orElse(List.of());
      if (!shown.equals(List.of(scene, missed))) {
        shown = List.of(scene, missed);
        sheet.show(summary(scene.get(), answer.isPresent(), missed));
      }
      frame.showContent();
    } else {
      shown = List.of();
      sheet.outdate();
      frame.showContent();
    }
  }

  /** An analysis that stands in for the task's answer has no verdict. */
  private static Summary summary(Scene scene, boolean answered, List<String> missed) {
    Result result = scene.result().orElseThrow();
    Angles angles = scene.angles();
    var summary = new Summary().warnings(missed);
    if (answered || !scene.part().isEmpty()) {
      summary.verdict(Verdict.of(result));
    }
    String part = scene.part().isEmpty() ? "" : "This is " + scene.part() + ". ";
    summary.text(part + ResultText.headline(result.job().problem(), angles));
    summary.table(ResultText.figures(result, angles));
    ResultText.band(result).ifPresent(summary::table);
    summary.phrases(ResultText.notes(result, angles));
    result.job().tolerances().ifPresent(errors -> summary.text(ResultText.spreadsCaption(errors)));
    ResultText.spreads(result, angles).ifPresent(summary::table);
    return summary.warnings(result.warnings());
  }

  private List<Action> formats() {
    StudySession session = frame.session().orElseThrow();
    Result result = session.scene().flatMap(Scene::result).orElseThrow();
    Problem problem = result.job().problem();
    return WeightsFormat.of(problem).stream()
        .map(
            format ->
                Actions.of(
                    format.label(problem) + "…",
                    () -> frame.exporter().askForWeights(result, format)))
        .toList();
  }

  private void exportReport() {
    StudySession session = frame.session().orElseThrow();
    frame.exporter().askForReport(session.order().flatMap(session.runs()::answer).orElseThrow());
  }
}
