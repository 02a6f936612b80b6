package org.arraymend.report.html.svg;

import java.util.LinkedHashMap;
import java.util.Map;
import org.arraymend.report.html.svg.Canvas.Anchor;

/** The key of a plot, in rows under it, where it hides no data. */
final class Legend {
  private static final double ROW = 19;
  private static final double SAMPLE = 24;
  private static final double GAP = 16;

  private final Map<String, Sample> entries = new LinkedHashMap<>();

  /** Draws what an entry looks like, from {@code left} to {@code right}. */
  @FunctionalInterface
  interface Sample {
    void draw(double left, double right, double y);
  }

  /** An empty label gets no entry, and a repeated one no second. */
  void add(String label, Sample sample) {
    if (!label.isEmpty()) {
      entries.putIfAbsent(label, sample);
    }
  }

  /** Draws from {@code top} down, and returns where it ends. */
  double draw(Canvas canvas, double left, double right, double top) {
    double x = left;
    double y = top + ROW / 2;
    for (Map.Entry<String, Sample> entry : entries.entrySet()) {
      double width = SAMPLE + 6 + Canvas.widthOf(entry.getKey());
      if (x > left && x + width > right) {
        x = left;
        y += ROW;
      }
      entry.getValue().draw(x, x + SAMPLE, y);
      canvas.text(x + SAMPLE + 6, y, Anchor.START, entry.getKey());
      x += width + GAP;
    }
    return entries.isEmpty() ? top : y + ROW / 2 + 3;
  }
}
