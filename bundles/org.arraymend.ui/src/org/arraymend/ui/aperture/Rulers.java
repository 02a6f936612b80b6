package org.arraymend.ui.aperture;

import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Grid;
import org.arraymend.report.Numbers;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * What stands around the aperture: positions in wavelengths below and on the left, and a lattice's
 * column and row numbers above and on the right.
 */
final class Rulers {
  private static final int TICK = 4;

  private final GC gc;
  private final Face face;
  private final Optional<Grid> lattice;
  private final int line;

  Rulers(GC gc, Face face, boolean numbered) {
    this.gc = gc;
    this.face = face;
    lattice = face.lattice().filter(grid -> numbered);
    line = gc.getFontMetrics().getHeight();
  }

  /** The least of 1, 2 and 5 times a power of ten that is not under a length. */
  static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade * IntStream.of(1, 2, 5).filter(k -> k * decade >= least).findFirst().orElse(10);
  }

  /** What the rulers leave of an area for the elements. */
  Rectangle inside(Rectangle whole) {
    int side = gc.stringExtent("-00.0").x + TICK;
    int left = face.isLine() ? 0 : side;
    int right = gc.stringExtent("z (λ)").x + line / 2;
    int top = face.isLine() ? 0 : line + 2;
    return new Rectangle(
        whole.x + left,
        whole.y + top,
        Math.max(1, whole.width - left - right),
        Math.max(1, whole.height - top - line - TICK));
  }

  /** Draws them along the elements, or along the edges of the area where those reach past it. */
  void paint(Rectangle area, DoubleToIntFunction pixelX, DoubleToIntFunction pixelY, double scale) {
    double[] bounds = face.bounds();
    int left = pixelX.applyAsInt(bounds[0]);
    int top = face.isLine() ? area.y : pixelY.applyAsInt(bounds[3]);
    int bottom = face.isLine() ? area.y + area.height : pixelY.applyAsInt(bounds[1]);
    Rectangle box =
        area.intersection(
            new Rectangle(left, top, pixelX.applyAsInt(bounds[2]) - left, bottom - top));
    if (box.isEmpty()) {
      return;
    }
    gc.setForeground(Palette.MUTED);
    double step = roundStep(3.0 * line / scale);
    paintAcross(box, (box.x - pixelX.applyAsInt(0)) / scale, step, pixelX);
    if (!face.isLine()) {
      paintUpward(box, (pixelY.applyAsInt(0) - box.y - box.height) / scale, step, pixelY);
    }
    lattice.ifPresent(grid -> paintNumbers(box, grid, pixelX, pixelY, scale));
  }

  private void paintAcross(Rectangle box, double from, double step, DoubleToIntFunction pixelX) {
    int y = box.y + box.height;
    int end = box.x + box.width;
    gc.drawLine(box.x, y, end, y);
    for (long k = (long) Math.ceil(from / step); pixelX.applyAsInt(k * step) <= end; k++) {
      int x = pixelX.applyAsInt(k * step);
      gc.drawLine(x, y, x, y + TICK);
      // The axis has its name at its end.
      if (end - x > line / 2) {
        write(label(k * step), x, y + TICK, 0.5, 0);
      }
    }
    write(nameOf(face.layout().frame().first()), end + line * 2 / 3, y + TICK, 0, 0);
  }

  private void paintUpward(Rectangle box, double from, double step, DoubleToIntFunction pixelY) {
    gc.drawLine(box.x, box.y, box.x, box.y + box.height);
    for (long k = (long) Math.ceil(from / step); pixelY.applyAsInt(k * step) >= box.y; k++) {
      int y = pixelY.applyAsInt(k * step);
      gc.drawLine(box.x - TICK, y, box.x, y);
      if (y - box.y > line / 3) {
        write(label(k * step), box.x - TICK - 2, y, 1, 0.5);
      }
    }
    write(nameOf(face.layout().frame().second()), box.x, box.y - 2, 1, 1);
  }

  private void paintNumbers(
      Rectangle box,
      Grid grid,
      DoubleToIntFunction pixelX,
      DoubleToIntFunction pixelY,
      double scale) {
    int every = (int) Math.max(1, roundStep(1.2 * line / (face.pitch() * scale)));
    int right = box.x + box.width;
    for (int n = 0; n < face.size(); n++) {
      int x = pixelX.applyAsInt(face.x(n));
      int y = pixelY.applyAsInt(face.y(n));
      int column = grid.columnOf(n) + 1;
      int row = grid.rowOf(n) + 1;
      if (row == grid.rows() && column % every == 0 && x >= box.x && x <= right) {
        write(String.valueOf(column), x, box.y - 1, 0.5, 1);
      }
      if (column == 1 && row % every == 0 && y >= box.y && y <= box.y + box.height) {
        write(String.valueOf(row), right + 4, y, 0, 0.5);
      }
    }
  }

  /** The shares say which point of the text, from its top left, lies at the pixel. */
  private void write(String text, int x, int y, double shareX, double shareY) {
    Point extent = gc.stringExtent(text);
    gc.drawString(text, x - (int) (shareX * extent.x), y - (int) (shareY * extent.y), true);
  }

  private static String label(double position) {
    return Numbers.plain(Math.round(position * 1e6) / 1e6);
  }

  private static String nameOf(Vector3 axis) {
    double[] parts = {axis.x(), axis.y(), axis.z()};
    for (int k = 0; k < parts.length; k++) {
      if (Math.abs(parts[k]) > 1 - 1e-9) {
        return (parts[k] < 0 ? "−" : "") + "xyz".charAt(k) + " (λ)";
      }
    }
    return "λ";
  }
}
