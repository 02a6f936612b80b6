package org.arraymend.ui.common;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** The colours of every drawing. Those of curves stay apart for colour-blind readers. */
public final class Palette {
  public static final Color PAPER = new Color(255, 255, 255);
  public static final Color INK = new Color(33, 41, 52);
  public static final Color MUTED = new Color(100, 110, 122);
  public static final Color GRID = new Color(226, 230, 235);
  public static final Color HEALTHY = new Color(150, 158, 168);
  public static final Color DAMAGED = new Color(213, 94, 0);
  public static final Color CORRECTED = new Color(0, 104, 178);
  public static final Color BOUND = new Color(0, 140, 100);
  public static final Color NULL = new Color(160, 70, 160);
  public static final Color NULL_ON_DARK = new Color(255, 130, 230);
  public static final Color ERROR = new Color(190, 30, 45);

  private static final Color[] SERIES = {
    CORRECTED, DAMAGED, BOUND, NULL, new Color(200, 150, 0), new Color(86, 180, 233), INK, HEALTHY
  };
  private static final int[] RISING = {0x1b1847, 0x2f4b8f, 0x23868e, 0x4fbf6f, 0xf6e33b};
  private static final int[] CYCLIC = {0x3a2352, 0x4f86c6, 0xe9e4e0, 0xcf7048, 0x3a2352};

  private Palette() {}

  /** The colour of the n-th of several curves. */
  public static Color series(int index) {
    return SERIES[index % SERIES.length];
  }

  /** Dark at 0 and bright at 1. */
  public static RGB rising(double share) {
    return blend(RISING, share);
  }

  /** The same at 0 and 1, for a phase. */
  public static RGB cyclic(double share) {
    return blend(CYCLIC, share);
  }

  private static RGB blend(int[] stops, double share) {
    double place = (Double.isNaN(share) ? 0 : Math.clamp(share, 0, 1)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int[] channels = new int[3];
    for (int c = 0; c < 3; c++) {
      int from = (stops[below] >> (16 - 8 * c)) & 0xff;
      int to = (stops[below + 1] >> (16 - 8 * c)) & 0xff;
      channels[c] = (int) Math.round(from + (place - below) * (to - from));
    }
    return new RGB(channels[0], channels[1], channels[2]);
  }
}
