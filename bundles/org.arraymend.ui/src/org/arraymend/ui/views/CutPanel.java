package org.arraymend.ui.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.plot.PolarDrawing;
import org.arraymend.ui.session.CutChoice;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;

/** The patterns on a cut, in a chart or on a dial. */
final class CutPanel {
  /** A small array's correction comes sooner than its damaged pattern alone can be painted. */
  private static final int GRACE_MILLIS = 80;

  private static final int MOST_IN_GRACE = 64;

  private final ViewFrame frame;
  private final FigurePanel<?> panel;
  private final CutPicker picker;
  private final Consumer<Plot> display;
  private final ToDoubleBiFunction<Integer, Integer> angleAt;
  private Optional<Cut> cut = Optional.empty();

  private CutPanel(
      ViewFrame frame,
      FigurePanel<?> panel,
      Consumer<Plot> display,
      ToDoubleBiFunction<Integer, Integer> angleAt) {
    this.frame = frame;
    this.panel = panel;
    this.display = display;
    this.angleAt = angleAt;
    picker = new CutPicker(panel.options(), frame);
    new NullTool(frame, panel, this::directionAt);
  }

  static CutPanel cartesian(ViewFrame frame) {
    FigurePanel<PlotChart> panel =
        frame.figure(
            frame.content(),
            PlotChart::new,
            "Ctrl+click adds a null. Drag or scroll to zoom; double-click to reset.");
    return new CutPanel(frame, panel, panel.figure()::show, (x, y) -> panel.figure().xAt(x));
  }

  static CutPanel polar(ViewFrame frame) {
    FigurePanel<PolarDrawing> panel =
        frame.figure(
            frame.content(),
            PolarDrawing::new,
            "Ctrl+click adds a null. Scroll to zoom; the middle button pans.");
    return new CutPanel(frame, panel, panel.figure()::show, panel.figure()::angleAt);
  }

  void show(StudySession session) {
    Optional<Scene> scene = frame.sceneOf(session);
    if (scene.filter(bare -> isAboutToBeCorrected(bare, session)).isEmpty()) {
      scene.ifPresent(shown -> show(shown, session.cut()));
      return;
    }
    Runnable unlessOvertaken =
        () -> {
          boolean active = frame.session().filter(now -> now.scene() == scene).isPresent();
          if (active && !frame.content().isDisposed()) {
            show(scene.orElseThrow(), session.cut());
          }
        };
    frame.content().getDisplay().timerExec(GRACE_MILLIS, unlessOvertaken);
  }

  private static boolean isAboutToBeCorrected(Scene scene, StudySession session) {
    return scene.result().isEmpty()
        && scene.problem().size() <= MOST_IN_GRACE
        && session.progress().isPresent();
  }

  private void show(Scene scene, CutChoice choice) {
    picker.show(scene, choice);
    panel.showOptions(CutChoice.matters(scene));
    frame.draw(
        List.of(scene, choice),
        () -> {
          Cut chosen = choice.cutOf(scene);
          return Map.entry(chosen, CutPlots.of(scene, chosen));
        },
        drawn -> {
          cut = Optional.of(drawn.getKey());
          display.accept(drawn.getValue());
        });
  }

  private Optional<Vector3> directionAt(int x, int y) {
    double angle = angleAt.applyAsDouble(x, y);
    return cut.filter(c -> angle >= c.fromDeg() && angle <= c.toDeg()).map(c -> c.at(angle));
  }
}
