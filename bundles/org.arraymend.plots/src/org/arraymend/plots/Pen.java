package org.arraymend.plots;

import java.util.List;

/**
 * How a line is drawn. Dashes tell the lines apart in grey print.
 *
 * @param width in pixels, of which four make a millimetre in print; for dots, their diameter
 */
public record Pen(Ink ink, double width, Dashes dashes) {
  public static final Pen HEALTHY = new Pen(Ink.GREY, 1.1);
  public static final Pen DAMAGED = new Pen(Ink.VERMILION, 1.3, Dashes.DASHED);
  public static final Pen CORRECTED = new Pen(Ink.BLUE, 1.8);
  public static final Pen MASK = new Pen(Ink.BLACK, 1.1);
  public static final Pen BROKEN = new Pen(Ink.RED, 2.6);
  public static final Pen BOUND = new Pen(Ink.GREEN, 2.2, Dashes.DOTTED);
  public static final Pen TARGET = new Pen(Ink.BLACK, 1.1, Dashes.DASH_DOT);
  public static final Pen NULL = new Pen(Ink.PURPLE, 1.2, Dashes.DOTTED);

  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.VERMILION, Ink.PURPLE, Ink.ORANGE, Ink.SKY, Ink.BLACK, Ink.GREY);

  /** The pattern of a line. */
  public enum Dashes {
    SOLID(List.of()),
    DASHED(List.of(6, 3)),
    DOTTED(List.of(2, 3)),
    DASH_DOT(List.of(8, 3, 2, 3));

    private final List<Integer> lengths;

    Dashes(List<Integer> lengths) {
      this.lengths = lengths;
    }

    /** Of each dash and gap in turn, in pixels. */
    public List<Integer> lengths() {
      return lengths;
    }
  }

  /** A solid one. */
  public Pen(Ink ink, double width) {
    this(ink, width, Dashes.SOLID);
  }

  /** One of many equal series, counted from 0. */
  public static Pen series(int index) {
    Dashes[] dashes = Dashes.values();
    return new Pen(INKS.get(index % INKS.size()), 1.7, dashes[index % dashes.length]);
  }

  public Pen solid() {
    return new Pen(ink, width);
  }

  public Pen withWidth(double other) {
    return new Pen(ink, other, dashes);
  }
}
