package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.engine.Result;
import org.arraymend.model.support.Studies;
import org.arraymend.plots.pattern.CutPlot.BandStyle;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;

/** The menus of the views that draw patterns. */
final class PatternMenus {
  private PatternMenus() {}

  /** The scales, and with {@code bands} how a band is drawn. */
  static void addScale(ViewFrame frame, FigurePanel<?> panel, boolean bands) {
    panel.addMenu("Scale", () -> scales(frame, bands));
  }

  static void addPins(ViewFrame frame, FigurePanel<?> panel) {
    panel.addMenu("Pin", () -> pins(frame));
  }

  private static List<Action> scales(ViewFrame frame, boolean bands) {
    Viewing viewing = frame.viewing();
    Optional<Patterns> shown = frame.session().flatMap(StudySession::scene).map(Scene::patterns);
    List<Action> actions = new ArrayList<>();
    for (Scale scale : Scale.values()) {
      boolean chosen = shown.filter(now -> viewing.choices().scaleOf(now) == scale).isPresent();
      Action action = checked(scale.label(), chosen, () -> viewing.choose(scale));
      action.setEnabled(shown.filter(now -> now.supports(scale)).isPresent());
      actions.add(action);
    }
    if (bands && shown.filter(Patterns::hasBand).isPresent()) {
      boolean each = viewing.choices().band() == BandStyle.EACH_FREQUENCY;
      BandStyle other = each ? BandStyle.ENVELOPE : BandStyle.EACH_FREQUENCY;
      actions.add(checked("Each frequency of the band", each, () -> viewing.choose(other)));
    }
    return actions;
  }

  private static List<Action> pins(ViewFrame frame) {
    Viewing viewing = frame.viewing();
    Optional<Scene> scene = frame.session().flatMap(StudySession::scene);
    Optional<Result> result = scene.flatMap(Scene::result);
    String task = frame.session().flatMap(StudySession::task).map(Studies::nameOf).orElse("");
    String name = scene.map(Scene::part).filter(part -> !part.isEmpty()).orElse(task);
    Action pin = Actions.of("Pin This Result", () -> viewing.pin(result.orElseThrow(), name));
    pin.setEnabled(result.isPresent());
    List<Action> actions = new ArrayList<>(List.of(pin));
    for (Viewing.Pin kept : viewing.choices().pins()) {
      String text = "Remove " + kept.trace().label() + ": " + kept.verdict();
      // A last @ would be read as the start of a shortcut.
      actions.add(
          Actions.of(LegacyActionTools.escapeMnemonics(text) + "@", () -> viewing.unpin(kept)));
    }
    return actions;
  }

  static Action checked(String text, boolean on, Runnable effect) {
    Action action =
        new Action(text, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            effect.run();
          }
        };
    action.setChecked(on);
    return action;
  }
}
