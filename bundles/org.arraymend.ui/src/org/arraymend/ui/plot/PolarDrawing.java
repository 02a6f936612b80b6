package org.arraymend.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Plot.Stretch;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * A plot of levels in dB against an angle in degrees, on a dial. The middle of the angles points
 * up, and they grow clockwise; a full turn from 0° starts at the right and grows the other way, as
 * φ does.
 */
public final class PolarDrawing extends Drawing {
  private static final int SPOKE_DEG = 30;
  private static final Pen RING = new Pen(new Ink(0xe2e6eb, 0x3f454d), 1);

  private Plot plot = Plot.EMPTY;

  public PolarDrawing(Composite parent) {
    super(parent);
  }

  public void show(Plot next) {
    plot = next;
    control().redraw();
  }

  /** The angle under a pixel; it may lie outside the plot's range. */
  public double angleAt(int x, int y) {
    double bearing = Math.toDegrees(Math.atan2(planeX(x), planeY(y)));
    return isAzimuth() ? (450 - bearing) % 360 : bearing + middle();
  }

  @Override
  public String readOut(int x, int y) {
    double angle = angleAt(x, y);
    if (angle < plot.x().from() || angle > plot.x().to()) {
      return "";
    }
    var text = new StringJoiner("   ").add(Ui.format("At %.2f°:", angle));
    for (Series series : plot.series().reversed()) {
      int last = series.x().length - 1;
      if (series.hasLine() && last > 1 && !series.name().isEmpty()) {
        int k = (int) Math.round(last * plot.x().share(angle));
        if (series.has(k)) {
          text.add(Ui.format("%s %.2f", series.name(), series.y()[k]));
        }
      }
    }
    return text.toString();
  }

  @Override
  public List<List<Object>> table() {
    return plot.table();
  }

  @Override
  protected void paint(GC gc, Point size) {
    int line = gc.getFontMetrics().getHeight();
    boolean half = plot.x().to() - plot.x().from() <= 180;
    var legend = new Legend(plot.series(), plot.stretches());
    int top = legend.height(gc, size.x) + 3 * line / 2;
    frame(
        new Rectangle(3 * line, top, size.x - 6 * line, size.y - top - 3 * line / 2),
        -1,
        half ? 0 : -1,
        1,
        1);
    plot.stretches().forEach(stretch -> paintStretch(gc, stretch));
    paintDial(gc, line, half);
    plot.series().forEach(series -> paintSeries(gc, series));
    legend.paint(gc, size.x);
  }

  private void paintDial(GC gc, int line, boolean half) {
    double step = plot.y().to() - plot.y().from() > 70 ? 20 : 10;
    double highest = step * Math.floor(plot.y().to() / step);
    for (double level = highest; level > plot.y().from(); level -= step) {
      paintSeries(gc, ring(level));
      gc.setForeground(Palette.MUTED);
      drawCentred(
          gc,
          Ui.format("%.0f", level + 0.0),
          pixelX(-radius(level)),
          pixelY(0) + line * 3 / 4 + (half ? 0 : 2));
    }
    paintSeries(gc, ring(plot.y().to()));
    gc.setForeground(Palette.INK);
    gc.drawString(
        plot.y().label(),
        half ? pixelX(0) + line : 8,
        half ? pixelY(0) + line / 4 : control().getSize().y - line - 2,
        true);
    double first = Math.ceil(plot.x().from() / SPOKE_DEG) * SPOKE_DEG;
    for (double angle = first; angle <= plot.x().to() && angle < first + 360; angle += SPOKE_DEG) {
      gc.setForeground(Palette.GRID);
      gc.drawLine(pixelX(0), pixelY(0), pixelX(east(angle)), pixelY(north(angle)));
      gc.setForeground(Palette.MUTED);
      double out = 1 + line * (0.8 + 0.6 * Math.abs(east(angle))) / scale();
      drawCentred(
          gc,
          Ui.format("%.0f°", angle + 0.0),
          pixelX(out * east(angle)),
          pixelY(out * north(angle)));
    }
  }

  private Series ring(double level) {
    double[] ends = {plot.x().from(), plot.x().to()};
    return new Series("", RING, Mark.GUIDE, ends, new double[] {level, level});
  }

  private void paintStretch(GC gc, Stretch stretch) {
    double[] angles = anglesBetween(stretch.from(), stretch.to());
    IntStream rim =
        Arrays.stream(angles)
            .boxed()
            .flatMapToInt(angle -> IntStream.of(pixelX(east(angle)), pixelY(north(angle))));
    SeriesPainter.shadeWith(gc, stretch.ink());
    gc.fillPolygon(IntStream.concat(IntStream.of(pixelX(0), pixelY(0)), rim).toArray());
    gc.setAlpha(255);
  }

  /** A level between two angles becomes an arc. */
  private void paintSeries(GC gc, Series series) {
    Series drawn = series;
    if (series.hasLine() && series.x().length == 2 && series.y()[0] == series.y()[1]) {
      double[] angles = anglesBetween(series.x()[0], series.x()[1]);
      drawn = series.with(angles, Arrays.stream(angles).map(angle -> series.y()[0]).toArray());
    }
    SeriesPainter.paint(
        gc,
        drawn,
        (angle, level) -> exactPixelOf(radius(level) * east(angle), radius(level) * north(angle)),
        SeriesPainter.PLAIN_DISC);
  }

  private static double[] anglesBetween(double from, double to) {
    int steps = Math.max(1, (int) (to - from));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> from + (to - from) * k / steps)
        .toArray();
  }

  private double radius(double level) {
    return plot.y().share(level);
  }

  private double east(double angle) {
    return Math.sin(bearing(angle));
  }

  private double north(double angle) {
    return Math.cos(bearing(angle));
  }

  private double bearing(double angle) {
    return Math.toRadians(isAzimuth() ? 90 - angle : angle - middle());
  }

  private boolean isAzimuth() {
    return plot.x().from() == 0 && plot.x().to() == 360;
  }

  private double middle() {
    return (plot.x().from() + plot.x().to()) / 2;
  }
}
