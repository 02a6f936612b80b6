package org.arraymend.ui.plot;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.Plot.Band;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.jspecify.annotations.Nullable;

/** Shows a plot in an SWTChart. */
public final class PlotChart implements Figure {
  /** What the pointer can do. */
  public static final String HINT = "Drag or scroll to zoom; double-click to reset.";

  private static final int MOST_READ = 4;

  private final Chart chart;
  private final IAxis xAxis;
  private final IAxis yAxis;
  private final ChartZoom zoom;
  private Plot plot = Plot.fitted("", "", List.of());

  public PlotChart(Composite parent) {
    chart = new Chart(parent, SWT.NONE);
    xAxis = chart.getAxisSet().getXAxis(0);
    yAxis = chart.getAxisSet().getYAxis(0);
    chart.setBackground(Palette.PAPER);
    chart.getPlotArea().setBackground(Palette.PAPER);
    chart.getTitle().setVisible(false);
    chart.getLegend().setPosition(SWT.TOP);
    chart.getLegend().setBackground(Palette.PAPER);
    chart.getLegend().setForeground(Palette.INK);
    chart.getLegend().setFont(Fonts.small());
    for (IAxis axis : List.of(xAxis, yAxis)) {
      axis.getTitle().setFont(JFaceResources.getDialogFont());
      axis.getTitle().setForeground(Palette.INK);
      axis.getTick().setFont(Fonts.small());
      axis.getTick().setForeground(Palette.MUTED);
      axis.getTick()
          .setFormat(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
      axis.getGrid().setForeground(Palette.GRID);
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    yAxis.getTick().setTickMarkStepHint(36);
    chart.getPlotArea().addCustomPaintListener(new BandPainter());
    zoom = new ChartZoom(chart, this::resetZoom);
  }

  /** A zoom lasts while the horizontal axis stays the same. */
  public void show(Plot next) {
    boolean keepZoom = zoom.isZoomed() && next.x().equals(plot.x());
    plot = next;
    chart.suspendUpdate(true);
    for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(old.getId());
    }
    Set<String> named = new HashSet<>();
    int id = 0;
    for (Series series : plot.series()) {
      if (series.x().length > 0) {
        add("series " + id++, series).setVisibleInLegend(named.add(series.name()));
      }
    }
    xAxis.getTitle().setText(plot.x().label());
    yAxis.getTitle().setText(plot.y().label());
    if (!keepZoom) {
      fit();
    }
    chart.suspendUpdate(false);
    chart.redraw();
  }

  public Plot plot() {
    return plot;
  }

  /** The value of the horizontal axis at a pixel of the surface. */
  public double xAt(int pixel) {
    return xAxis.getDataCoordinate(pixel);
  }

  @Override
  public Control control() {
    return chart;
  }

  @Override
  public Control surface() {
    return chart.getPlotArea().getControl();
  }

  @Override
  public String readOut(int x, int y) {
    double at = xAt(x);
    var values = new StringJoiner("   ");
    int read = 0;
    for (Series series : plot.series().reversed()) {
      boolean isLevel = series.x().length == 2 && series.y()[0] == series.y()[1];
      if (series.x().length > 0 && !isLevel && read < MOST_READ) {
        int k = series.nearest(at);
        if (read == 0) {
          at = series.x()[k];
          values.add(Ui.format("At %s:", Ui.format("%.2f", at).replaceFirst("\\.00$", "")));
        }
        boolean holds = series.style() == Style.STEPS;
        k = holds && k > 0 && series.x()[k] > at ? k - 1 : k;
        if (holds
            || Math.abs(xAxis.getPixelCoordinate(series.x()[k]) - xAxis.getPixelCoordinate(at))
                < 3) {
          values.add(Ui.format("%s %.2f", series.name(), series.y()[k]));
          read++;
        }
      }
    }
    return values.toString();
  }

  @Override
  public void resetZoom() {
    fit();
    chart.redraw();
  }

  @Override
  public ImageData picture() {
    var image = new Image(chart.getDisplay(), chart.getSize().x, chart.getSize().y);
    try {
      chart.renderOffscreenImage(image);
      return image.getImageData();
    } finally {
      image.dispose();
    }
  }

  @Override
  public List<List<Object>> table() {
    return plot.table();
  }

  private void fit() {
    zoom.forget();
    xAxis.setRange(new Range(plot.x().from(), plot.x().to()));
    yAxis.setRange(new Range(plot.y().from(), plot.y().to()));
  }

  private ILineSeries<?> add(String id, Series series) {
    var line = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
    Style style = series.style();
    line.setDescription(series.name());
    line.setXSeries(series.x());
    line.setYSeries(series.y());
    line.setAntialias(SWT.ON);
    line.setLineColor(series.color());
    line.setSymbolColor(series.color());
    line.setLineWidth(style == Style.BOLD || style == Style.STEPS ? 2 : 1);
    line.enableStep(style == Style.STEPS);
    line.setSymbolSize(style == Style.CROSSES ? 5 : series.x().length > 200 ? 1 : 3);
    line.setLineStyle(
        switch (style) {
          case DOTS, CROSSES -> LineStyle.NONE;
          case DASHED -> LineStyle.DASH;
          default -> LineStyle.SOLID;
        });
    line.setSymbolType(
        switch (style) {
          case DOTS, JOINED_DOTS -> PlotSymbolType.CIRCLE;
          case CROSSES -> PlotSymbolType.CROSS;
          default -> series.x().length == 1 ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE;
        });
    return line;
  }

  private void paintBands(GC gc) {
    int height = chart.getPlotArea().getSize().y;
    gc.setFont(Fonts.small());
    int freeFrom = Integer.MIN_VALUE;
    for (Band band : plot.bands()) {
      int left = xAxis.getPixelCoordinate(band.from());
      int width = xAxis.getPixelCoordinate(band.to()) - left;
      gc.setBackground(band.color());
      gc.setAlpha(width < 2 ? 170 : 28);
      gc.fillRectangle(left, 0, Math.max(1, width), height);
      gc.setAlpha(255);
      if (!band.label().isEmpty() && left >= freeFrom) {
        gc.setForeground(band.color());
        int room = chart.getPlotArea().getSize().x - left - 3;
        int length = gc.stringExtent(band.label()).x;
        gc.drawString(band.label(), length <= room ? left + 3 : left - 3 - length, 1, true);
        freeFrom = left + 3 + length;
      }
    }
  }

  private final class BandPainter implements ICustomPaintListener {
    @Override
    public void paintControl(@Nullable PaintEvent event) {
      if (event != null) {
        paintBands(event.gc);
      }
    }

    @Override
    public boolean drawBehindSeries() {
      return true;
    }
  }
}
