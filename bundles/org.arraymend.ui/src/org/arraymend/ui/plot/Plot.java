package org.arraymend.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;

/**
 * What a chart shows. It holds no widget, so any thread can make it.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series drawn in this order; those of one name share an entry in the legend
 * @param bands shaded behind the series
 */
public record Plot(Axis x, Axis y, List<Series> series, List<Band> bands) {
  /** An axis, with the range that it has before any zoom. The label includes the unit. */
  public record Axis(String label, double from, double to) {
    /** Wide enough for every finite value, with a margin. */
    public static Axis around(String label, DoubleStream values) {
      var range = values.filter(Double::isFinite).summaryStatistics();
      if (range.getCount() == 0) {
        return new Axis(label, 0, 1);
      }
      double span = range.getMax() - range.getMin();
      double margin = span > 1e-6 ? 0.05 * span : 1;
      return new Axis(label, range.getMin() - margin, range.getMax() + margin);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    THIN,
    BOLD,
    DASHED,
    STEPS,
    DOTS,
    JOINED_DOTS,
    CROSSES
  }

  /** Points in the order of x. Those that are not finite are dropped. */
  public record Series(String name, Color color, Style style, double[] x, double[] y) {
    /** Drops the points that cannot be drawn. */
    public Series {
      double[] keptX = new double[x.length];
      double[] keptY = new double[x.length];
      int kept = 0;
      for (int k = 0; k < x.length; k++) {
        if (Double.isFinite(x[k]) && Double.isFinite(y[k])) {
          keptX[kept] = x[k];
          keptY[kept++] = y[k];
        }
      }
      x = Arrays.copyOf(keptX, kept);
      y = Arrays.copyOf(keptY, kept);
    }

    /** A point for each item. */
    public static <T> Series of(
        String name,
        Color color,
        Style style,
        List<T> items,
        ToDoubleFunction<T> x,
        ToDoubleFunction<T> y) {
      return new Series(
          name,
          color,
          style,
          items.stream().mapToDouble(x).toArray(),
          items.stream().mapToDouble(y).toArray());
    }

    /** A horizontal line. */
    public static Series level(
        String name, Color color, Style style, double from, double to, double level) {
      return new Series(name, color, style, new double[] {from, to}, new double[] {level, level});
    }

    /** The index of the point nearest to this x; the series must not be empty. */
    int nearest(double at) {
      int found = Arrays.binarySearch(x, at);
      int above = Math.min(found < 0 ? -found - 1 : found, x.length - 1);
      return above > 0 && at - x[above - 1] < x[above] - at ? above - 1 : above;
    }
  }

  /** A stretch of the horizontal axis, or a line across it where both ends are equal. */
  public record Band(String label, Color color, double from, double to) {}

  /** With axes that fit the series. */
  public static Plot fitted(String xLabel, String yLabel, List<Series> series) {
    return new Plot(
        Axis.around(xLabel, series.stream().flatMapToDouble(s -> Arrays.stream(s.x()))),
        Axis.around(yLabel, series.stream().flatMapToDouble(s -> Arrays.stream(s.y()))),
        series,
        List.of());
  }

  /** A header, then a row for each point. */
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("series", x.label(), y.label()));
    for (Series one : series) {
      for (int k = 0; k < one.x().length; k++) {
        rows.add(List.of(one.name(), one.x()[k], one.y()[k]));
      }
    }
    return rows;
  }
}
