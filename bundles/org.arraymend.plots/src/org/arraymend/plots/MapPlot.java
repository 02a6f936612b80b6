package org.arraymend.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Values in colour over a plane, with one scale on both axes.
 *
 * @param marks drawn over the colours, in this order
 */
public record MapPlot(
    String title, Axis x, Axis y, ColourScale colours, Values values, List<Series> marks)
    implements Picture {
  /** Values at places on the plane. A NaN is not drawn. */
  public sealed interface Values {
    double[] values();

    /** Where the value with this index lies. */
    double x(int index);

    double y(int index);
  }

  /** Square cells that fill −1 to 1 on both axes, in rows from the top. */
  public record Raster(int side, double[] values) implements Values {
    @Override
    public double x(int index) {
      return (2 * (index % side) + 1.0) / side - 1;
    }

    @Override
    public double y(int index) {
      return 1 - (2 * (index / side) + 1.0) / side;
    }

    /** The index of the cell that holds a point. */
    public OptionalInt cellAt(double x, double y) {
      return Math.abs(x) < 1 && Math.abs(y) < 1
          ? OptionalInt.of((int) ((1 - y) / 2 * side) * side + (int) ((x + 1) / 2 * side))
          : OptionalInt.empty();
    }
  }

  /** A disc for each element, whose diameter is in the axes' unit. */
  public record Discs(double[] xs, double[] ys, double[] values, double diameter)
      implements Values {
    @Override
    public double x(int index) {
      return xs[index];
    }

    @Override
    public double y(int index) {
      return ys[index];
    }
  }

  /** The diameter of a disc in pixels, at so many pixels for each unit; 12 over a raster. */
  public double discSize(double scale) {
    return values instanceof Discs discs ? Math.clamp(discs.diameter() * scale, 2, 40) : 12;
  }

  /** With one more mark on top. */
  public MapPlot with(Series mark) {
    List<Series> all = new ArrayList<>(marks);
    all.add(mark);
    return new MapPlot(title, x, y, colours, values, all);
  }

  @Override
  public List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of(x.label(), y.label(), colours.axis().label()));
    for (int k = 0; k < values.values().length; k++) {
      if (!Double.isNaN(values.values()[k])) {
        rows.add(List.of(values.x(k), values.y(k), values.values()[k]));
      }
    }
    return rows;
  }
}
