package org.arraymend.ui.plot;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Series;
import org.arraymend.ui.common.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;

/** Draws a plot's series on a graphics context, in the theme's colours. */
final class SeriesPainter {
  /** The size of the disc that a cross marks, where there is none. */
  static final double PLAIN_DISC = 11;

  private static final double CROSS_SHARE = 0.65;
  private static final double WIDEST_LINE = 6;
  private static final int SHADE_ALPHA = 36;

  /** Cairo draws wrongly far outside its surface, as after a deep zoom. */
  private static final double FARTHEST = 1e6;

  private SeriesPainter() {}

  /** Where a point of a plot lies, in pixels. */
  @FunctionalInterface
  interface Projection {
    double[] pixelOf(double x, double y);
  }

  static Color colorOf(Ink ink) {
    return Palette.themed(ink.onLight(), ink.onDark());
  }

  /** Makes the next fills pale. The caller sets the alpha back. */
  static void shadeWith(GC gc, Ink ink) {
    gc.setBackground(colorOf(ink));
    gc.setAlpha(SHADE_ALPHA);
  }

  /** {@code discSize} is that of the discs which its crosses and rings would mark. */
  static void paint(GC gc, Series series, Projection projection, double discSize) {
    var line = new Path(gc.getDevice());
    List<double[]> points = new ArrayList<>();
    for (Series piece : series.pieces()) {
      for (int k = 0; k < piece.x().length; k++) {
        double[] at = projection.pixelOf(piece.x()[k], piece.y()[k]);
        points.add(at);
        if (k == 0) {
          line.moveTo(near(at[0]), near(at[1]));
        } else {
          line.lineTo(near(at[0]), near(at[1]));
        }
      }
    }
    if (series.hasLine()) {
      use(gc, series.pen());
      gc.drawPath(line);
    }
    line.dispose();
    paintMarks(gc, series, points, series.dotSize(), discSize);
  }

  /** What a series looks like, for a legend: from one column to another, at a row. */
  static void paintSample(GC gc, Series series, int from, int to, int y) {
    if (series.hasLine()) {
      use(gc, series.pen().withWidth(Math.min(series.pen().width(), 10)));
      gc.drawLine(from, y, to, y);
    }
    double[] middle = {(from + to) / 2.0, y};
    paintMarks(gc, series, List.of(middle), Math.clamp(series.dotSize(), 5, 9), PLAIN_DISC);
  }

  private static void paintMarks(
      GC gc, Series series, List<double[]> points, double dotSize, double discSize) {
    var marks = new Path(gc.getDevice());
    float arm = (float) (CROSS_SHARE * discSize / 2);
    for (double[] at : points) {
      float x = near(at[0]);
      float y = near(at[1]);
      switch (series.mark()) {
        case DOTS, JOINED -> addCircle(marks, x, y, (float) dotSize / 2);
        case RINGS -> addCircle(marks, x, y, (float) discSize / 2 + 1);
        case CROSSES -> {
          marks.moveTo(x - arm, y - arm);
          marks.lineTo(x + arm, y + arm);
          marks.moveTo(x - arm, y + arm);
          marks.lineTo(x + arm, y - arm);
        }
        case LINE, STEPS, GUIDE -> {}
      }
    }
    use(gc, series.pen().solid().withWidth(Math.min(series.pen().width(), 0.5 + discSize / 7)));
    if (series.dotSize() > 0) {
      gc.setBackground(gc.getForeground());
      gc.setFillRule(SWT.FILL_WINDING);
      gc.fillPath(marks);
    } else {
      gc.drawPath(marks);
    }
    marks.dispose();
    gc.setLineAttributes(new LineAttributes(1));
  }

  private static void addCircle(Path path, float x, float y, float radius) {
    path.moveTo(x + radius, y);
    path.addArc(x - radius, y - radius, 2 * radius, 2 * radius, 0, 360);
  }

  private static void use(GC gc, Pen pen) {
    boolean round = pen.dashes() == Pen.Dashes.SOLID && pen.width() <= WIDEST_LINE;
    var line =
        new LineAttributes(
            (float) pen.width(), round ? SWT.CAP_ROUND : SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (pen.dashes() != Pen.Dashes.SOLID) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[pen.dashes().lengths().size()];
      for (int k = 0; k < line.dash.length; k++) {
        line.dash[k] = pen.dashes().lengths().get(k);
      }
    }
    gc.setAntialias(SWT.ON);
    gc.setLineAttributes(line);
    gc.setForeground(colorOf(pen.ink()));
  }

  private static float near(double pixel) {
    return (float) Math.clamp(pixel, -FARTHEST, FARTHEST);
  }
}
