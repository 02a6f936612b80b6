package org.arraymend.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.forms.Sheet;
import org.arraymend.ui.forms.Summaries;
import org.arraymend.ui.plot.Fonts;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

/** The strip above every page: which task the views show, Run, and what is going on. */
final class Header {
  private final StudySession session;
  private final Combo tasks;
  private final Button run;
  private final Button live;
  private final Label status;

  Header(Composite parent, IWorkbenchPage page, StudySession session) {
    this.session = session;
    var strip = new Composite(parent, SWT.NONE);
    strip.setBackground(Palette.PAPER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).spacing(8, 2).applyTo(strip);
    tasks = new Combo(strip, SWT.READ_ONLY);
    tasks.setToolTipText("The task that the views show");
    tasks.addListener(SWT.Selection, event -> session.select(tasks.getSelectionIndex()));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tasks);
    live = new Button(strip, SWT.CHECK);
    live.setText("Live");
    live.setToolTipText("Correct after every edit. Preferences has the largest array for this.");
    live.addListener(SWT.Selection, event -> session.setLive(live.getSelection()));
    run = new Button(strip, SWT.PUSH);
    GridDataFactory.swtDefaults().hint(92, SWT.DEFAULT).applyTo(run);
    run.addListener(
        SWT.Selection,
        event -> {
          if (session.progress().isPresent()) {
            session.cancel();
          } else {
            Views.run(page, session);
          }
        });
    status = new Label(strip, SWT.NONE);
    status.setFont(Fonts.small());
    Sheet.wide(strip).applyTo(status);
  }

  /** {@code refusal} is why a field in sight holds text that the study has not taken. */
  void refresh(Optional<String> refusal) {
    String[] names = session.tasks().stream().map(Summaries::of).toArray(String[]::new);
    if (!Arrays.equals(names, tasks.getItems())) {
      tasks.setItems(names);
    }
    tasks.select(session.taskIndex());
    live.setEnabled(session.canBeLive());
    live.setSelection(session.canBeLive() && session.isLive());
    Optional<String> progress = session.progress();
    String label = progress.isPresent() ? "Cancel" : "Run";
    if (!label.equals(run.getText())) {
      run.setText(label);
      run.setImage(progress.isPresent() ? null : Icon.RUN.image());
    }
    boolean ready = refusal.isEmpty() && (session.isInspecting() || session.order().isPresent());
    run.setEnabled(progress.isPresent() || ready);
    StatusLine verdict =
        refusal
            .map(reason -> new StatusLine("✖ " + reason, Palette.ERROR))
            .orElseGet(() -> StatusLine.of(session));
    Ui.setText(status, verdict.text());
    status.setToolTipText(verdict.text());
    status.setForeground(verdict.color());
  }
}
