package org.arraymend.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Plot.Stretch;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.report.Numbers;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.jspecify.annotations.Nullable;

/**
 * Shows a plot in an SWTChart, which draws the axes and the curves. Shading, limits and marks are
 * painted on it.
 */
public final class PlotChart implements Figure {
  /** What the pointer can do. */
  public static final String HINT = "Drag or scroll to zoom; double-click to reset.";

  private static final int MOST_READ = 4;

  /** How near a point must be to the pointer to be read, in pixels. */
  private static final int REACH = 3;

  /** About what the horizontal axis takes, in pixels. */
  private static final int UNDER_PLOT_AREA = 55;

  private static final int TICK_STEP = 36;
  private static final double HEADROOM = 0.04;

  private final Composite root;
  private final Canvas key;
  private final Chart chart;
  private final IAxis xAxis;
  private final IAxis yAxis;
  private final ChartZoom zoom;
  private Plot plot = Plot.EMPTY;
  private Legend legend = new Legend(List.of(), List.of());

  public PlotChart(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    key = new Canvas(root, SWT.NO_FOCUS);
    key.setBackground(Palette.PAPER);
    key.addListener(SWT.Paint, event -> legend.paint(event.gc, key.getSize().x));
    chart = new Chart(root, SWT.NONE);
    root.addListener(SWT.Resize, event -> arrange());
    xAxis = chart.getAxisSet().getXAxis(0);
    yAxis = chart.getAxisSet().getYAxis(0);
    chart.setBackground(Palette.PAPER);
    chart.getPlotArea().setBackground(Palette.PAPER);
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    for (IAxis axis : List.of(xAxis, yAxis)) {
      axis.getTitle().setFont(Fonts.small());
      axis.getTitle().setForeground(Palette.INK);
      axis.getTick().setFont(Fonts.small());
      axis.getTick().setForeground(Palette.MUTED);
      axis.getGrid().setForeground(Palette.GRID);
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    chart.getPlotArea().addCustomPaintListener(new Layer(true, this::paintStretches));
    chart.getPlotArea().addCustomPaintListener(new Layer(false, this::paintMarks));
    zoom = new ChartZoom(chart, this::resetZoom);
  }

  /** A zoom lasts while the axes show the same things. */
  public void show(Plot next) {
    boolean keepZoom =
        zoom.isZoomed() && next.x().equals(plot.x()) && next.y().label().equals(plot.y().label());
    plot = next;
    legend = new Legend(plot.series(), plot.stretches());
    chart.suspendUpdate(true);
    for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(old.getId());
    }
    List<Series> curves =
        plot.series().stream()
            .filter(PlotChart::isCurve)
            .flatMap(one -> one.pieces().stream())
            .toList();
    for (int k = 0; k < curves.size(); k++) {
      add("curve " + k, curves.get(k));
    }
    label(xAxis, plot.x());
    label(yAxis, plot.y());
    if (!keepZoom) {
      fit();
    }
    arrange();
    chart.suspendUpdate(false);
    chart.redraw();
    key.redraw();
  }

  public Plot plot() {
    return plot;
  }

  /** The value of the horizontal axis at a pixel of the surface. */
  public double xAt(int pixel) {
    return xAxis.getDataCoordinate(pixel);
  }

  /** The value of the vertical axis at a pixel of the surface. */
  public double yAt(int pixel) {
    return yAxis.getDataCoordinate(pixel);
  }

  /** Where a point of the plot lies on the surface. */
  public Point pixelOf(double x, double y) {
    return new Point(xAxis.getPixelCoordinate(x), yAxis.getPixelCoordinate(y));
  }

  /** Draws a series over the plot, from a listener of the surface's paint events. */
  public void paintOver(GC gc, Series series) {
    Point size = surface().getSize();
    Range across = xAxis.getRange();
    Range up = yAxis.getRange();
    SeriesPainter.paint(
        gc,
        series,
        (x, y) ->
            new double[] {
              size.x * (x - across.lower) / (across.upper - across.lower),
              size.y * (up.upper - y) / (up.upper - up.lower)
            },
        SeriesPainter.PLAIN_DISC);
  }

  @Override
  public Control control() {
    return root;
  }

  @Override
  public Control surface() {
    return chart.getPlotArea().getControl();
  }

  @Override
  public String readOut(int x, int y) {
    List<Reading> readings =
        plot.series().reversed().stream()
            .filter(
                series ->
                    !series.name().isEmpty()
                        && (series.mark() != Mark.GUIDE || series.x().length > 2))
            .flatMap(series -> read(series, x, y).stream())
            .limit(MOST_READ)
            .toList();
    if (readings.isEmpty()) {
      return "";
    }
    String place = written(plot.x(), readings.getFirst().x).replaceFirst("\\.00$", "");
    return readings.stream()
        .map(reading -> reading.name + " " + written(plot.y(), reading.y))
        .collect(Collectors.joining("   ", "At " + place + ":   ", ""));
  }

  @Override
  public void zoom(Point about, int steps) {
    zoom.step(about, steps, false);
  }

  @Override
  public void pan(int dx, int dy) {
    zoom.pan(dx, dy);
  }

  @Override
  public void resetZoom() {
    fit();
    chart.redraw();
  }

  @Override
  public ImageData picture() {
    var curves = new Image(chart.getDisplay(), chart.getSize().x, chart.getSize().y);
    var whole = new Image(chart.getDisplay(), root.getSize().x, root.getSize().y);
    var gc = new GC(whole);
    try {
      chart.renderOffscreenImage(curves);
      gc.setBackground(Palette.PAPER);
      gc.fillRectangle(whole.getBounds());
      gc.drawImage(curves, 0, key.getSize().y);
      legend.paint(gc, key.getSize().x);
      return whole.getImageData();
    } finally {
      gc.dispose();
      whole.dispose();
      curves.dispose();
    }
  }

  @Override
  public List<List<Object>> table() {
    return plot.table();
  }

  private void arrange() {
    Point size = root.getSize();
    var gc = new GC(key);
    int height = legend.height(gc, size.x);
    gc.dispose();
    key.setBounds(0, 0, size.x, height);
    chart.setBounds(0, height, size.x, Math.max(1, size.y - height));
    // Each name needs a tick of its own.
    double room = size.y - height - UNDER_PLOT_AREA;
    boolean named = plot.y().kind() == Axis.Kind.NAMES;
    double step =
        named ? 0.9 * room / (plot.y().to() - plot.y().from()) : Math.min(TICK_STEP, room / 4);
    yAxis.getTick().setTickMarkStepHint((int) Math.max(IAxisTick.MIN_GRID_STEP_HINT, step));
  }

  private void fit() {
    zoom.forget();
    xAxis.setRange(new Range(plot.x().from(), plot.x().to()));
    // SWTChart cuts off the label of a tick at the very top.
    double headroom = HEADROOM * (plot.y().to() - plot.y().from());
    yAxis.setRange(new Range(plot.y().from(), plot.y().to() + headroom));
  }

  private static void label(IAxis shown, Axis axis) {
    shown.getTitle().setText(axis.label());
    shown.getTitle().setVisible(!axis.label().isEmpty());
    shown.getTick().setFormat(new TickFormat(axis));
  }

  /** SWTChart thins out a curve to the pixels that it has, which keeps a long one quick. */
  private static boolean isCurve(Series series) {
    return series.mark() == Mark.LINE || series.mark() == Mark.STEPS;
  }

  private void add(String id, Series piece) {
    var line = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
    line.setXSeries(piece.x());
    line.setYSeries(piece.y());
    line.setAntialias(SWT.ON);
    line.setLineColor(SeriesPainter.colorOf(piece.pen().ink()));
    line.setLineWidth((int) Math.round(piece.pen().width()));
    line.enableStep(piece.mark() == Mark.STEPS);
    line.setSymbolType(PlotSymbolType.NONE);
    line.setLineStyle(
        switch (piece.pen().dashes()) {
          case SOLID -> LineStyle.SOLID;
          case DASHED -> LineStyle.DASH;
          case DOTTED -> LineStyle.DOT;
          case DASH_DOT -> LineStyle.DASHDOT;
        });
  }

  /** A series' value under a pixel, where it has one. */
  private Optional<Reading> read(Series series, int x, int y) {
    double at = xAt(x);
    int k = nearest(series, at, y);
    if (series.mark() == Mark.STEPS && series.x()[0] <= at) {
      int held = (int) Arrays.stream(series.x()).filter(start -> start <= at).count() - 1;
      return Optional.of(new Reading(series.name(), at, series.y()[held]));
    }
    int reach = series.x().length > surface().getSize().x / 4 ? REACH : 4 * REACH;
    return series.has(k) && Math.abs(pixelOf(series.x()[k], 0).x - x) <= reach
        ? Optional.of(new Reading(series.name(), series.x()[k], series.y()[k]))
        : Optional.empty();
  }

  /** The index of the point nearest to a value of x; on an axis of names, in the pointer's row. */
  private int nearest(Series series, double at, int row) {
    boolean named = plot.y().kind() == Axis.Kind.NAMES;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < series.x().length; k++) {
      double distance = Math.abs(series.x()[k] - at);
      if (distance < least && (!named || Math.abs(series.y()[k] - yAt(row)) < 0.5)) {
        best = k;
        least = distance;
      }
    }
    return best;
  }

  private static String written(Axis axis, double value) {
    return axis.cell(value) instanceof Double number
        ? Numbers.figure(number)
        : axis.cell(value).toString();
  }

  private void paintStretches(GC gc) {
    for (Stretch stretch : plot.stretches()) {
      int left = Math.max(0, xAxis.getPixelCoordinate(stretch.from()));
      int right = Math.min(surface().getSize().x, xAxis.getPixelCoordinate(stretch.to()));
      SeriesPainter.shadeWith(gc, stretch.ink());
      if (right >= left) {
        gc.fillRectangle(left, 0, Math.max(1, right - left), surface().getSize().y);
      }
    }
    gc.setAlpha(255);
  }

  private void paintMarks(GC gc) {
    plot.series().stream().filter(one -> !isCurve(one)).forEach(one -> paintOver(gc, one));
  }

  private record Reading(String name, double x, double y) {}

  private record Layer(boolean drawBehindSeries, Consumer<GC> painter)
      implements ICustomPaintListener {
    @Override
    public void paintControl(@Nullable PaintEvent event) {
      if (event != null) {
        painter.accept(event.gc);
      }
    }
  }
}
