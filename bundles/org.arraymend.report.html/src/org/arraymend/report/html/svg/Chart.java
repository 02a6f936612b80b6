package org.arraymend.report.html.svg;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.report.html.svg.Axis.Tick;
import org.arraymend.report.html.svg.Canvas.Anchor;
import org.arraymend.report.html.svg.Canvas.Outline;

/**
 * Lines and marks between two axes, drawn in the order given. Each takes a label for the legend,
 * which may be empty. A point with a NaN is left out.
 */
public final class Chart {
  /** The width of the whole picture: 180 mm, two columns of a journal. */
  public static final int WIDTH = 720;

  private static final double TOP = 12;
  private static final double RIGHT = 18;

  private final Canvas canvas = new Canvas();

  private final Legend legend = new Legend();
  private final List<Runnable> layers = new ArrayList<>();
  private final Axis horizontal;
  private final Axis vertical;
  private final double left;
  private final double width;
  private final double height;
  private double pictureWidth = WIDTH;

  /** A chart of full width, whose plotting area is so high. */
  public Chart(Axis horizontal, Axis vertical, double height) {
    this(horizontal, vertical, WIDTH - RIGHT - marginFor(vertical), height);
  }

  private Chart(Axis horizontal, Axis vertical, double width, double height) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.width = width;
    this.height = height;
    left = marginFor(vertical);
  }

  /** A chart with one scale on both axes, whose longer side is so long, beside a colour bar. */
  public static Chart map(Axis horizontal, Axis vertical, double side, ColourScale colours) {
    double across = horizontal.to() - horizontal.from();
    double up = vertical.to() - vertical.from();
    double scale = side / Math.max(across, up);
    var chart = new Chart(horizontal, vertical, across * scale, up * scale);
    chart.pictureWidth = colours.drawBar(chart.canvas, chart.x(horizontal.to()), TOP, up * scale);
    return chart;
  }

  /** How long one unit of the horizontal axis is in the picture. */
  public double scale() {
    return width / (horizontal.to() - horizontal.from());
  }

  /** Joins the points; a NaN breaks the line. */
  public void line(String label, double[] xs, double[] ys, Pen pen) {
    var outline = new Outline();
    boolean down = false;
    for (int k = 0; k < xs.length; k++) {
      boolean valid = !Double.isNaN(xs[k] + ys[k]);
      if (valid && down) {
        outline.line(x(xs[k]), y(ys[k]));
      } else if (valid) {
        outline.move(x(xs[k]), y(ys[k]));
      }
      down = valid;
    }
    layers.add(() -> canvas.draw(outline, pen));
    legend.add(label, (from, to, y) -> canvas.line(from, y, to, y, pen));
  }

  /** Holds each value up to the next point. */
  public void steps(String label, double[] xs, double[] ys, Pen pen) {
    double[] cornerXs = new double[Math.max(0, 2 * xs.length - 1)];
    double[] cornerYs = new double[cornerXs.length];
    for (int k = 0; k < cornerXs.length; k++) {
      cornerXs[k] = xs[(k + 1) / 2];
      cornerYs[k] = ys[k / 2];
    }
    line(label, cornerXs, cornerYs, pen);
  }

  /** A level from one place to another; left out where it lies off the chart. */
  public void level(String label, double from, double to, double value, Pen pen) {
    if (vertical.contains(value)) {
      line(label, new double[] {from, to}, new double[] {value, value}, pen);
    }
  }

  /** A level across the whole chart. */
  public void level(String label, double value, Pen pen) {
    level(label, horizontal.from(), horizontal.to(), value, pen);
  }

  /** A line from bottom to top; left out where it lies off the chart. */
  public void upright(String label, double at, Pen pen) {
    if (horizontal.contains(at)) {
      line(label, new double[] {at, at}, new double[] {vertical.from(), vertical.to()}, pen);
    }
  }

  /** Discs as wide as the pen. */
  public void dots(String label, double[] xs, double[] ys, Pen pen) {
    var outline = new Outline();
    for (int k = 0; k < xs.length; k++) {
      if (!Double.isNaN(xs[k] + ys[k])) {
        outline.dot(x(xs[k]), y(ys[k]));
      }
    }
    layers.add(() -> canvas.draw(outline, pen.solid()));
    Pen sample = pen.solid().withWidth(Math.clamp(pen.width(), 5, 10));
    legend.add(label, (from, to, y) -> canvas.draw(new Outline().dot((from + to) / 2, y), sample));
  }

  /** Crosses of this size; none gets no entry in the legend. */
  public void crosses(String label, double[] xs, double[] ys, double size, Pen pen) {
    var outline = new Outline();
    for (int k = 0; k < xs.length; k++) {
      outline.cross(x(xs[k]), y(ys[k]), size / 2);
    }
    layers.add(() -> canvas.draw(outline, pen.solid()));
    legend.add(
        xs.length == 0 ? "" : label,
        (from, to, y) -> canvas.draw(new Outline().cross((from + to) / 2, y, 4), pen.solid()));
  }

  /** Shades the chart from bottom to top between two places, under the grid. */
  public void band(String label, double from, double to, String colour) {
    canvas.fill(x(from), TOP, x(to) - x(from), height, colour);
    legend.add(label, (start, end, y) -> canvas.fill(start, y - 6, end - start, 12, colour));
  }

  /** A picture over the grid, between the corners of the area that it covers. */
  public void image(double x0, double y0, double x1, double y1, String dataUri) {
    layers.add(() -> canvas.image(x(x0), y(y1), x(x1) - x(x0), y(y0) - y(y1), dataUri));
  }

  /** A text centred on a point. */
  public void note(double atX, double atY, String text, String colour) {
    layers.add(() -> canvas.text(x(atX), y(atY), Anchor.MIDDLE, text, colour));
  }

  /** Finishes the picture. The title is for screen readers: a figure's caption belongs outside. */
  public String svg(String title) {
    double bottom = TOP + height;
    for (Tick tick : horizontal.ticks()) {
      canvas.line(x(tick.value()), TOP, x(tick.value()), bottom, Pen.GRID);
      canvas.line(x(tick.value()), bottom, x(tick.value()), bottom + 4, Pen.FRAME);
      canvas.text(x(tick.value()), bottom + 14, Anchor.MIDDLE, tick.text());
    }
    for (Tick tick : vertical.ticks()) {
      canvas.line(left, y(tick.value()), left + width, y(tick.value()), Pen.GRID);
      canvas.line(left - 4, y(tick.value()), left, y(tick.value()), Pen.FRAME);
      canvas.text(left - 7, y(tick.value()), Anchor.END, tick.text());
    }
    layers.forEach(Runnable::run);
    canvas.box(left, TOP, width, height, Pen.FRAME);
    canvas.text(left + width / 2, bottom + 33, Anchor.MIDDLE, horizontal.label());
    canvas.uprightText(11, TOP + height / 2, vertical.label());
    return canvas.svg(title, pictureWidth, legend.draw(canvas, left, pictureWidth, bottom + 46));
  }

  private double x(double value) {
    return left + width * horizontal.share(value);
  }

  private double y(double value) {
    return TOP + height * (1 - vertical.share(value));
  }

  private static double marginFor(Axis vertical) {
    double widest =
        vertical.ticks().stream().mapToDouble(t -> Canvas.widthOf(t.text())).max().orElse(0);
    return 34 + Math.max(32, widest);
  }
}
