package org.arraymend.ui.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.plots.pattern.UvPlot;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.MapDrawing;
import org.arraymend.ui.session.CutChoice;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;

/** The u–v map of an array that is not a line. */
final class MapPanel {
  private final ViewFrame frame;
  private final VerdictBar verdict;
  private final MapDrawing drawing;
  private final TracePicker traces;
  private final CutPicker cuts;
  private Optional<Drawn> drawn = Optional.empty();

  /** A map before its cut is drawn on it, with what it was made from. */
  private record Drawn(
      List<Object> inputs, Patterns patterns, Trace trace, UvPlot sky, MapPlot map) {}

  MapPanel(ViewFrame frame) {
    this.frame = frame;
    verdict = new VerdictBar(frame);
    FigurePanel<MapDrawing> panel =
        frame.figure(
            verdict.body(),
            MapDrawing::new,
            "Ctrl+click adds a null. Right-click to cut there. Scroll to zoom.");
    drawing = panel.figure();
    drawing.describePlaces(this::describe);
    traces = new TracePicker(panel.options(), () -> frame.session().ifPresent(this::show));
    cuts = new CutPicker(panel.options(), frame);
    new NullTool(frame, panel, this::directionAt);
    panel.offer((x, y) -> directionAt(x, y).map(Direction::of).map(this::cutAt).stream().toList());
    PatternMenus.addScale(frame, panel, false);
  }

  static boolean hasMap(Scene scene) {
    AntennaArray array = scene.problem().array();
    return array.layout().frame().form() != Frame.Form.LINE && array.onlyCut().isEmpty();
  }

  void show(StudySession session) {
    frame.sceneOf(session).ifPresent(scene -> show(session, scene));
  }

  private void show(StudySession session, Scene scene) {
    if (!hasMap(scene)) {
      frame.showNotice(
          "The u–v map is for arrays that fill a plane. This one's pattern is in the Pattern and Polar views.");
      return;
    }
    CutChoice choice = session.cut();
    cuts.show(scene, choice);
    Viewing.Choices choices = frame.viewing().choices();
    Optional<String> picked = traces.picked();
    List<Object> inputs = List.of(scene, picked, choices.scale());
    Optional<Drawn> known = drawn.filter(last -> last.inputs.equals(inputs));
    frame.draw(
        List.of(inputs, choice),
        () ->
            Map.entry(
                known.orElseGet(() -> mapOf(inputs, scene.patterns(), picked, choices)),
                choice.cutOf(scene)),
        made -> {
          Drawn map = made.getKey();
          drawn = Optional.of(map);
          traces.show(map.patterns, map.trace);
          drawing.show(map.map.with(map.sky.markOf(made.getValue())));
        });
    frame.onceDrawn(() -> verdict.show(session, scene));
  }

  private static Drawn mapOf(
      List<Object> inputs, Patterns patterns, Optional<String> picked, Viewing.Choices choices) {
    var sky = new UvPlot(patterns, false);
    Trace trace = TracePicker.traceOf(patterns, picked);
    return new Drawn(inputs, patterns, trace, sky, sky.plot(trace, choices.scaleOf(patterns)));
  }

  private Optional<Vector3> directionAt(int x, int y) {
    return drawn.flatMap(map -> map.sky.directionAt(drawing.xAt(x), drawing.yAt(y)));
  }

  private String describe(double u, double v) {
    return drawn
        .flatMap(map -> map.sky.directionAt(u, v))
        .map(Direction::of)
        .map(at -> Ui.format("u %.3f, v %.3f   θ %.1f°, φ %.1f°", u, v, at.thetaDeg(), at.phiDeg()))
        .orElse("");
  }

  private Action cutAt(Direction direction) {
    var choice =
        new CutChoice(CutChoice.Kind.AT_PHI, Math.round(10 * direction.phiDeg()) % 3600 / 10.0);
    return Actions.of("Cut at This φ", () -> frame.session().ifPresent(s -> s.chooseCut(choice)));
  }
}
