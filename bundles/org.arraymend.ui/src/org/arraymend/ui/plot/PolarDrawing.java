package org.arraymend.ui.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.Plot.Band;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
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

  private Plot plot = Plot.fitted("", "", List.of());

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
      if (series.x().length > 2) {
        text.add(Ui.format("%s %.2f", series.name(), series.y()[series.nearest(angle)]));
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
    var area = new Rectangle(3 * line, 3 * line, size.x - 6 * line, size.y - 9 * line / 2);
    frame(area, -1, half ? 0 : -1, 1, 1);
    paintDial(gc, line, half);
    plot.bands().forEach(band -> paintBand(gc, band));
    for (Series series : plot.series()) {
      gc.setForeground(series.color());
      gc.setLineWidth(series.style() == Style.BOLD ? 2 : 1);
      gc.setLineStyle(series.style() == Style.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
      if (series.x().length == 2) {
        paintArc(gc, series.x()[0], series.x()[1], radius(series.y()[0]));
      } else {
        paintCurve(gc, series);
      }
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    paintLegend(gc, line);
  }

  private void paintDial(GC gc, int line, boolean half) {
    double step = plot.y().to() - plot.y().from() > 70 ? 20 : 10;
    for (double level = 0; level > plot.y().from(); level -= step) {
      gc.setForeground(Palette.GRID);
      paintArc(gc, plot.x().from(), plot.x().to(), radius(level));
      gc.setForeground(Palette.MUTED);
      String label = Ui.format(level == 0 ? "%.0f dB" : "%.0f", level);
      drawCentred(gc, label, pixelX(-radius(level)), pixelY(0) + line * 3 / 4 + (half ? 0 : 2));
    }
    double first = Math.ceil(plot.x().from() / SPOKE_DEG) * SPOKE_DEG;
    for (double angle = first; angle <= plot.x().to() && angle < first + 360; angle += SPOKE_DEG) {
      gc.setForeground(Palette.GRID);
      paintSpoke(gc, angle);
      gc.setForeground(Palette.MUTED);
      double out = 1 + line * (0.8 + 0.6 * Math.abs(east(angle))) / scale();
      drawCentred(
          gc,
          Ui.format("%.0f°", angle + 0.0),
          pixelX(out * east(angle)),
          pixelY(out * north(angle)));
    }
  }

  private void paintBand(GC gc, Band band) {
    gc.setForeground(band.color());
    gc.setAlpha(band.label().isEmpty() ? 60 : 170);
    paintSpoke(gc, band.from());
    paintSpoke(gc, band.to());
    paintArc(gc, band.from(), band.to(), 1);
    gc.setAlpha(255);
  }

  private void paintLegend(GC gc, int line) {
    Map<String, Color> entries = new LinkedHashMap<>();
    plot.series().forEach(series -> entries.put(series.name(), series.color()));
    int x = 8;
    for (var entry : entries.entrySet()) {
      gc.setBackground(entry.getValue());
      gc.fillRectangle(x, 4 + line / 2, 14, 2);
      gc.setForeground(Palette.INK);
      gc.drawString(entry.getKey(), x + 18, 4, true);
      x += 30 + gc.stringExtent(entry.getKey()).x;
    }
  }

  private void paintSpoke(GC gc, double angle) {
    gc.drawLine(pixelX(0), pixelY(0), pixelX(east(angle)), pixelY(north(angle)));
  }

  private void paintArc(GC gc, double from, double to, double radius) {
    int steps = Math.max(1, (int) (to - from));
    var path = new Path(gc.getDevice());
    for (int k = 0; k <= steps; k++) {
      extend(path, k, from + (to - from) * k / steps, radius);
    }
    gc.drawPath(path);
    path.dispose();
  }

  private void paintCurve(GC gc, Series series) {
    var path = new Path(gc.getDevice());
    for (int k = 0; k < series.x().length; k++) {
      extend(path, k, series.x()[k], radius(series.y()[k]));
    }
    gc.drawPath(path);
    path.dispose();
  }

  private void extend(Path path, int index, double angle, double radius) {
    float x = (float) (pixelX(0) + scale() * radius * east(angle));
    float y = (float) (pixelY(0) - scale() * radius * north(angle));
    if (index == 0) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }

  private double radius(double level) {
    return Math.max(0, 1 - level / plot.y().from());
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
