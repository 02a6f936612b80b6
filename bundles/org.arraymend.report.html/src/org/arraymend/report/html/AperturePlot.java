package org.arraymend.report.html;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.ColourScale;
import org.arraymend.report.html.svg.Pen;

/** The elements of a flat array, seen from broadside and coloured by some value. */
final class AperturePlot {
  private static final double SIDE = 300;
  private static final double LARGEST_DOT = 24;
  private static final int NEIGHBOURS_SOUGHT = 64;

  private final double[] us;
  private final double[] vs;
  private final Frame frame;
  private final double spacing;

  AperturePlot(Layout layout) {
    frame = layout.frame();
    us = layout.positions().stream().mapToDouble(frame.first()::dot).toArray();
    vs = layout.positions().stream().mapToDouble(frame.second()::dot).toArray();
    spacing = typicalSpacing(layout.positions());
  }

  /**
   * Colours each element whose value is a number.
   *
   * @param dead the elements to cross out
   * @param faulty the elements to ring
   */
  String svg(Axis scale, IntToDoubleFunction value, List<Integer> dead, List<Integer> faulty) {
    var colours = new ColourScale(scale);
    Chart chart =
        Chart.map(
            axis(frame.first(), "u", us, vs), axis(frame.second(), "v", vs, us), SIDE, colours);
    double dot = Math.clamp(0.9 * spacing * chart.scale(), 2, LARGEST_DOT);
    if (!faulty.isEmpty()) {
      chart.dots("Stuck or weak", of(us, faulty), of(vs, faulty), Pen.DAMAGED.withWidth(dot + 4));
    }
    Map<Integer, List<Integer>> byShade =
        IntStream.range(0, us.length)
            .filter(n -> !Double.isNaN(value.applyAsDouble(n)))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    n -> colours.shade(value.applyAsDouble(n)), TreeMap::new, Collectors.toList()));
    byShade.forEach(
        (shade, elements) ->
            chart.dots(
                "",
                of(us, elements),
                of(vs, elements),
                new Pen(ColourScale.colour(shade), dot, "")));
    Pen cross = Pen.DAMAGED.withWidth(Math.clamp(dot / 7, 0.9, 2));
    chart.crosses("Failed", of(us, dead), of(vs, dead), 0.65 * dot, cross);
    return chart.svg("The aperture: " + scale.label());
  }

  /** No side is under half the other, which leaves room for the colour bar and its label. */
  private Axis axis(Vector3 direction, String otherwise, double[] own, double[] other) {
    var range = IntStream.range(0, own.length).mapToDouble(n -> own[n]).summaryStatistics();
    var across = IntStream.range(0, own.length).mapToDouble(n -> other[n]).summaryStatistics();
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
