package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.plots.Plot;
import org.arraymend.plots.pattern.CutPlot;
import org.arraymend.plots.pattern.MaskSketch;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.ui.plot.FigurePanel;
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
  private final VerdictBar verdict;
  private final Consumer<Drawn> display;
  private final ToDoubleBiFunction<Integer, Integer> angleAt;
  private Optional<Cut> cut = Optional.empty();

  private record Drawn(Cut cut, Plot plot, Optional<MaskSketch> sketch, double maskZeroDb) {}

  private CutPanel(
      ViewFrame frame,
      VerdictBar verdict,
      FigurePanel<?> panel,
      Consumer<Drawn> display,
      ToDoubleBiFunction<Integer, Integer> angleAt) {
    this.frame = frame;
    this.verdict = verdict;
    this.panel = panel;
    this.display = display;
    this.angleAt = angleAt;
    picker = new CutPicker(panel.options(), frame);
    new NullTool(frame, panel, this::directionAt);
    PatternMenus.addPins(frame, panel);
    PatternMenus.addScale(frame, panel, true);
  }

  static CutPanel cartesian(ViewFrame frame) {
    var verdict = new VerdictBar(frame);
    FigurePanel<PlotChart> panel =
        frame.figure(verdict.body(), PlotChart::new, "Ctrl+click adds a null. Drag zooms.");
    PlotChart chart = panel.figure();
    var mask = new MaskTool(frame, panel);
    Consumer<Drawn> display =
        drawn -> {
          chart.show(drawn.plot);
          mask.show(drawn.sketch, drawn.maskZeroDb);
        };
    return new CutPanel(frame, verdict, panel, display, (x, y) -> chart.xAt(x));
  }

  static CutPanel polar(ViewFrame frame) {
    var verdict = new VerdictBar(frame);
    FigurePanel<PolarDrawing> panel =
        frame.figure(verdict.body(), PolarDrawing::new, "Ctrl+click adds a null. Scroll to zoom.");
    PolarDrawing dial = panel.figure();
    return new CutPanel(frame, verdict, panel, drawn -> dial.show(drawn.plot), dial::angleAt);
  }

  void show(StudySession session) {
    Optional<Scene> scene = frame.sceneOf(session);
    if (scene.filter(bare -> isAboutToBeCorrected(bare, session)).isEmpty()) {
      scene.ifPresent(shown -> show(session, shown));
      return;
    }
    Runnable unlessOvertaken =
        () -> {
          boolean active = frame.session().filter(now -> now.scene() == scene).isPresent();
          if (active && !frame.content().isDisposed()) {
            show(session, scene.orElseThrow());
          }
        };
    frame.content().getDisplay().timerExec(GRACE_MILLIS, unlessOvertaken);
  }

  private static boolean isAboutToBeCorrected(Scene scene, StudySession session) {
    return scene.result().isEmpty()
        && scene.problem().size() <= MOST_IN_GRACE
        && session.progress().isPresent();
  }

  private void show(StudySession session, Scene scene) {
    CutChoice choice = session.cut();
    Viewing.Choices choices = frame.viewing().choices();
    picker.show(scene, choice);
    panel.showOptions(CutChoice.matters(scene));
    frame.draw(
        List.of(scene, choice, choices),
        () -> draw(scene, choice.cutOf(scene), choices),
        drawn -> {
          cut = Optional.of(drawn.cut);
          display.accept(drawn);
        });
    frame.onceDrawn(() -> verdict.show(session, scene));
  }

  private static Drawn draw(Scene scene, Cut cut, Viewing.Choices choices) {
    Patterns patterns = choices.overlaid(scene.patterns());
    Scale scale = choices.scaleOf(patterns);
    var plot = new CutPlot(patterns, cut);
    Optional<MaskSketch> sketch = MaskSketch.of(scene.problem(), cut);
    return new Drawn(
        cut,
        plot.plot(scale, choices.band()),
        sketch,
        sketch.isPresent() ? plot.maskZeroDb(scale) : 0);
  }

  private Optional<Vector3> directionAt(int x, int y) {
    double angle = angleAt.applyAsDouble(x, y);
    return cut.filter(c -> angle >= c.fromDeg() && angle <= c.toDeg()).map(c -> c.at(angle));
  }
}
