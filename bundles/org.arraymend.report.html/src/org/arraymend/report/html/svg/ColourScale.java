package org.arraymend.report.html.svg;

import java.util.HexFormat;
import org.arraymend.report.html.svg.Axis.Tick;
import org.arraymend.report.html.svg.Canvas.Anchor;

/**
 * Colours for the values on an axis. They follow the viridis map of van der Walt and Smith, whose
 * lightness rises evenly, so that they keep their order in grey print.
 *
 * @param axis its label and limits
 */
public record ColourScale(Axis axis) {
  /** How many colours there are. */
  public static final int SHADES = 96;

  private static final int[] ANCHORS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };
  private static final double BAR_WIDTH = 12;

  /** From 0 up to {@link #SHADES}. */
  public int shade(double value) {
    return (int) Math.round(axis.share(value) * (SHADES - 1));
  }

  /** As in CSS. */
  public static String colour(int shade) {
    return "#" + HexFormat.of().formatHex(rgb(shade));
  }

  /** Values in rows from the top, as a PNG in a data URI. A NaN is transparent. */
  public String picture(double[] values, int columns) {
    byte[] palette = new byte[3 * (SHADES + 1)];
    for (int shade = 0; shade < SHADES; shade++) {
      System.arraycopy(rgb(shade), 0, palette, 3 * (shade + 1), 3);
    }
    byte[] pixels = new byte[values.length];
    for (int k = 0; k < pixels.length; k++) {
      pixels[k] = (byte) (Double.isNaN(values[k]) ? 0 : shade(values[k]) + 1);
    }
    return Png.dataUri(pixels, columns, palette);
  }

  /** Draws the key to the right of a chart, and returns where it ends. */
  double drawBar(Canvas canvas, double chartRight, double top, double height) {
    double left = chartRight + 12;
    double[] ramp = new double[SHADES];
    for (int k = 0; k < SHADES; k++) {
      ramp[k] = axis.to() - (axis.to() - axis.from()) * k / (SHADES - 1);
    }
    canvas.image(left, top, BAR_WIDTH, height, picture(ramp, 1));
    canvas.box(left, top, BAR_WIDTH, height, Pen.FRAME);
    double widest = 0;
    for (Tick tick : axis.ticks()) {
      double y = top + height * (1 - axis.share(tick.value()));
      canvas.line(left + BAR_WIDTH, y, left + BAR_WIDTH + 3, y, Pen.FRAME);
      canvas.text(left + BAR_WIDTH + 6, y, Anchor.START, tick.text());
      widest = Math.max(widest, Canvas.widthOf(tick.text()));
    }
    double label = left + BAR_WIDTH + widest + 22;
    canvas.uprightText(label, top + height / 2, axis.label());
    return label + 12;
  }

  private static byte[] rgb(int shade) {
    double place = (double) shade / (SHADES - 1) * (ANCHORS.length - 1);
    int below = Math.min((int) place, ANCHORS.length - 2);
    byte[] channels = new byte[3];
    for (int c = 0; c < channels.length; c++) {
      int from = ANCHORS[below] >> (16 - 8 * c) & 0xff;
      int to = ANCHORS[below + 1] >> (16 - 8 * c) & 0xff;
      channels[c] = (byte) Math.round(from + (to - from) * (place - below));
    }
    return channels;
  }
}
