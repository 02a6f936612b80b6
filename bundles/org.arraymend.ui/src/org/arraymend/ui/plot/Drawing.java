package org.arraymend.ui.plot;

import java.util.function.DoubleFunction;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * A figure on a plane with equal scales, y upward. The wheel zooms about the pointer, and the
 * middle button pans.
 */
public abstract class Drawing implements Figure {
  private static final double WHEEL_STEP = 1.25;
  private static final double MOST_ZOOM = 2000;

  private final Canvas canvas;
  private final Drag drag;
  private double zoom = 1;
  private double panX;
  private double panY;
  private double scale = 1;
  private double originX;
  private double originY;

  protected Drawing(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    drag = new Drag(canvas);
    drag.onPan(this::pan);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(
        SWT.Paint,
        event -> {
          paintAll(event.gc);
          drag.paint(event.gc, Palette.DAMAGED);
        });
  }

  /** Draws on blank paper of this size. It begins with a call to {@link #frame}. */
  protected abstract void paint(GC gc, Point size);

  @Override
  public Control control() {
    return canvas;
  }

  @Override
  public Control surface() {
    return canvas;
  }

  @Override
  public void resetZoom() {
    zoom = 1;
    panX = 0;
    panY = 0;
    canvas.redraw();
  }

  @Override
  public ImageData picture() {
    var image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    var gc = new GC(image);
    try {
      paintAll(gc);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  protected final Drag drag() {
    return drag;
  }

  /** Fits a rectangle of the plane into an area of the canvas, then applies the zoom. */
  protected final void frame(Rectangle area, double left, double bottom, double right, double top) {
    double fit = Math.min(area.width / (right - left), area.height / (top - bottom));
    scale = zoom * Math.max(fit, 1e-6);
    Point size = canvas.getSize();
    double middleX = size.x / 2.0 + zoom * (area.x + (area.width - size.x) / 2.0) + panX;
    double middleY = size.y / 2.0 + zoom * (area.y + (area.height - size.y) / 2.0) + panY;
    originX = middleX - scale * (left + right) / 2;
    originY = middleY + scale * (bottom + top) / 2;
  }

  /** Pixels for each unit of the plane. */
  protected final double scale() {
    return scale;
  }

  protected final int pixelX(double x) {
    return (int) Math.round(originX + scale * x);
  }

  protected final int pixelY(double y) {
    return (int) Math.round(originY - scale * y);
  }

  /** The same for both axes, without rounding. */
  protected final double[] exactPixelOf(double x, double y) {
    return new double[] {originX + scale * x, originY - scale * y};
  }

  protected final double planeX(int pixel) {
    return (pixel - originX) / scale;
  }

  protected final double planeY(int pixel) {
    return (originY - pixel) / scale;
  }

  protected static void drawCentred(GC gc, String text, int x, int y) {
    Point extent = gc.stringExtent(text);
    gc.drawString(text, x - extent.x / 2, y - extent.y / 2, true);
  }

  /** The height of the strip that {@link #drawColorBar} fills. */
  protected static int colorBarHeight(GC gc) {
    return gc.getFontMetrics().getHeight() + 10;
  }

  /** Draws a colour scale along the bottom edge, between the labels of its ends. */
  protected static void drawColorBar(
      GC gc, Point size, DoubleFunction<RGB> colors, String low, String high) {
    int strip = colorBarHeight(gc);
    int width = Math.min(160, size.x / 3);
    int left = (size.x - width + gc.stringExtent(low).x - gc.stringExtent(high).x) / 2;
    int top = size.y - strip;
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(0, top, size.x, strip);
    for (int k = 0; k < width; k++) {
      gc.setBackground(new Color(colors.apply(k / (width - 1.0))));
      gc.fillRectangle(left + k, top + strip / 2 - 5, 1, 10);
    }
    gc.setForeground(Palette.MUTED);
    gc.drawString(low, left - 6 - gc.stringExtent(low).x, top + 5, true);
    gc.drawString(high, left + width + 6, top + 5, true);
  }

  private void paintAll(GC gc) {
    Point size = canvas.getSize();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(0, 0, size.x, size.y);
    gc.setAntialias(SWT.ON);
    gc.setFont(Fonts.small());
    paint(gc, size);
  }

  private void wheel(Event event) {
    zoom(new Point(event.x, event.y), Integer.signum(event.count));
    event.doit = false;
  }

  @Override
  public void pan(int dx, int dy) {
    panX += dx;
    panY += dy;
    canvas.redraw();
  }

  @Override
  public void zoom(Point about, int steps) {
    double next = Math.clamp(zoom * Math.pow(WHEEL_STEP, steps), 1, MOST_ZOOM);
    double pivotX = about.x - canvas.getSize().x / 2.0;
    double pivotY = about.y - canvas.getSize().y / 2.0;
    panX = pivotX + (panX - pivotX) * next / zoom;
    panY = pivotY + (panY - pivotY) * next / zoom;
    zoom = next;
    if (zoom < 1.001) {
      panX = 0;
      panY = 0;
    }
    canvas.redraw();
  }
}
