package org.arraymend.plots.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.plots.Axis;
import org.arraymend.plots.ColourScale;
import org.arraymend.plots.Ink;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.MapPlot.Raster;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;

/**
 * Patterns over one hemisphere, in direction cosines along the axes of the array's frame. For one
 * thread at a time.
 */
public final class UvPlot {
  private static final int LEAST_CELLS = 241;
  private static final int MOST_CELLS = 601;
  private static final int CELLS_PER_LOBE = 5;
  private static final int OUTLINE_POINTS = 180;
  private static final int MOST_BREAKS = 400;
  private static final Pen REGION = new Pen(Ink.of(0xff7f2a), 1.4);
  private static final Pen NULL = new Pen(Ink.of(0xff7ac8), 1.8);
  private static final Pen BROKEN = new Pen(Ink.of(0xff2a4a), 4);
  private static final Pen CUT = new Pen(Ink.of(0xffffff), 1.1, Pen.Dashes.DASHED);

  private final Patterns patterns;
  private final Problem problem;
  private final Frame frame;
  private final int sign;
  private final Raster grid;
  private final int[] visible;
  private final Samples samples;

  /** Of the hemisphere behind broadside, or else the one in front. */
  public UvPlot(Patterns patterns, boolean back) {
    this.patterns = patterns;
    problem = patterns.problem();
    sign = back ? -1 : 1;
    frame = problem.array().layout().frame();
    int side = Math.clamp((int) (2 * CELLS_PER_LOBE * width()) | 1, LEAST_CELLS, MOST_CELLS);
    grid = new Raster(side, new double[0]);
    visible =
        IntStream.range(0, side * side)
            .filter(k -> directionAt(grid.x(k), grid.y(k)).isPresent())
            .toArray();
    samples =
        new Samples(
            patterns,
            Arrays.stream(visible)
                .mapToObj(k -> directionAt(grid.x(k), grid.y(k)).orElseThrow())
                .toList());
  }

  /** Whether a sidelobe spans so few cells that the map can miss its peak. */
  public boolean isCoarse() {
    return grid.side() < 4 * width();
  }

  /** Empty past the horizon. */
  public Optional<Vector3> directionAt(double u, double v) {
    double up = 1 - u * u - v * v;
    return up < 0 ? Optional.empty() : Optional.of(frame.toGlobal(u, v, sign * Math.sqrt(up)));
  }

  /** One of the traces, at its highest over any band. All traces share one colour scale. */
  public MapPlot plot(Trace trace, Scale scale) {
    double[] levels = samples.envelopeDb(trace, scale);
    double[] cells = new double[grid.side() * grid.side()];
    Arrays.fill(cells, Double.NaN);
    IntStream.range(0, visible.length).forEach(k -> cells[visible[k]] = levels[k]);
    List<Series> marks = new ArrayList<>();
    marks.add(ellipse("", Pen.MASK, Vector3.ZERO, 1, 1));
    if (frame.form() == Frame.Form.FLAT && problem.specifiedMask().isEmpty()) {
      var region = problem.region();
      marks.add(
          ellipse(
              "Main-lobe region", REGION, problem.steering(), region.uRadius(), region.vRadius()));
    }
    List<Vector3> lobes =
        problem.healthy().sky().gratingLobes().stream().map(Direction::vector).toList();
    marks.add(at("Grating lobe", REGION.withWidth(1.8), Mark.CROSSES, lobes));
    problem.nulls().forEach(constraint -> marks.add(nullOf(constraint)));
    marks.add(breaks(samples.breaks(trace, scale).excessDb()));
    return new MapPlot(
        trace.label() + " pattern over u and v",
        Axis.of("u", -1, 1),
        Axis.of("v", -1, 1),
        coloursOf(patterns, samples, trace, scale),
        new Raster(grid.side(), cells),
        marks.stream().filter(mark -> !mark.pieces().isEmpty()).toList());
  }

  /** A cut, as a line over the map. */
  public Series markOf(Cut cut) {
    double span = cut.toDeg() - cut.fromDeg();
    return at(
        "",
        CUT,
        Mark.GUIDE,
        IntStream.rangeClosed(0, OUTLINE_POINTS)
            .mapToObj(k -> cut.at(cut.fromDeg() + span * k / OUTLINE_POINTS))
            .toList());
  }

  /** From well under the lowest sidelobes up to the highest beam of any trace. */
  static ColourScale coloursOf(Patterns patterns, Samples samples, Trace trace, Scale scale) {
    double top =
        patterns.traces().stream().mapToDouble(one -> samples.beamDb(one, scale)).max().orElse(0);
    double floor = samples.beamDb(patterns.subject(), scale) + patterns.sidelobesDb() - 15;
    return new ColourScale(
        Axis.of(
            trace.label() + ": " + scale.axisLabel(),
            10 * Math.floor(floor / 10 + 0.01),
            Math.ceil(top - 0.01) + 0.0));
  }

  /** A dot at each peak of the excess; the worst, where there are very many. */
  private Series breaks(double[] excessDb) {
    int side = grid.side();
    double[] excess = new double[side * side];
    IntStream.range(0, visible.length).forEach(k -> excess[visible[k]] = excessDb[k]);
    int[] steps = {-side - 1, -side, -side + 1, -1, 1, side - 1, side, side + 1};
    List<Integer> peaks =
        Arrays.stream(visible)
            .filter(k -> excess[k] > 0)
            .filter(
                k ->
                    Arrays.stream(steps)
                        .allMatch(
                            d -> excess[Math.clamp(k + d, 0, excess.length - 1)] <= excess[k]))
            .boxed()
            .sorted((one, other) -> Double.compare(excess[other], excess[one]))
            .limit(MOST_BREAKS)
            .toList();
    return new Series(
        CutPlot.BROKEN,
        BROKEN,
        Mark.DOTS,
        peaks.stream().mapToDouble(grid::x).toArray(),
        peaks.stream().mapToDouble(grid::y).toArray());
  }

  private Series nullOf(NullConstraint constraint) {
    List<Vector3> points = problem.zoneOf(constraint).samples(constraint.isPoint() ? 1 : 4);
    return constraint.isPoint()
        ? at("Null", NULL, Mark.CROSSES, points)
        : at("Null sector", NULL, Mark.DOTS, points);
  }

  /** Directions in the other hemisphere are left out. */
  private Series at(String name, Pen pen, Mark mark, List<Vector3> directions) {
    return new Series(
        name,
        pen,
        mark,
        directions.stream()
            .mapToDouble(
                d -> sign * d.dot(frame.broadside()) < -1e-9 ? Double.NaN : d.dot(frame.first()))
            .toArray(),
        directions.stream().mapToDouble(frame.second()::dot).toArray());
  }

  private Series ellipse(String name, Pen pen, Vector3 centre, double uRadius, double vRadius) {
    double[] us = new double[OUTLINE_POINTS + 1];
    double[] vs = new double[OUTLINE_POINTS + 1];
    for (int k = 0; k < us.length; k++) {
      double turn = 2 * Math.PI * k / OUTLINE_POINTS;
      us[k] = centre.dot(frame.first()) + uRadius * Math.cos(turn);
      vs[k] = centre.dot(frame.second()) + vRadius * Math.sin(turn);
      us[k] = Math.hypot(us[k], vs[k]) <= 1 + 1e-9 ? us[k] : Double.NaN;
    }
    return new Series(name, pen, Mark.GUIDE, us, vs);
  }

  private double width() {
    return problem.array().layout().width();
  }
}
