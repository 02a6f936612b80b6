package org.arraymend.report.html.svg;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Axis.Tick;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot.Stretch;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.report.html.svg.Canvas.Anchor;
import org.arraymend.report.html.svg.Canvas.Outline;

/** Series between two axes, drawn in the order given. What lies off an axis is put at its end. */
final class Chart {
  static final Pen FRAME = new Pen(Ink.of(0x555b63), 0.9);

  /** How much of a disc a cross covers. */
  static final double CROSS_SHARE = 0.65;

  /** The width of the whole picture: 180 mm, two columns of a journal. */
  private static final int WIDTH = 720;

  private static final Pen GRID = new Pen(Ink.of(0xe3e6ea), 0.7);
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
  Chart(Axis horizontal, Axis vertical, double height) {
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
  static Chart map(Axis horizontal, Axis vertical, double side, ColourScale colours) {
    double across = horizontal.to() - horizontal.from();
    double up = vertical.to() - vertical.from();
    double scale = side / Math.max(across, up);
    var chart = new Chart(horizontal, vertical, across * scale, up * scale);
    chart.pictureWidth =
        Shades.drawBar(chart.canvas, colours, chart.x(horizontal.to()), TOP, up * scale);
    return chart;
  }

  /** How long one unit of the horizontal axis is in the picture. */
  double scale() {
    return width / (horizontal.to() - horizontal.from());
  }

  /** {@code discSize} is that of the discs which its crosses and rings would mark. */
  void add(Series series, double discSize) {
    Pen pen = series.pen();
    var line = new Outline();
    var marks = new Outline();
    for (Series piece : series.pieces()) {
      for (int k = 0; k < piece.x().length; k++) {
        if (series.hasLine()) {
          extend(line, piece, k);
        }
        mark(marks, series.mark(), x(piece.x()[k]), y(piece.y()[k]), discSize);
      }
    }
    Pen markPen =
        pen.solid()
            .withWidth(
                series.dotSize() > 0
                    ? series.dotSize()
                    : Math.min(pen.width(), 0.5 + discSize / 7));
    layers.add(() -> canvas.draw(line, pen));
    layers.add(() -> canvas.draw(marks, markPen));
    legend.add(
        series.label().replaceAll("(?<= )-(?=\\d)", "−"),
        (from, to, y) -> {
          if (series.hasLine()) {
            canvas.line(from, y, to, y, pen);
          }
          var sample = new Outline();
          mark(sample, series.mark(), (from + to) / 2, y, 10);
          double size = series.dotSize() > 0 ? Math.clamp(series.dotSize(), 5, 10) : pen.width();
          canvas.draw(sample, markPen.withWidth(size));
        });
  }

  /** From bottom to top, under the grid. */
  void shade(Stretch stretch) {
    canvas.fill(x(stretch.from()), TOP, x(stretch.to()) - x(stretch.from()), height, stretch.ink());
    legend.add(
        stretch.label(),
        (start, end, y) -> canvas.fill(start, y - 6, end - start, 12, stretch.ink()));
  }

  /** A picture over the whole grid. */
  void image(String dataUri) {
    layers.add(() -> canvas.image(left, TOP, width, height, dataUri));
  }

  /** Finishes the picture. The title is for screen readers: a figure's caption belongs outside. */
  String svg(String title) {
    double bottom = TOP + height;
    for (Tick tick : horizontal.ticks()) {
      canvas.line(x(tick.value()), TOP, x(tick.value()), bottom, GRID);
      canvas.line(x(tick.value()), bottom, x(tick.value()), bottom + 4, FRAME);
      canvas.text(x(tick.value()), bottom + 14, Anchor.MIDDLE, tick.text());
    }
    for (Tick tick : vertical.ticks()) {
      canvas.line(left, y(tick.value()), left + width, y(tick.value()), GRID);
      canvas.line(left - 4, y(tick.value()), left, y(tick.value()), FRAME);
      canvas.text(left - 7, y(tick.value()), Anchor.END, tick.text());
    }
    layers.forEach(Runnable::run);
    canvas.box(left, TOP, width, height, FRAME);
    canvas.text(left + width / 2, bottom + 33, Anchor.MIDDLE, horizontal.label());
    canvas.uprightText(11, TOP + height / 2, vertical.label());
    return canvas.svg(title, pictureWidth, legend.draw(canvas, left, pictureWidth, bottom + 46));
  }

  /** A limit's points within a level run add nothing to its line. */
  private void extend(Outline line, Series piece, int k) {
    double[] ys = piece.y();
    if (k == 0) {
      line.move(x(piece.x()[0]), y(ys[0]));
    } else if (piece.mark() == Mark.STEPS) {
      line.line(x(piece.x()[k]), y(ys[k - 1])).line(x(piece.x()[k]), y(ys[k]));
    } else if (piece.mark() != Mark.GUIDE
        || k == ys.length - 1
        || ys[k - 1] != ys[k]
        || ys[k] != ys[k + 1]) {
      line.line(x(piece.x()[k]), y(ys[k]));
    }
  }

  private static void mark(Outline marks, Mark mark, double x, double y, double discSize) {
    switch (mark) {
      case DOTS, JOINED -> marks.dot(x, y);
      case CROSSES -> marks.cross(x, y, CROSS_SHARE * discSize / 2);
      case RINGS -> marks.ring(x, y, discSize / 2 + 1);
      case LINE, STEPS, GUIDE -> {}
    }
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
