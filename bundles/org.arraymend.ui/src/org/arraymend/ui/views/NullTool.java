package org.arraymend.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.plot.Drag;
import org.arraymend.ui.plot.FigurePanel;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;

/** Adds a null where a figure is clicked: with Ctrl held, with the tool switched on, or by menu. */
final class NullTool {
  private final ViewFrame frame;
  private final BiFunction<Integer, Integer, Optional<Vector3>> directionAt;
  private final FigurePanel<?> panel;
  private boolean armed;

  NullTool(
      ViewFrame frame,
      FigurePanel<?> panel,
      BiFunction<Integer, Integer, Optional<Vector3>> directionAt) {
    this.frame = frame;
    this.panel = panel;
    this.directionAt = directionAt;
    var surface = panel.figure().surface();
    panel.addTool(
        Actions.toggle(
            "Add Nulls by Clicking",
            Icon.NULL,
            false,
            on -> {
              armed = on;
              surface.setCursor(on ? surface.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
            }));
    panel.offer(this::actionsAt);
    new Drag(surface)
        .onClick(
            event -> {
              if (event.count < 2 && (armed || (event.stateMask & SWT.MOD1) != 0)) {
                actionsAt(event.x, event.y).forEach(Action::run);
              }
            });
  }

  private List<Action> actionsAt(int x, int y) {
    return directionAt.apply(x, y).stream()
        .map(Direction::of)
        .map(
            at ->
                Actions.of(
                    "Add a Null Here",
                    Icon.NULL,
                    () ->
                        frame.session().ifPresent(s -> panel.attempt(() -> s.edits().addNull(at)))))
        .toList();
  }
}
