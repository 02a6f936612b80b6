package org.arraymend.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * Works a figure from the keyboard. The arrows move a cross-hair, which stands for the pointer: ten
 * times as far with Shift. Plus and minus zoom about it, Ctrl with an arrow pans, and 0 resets.
 */
public final class Keys {
  /** For a tooltip. */
  static final String HINT =
      "Keys: the arrows move a cross-hair, + and - zoom, Ctrl+arrows pan, 0 resets, and Enter opens the menu.";

  private static final int FAR = 10;
  private static final int PAN = 40;

  private final Figure figure;
  private final Control surface;
  private final Consumer<Point> moved;
  private final Consumer<Point> menu;
  private final List<Predicate<Event>> interceptors = new ArrayList<>();
  private Optional<Point> cross = Optional.empty();

  Keys(Figure figure, Consumer<Point> moved, Consumer<Point> menu) {
    this.figure = figure;
    this.moved = moved;
    this.menu = menu;
    surface = figure.surface();
    surface.addListener(SWT.KeyDown, this::press);
    surface.addListener(SWT.MouseDown, event -> surface.forceFocus());
    surface.addListener(SWT.MouseMove, event -> hide());
    surface.addListener(SWT.FocusOut, event -> hide());
    surface.addListener(SWT.Paint, event -> cross.ifPresent(at -> paint(event.gc, at)));
    surface.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** One pixel in an arrow key's direction, or none for another key. */
  public static Point arrowOf(Event key) {
    return switch (key.keyCode) {
      case SWT.ARROW_LEFT -> new Point(-1, 0);
      case SWT.ARROW_RIGHT -> new Point(1, 0);
      case SWT.ARROW_UP -> new Point(0, -1);
      case SWT.ARROW_DOWN -> new Point(0, 1);
      default -> new Point(0, 0);
    };
  }

  /** Offers each key to a tool first, which says whether it took it. */
  public void intercept(Predicate<Event> tool) {
    interceptors.add(tool);
  }

  /** Where the cross-hair is, or else the middle. */
  Point position() {
    return cross.orElse(new Point(surface.getSize().x / 2, surface.getSize().y / 2));
  }

  private void press(Event key) {
    Point step = arrowOf(key);
    boolean arrow = step.x != 0 || step.y != 0;
    if (interceptors.stream().anyMatch(tool -> tool.test(key))) {
      key.doit = false;
    } else if (arrow && (key.stateMask & SWT.MOD1) != 0) {
      figure.pan(-PAN * step.x, -PAN * step.y);
    } else if (arrow) {
      int far = (key.stateMask & SWT.SHIFT) == 0 ? 1 : FAR;
      Point size = surface.getSize();
      var next =
          new Point(
              Math.clamp(position().x + far * step.x, 0, Math.max(0, size.x - 1)),
              Math.clamp(position().y + far * step.y, 0, Math.max(0, size.y - 1)));
      cross = Optional.of(next);
      moved.accept(next);
      surface.redraw();
    } else {
      switch (key.character) {
        case '+', '=' -> figure.zoom(position(), 1);
        case '-' -> figure.zoom(position(), -1);
        case '0' -> figure.resetZoom();
        case SWT.CR -> menu.accept(position());
        default -> {}
      }
    }
  }

  private void hide() {
    if (cross.isPresent()) {
      cross = Optional.empty();
      surface.redraw();
    }
  }

  private void paint(GC gc, Point at) {
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(Palette.MUTED);
    gc.drawLine(at.x, 0, at.x, surface.getSize().y);
    gc.drawLine(0, at.y, surface.getSize().x, at.y);
  }
}
