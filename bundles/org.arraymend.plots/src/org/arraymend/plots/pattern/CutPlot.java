package org.arraymend.plots.pattern;

import static org.arraymend.report.Numbers.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.sky.Zone;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;

/** Patterns along one cut, with the region, the nulls and the limits. For one thread at a time. */
public final class CutPlot {
  /** The name of the marks where the subject passes its limits. */
  public static final String BROKEN = "Limit broken";

  private static final int LEAST_STEPS = 1800;
  private static final int MOST_STEPS = 120_000;
  private static final int SAMPLES_PER_LOBE = 12;
  private static final int MOST_FREQUENCIES = 5;
  private static final double DEPTH_UNDER_SIDELOBES_DB = 25;
  private static final double DEEPEST_DB = -160;
  private static final double DISTINCT_DB = 0.1;
  private static final double NEAR_THE_CUT = Math.toRadians(0.3);

  private final Patterns patterns;
  private final Problem problem;
  private final Cut cut;
  private final double[] anglesDeg;
  private final List<Vector3> directions;
  private final Samples samples;

  /** How a band is drawn. */
  public enum BandStyle {
    /** Each trace's highest level over the band. */
    ENVELOPE,
    /** The subject alone, at the band's edges and some frequencies between. */
    EACH_FREQUENCY
  }

  public CutPlot(Patterns patterns, Cut cut) {
    this.patterns = patterns;
    this.cut = cut;
    problem = patterns.problem();
    double span = cut.toDeg() - cut.fromDeg();
    int steps =
        2 * Math.clamp((long) (lobes() * SAMPLES_PER_LOBE / 2), LEAST_STEPS / 2, MOST_STEPS / 2);
    anglesDeg =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> cut.fromDeg() + span * k / steps)
            .toArray();
    directions = Arrays.stream(anglesDeg).mapToObj(cut::at).toList();
    samples = new Samples(patterns, directions);
  }

  /** A principal cut, with the angle that a study writes: from broadside, where it does. */
  public static Cut asWritten(Cut cut, Angles angles) {
    boolean alongZ = cut.cosAxis().equals(Vector3.Z) && cut.fromDeg() == 0 && cut.toDeg() == 180;
    return angles == Angles.BROADSIDE && alongZ
        ? new Cut("Angle from broadside", cut.centre(), cut.sinAxis(), Vector3.Z, -90, 90)
        : cut;
  }

  /** About how many lobes the cut crosses. */
  public double lobes() {
    return Math.toRadians(cut.toDeg() - cut.fromDeg()) * problem.array().layout().width();
  }

  /** The level on a scale at which the mask's own 0 dB is drawn. */
  public double maskZeroDb(Scale scale) {
    return samples.maskZeroDb(scale);
  }

  /** On a scale that the patterns support. */
  public Plot plot(Scale scale, BandStyle style) {
    List<Series> curves = curves(scale, style);
    List<Series> limits = problem.specifiedMask().isPresent() ? mask(scale) : flatLevels(scale);
    double beam = samples.beamDb(patterns.subject(), scale);
    Plot.Builder plot = Plot.between(angleAxis(), levelAxis(scale, curves, limits, beam));
    curves.forEach(plot::add);
    limits.forEach(plot::add);
    addBreaks(plot, samples.breaks(patterns.subject(), scale));
    addRegions(plot);
    problem.nulls().forEach(constraint -> addNull(plot, constraint, beam));
    boolean alone = problem.healthy().sky().coverage() == Coverage.CUT;
    return plot.build("Pattern against " + cut.angleName(), alone ? 300 : 200);
  }

  private List<Series> curves(Scale scale, BandStyle style) {
    List<Series> curves = new ArrayList<>();
    Trace subject = patterns.subject();
    if (style == BandStyle.EACH_FREQUENCY && patterns.hasBand()) {
      int count = Math.min(MOST_FREQUENCIES, subject.band().size());
      for (int k = 0; k < count; k++) {
        Radiation at = subject.band().get(k * (subject.band().size() - 1) / (count - 1));
        double rounded = new BigDecimal(at.frequencyHz(), new MathContext(4)).doubleValue();
        String name = Numbers.frequency(rounded);
        curves.add(curve(name, Pen.series(k).withWidth(1.3), samples.levelsDb(subject, at, scale)));
      }
    } else {
      patterns.traces().forEach(trace -> curves.add(envelope(trace, scale)));
    }
    // The subject stays on top.
    patterns.overlays().forEach(trace -> curves.add(curves.size() - 1, envelope(trace, scale)));
    return curves;
  }

  private Series envelope(Trace trace, Scale scale) {
    return curve(trace.label(), trace.pen(), samples.envelopeDb(trace, scale));
  }

  private Series curve(String name, Pen pen, double[] levels) {
    return new Series(name, pen, Mark.LINE, anglesDeg, levels);
  }

  private List<Series> mask(Scale scale) {
    Pen pen = Pen.MASK.withWidth(1.6);
    return List.of(
        new Series("Mask", pen, Mark.GUIDE, anglesDeg, samples.upperDb(scale)),
        new Series(
            "Lower limit",
            Pen.TARGET.withWidth(1.6),
            Mark.GUIDE,
            anglesDeg,
            samples.lowerDb(scale)));
  }

  /** The level reached, the bound and the target, each across the sidelobes. */
  private List<Series> flatLevels(Scale scale) {
    List<Series> levels = new ArrayList<>();
    if (patterns.result().isPresent()) {
      Result result = patterns.result().get();
      OptionalDouble reached =
          result.correction().map(Correction::state).orElse(result.damaged()).figures().maskDb();
      reached.ifPresent(db -> levels.addAll(level("Mask level", Pen.MASK, db, scale)));
      result
          .correction()
          .flatMap(Correction::bound)
          .ifPresent(bound -> levels.addAll(level("Bound", Pen.BOUND, bound.levelDb(), scale)));
      result.targetDb().stream()
          .filter(db -> Math.abs(db - reached.orElse(0)) > DISTINCT_DB)
          .forEach(db -> levels.addAll(level("Target", Pen.TARGET, db, scale)));
    }
    return levels;
  }

  private List<Series> level(String name, Pen pen, double underBeamDb, Scale scale) {
    double db = underBeamDb + samples.beamDb(patterns.subject(), scale);
    String value = figure(db) + " " + scale.unit();
    return stretches(problem.mask()::contains).stream()
        .map(ends -> new Series(name, value, pen, Mark.GUIDE, ends, new double[] {db, db}))
        .toList();
  }

  /** The pattern in red where it is past a limit, with a dot at the worst of each such place. */
  private void addBreaks(Plot.Builder plot, Samples.Breaks breaks) {
    double[] excess = breaks.excessDb();
    List<Integer> worst = new ArrayList<>();
    for (int[] run : runs(k -> excess[k] > 0)) {
      worst.add(
          IntStream.rangeClosed(run[0], run[1])
              .reduce((one, other) -> excess[other] > excess[one] ? other : one)
              .orElseThrow());
    }
    plot.add("", Pen.BROKEN, Mark.GUIDE, anglesDeg, breaks.levelsDb());
    plot.add(
        BROKEN,
        Pen.BROKEN.withWidth(worst.size() > 40 ? 3 : 6),
        Mark.DOTS,
        worst.stream().mapToDouble(k -> anglesDeg[k]).toArray(),
        worst.stream().mapToDouble(k -> breaks.levelsDb()[k]).toArray());
  }

  private void addRegions(Plot.Builder plot) {
    Zone gratingLobes = problem.healthy().sky().gratingZone(problem.region());
    for (double[] lobe : stretches(gratingLobes::contains)) {
      plot.shade("Grating lobe", Ink.ORANGE, lobe[0], lobe[1]);
    }
    if (problem.specifiedMask().isEmpty() && patterns.result().isPresent()) {
      Zone sidelobes = problem.mask();
      for (double[] free : stretches(d -> !sidelobes.contains(d) && !gratingLobes.contains(d))) {
        plot.shade("Main-lobe region", Ink.BLUE, free[0], free[1]);
      }
    }
  }

  private void addNull(Plot.Builder plot, NullConstraint constraint, double beamDb) {
    for (double[] place : placesOf(constraint)) {
      if (constraint.isPoint()) {
        plot.upright("Null", Pen.NULL, place[0]);
      } else {
        double depth = constraint.depthDb() + beamDb;
        plot.shade("Null sector", Ink.PURPLE, place[0], place[1]);
        plot.add("", Pen.NULL.solid(), Mark.GUIDE, place, new double[] {depth, depth});
      }
    }
  }

  /** A line that is alike around its axis has its nulls on every cut. */
  private List<double[]> placesOf(NullConstraint constraint) {
    Frame frame = problem.array().layout().frame();
    if (frame.form() == Frame.Form.LINE
        && problem.healthy().sky().coverage() == Coverage.CUT
        && problem.array().onlyCut().isEmpty()) {
      var angles =
          problem.zoneOf(constraint).samples(1).stream()
              .mapToDouble(direction -> cut.angleOf(turnedOntoCut(direction, frame.first())))
              .summaryStatistics();
      return List.of(new double[] {angles.getMin(), angles.getMax()});
    } else if (!constraint.isPoint()) {
      return stretches(problem.zoneOf(constraint)::contains);
    }
    Vector3 direction = constraint.from().vector();
    double angle = cut.angleOf(direction);
    return cut.at(angle).minus(direction).length() < NEAR_THE_CUT
        ? List.of(new double[] {angle, angle})
        : List.of();
  }

  private Vector3 turnedOntoCut(Vector3 direction, Vector3 axis) {
    Vector3 outward = directions.get(directions.size() / 2).across(axis).unit();
    return axis.times(direction.dot(axis)).plus(outward.times(direction.across(axis).length()));
  }

  /** Names the half-plane of a cut along θ, where the array has more than one. */
  private Axis angleAxis() {
    String plane =
        cut.angleName().equals("θ") && problem.healthy().sky().coverage() != Coverage.CUT
            ? " at φ = " + Numbers.plain(Direction.of(cut.at(45)).phiDeg()) + "°"
            : "";
    String name = cut.angleName().replaceFirst("^angle", "Angle");
    return Axis.ofAngles(name + " (°)" + plane, cut.fromDeg(), cut.toDeg());
  }

  /** Low enough for the sidelobes, limits and sectors; a point null may run off the plot. */
  private Axis levelAxis(Scale scale, List<Series> curves, List<Series> limits, double beamDb) {
    double deepestSector =
        problem.nulls().stream()
            .filter(constraint -> !constraint.isPoint())
            .mapToDouble(NullConstraint::depthDb)
            .min()
            .orElse(0);
    double floor =
        Math.min(
            beamDb
                + Math.min(patterns.sidelobesDb() - DEPTH_UNDER_SIDELOBES_DB, deepestSector - 10),
            finite(limits).min().orElse(beamDb) - 15);
    double highest = DoubleStream.concat(finite(curves), finite(limits)).max().orElse(beamDb);
    boolean shaped = problem.specifiedMask().filter(Mask::hasLowerLimit).isPresent();
    return Axis.of(
        shaped && scale == Scale.OWN_BEAM ? "Level on the mask's scale (dB)" : scale.axisLabel(),
        10 * Math.floor(Math.max(floor, beamDb + DEEPEST_DB) / 10 + 0.01),
        Math.clamp(highest, beamDb, beamDb + 60) + 3);
  }

  private static DoubleStream finite(List<Series> series) {
    return series.stream().flatMapToDouble(one -> Arrays.stream(one.y())).filter(Double::isFinite);
  }

  /** The first and last angle of each stretch of the cut in which a condition holds. */
  private List<double[]> stretches(Predicate<Vector3> condition) {
    return runs(k -> condition.test(directions.get(k))).stream()
        .map(run -> new double[] {anglesDeg[run[0]], anglesDeg[run[1]]})
        .toList();
  }

  private List<int[]> runs(IntPredicate condition) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= anglesDeg.length; k++) {
      if (k == anglesDeg.length || !condition.test(k)) {
        if (k > start) {
          runs.add(new int[] {start, k - 1});
        }
        start = k + 1;
      }
    }
    return runs;
  }
}
