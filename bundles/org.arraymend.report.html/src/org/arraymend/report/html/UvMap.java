package org.arraymend.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.ColourScale;
import org.arraymend.report.html.svg.Pen;

/** Patterns over one hemisphere, in direction cosines along the axes of the array's frame. */
final class UvMap {
  /** Directions times elements in one map: it keeps a large array's report quick. */
  private static final double WORK = 3e8;

  private static final int LEAST_PIXELS = 201;
  private static final int MOST_PIXELS = 361;
  private static final int OUTLINE_POINTS = 120;
  private static final double SIDE = 300;
  private static final Pen REGION = new Pen("#d55e00", 1.4, "");
  private static final Pen NULL = new Pen("#ff7ac8", 1.8, "");

  private final Problem problem;
  private final Frame frame;
  private final int side;
  private final int pixels;
  private final List<Vector3> directions = new ArrayList<>();
  private final int[] visible;

  /** {@code side} is 1 for the front hemisphere, and −1 for the back. */
  UvMap(Problem problem, int side) {
    this.problem = problem;
    this.side = side;
    frame = problem.array().layout().frame();
    pixels = Math.clamp((int) Math.sqrt(WORK / problem.size()) | 1, LEAST_PIXELS, MOST_PIXELS);
    visible = IntStream.range(0, pixels * pixels).filter(p -> depthSquared(p) >= 0).toArray();
    for (int pixel : visible) {
      directions.add(frame.toGlobal(u(pixel), v(pixel), side * Math.sqrt(depthSquared(pixel))));
    }
  }

  /** Whether a sidelobe spans so few pixels that the map can miss its peak. */
  boolean isCoarse() {
    return pixels < 4 * problem.array().layout().width();
  }

  String svg(String label, Pattern pattern, double floorDb) {
    double[] levels = pattern.levelsDb(directions, problem.steering());
    double[] picture = new double[pixels * pixels];
    Arrays.fill(picture, Double.NaN);
    for (int k = 0; k < visible.length; k++) {
      picture[visible[k]] = levels[k];
    }
    var colours = new ColourScale(Axis.of(label + " level (dB)", floorDb, 0));
    Chart chart = Chart.map(Axis.of("u", -1, 1), Axis.of("v", -1, 1), SIDE, colours);
    chart.image(-1, -1, 1, 1, colours.picture(picture, pixels));
    ellipse(chart, "", Vector3.ZERO, 1, 1, Pen.MASK);
    if (frame.form() == Frame.Form.FLAT) {
      double uRadius = problem.region().uRadius();
      ellipse(
          chart,
          "Main-lobe region",
          problem.steering(),
          uRadius,
          problem.region().vRadius(),
          REGION);
    }
    problem.nulls().forEach(constraint -> addNull(chart, constraint));
    return chart.svg(label + " pattern over u and v");
  }

  private void addNull(Chart chart, NullConstraint constraint) {
    List<Vector3> points =
        problem.zoneOf(constraint).samples(1).stream()
            .filter(direction -> side * direction.dot(frame.broadside()) >= -1e-9)
            .toList();
    double[] us = points.stream().mapToDouble(frame.first()::dot).toArray();
    double[] vs = points.stream().mapToDouble(frame.second()::dot).toArray();
    if (constraint.isPoint()) {
      chart.crosses("Null", us, vs, 8, NULL);
    } else if (!points.isEmpty()) {
      chart.dots("Null sector", us, vs, NULL.withWidth(1.2));
    }
  }

  private void ellipse(
      Chart chart, String label, Vector3 centre, double uRadius, double vRadius, Pen pen) {
    double[] us = new double[OUTLINE_POINTS + 1];
    double[] vs = new double[OUTLINE_POINTS + 1];
    for (int k = 0; k < us.length; k++) {
      double turn = 2 * Math.PI * k / OUTLINE_POINTS;
      us[k] = centre.dot(frame.first()) + uRadius * Math.cos(turn);
      vs[k] = centre.dot(frame.second()) + vRadius * Math.sin(turn);
      us[k] = Math.hypot(us[k], vs[k]) <= 1 + 1e-9 ? us[k] : Double.NaN;
    }
    chart.line(label, us, vs, pen);
  }

  private double depthSquared(int pixel) {
    return 1 - u(pixel) * u(pixel) - v(pixel) * v(pixel);
  }

  private double u(int pixel) {
    return (2 * (pixel % pixels) + 1.0) / pixels - 1;
  }

  private double v(int pixel) {
    return 1 - (2 * (pixel / pixels) + 1.0) / pixels;
  }
}
