package org.arraymend.ui.plot;

import org.arraymend.ui.common.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;

/**
 * Zooms a chart: drag a box, or turn the wheel (with Shift for the vertical axis). The middle
 * button pans, and a double click shows everything again.
 */
final class ChartZoom {
  private static final double WHEEL_STEP = 0.8;
  private static final double NARROWEST = 1e-4;

  private final Chart chart;
  private final IAxis xAxis;
  private final IAxis yAxis;
  private boolean zoomed;

  ChartZoom(Chart chart, Runnable reset) {
    this.chart = chart;
    xAxis = chart.getAxisSet().getXAxis(0);
    yAxis = chart.getAxisSet().getYAxis(0);
    Control surface = chart.getPlotArea().getControl();
    Drag box = new Drag(surface);
    box.onBox(
        area -> {
          show(
              xAxis, xAxis.getDataCoordinate(area.x), xAxis.getDataCoordinate(area.x + area.width));
          if (area.height > Drag.SLOP) {
            show(
                yAxis,
                yAxis.getDataCoordinate(area.y + area.height),
                yAxis.getDataCoordinate(area.y));
          }
        });
    box.onPan(this::pan);
    surface.addListener(SWT.Paint, event -> box.paint(event.gc, Palette.CORRECTED));
    surface.addListener(SWT.MouseVerticalWheel, this::wheel);
    surface.addListener(SWT.MouseDoubleClick, event -> reset.run());
  }

  boolean isZoomed() {
    return zoomed;
  }

  void forget() {
    zoomed = false;
  }

  void pan(int dx, int dy) {
    shift(xAxis, dx);
    shift(yAxis, dy);
  }

  private void wheel(Event event) {
    step(
        new Point(event.x, event.y),
        Integer.signum(event.count),
        (event.stateMask & SWT.SHIFT) != 0);
  }

  /** Zooms one axis in about a point, or out where the steps are negative. */
  void step(Point about, int steps, boolean vertical) {
    IAxis axis = vertical ? yAxis : xAxis;
    double pivot = axis.getDataCoordinate(vertical ? about.y : about.x);
    double factor = Math.pow(WHEEL_STEP, steps);
    Range range = axis.getRange();
    show(axis, pivot + (range.lower - pivot) * factor, pivot + (range.upper - pivot) * factor);
  }

  private void shift(IAxis axis, int pixels) {
    double by = axis.getDataCoordinate(0) - axis.getDataCoordinate(pixels);
    show(axis, axis.getRange().lower + by, axis.getRange().upper + by);
  }

  private void show(IAxis axis, double from, double to) {
    if (to - from > NARROWEST && to - from < 1e12) {
      zoomed = true;
      axis.setRange(new Range(from, to));
      chart.redraw();
    }
  }
}
