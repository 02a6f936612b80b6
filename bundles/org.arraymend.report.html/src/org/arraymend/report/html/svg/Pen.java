package org.arraymend.report.html.svg;

import java.util.List;

/**
 * How a line is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell apart,
 * and dashes tell the lines apart in grey print.
 *
 * @param colour as in CSS
 * @param width in the plot's units
 * @param dashes as in SVG; empty for a solid line
 */
public record Pen(String colour, double width, String dashes) {
  public static final Pen HEALTHY = new Pen("#9aa0a8", 1.1, "");
  public static final Pen DAMAGED = new Pen("#d55e00", 1.3, "5 2.5");
  public static final Pen CORRECTED = new Pen("#0072b2", 1.8, "");
  public static final Pen MASK = new Pen("#1b1f24", 1.1, "");
  public static final Pen BOUND = new Pen("#009e73", 2.2, "2 4");
  public static final Pen TARGET = new Pen("#1b1f24", 1.1, "8 3 2 3");
  public static final Pen NULL = new Pen("#b5508a", 1.2, "3 3");

  static final Pen GRID = new Pen("#e3e6ea", 0.7, "");
  static final Pen FRAME = new Pen("#555b63", 0.9, "");

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#cc79a7", "#e69f00", "#56b4e9", "#1b1f24", "#8a8f98");
  private static final List<String> DASHES = List.of("", "7 3", "2 2", "9 3 2 3");

  /** One of many equal series, counted from 0. */
  public static Pen series(int index) {
    return new Pen(COLOURS.get(index % COLOURS.size()), 1.7, DASHES.get(index % DASHES.size()));
  }

  public Pen solid() {
    return new Pen(colour, width, "");
  }

  public Pen withWidth(double other) {
    return new Pen(colour, other, dashes);
  }
}
