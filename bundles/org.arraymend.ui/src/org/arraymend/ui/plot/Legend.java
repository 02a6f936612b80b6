package org.arraymend.ui.plot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Plot.Stretch;
import org.arraymend.plots.Series;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** The key of a figure, in rows across its top. */
final class Legend {
  private static final int MARGIN = 8;
  private static final int SAMPLE = 20;
  private static final int GAP = 12;

  private final Map<String, Series> lines = new LinkedHashMap<>();
  private final Map<String, Ink> shades = new LinkedHashMap<>();

  /** A name gets one entry, however many series have it, and an empty one none. */
  Legend(List<Series> series, List<Stretch> stretches) {
    series.stream()
        .filter(one -> !one.name().isEmpty())
        .forEach(one -> lines.putIfAbsent(one.label(), one));
    stretches.forEach(stretch -> shades.putIfAbsent(stretch.label(), stretch.ink()));
  }

  /** In pixels, at this width. */
  int height(GC gc, int width) {
    List<Point> places = places(gc, width);
    return places.isEmpty() ? 0 : places.getLast().y + gc.getFontMetrics().getHeight() + 2;
  }

  void paint(GC gc, int width) {
    List<Point> places = places(gc, width);
    List<String> labels = labels();
    int half = gc.getFontMetrics().getHeight() / 2;
    for (int k = 0; k < places.size(); k++) {
      Point at = places.get(k);
      String label = labels.get(k);
      if (k < lines.size()) {
        SeriesPainter.paintSample(
            gc, requireNonNull(lines.get(label)), at.x, at.x + SAMPLE, at.y + half);
      } else {
        SeriesPainter.shadeWith(gc, requireNonNull(shades.get(label)));
        gc.fillRectangle(at.x, at.y + half - 5, SAMPLE, 10);
        gc.setAlpha(255);
      }
      gc.setForeground(Palette.INK);
      gc.drawString(label, at.x + SAMPLE + 4, at.y, true);
    }
  }

  private List<String> labels() {
    return Stream.concat(lines.keySet().stream(), shades.keySet().stream()).toList();
  }

  private List<Point> places(GC gc, int width) {
    gc.setFont(Fonts.small());
    List<Point> places = new ArrayList<>();
    int x = MARGIN;
    int y = 2;
    for (String label : labels()) {
      int length = SAMPLE + 4 + gc.stringExtent(label).x;
      if (x > MARGIN && x + length > width) {
        x = MARGIN;
        y += gc.getFontMetrics().getHeight();
      }
      places.add(new Point(x, y));
      x += length + GAP;
    }
    return places;
  }
}
