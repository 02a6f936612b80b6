package org.arraymend.plots;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.plots.Series.Mark;

/**
 * Lines and marks between two axes.
 *
 * @param height of the plotting area in print, in pixels; a view gives it whatever room it has
 * @param series drawn in this order
 * @param stretches shaded behind the series
 */
public record Plot(
    String title, Axis x, Axis y, double height, List<Series> series, List<Stretch> stretches)
    implements Picture {
  /** With nothing in it. */
  public static final Plot EMPTY = between(Axis.of("", 0, 1), Axis.of("", 0, 1)).build("", 100);

  /** A part of the horizontal axis. Those of one label share an entry in the legend. */
  public record Stretch(String label, Ink ink, double from, double to) {}

  public static Builder between(Axis x, Axis y) {
    return new Builder(x, y);
  }

  /** The series of this name, of which a level has one for each stretch that it holds on. */
  public List<Series> named(String name) {
    return series.stream().filter(one -> one.name().equals(name)).toList();
  }

  @Override
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("series", x.label(), y.label()));
    for (Series one : series) {
      for (int k = 0; k < one.x().length; k++) {
        if (one.has(k) && !one.name().isEmpty()) {
          rows.add(List.of(one.name(), x.cell(one.x()[k]), y.cell(one.y()[k])));
        }
      }
    }
    return rows;
  }

  /** Collects a plot's series. One with no point to draw is left out. */
  public static final class Builder {
    private final Axis horizontal;
    private final Axis vertical;
    private final List<Series> series = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();

    private Builder(Axis horizontal, Axis vertical) {
      this.horizontal = horizontal;
      this.vertical = vertical;
    }

    public Builder add(Series one) {
      if (!one.pieces().isEmpty()) {
        series.add(one);
      }
      return this;
    }

    public Builder add(String name, Pen pen, Mark mark, double[] xs, double[] ys) {
      return add(new Series(name, pen, mark, xs, ys));
    }

    /** A level across the whole plot; left out where it lies off it. */
    public Builder level(String name, Pen pen, double value) {
      double[] across = {horizontal.from(), horizontal.to()};
      return vertical.contains(value)
          ? add(name, pen, Mark.GUIDE, across, new double[] {value, value})
          : this;
    }

    /** A line from bottom to top; left out where it lies off the plot. */
    public Builder upright(String name, Pen pen, double at) {
      double[] upward = {vertical.from(), vertical.to()};
      return horizontal.contains(at)
          ? add(name, pen, Mark.GUIDE, new double[] {at, at}, upward)
          : this;
    }

    public Builder shade(String label, Ink ink, double from, double to) {
      stretches.add(new Stretch(label, ink, from, to));
      return this;
    }

    public Plot build(String title, double height) {
      return new Plot(
          title, horizontal, vertical, height, List.copyOf(series), List.copyOf(stretches));
    }
  }
}
