package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.CurvePoint;
import org.arraymend.compare.Comparison.Margins;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;

/** Every run of a comparison, and how the optimizers converge. */
public final class ComparisonPlots {
  private static final int LONGEST_NAME = 30;

  private ComparisonPlots() {}

  /** The runs, where any gave weights; then the convergence, where any optimizer searches. */
  public static List<Illustration> of(Comparison comparison) {
    List<Illustration> plots = new ArrayList<>();
    Terms terms = comparison.terms();
    if (!comparison.ranked().isEmpty()) {
      String caption =
          terms.margins().isPresent()
              ? "The margin of every run, measured afresh from its weights. Higher is better."
              : "The mask level of every run, measured afresh from its weights. Lower is better.";
      plots.add(new Illustration("levels", "Levels", caption, spread(comparison.ranked(), terms)));
    }
    List<Standing> searching =
        comparison.ranked().stream().filter(s -> !s.curve().isEmpty()).toList();
    if (!searching.isEmpty()) {
      plots.add(
          new Illustration(
              "convergence",
              "Convergence",
              "The median over the runs of the lowest cost so far, for the optimizers that search.",
              convergence(searching, terms)));
    }
    return plots;
  }

  /** What a run is ranked by: its margin under a mask, or else its mask level. */
  public static double figureOf(Run run) {
    return run.marginDb().orElse(run.maskDb());
  }

  /** The same for the runs of an optimizer that has any. */
  public static Summary figuresOf(Standing standing) {
    return standing.marginDb().or(standing::maskDb).orElseThrow();
  }

  private static Plot spread(List<Standing> ranked, Terms terms) {
    List<Standing> upward = ranked.reversed();
    OptionalDouble bound = terms.margins().map(Margins::boundDb).orElse(terms.boundDb());
    OptionalDouble damaged = terms.margins().map(Margins::damagedDb).orElse(terms.damagedMaskDb());
    DoubleStream all =
        ranked.stream().flatMap(s -> s.runs().stream()).mapToDouble(ComparisonPlots::figureOf);
    String label = terms.margins().isPresent() ? "Margin (dB)" : "Mask level (dB)";
    Plot.Builder plot =
        Plot.between(
            Axis.around(label, DoubleStream.concat(all, bound.stream()), 0.5),
            Axis.ofNames("", upward.stream().map(ComparisonPlots::name).toList()));
    for (int row = 0; row < upward.size(); row++) {
      Summary levels = figuresOf(upward.get(row));
      double[] runs =
          upward.get(row).runs().stream().mapToDouble(ComparisonPlots::figureOf).toArray();
      double[] rows = new double[runs.length];
      Arrays.fill(rows, row);
      double[] quartiles = {levels.lowerQuartile(), levels.upperQuartile()};
      plot.add(
          "Quartiles", new Pen(Ink.PALE_BLUE, 13), Mark.GUIDE, quartiles, new double[] {row, row});
      plot.add("Run", Pen.CORRECTED.withWidth(5), Mark.DOTS, runs, rows);
      double[] median = {levels.median(), levels.median()};
      plot.add(
          "Median",
          Pen.MASK.withWidth(1.8),
          Mark.GUIDE,
          median,
          new double[] {row - 0.33, row + 0.33});
    }
    bound.ifPresent(db -> plot.upright("Bound", Pen.BOUND, db));
    damaged.ifPresent(db -> plot.upright("Damaged", Pen.DAMAGED, db));
    return plot.build(label + " by optimizer", 20 + 28 * upward.size());
  }

  private static Plot convergence(List<Standing> searching, Terms terms) {
    List<CurvePoint> points = searching.stream().flatMap(s -> s.curve().stream()).toList();
    var spent = points.stream().mapToLong(CurvePoint::evaluations).summaryStatistics();
    Plot.Builder plot =
        Plot.between(
            Axis.ofDecades("Evaluations", spent.getMin(), spent.getMax()),
            Axis.around(
                ConvergencePlot.costLabel(terms.objective(), terms.margins().isPresent()),
                points.stream().mapToDouble(point -> point.cost().median()),
                0.5));
    for (int k = 0; k < searching.size(); k++) {
      List<CurvePoint> curve = searching.get(k).curve();
      plot.add(
          name(searching.get(k)),
          Pen.series(k),
          Mark.LINE,
          curve.stream().mapToDouble(point -> Math.log10(point.evaluations())).toArray(),
          curve.stream().mapToDouble(point -> point.cost().median()).toArray());
    }
    return plot.build("Convergence of each optimizer", 260);
  }

  private static String name(Standing standing) {
    String label = standing.label();
    return label.length() <= LONGEST_NAME ? label : label.substring(0, LONGEST_NAME - 1) + "…";
  }
}
