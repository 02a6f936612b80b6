package org.arraymend.ui.plot;

import org.arraymend.plots.Axis.Tick;
import org.arraymend.plots.ColourScale;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;

/** The key of a colour scale, standing beside a figure. */
final class ColourBar {
  private static final int BAR = 10;

  private ColourBar() {}

  static Color colorOf(int shade) {
    int rgb = ColourScale.rgb(shade);
    return Palette.themed(rgb, rgb);
  }

  /** With its ticks and label, in pixels. */
  static int width(GC gc) {
    return BAR + 4 * gc.getFontMetrics().getHeight();
  }

  static void paint(GC gc, ColourScale colours, int left, int top, int height) {
    int line = gc.getFontMetrics().getHeight();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(left - 4, top - line / 2, width(gc) + 4, height + line);
    for (int row = 0; row < height; row++) {
      gc.setBackground(colorOf((ColourScale.SHADES - 1) * (height - row) / height));
      gc.fillRectangle(left, top + row, BAR, 1);
    }
    gc.setForeground(Palette.MUTED);
    int free = Integer.MIN_VALUE;
    for (Tick tick : colours.axis().ticks().reversed()) {
      int y = top + (int) Math.round(height * (1 - colours.axis().share(tick.value())));
      if (y >= free) {
        gc.drawString(tick.text(), left + BAR + 4, y - line / 2, true);
        free = y + line;
      }
    }
    gc.setForeground(Palette.INK);
    drawUpright(gc, colours.axis().label(), left + width(gc) - line * 3 / 4, top + height / 2);
  }

  /** Text that reads upward, centred on a pixel. */
  static void drawUpright(GC gc, String text, int x, int y) {
    Point extent = gc.stringExtent(text);
    var transform = new Transform(gc.getDevice());
    transform.translate(x, y);
    transform.rotate(-90);
    gc.setTransform(transform);
    gc.drawString(text, -extent.x / 2, -extent.y / 2, true);
    gc.setTransform(null);
    transform.dispose();
  }
}
