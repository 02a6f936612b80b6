package org.arraymend.plots;

/**
 * A colour, as 0xRRGGBB. Those of curves are Okabe and Ito's, which colour-blind readers can tell
 * apart.
 *
 * @param onLight for white paper
 * @param onDark for a dark theme
 */
public record Ink(int onLight, int onDark) {
  public static final Ink BLACK = new Ink(0x1b1f24, 0xe6e9ed);
  public static final Ink GREY = new Ink(0x9aa0a8, 0x8a929c);
  public static final Ink BLUE = new Ink(0x0072b2, 0x56b4e9);
  public static final Ink PALE_BLUE = new Ink(0xb9d9ee, 0x35566b);
  public static final Ink SKY = new Ink(0x56b4e9, 0xb5e0fa);
  public static final Ink VERMILION = new Ink(0xd55e00, 0xff9147);
  public static final Ink ORANGE = new Ink(0xe69f00, 0xf0c445);
  public static final Ink GREEN = new Ink(0x009e73, 0x3fd0a4);
  public static final Ink PURPLE = new Ink(0xb5508a, 0xe08fe0);
  public static final Ink RED = new Ink(0xd4002a, 0xff5c70);

  /** The same on any paper, for what is drawn over a map. */
  public static Ink of(int rgb) {
    return new Ink(rgb, rgb);
  }
}
