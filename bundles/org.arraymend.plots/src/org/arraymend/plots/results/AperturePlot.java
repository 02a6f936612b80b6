package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.plots.Axis;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.MapPlot.Discs;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;

/** The elements of a flat array, seen from broadside and coloured by some value. */
final class AperturePlot {
  private static final int NEIGHBOURS_SOUGHT = 64;

  private final double[] us;
  private final double[] vs;
  private final Frame frame;
  private final double spacing;
  private final List<Series> marks = new ArrayList<>();

  private record Point(double u, double v) {}

  AperturePlot(Layout layout) {
    frame = layout.frame();
    us = layout.positions().stream().mapToDouble(frame.first()::dot).toArray();
    vs = layout.positions().stream().mapToDouble(frame.second()::dot).toArray();
    spacing = typicalSpacing(layout.positions());
  }

  /** Crosses the dead elements out, and rings those with another fault. */
  AperturePlot withFaults(List<Integer> dead, List<Integer> faulty) {
    marks.add(
        new Series(
            "Stuck or weak",
            Pen.DAMAGED.solid().withWidth(2),
            Mark.RINGS,
            of(us, faulty),
            of(vs, faulty)));
    marks.add(
        new Series(
            "Failed",
            Pen.DAMAGED.solid().withWidth(1.8),
            Mark.CROSSES,
            of(us, dead),
            of(vs, dead)));
    return this;
  }

  /** Draws the convex outline of each subarray. */
  AperturePlot withSubarrays(List<List<Integer>> subarrays) {
    List<Point> points = new ArrayList<>();
    for (List<Integer> elements : subarrays) {
      points.addAll(outline(elements));
      points.add(new Point(Double.NaN, Double.NaN));
    }
    marks.add(
        new Series(
            "Subarray",
            Pen.MASK,
            Mark.GUIDE,
            points.stream().mapToDouble(Point::u).toArray(),
            points.stream().mapToDouble(Point::v).toArray()));
    return this;
  }

  /** Colours each element whose value is a number. */
  MapPlot plot(Axis scale, double[] values) {
    return new MapPlot(
        "The aperture: " + scale.label(),
        axis(frame.first(), "u", us, vs),
        axis(frame.second(), "v", vs, us),
        new ColourScale(scale),
        new Discs(us, vs, values, 0.8 * spacing),
        marks.stream().filter(mark -> !mark.pieces().isEmpty()).toList());
  }

  /** Around a square about each element, by Andrew's monotone chain. It ends where it starts. */
  private List<Point> outline(List<Integer> elements) {
    double half = 0.47 * spacing;
    List<Point> corners = new ArrayList<>();
    for (int n : elements) {
      for (int k = 0; k < 4; k++) {
        corners.add(new Point(us[n] + (k < 2 ? -half : half), vs[n] + (k % 2 == 0 ? -half : half)));
      }
    }
    corners.sort(Comparator.comparingDouble(Point::u).thenComparingDouble(Point::v));
    List<Point> hull = chain(corners);
    hull.removeLast();
    hull.addAll(chain(corners.reversed()));
    return hull;
  }

  private static List<Point> chain(List<Point> sorted) {
    List<Point> chain = new ArrayList<>();
    for (Point next : sorted) {
      while (chain.size() > 1 && !turnsLeft(chain.get(chain.size() - 2), chain.getLast(), next)) {
        chain.removeLast();
      }
      chain.add(next);
    }
    return chain;
  }

  private static boolean turnsLeft(Point a, Point b, Point c) {
    return (b.u - a.u) * (c.v - a.v) - (b.v - a.v) * (c.u - a.u) > 1e-9;
  }

  /** No side is under half the other, which leaves room for the colour bar and its label. */
  private Axis axis(Vector3 direction, String otherwise, double[] own, double[] other) {
    var range = Arrays.stream(own).summaryStatistics();
    var across = Arrays.stream(other).summaryStatistics();
    double span =
        Math.max(range.getMax() - range.getMin(), 0.7 * (across.getMax() - across.getMin()));
    double half = 0.52 * span + 0.6 * spacing;
    double middle = (range.getMax() + range.getMin()) / 2;
    String name =
        Map.of(Vector3.X, "x", Vector3.Y, "y", Vector3.Z, "z").entrySet().stream()
            .filter(known -> known.getKey().dot(direction) > 1 - 1e-9)
            .map(Map.Entry::getValue)
            .findAny()
            .orElse("Along " + otherwise);
    return Axis.of(name + " (wavelengths)", middle - half, middle + half);
  }

  private static double[] of(double[] coordinates, List<Integer> elements) {
    return elements.stream().mapToDouble(n -> coordinates[n]).toArray();
  }

  /** The lower quartile of the distance to the nearest neighbour, over a sample of the elements. */
  private static double typicalSpacing(List<Vector3> positions) {
    int stride = Math.ceilDiv(positions.size(), NEIGHBOURS_SOUGHT);
    double[] nearest =
        IntStream.iterate(0, n -> n < positions.size(), n -> n + stride)
            .mapToDouble(
                n ->
                    positions.stream()
                        .mapToDouble(position -> position.minus(positions.get(n)).length())
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(1))
            .sorted()
            .toArray();
    return nearest[nearest.length / 4];
  }
}
