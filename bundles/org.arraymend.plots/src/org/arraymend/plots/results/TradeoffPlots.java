package org.arraymend.plots.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.engine.Tradeoff;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;

/** The level against the beamwidth, and what each level costs. */
public final class TradeoffPlots {
  private final List<Result> results;
  private final boolean masked;
  private final Function<State, OptionalDouble> level;
  private final String levelLabel;

  private TradeoffPlots(Tradeoff tradeoff) {
    results = tradeoff.results();
    masked = tradeoff.job().problem().specifiedMask().isPresent();
    level = state -> masked ? state.spec().marginDb() : state.figures().maskDb();
    levelLabel = masked ? "Margin (dB)" : "Mask level (dB)";
  }

  public static List<Illustration> of(Tradeoff tradeoff) {
    var plots = new TradeoffPlots(tradeoff);
    String what = plots.masked ? "margin" : "mask level";
    return List.of(
        new Illustration(
            "tradeoff",
            "Level",
            "The " + what + " at each width of the main-lobe region.",
            plots.levels()),
        new Illustration(
            "gain",
            "Gain",
            "What each width costs, relative to the healthy array.",
            costs(plots.results, plots.widths(), plots.widthAxis())),
        new Illustration(
            "cost",
            "Cost of a Level",
            "What each " + what + " costs, relative to the healthy array.",
            plots.costsOfLevels()));
  }

  private Plot levels() {
    var curves = new Curves(results, widths());
    if (!masked) {
      curves.add(
          "Healthy sidelobe level", Pen.HEALTHY, Mark.GUIDE, r -> r.healthy().figures().sllDb());
    }
    return curves
        .add("Damaged", Pen.DAMAGED, Mark.LINE, result -> level.apply(result.damaged()))
        .add("Corrected", Pen.CORRECTED, Mark.JOINED, result -> result.corrected(level))
        .add("Bound", Pen.BOUND, Mark.LINE, this::bound)
        .crossMisses("Missed", result -> result.corrected(level))
        .against(widthAxis(), levelLabel)
        .build(levelLabel + " against beamwidth", 260);
  }

  private Plot costsOfLevels() {
    List<Result> solved =
        results.stream()
            .filter(result -> result.corrected(level).isPresent())
            .sorted(Comparator.comparingDouble(result -> result.corrected(level).orElseThrow()))
            .toList();
    double[] levels = solved.stream().mapToDouble(r -> r.corrected(level).orElseThrow()).toArray();
    return costs(solved, levels, Axis.around(levelLabel, Arrays.stream(levels), 1));
  }

  private static Plot costs(List<Result> results, double[] xs, Axis axis) {
    return new Curves(results, xs)
        .add(
            "Directivity",
            Pen.series(0),
            Mark.JOINED,
            result ->
                Curves.difference(
                    result.corrected(state -> state.figures().directivityDbi()),
                    result.healthy().figures().directivityDbi()))
        .add("EIRP", Pen.series(1), Mark.JOINED, r -> r.corrected(s -> s.figures().eirpDb()))
        .add(
            "Efficiency",
            Pen.series(2),
            Mark.JOINED,
            r -> r.corrected(s -> s.figures().efficiencyDb()))
        .against(axis, "Against healthy (dB)")
        .build("Directivity, EIRP and efficiency against " + axis.label(), 170);
  }

  private OptionalDouble bound(Result result) {
    return masked
        ? result.correction().map(c -> c.proof().marginDb()).orElse(OptionalDouble.empty())
        : result.correction().flatMap(Correction::bound).stream()
            .mapToDouble(Bound::levelDb)
            .findAny();
  }

  private double[] widths() {
    return results.stream().mapToDouble(r -> r.job().problem().region().widthDeg()).toArray();
  }

  private Axis widthAxis() {
    return Axis.around("Width of the main-lobe region (°)", Arrays.stream(widths()), 0.01);
  }
}
