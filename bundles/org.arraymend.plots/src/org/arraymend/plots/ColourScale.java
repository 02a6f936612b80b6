package org.arraymend.plots;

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

  /** From 0 up to {@link #SHADES}. */
  public int shade(double value) {
    return (int) Math.round(axis.share(value) * (SHADES - 1));
  }

  /** A shade's colour, as 0xRRGGBB. */
  public static int rgb(int shade) {
    double place = (double) shade / (SHADES - 1) * (ANCHORS.length - 1);
    int below = Math.min((int) place, ANCHORS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = ANCHORS[below] >> shift & 0xff;
      int to = ANCHORS[below + 1] >> shift & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return rgb;
  }
}
