package org.arraymend.report.html.svg;

import org.arraymend.plots.Axis;
import org.arraymend.plots.Axis.Tick;
import org.arraymend.plots.ColourScale;
import org.arraymend.report.html.svg.Canvas.Anchor;

/** A colour scale's pictures: values as pixels, and its key. */
final class Shades {
  private static final int COUNT = ColourScale.SHADES;
  private static final double BAR_WIDTH = 12;

  private Shades() {}

  /** Values in rows from the top, as a PNG in a data URI. A NaN is transparent. */
  static String picture(ColourScale colours, double[] values, int columns) {
    byte[] palette = new byte[3 * (COUNT + 1)];
    for (int k = 0; k < 3 * COUNT; k++) {
      palette[k + 3] = (byte) (ColourScale.rgb(k / 3) >> (16 - 8 * (k % 3)));
    }
    byte[] pixels = new byte[values.length];
    for (int k = 0; k < pixels.length; k++) {
      pixels[k] = (byte) (Double.isNaN(values[k]) ? 0 : colours.shade(values[k]) + 1);
    }
    return Png.dataUri(pixels, columns, palette);
  }

  /** Draws the key to the right of a chart, and returns where it ends. */
  static double drawBar(
      Canvas canvas, ColourScale colours, double chartRight, double top, double height) {
    Axis axis = colours.axis();
    double left = chartRight + 12;
    double[] ramp = new double[COUNT];
    for (int k = 0; k < COUNT; k++) {
      ramp[k] = axis.to() - (axis.to() - axis.from()) * k / (COUNT - 1);
    }
    canvas.image(left, top, BAR_WIDTH, height, picture(colours, ramp, 1));
    canvas.box(left, top, BAR_WIDTH, height, Chart.FRAME);
    double widest = 0;
    for (Tick tick : axis.ticks()) {
      double y = top + height * (1 - axis.share(tick.value()));
      canvas.line(left + BAR_WIDTH, y, left + BAR_WIDTH + 3, y, Chart.FRAME);
      canvas.text(left + BAR_WIDTH + 6, y, Anchor.START, tick.text());
      widest = Math.max(widest, Canvas.widthOf(tick.text()));
    }
    double label = left + BAR_WIDTH + widest + 22;
    canvas.uprightText(label, top + height / 2, axis.label());
    return label + 12;
  }
}
