package org.arraymend.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Every view of the active study. Its id chooses the content, which works only while visible. */
public final class StudyView extends ViewPart {
  private Optional<Composite> root = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite given) {
    Composite parent = requireNonNull(given);
    root = Optional.of(parent);
    ActiveStudy active = ActiveStudy.of(getSite().getWorkbenchWindow());
    var frame = new ViewFrame(parent, getViewSite(), active);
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
    parent.addListener(SWT.Dispose, event -> active.unlisten(update));
    update.run();
  }

  @Override
  public void setFocus() {
    root.ifPresent(Composite::forceFocus);
  }

  private static Consumer<StudySession> contentOf(String id, ViewFrame frame) {
    return switch (id) {
      case Views.PATTERN -> CutPanel.cartesian(frame)::show;
      case Views.POLAR -> CutPanel.polar(frame)::show;
      case Views.MAP -> new MapPanel(frame)::show;
      case Views.WEIGHTS -> new WeightsPanel(frame)::show;
      case Views.CONVERGENCE -> new ConvergencePanel(frame)::show;
      case Views.RESULTS -> new ResultsPanel(frame)::show;
      case Views.TRADEOFF -> new TaskPanel<>(frame, TradeoffPlots.KIND)::show;
      case Views.COMPARISON -> new TaskPanel<>(frame, ComparisonPlots.KIND)::show;
      case Views.SWEEP -> new TaskPanel<>(frame, SweepPlots.KIND)::show;
      case Views.DIAGNOSIS -> new DiagnosisPanel(frame)::show;
      default -> throw new IllegalArgumentException(id);
    };
  }
}
