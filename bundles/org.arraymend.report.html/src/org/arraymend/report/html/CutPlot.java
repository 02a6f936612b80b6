package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.sky.Zone;
import org.arraymend.report.Angles;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;

/** Patterns along one cut, with the region, the nulls, and levels drawn across the mask. */
final class CutPlot {
  private static final int LEAST_SAMPLES = 1440;
  private static final int SAMPLES_PER_LOBE = 8;

  /** With more lobes than this, lines would merge into a block, so only their peaks are joined. */
  private static final int MOST_LOBES_DRAWN = 260;

  private static final int ENVELOPE_POINTS = 180;
  private static final String REGION_COLOUR = "#e4eff8";
  private static final String NULL_COLOUR = "#f7e6f0";

  private final Problem problem;
  private final Cut cut;
  private final boolean fromBroadside;
  private final double lobes;
  private final double[] anglesDeg;
  private final List<Vector3> directions;

  /** A pattern, drawn relative to its own field in the steering direction. */
  record Trace(String label, Pattern pattern, Pen pen) {}

  /** A level that holds for the mask. */
  record Level(String name, double db, Pen pen) {}

  CutPlot(Problem problem, Cut cut, Angles angles) {
    this.problem = problem;
    this.cut = cut;
    fromBroadside = angles == Angles.BROADSIDE;
    double span = cut.toDeg() - cut.fromDeg();
    lobes = Math.toRadians(span) * problem.array().layout().width();
    int steps = Math.max(LEAST_SAMPLES, (int) (lobes * SAMPLES_PER_LOBE / 2) * 2);
    anglesDeg =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> cut.fromDeg() + span * k / steps)
            .toArray();
    directions = Arrays.stream(anglesDeg).mapToObj(cut::at).toList();
  }

  /** Whether only the peaks of the lobes are drawn. */
  boolean isEnvelope() {
    return lobes > MOST_LOBES_DRAWN;
  }

  String svg(List<Trace> traces, List<Level> levels, double floorDb, double height) {
    List<double[]> curves =
        traces.stream().map(t -> t.pattern().levelsDb(directions, problem.steering())).toList();
    double highest =
        curves.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    double first = shown(cut.fromDeg());
    double last = shown(cut.toDeg());
    String name = fromBroadside ? "Angle from broadside" : capitalised(cut.angleName());
    var chart =
        new Chart(
            Axis.ofAngles(name + " (°)", Math.min(first, last), Math.max(first, last)),
            Axis.of("Level (dB)", floorDb, Math.clamp(highest, 0, 40) + 3),
            height);
    for (int t = 0; t < traces.size(); t++) {
      addCurve(chart, traces.get(t), curves.get(t));
    }
    Zone mask = problem.mask();
    for (Level level : levels) {
      String label = Page.typeset(level.name() + " " + figure(level.db()) + " dB");
      spans(mask::contains, (from, to) -> chart.level(label, from, to, level.db(), level.pen()));
    }
    if (!levels.isEmpty()) {
      spans(
          direction -> !mask.contains(direction),
          (from, to) -> chart.band("Left out of the mask", from, to, REGION_COLOUR));
    }
    problem.nulls().forEach(constraint -> addNull(chart, constraint));
    return chart.svg("Pattern against " + name);
  }

  private void addCurve(Chart chart, Trace trace, double[] levels) {
    int stride = isEnvelope() ? Math.ceilDiv(levels.length, ENVELOPE_POINTS) : 1;
    double[] xs = new double[Math.ceilDiv(levels.length, stride)];
    double[] ys = new double[xs.length];
    for (int point = 0; point < xs.length; point++) {
      int peak = point * stride;
      for (int k = peak + 1; k < Math.min(levels.length, (point + 1) * stride); k++) {
        peak = levels[k] > levels[peak] ? k : peak;
      }
      xs[point] = shown(anglesDeg[peak]);
      ys[point] = levels[peak];
    }
    chart.line(trace.label(), xs, ys, trace.pen());
  }

  private void addNull(Chart chart, NullConstraint constraint) {
    boolean aboutAxis =
        problem.array().layout().frame().form() == Form.LINE
            && problem.healthy().sky().coverage() == Coverage.CUT;
    Zone zone = problem.zoneOf(constraint);
    var onCut =
        zone.samples(1).stream()
            .filter(d -> aboutAxis || cut.at(cut.angleOf(d)).minus(d).length() < 1e-4)
            .mapToDouble(d -> shown(aboutAxis ? fromAxisDeg(d) : cut.angleOf(d)))
            .summaryStatistics();
    BiConsumer<Double, Double> sector =
        (from, to) -> {
          chart.band("Null sector", from, to, NULL_COLOUR);
          chart.level("", from, to, constraint.depthDb(), Pen.NULL.solid());
        };
    if (constraint.isPoint()) {
      chart.upright("Null", onCut.getMin(), Pen.NULL);
    } else if (aboutAxis) {
      sector.accept(onCut.getMin(), onCut.getMax());
    } else {
      spans(zone::contains, sector);
    }
  }

  /** A line radiates alike all around its axis, so a null in any half-plane shows on its cut. */
  private double fromAxisDeg(Vector3 direction) {
    return Math.toDegrees(Math.acos(Math.clamp(direction.dot(cut.cosAxis()), -1, 1)));
  }

  /** Each stretch of the cut in which a condition holds, from left to right. */
  private void spans(Predicate<Vector3> condition, BiConsumer<Double, Double> action) {
    int start = 0;
    for (int k = 0; k <= directions.size(); k++) {
      if (k == directions.size() || !condition.test(directions.get(k))) {
        if (k > start) {
          double one = shown(anglesDeg[start]);
          double other = shown(anglesDeg[k - 1]);
          action.accept(Math.min(one, other), Math.max(one, other));
        }
        start = k + 1;
      }
    }
  }

  private double shown(double angleDeg) {
    return fromBroadside ? 90 - angleDeg : angleDeg;
  }

  private static String capitalised(String name) {
    return name.length() == 1 ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
