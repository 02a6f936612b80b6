package org.arraymend.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/**
 * The colours of every drawing, for the light or the dark theme that the workbench was started in.
 * Those of curves stay apart for colour-blind readers.
 */
public final class Palette {
  /** Whether the system draws light text on dark. */
  public static final boolean DARK = isDark();

  public static final Color PAPER = themed(0xffffff, 0x24272b);
  public static final Color INK = themed(0x212934, 0xe6e9ed);
  public static final Color MUTED = themed(0x646e7a, 0xa3acb7);
  public static final Color GRID = themed(0xe2e6eb, 0x3f454d);
  public static final Color HEALTHY = themed(0x969ea8, 0x8a929c);
  public static final Color DAMAGED = themed(0xd55e00, 0xff9147);
  public static final Color CORRECTED = themed(0x0068b2, 0x56b4e9);
  public static final Color BOUND = themed(0x008c64, 0x3fd0a4);
  public static final Color NULL = themed(0xa046a0, 0xe08fe0);
  public static final Color NULL_ON_DARK = new Color(255, 130, 230);
  public static final Color ERROR = themed(0xbe1e2d, 0xff7b85);

  private static final Color[] SERIES = {
    CORRECTED, DAMAGED, BOUND, NULL, new Color(200, 150, 0), new Color(86, 180, 233), INK, HEALTHY
  };
  private static final int[] RISING = {0x1b1847, 0x2f4b8f, 0x23868e, 0x4fbf6f, 0xf6e33b};
  private static final int[] CYCLIC = {0x3a2352, 0x4f86c6, 0xe9e4e0, 0xcf7048, 0x3a2352};

  private Palette() {}

  /** One of two colours, each as 0xRRGGBB, by the theme. */
  public static Color themed(int light, int dark) {
    int rgb = DARK ? dark : light;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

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

  private static boolean isDark() {
    Display display = Display.getDefault();
    return display.syncCall(
        () -> display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5);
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
