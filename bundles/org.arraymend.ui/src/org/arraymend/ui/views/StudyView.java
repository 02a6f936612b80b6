package org.arraymend.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Every view of the active study. Its id chooses the content, which works only while visible. */
public final class StudyView extends ViewPart {
  private Optional<ViewFrame> shown = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite given) {
    Composite parent = requireNonNull(given);
    ActiveStudy active = ActiveStudy.of(getSite().getWorkbenchWindow());
    var frame = new ViewFrame(parent, getViewSite(), active);
    shown = Optional.of(frame);
    Consumer<StudySession> content = contentOf(getSite().getId(), frame);
    Runnable update =
        () -> {
          if (getSite().getPage().isPartVisible(this)) {
            active
                .session()
                .ifPresentOrElse(content, () -> frame.showNotice("Open a study to see it here."));
          }
        };
    active.listen(update);
    Viewing viewing = frame.viewing();
    viewing.listen(update);
    parent.addListener(
        SWT.Dispose,
        event -> {
          active.unlisten(update);
          viewing.unlisten(update);
        });
    update.run();
    forwardToEditor(ActionFactory.UNDO);
    forwardToEditor(ActionFactory.REDO);
  }

  /** What is changed on a plot is undone there too. */
  private void forwardToEditor(ActionFactory command) {
    Runnable forward =
        () ->
            Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(
                    editor ->
                        editor
                            .getEditorSite()
                            .getActionBars()
                            .getGlobalActionHandler(command.getId()))
                .filter(IAction::isEnabled)
                .ifPresent(IAction::run);
    String label = command == ActionFactory.UNDO ? "&Undo" : "&Redo";
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(command.getId(), Actions.of(label, forward));
  }

  @Override
  public void setFocus() {
    shown.ifPresent(ViewFrame::focus);
  }

  private static Consumer<StudySession> contentOf(String id, ViewFrame frame) {
    return switch (id) {
      case Views.PATTERN -> CutPanel.cartesian(frame)::show;
      case Views.POLAR -> CutPanel.polar(frame)::show;
      case Views.MAP -> new MapPanel(frame)::show;
      case Views.SOLID -> new SolidPanel(frame)::show;
      case Views.WEIGHTS -> new WeightsPanel(frame)::show;
      case Views.CONVERGENCE -> new ConvergencePanel(frame)::show;
      case Views.RESULTS -> new ResultsPanel(frame)::show;
      case Views.TRADEOFF -> new TaskPanel<>(frame, TaskKinds.TRADEOFF)::show;
      case Views.COMPARISON -> new TaskPanel<>(frame, TaskKinds.COMPARISON)::show;
      case Views.SWEEP -> new TaskPanel<>(frame, TaskKinds.SWEEP)::show;
      case Views.BEAMS -> new TaskPanel<>(frame, TaskKinds.BEAMS)::show;
      case Views.DIAGNOSIS -> new DiagnosisPanel(frame)::show;
      default -> throw new IllegalArgumentException(id);
    };
  }
}
