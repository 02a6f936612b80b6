package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Solid;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.SolidDrawing;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;

/** The pattern in three dimensions. */
final class SolidPanel {
  private final ViewFrame frame;
  private final VerdictBar verdict;
  private final SolidDrawing drawing;
  private final TracePicker traces;

  private record Drawn(Patterns patterns, Trace trace, Solid solid) {}

  SolidPanel(ViewFrame frame) {
    this.frame = frame;
    verdict = new VerdictBar(frame);
    FigurePanel<SolidDrawing> panel =
        frame.figure(
            verdict.body(),
            SolidDrawing::new,
            "Drag, or use the arrow keys, to turn it. Scroll to zoom.");
    drawing = panel.figure();
    panel.keys().intercept(drawing::turnBy);
    traces = new TracePicker(panel.options(), () -> frame.session().ifPresent(this::show));
    PatternMenus.addScale(frame, panel, false);
  }

  void show(StudySession session) {
    frame.sceneOf(session).ifPresent(scene -> show(session, scene));
  }

  private void show(StudySession session, Scene scene) {
    if (scene.problem().array().onlyCut().isPresent()) {
      frame.showNotice(
          "The element patterns are known on one cut only, which is in the Pattern view.");
      return;
    }
    Viewing.Choices choices = frame.viewing().choices();
    Optional<String> picked = traces.picked();
    frame.draw(
        List.of(scene, picked, choices.scale()),
        () -> {
          Patterns patterns = scene.patterns();
          Trace trace = TracePicker.traceOf(patterns, picked);
          return new Drawn(patterns, trace, Solid.of(patterns, trace, choices.scaleOf(patterns)));
        },
        drawn -> {
          traces.show(drawn.patterns, drawn.trace);
          drawing.show(drawn.solid);
        });
    frame.onceDrawn(() -> verdict.show(session, scene));
  }
}
