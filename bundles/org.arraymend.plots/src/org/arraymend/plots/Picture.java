package org.arraymend.plots;

import java.util.List;

/** What a figure shows. It holds no widget and no markup, so any thread can make it. */
public sealed interface Picture permits Plot, MapPlot {
  /** For screen readers: a figure's caption belongs outside it. */
  String title();

  /** The numbers behind it: a header, then a row for each point. */
  List<List<Object>> table();
}
