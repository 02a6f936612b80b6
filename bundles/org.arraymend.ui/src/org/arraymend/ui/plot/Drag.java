package org.arraymend.ui.plot;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Tells clicks, boxes dragged with the first button, and pans with the middle one apart. */
public final class Drag {
  /** The pixels that a hand may move during a click. */
  static final int SLOP = 4;

  private final Control control;
  private Consumer<Event> click = event -> {};
  private Consumer<Rectangle> box = area -> {};
  private BiConsumer<Integer, Integer> pan = (dx, dy) -> {};
  private Point start = new Point(0, 0);
  private Point last = start;
  private Event pressed = new Event();
  private int button;
  private boolean moved;
  private boolean drawsBox;

  public Drag(Control control) {
    this.control = control;
    control.addListener(SWT.MouseDown, this::press);
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::release);
  }

  /** Keeps a press from becoming a click or a box, for a listener that has another use for it. */
  public static void claim(Event press) {
    press.doit = false;
  }

  public void onClick(Consumer<Event> listener) {
    click = listener;
  }

  public void onBox(Consumer<Rectangle> listener) {
    box = listener;
    drawsBox = true;
  }

  void onPan(BiConsumer<Integer, Integer> listener) {
    pan = listener;
  }

  /** Draws the box while it is dragged. */
  void paint(GC gc, Color color) {
    if (button == 1 && moved && drawsBox) {
      gc.setBackground(color);
      gc.setForeground(color);
      gc.setAlpha(40);
      gc.fillRectangle(area());
      gc.setAlpha(255);
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_SOLID);
      gc.drawRectangle(area());
    }
  }

  private void press(Event event) {
    pressed = event;
    button = event.button;
    start = new Point(event.x, event.y);
    last = start;
    moved = false;
  }

  private void move(Event event) {
    if (button == 2) {
      pan.accept(event.x - last.x, event.y - last.y);
    }
    last = new Point(event.x, event.y);
    if (button == 1 && pressed.doit) {
      moved |= Math.max(area().width, area().height) > SLOP;
      if (drawsBox) {
        control.redraw();
      }
    }
  }

  private void release(Event event) {
    boolean first = button == 1 && pressed.doit;
    button = 0;
    if (first && moved) {
      control.redraw();
      box.accept(area());
    } else if (first) {
      click.accept(event);
    }
  }

  private Rectangle area() {
    return new Rectangle(
        Math.min(start.x, last.x),
        Math.min(start.y, last.y),
        Math.abs(last.x - start.x),
        Math.abs(last.y - start.y));
  }
}
