package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.core.Direction;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Picker;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.session.CutChoice;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.Scene.Stage;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;

/** The u–v map of an array that is not a line. */
final class MapPanel {
  private final ViewFrame frame;
  private final MapDrawing drawing;
  private final Picker<Stage> stage;
  private final CutPicker cuts;

  MapPanel(ViewFrame frame) {
    this.frame = frame;
    FigurePanel<MapDrawing> panel =
        frame.figure(
            frame.content(),
            MapDrawing::new,
            "Ctrl+click adds a null. Right-click to cut there. Scroll to zoom.");
    drawing = panel.figure();
    stage =
        new Picker<>(
            panel.options(),
            List.of(Stage.values()).reversed(),
            Stage::label,
            () -> frame.session().ifPresent(this::show));
    cuts = new CutPicker(panel.options(), frame);
    var nulls = new NullTool(frame, panel, drawing::directionAt);
    panel.offer(
        (x, y) -> {
          List<Action> actions = new ArrayList<>(nulls.actionsAt(x, y));
          drawing.directionAt(x, y).map(Direction::of).ifPresent(at -> actions.add(cutAt(at)));
          return actions;
        });
  }

  void show(StudySession session) {
    frame.sceneOf(session).ifPresent(scene -> show(scene, session.cut()));
  }

  private void show(Scene scene, CutChoice choice) {
    AntennaArray array = scene.problem().array();
    if (array.layout().frame().form() == Frame.Form.LINE || array.onlyCut().isPresent()) {
      frame.showNotice(
          "The u–v map is for arrays that fill a plane. This one's pattern is in the Pattern and Polar views.");
      return;
    }
    cuts.show(scene, choice);
    Scene.Drive drive = scene.upTo(stage.value());
    Optional<SkyMap> known =
        drawing.map().filter(map -> map.scene() == scene && map.drive().stage() == drive.stage());
    frame.draw(
        List.of(scene, drive.stage(), choice),
        () -> Map.entry(known.orElseGet(() -> SkyMap.of(scene, drive)), choice.cutOf(scene)),
        drawn -> drawing.show(drawn.getKey(), drawn.getValue()));
  }

  private Action cutAt(Direction direction) {
    var choice =
        new CutChoice(CutChoice.Kind.AT_PHI, Math.round(10 * direction.phiDeg()) % 3600 / 10.0);
    return Actions.of("Cut at This φ", () -> frame.session().ifPresent(s -> s.chooseCut(choice)));
  }
}
