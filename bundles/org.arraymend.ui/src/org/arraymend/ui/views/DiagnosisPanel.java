package org.arraymend.ui.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.diagnosis.DiagnosisScenario;
import org.arraymend.diagnosis.DiagnosisText;
import org.arraymend.plots.results.DiagnosisPlots;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.results.SummarySheet;
import org.arraymend.ui.session.Diagnosing;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Shell;

/** Finds the failed elements from a measured field, and turns them into a scenario. */
final class DiagnosisPanel {
  private final ViewFrame frame;
  private final Gallery gallery;
  private final SummarySheet sheet;
  private final Action choose = Actions.of("Measured Field…", Icon.PROJECT, this::choose);
  private final Action adopt = Actions.of("Add as a Scenario", Icon.ADD, this::adopt);
  private final Action save = Actions.of("Save Calibration…", Icon.EXPORT, this::saveCalibration);

  DiagnosisPanel(ViewFrame frame) {
    this.frame = frame;
    gallery = new Gallery(frame);
    sheet = gallery.addSheet("Findings", List.of(choose, adopt, save));
    gallery.chooseSheet();
  }

  void show(StudySession session) {
    Diagnosing diagnosing = session.diagnosing();
    Optional<Diagnosing.Report> report = diagnosing.report();
    if (session.inspection().healthy().isEmpty()) {
      frame.showNotice(session.trouble().orElse("Reading the study…"));
    } else if (diagnosing.isRunning()) {
      frame.showNotice(
          "Looking for the faults…", Optional.of(Actions.of("Cancel", diagnosing::cancel)));
    } else if (report.isEmpty()) {
      frame.showNotice(
          diagnosing
              .failure()
              .orElse(
                  "Find the failed elements from a field that was measured under the healthy weights: a table of theta_deg and phi_deg, or of a probe's x, y and z, with re and im or magnitude_db and phase_deg."),
          Optional.of(choose));
    } else {
      adopt.setEnabled(!report.get().diagnosis().findings().isEmpty());
      save.setEnabled(report.get().diagnosis().calibration().isKnown());
      frame.draw(
          List.of(report),
          () -> DiagnosisPlots.of(report.get().diagnosis()),
          plots -> {
            gallery.show(plots);
            sheet.show(summary(report.get()));
          });
    }
  }

  private static Summary summary(Diagnosing.Report report) {
    Diagnosis diagnosis = report.diagnosis();
    return new Summary()
        .text(report.file().getFileName() + ": " + DiagnosisText.samples(diagnosis))
        .warnings(diagnosis.doubts())
        .table(DiagnosisText.findings(diagnosis))
        .phrases(DiagnosisText.notes(diagnosis))
        .warnings(report.notes());
  }

  private void choose() {
    StudySession session = frame.session().orElseThrow();
    Ui.askToOpen(frame.site().getShell(), "Measured Field", session.folder())
        .ifPresent(session.diagnosing()::start);
  }

  private void saveCalibration() {
    StudySession session = frame.session().orElseThrow();
    Diagnosis diagnosis = session.diagnosing().report().orElseThrow().diagnosis();
    byte[] table = diagnosis.calibration().csv(diagnosis.elements()).getBytes(UTF_8);
    Shell shell = frame.site().getShell();
    Ui.askToSave(shell, "Save Calibration", session.beside("calibration.csv"))
        .ifPresent(
            file ->
                Ui.attempt(
                    shell,
                    "The calibration cannot be saved",
                    () -> frame.exporter().write(Map.of(file, table))));
  }

  private void adopt() {
    StudySession session = frame.session().orElseThrow();
    session
        .diagnosing()
        .report()
        .ifPresent(
            report ->
                session.edits().addScenario(DiagnosisScenario.of(report.diagnosis(), "diagnosed")));
  }
}
