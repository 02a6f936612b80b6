package org.arraymend.report.html.svg;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.Ink;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.MapPlot.Discs;
import org.arraymend.plots.MapPlot.Raster;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Picture;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;

/** Renders a picture as an SVG file that needs no other. */
public final class Svg {
  private static final double MAP_SIDE = 300;
  private static final double CROSS_SIZE = 7;

  private Svg() {}

  public static String of(Picture picture) {
    return switch (picture) {
      case Plot plot -> chartOf(plot).svg(plot.title());
      case MapPlot map -> chartOf(map).svg(map.title());
    };
  }

  private static Chart chartOf(Plot plot) {
    var chart = new Chart(plot.x(), plot.y(), plot.height());
    plot.series().forEach(series -> chart.add(series, CROSS_SIZE / Chart.CROSS_SHARE));
    plot.stretches().forEach(chart::shade);
    return chart;
  }

  private static Chart chartOf(MapPlot map) {
    Chart chart = Chart.map(map.x(), map.y(), MAP_SIDE, map.colours());
    double size = map.discSize(chart.scale());
    switch (map.values()) {
      case Raster raster ->
          chart.image(Shades.picture(map.colours(), raster.values(), raster.side()));
      case Discs discs -> addDiscs(chart, discs, map.colours(), size);
    }
    map.marks().forEach(series -> chart.add(series, size));
    return chart;
  }

  /** One path for each shade keeps the file of a large array small. */
  private static void addDiscs(Chart chart, Discs discs, ColourScale colours, double size) {
    Map<Integer, List<Integer>> byShade =
        IntStream.range(0, discs.values().length)
            .filter(n -> !Double.isNaN(discs.values()[n]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    n -> colours.shade(discs.values()[n]), TreeMap::new, Collectors.toList()));
    byShade.forEach(
        (shade, elements) ->
            chart.add(
                new Series(
                    "",
                    new Pen(Ink.of(ColourScale.rgb(shade)), size),
                    Mark.DOTS,
                    elements.stream().mapToDouble(discs::x).toArray(),
                    elements.stream().mapToDouble(discs::y).toArray()),
                size));
  }
}
