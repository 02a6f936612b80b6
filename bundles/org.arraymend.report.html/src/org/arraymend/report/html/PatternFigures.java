package org.arraymend.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.arraymend.core.array.Cut;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.report.Angles;
import org.arraymend.report.html.CutPlot.Level;
import org.arraymend.report.html.CutPlot.Trace;
import org.arraymend.report.html.Page.Plot;
import org.arraymend.report.html.svg.Pen;

/** Chooses the pattern plots that suit an array, and adds them to a page. */
final class PatternFigures {
  private static final double DEPTH_UNDER_MASK_DB = 25;
  private static final double LOBES_BESIDE_BEAM = 12;
  private static final double DISTINCT_DB = 0.1;

  private final Problem problem;
  private final Angles angles;
  private final List<Trace> traces = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private double lowestDb = -15;

  PatternFigures(Problem problem, Angles angles) {
    this.problem = problem;
    this.angles = angles;
  }

  /** The states of one result, with its mask level, bound and target. */
  static PatternFigures of(Result result, Angles angles) {
    var figures = new PatternFigures(result.job().problem(), angles);
    boolean damaged = !result.job().problem().faults().isEmpty();
    boolean alone = !damaged && result.correction().isEmpty();
    figures.trace("Healthy", result.healthy(), alone ? Pen.CORRECTED : Pen.HEALTHY);
    if (damaged) {
      figures.trace("Damaged", result.damaged(), Pen.DAMAGED);
    }
    result.correction().ifPresent(c -> figures.trace("Corrected", c.state(), Pen.CORRECTED));
    OptionalDouble reached =
        result.correction().map(Correction::state).orElse(result.damaged()).figures().maskDb();
    reached.ifPresent(db -> figures.levels.add(new Level("Mask level", db, Pen.MASK)));
    result
        .correction()
        .flatMap(Correction::bound)
        .ifPresent(bound -> figures.levels.add(new Level("Bound", bound.levelDb(), Pen.BOUND)));
    result.targetDb().stream()
        .filter(db -> Math.abs(db - reached.orElse(0)) > DISTINCT_DB)
        .forEach(db -> figures.levels.add(new Level("Target", db, Pen.TARGET)));
    return figures;
  }

  /** Adds a state, unless it radiates nothing toward the steering direction. */
  void trace(String label, State state, Pen pen) {
    if (state.pattern().field(problem.steering()).power() > 0) {
      traces.add(new Trace(label, state.pattern(), pen));
      lowestDb = Math.min(lowestDb, state.figures().maskDb().orElse(0));
    }
  }

  void addTo(Page page) {
    if (traces.isEmpty()) {
      page.paragraph("The array radiates nothing toward the steering direction.");
      return;
    }
    addMaps(page);
    addCuts(page);
  }

  /** Nothing where one cut says it all. */
  void addMaps(Page page) {
    if (problem.healthy().sky().coverage() != Coverage.CUT) {
      addMaps(page, 1);
    }
    if (problem.healthy().sky().coverage() == Coverage.SPHERE) {
      addMaps(page, -1);
    }
  }

  void addCuts(Page page) {
    Sky sky = problem.healthy().sky();
    double height = sky.coverage() == Coverage.CUT ? 300 : 200;
    for (int k = 0; k < sky.cuts().size(); k++) {
      Cut cut = sky.cuts().get(k);
      String name = k == 0 ? "pattern" : "pattern-" + (k + 1);
      var plot = new CutPlot(problem, cut, angles);
      String where = sky.cuts().size() == 1 ? "" : " on principal cut " + (k + 1);
      page.figure(
          "Patterns%s, each relative to its field in the steering direction.%s%s"
              .formatted(
                  where,
                  plot.isEnvelope()
                      ? " The lobes are too many to draw: lines join their peaks."
                      : "",
                  sky.coverage() == Coverage.CUT || levels.isEmpty()
                      ? ""
                      : " The mask level holds for all directions, not only this cut."),
          new Plot(name, plot.svg(traces, levels, cutFloorDb(), height)));
      if (plot.isEnvelope()) {
        var close = new CutPlot(problem, aboutBeam(cut), angles);
        page.figure(
            "The main beam and its first sidelobes" + where + ".",
            new Plot(name + "-beam", close.svg(traces, levels, cutFloorDb(), height)));
      }
    }
  }

  /** The last two states: the healthy one tells least. */
  private void addMaps(Page page, int side) {
    var map = new UvMap(problem, side);
    List<Plot> plots = new ArrayList<>();
    List<Trace> shown = traces.subList(Math.max(0, traces.size() - 2), traces.size());
    for (Trace trace : shown) {
      String name = "uv-" + trace.label().toLowerCase(Locale.ROOT) + (side < 0 ? "-back" : "");
      plots.add(new Plot(name, map.svg(trace.label(), trace.pattern(), floorDb(lowestDb - 15))));
    }
    page.figure(
        "The %s array: its %s hemisphere in direction cosines, relative to the steering direction.%s"
            .formatted(
                shown.stream()
                    .map(trace -> trace.label().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" and the ")),
                side < 0 ? "back" : "front",
                map.isCoarse() ? " The lobes are finer than this map, which can miss a peak." : ""),
        plots.toArray(Plot[]::new));
  }

  private Cut aboutBeam(Cut cut) {
    double centre = cut.angleOf(problem.steering());
    double lobeDeg = Math.toDegrees(1 / problem.array().layout().width());
    double half = problem.region().widthDeg() + LOBES_BESIDE_BEAM * lobeDeg;
    return new Cut(
        cut.angleName(),
        cut.centre(),
        cut.cosAxis(),
        cut.sinAxis(),
        Math.max(cut.fromDeg(), centre - half),
        Math.min(cut.toDeg(), centre + half));
  }

  /** Low enough for the sidelobes and for the sectors; a point null may run off the chart. */
  private double cutFloorDb() {
    double deepest =
        problem.nulls().stream()
            .filter(constraint -> !constraint.isPoint())
            .mapToDouble(NullConstraint::depthDb)
            .min()
            .orElse(0);
    return floorDb(Math.min(lowestDb - DEPTH_UNDER_MASK_DB, deepest - 10));
  }

  private static double floorDb(double level) {
    return 10 * Math.floor(level / 10 + 0.01);
  }
}
