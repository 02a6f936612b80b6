package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.engine.Result;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.Series.Mark;

/** Figures of several results against one value of each, on an axis that fits them. */
final class Curves {
  private final List<Result> results;
  private final double[] xs;
  private final List<Series> series = new ArrayList<>();

  Curves(List<Result> results, double[] xs) {
    this.results = results;
    this.xs = xs;
  }

  /** One figure less another; empty where either is. */
  static OptionalDouble difference(OptionalDouble one, OptionalDouble other) {
    return one.stream().flatMap(a -> other.stream().map(b -> a - b)).findAny();
  }

  Curves add(String name, Pen pen, Mark mark, Function<Result, OptionalDouble> figure) {
    double[] ys = results.stream().mapToDouble(r -> figure.apply(r).orElse(Double.NaN)).toArray();
    // A line through one point would not show.
    series.add(
        new Series(name, pen, xs.length == 1 && mark == Mark.LINE ? Mark.JOINED : mark, xs, ys));
    return this;
  }

  /** Crosses out the results that miss their goal, on the curve of this figure. */
  Curves crossMisses(String name, Function<Result, OptionalDouble> figure) {
    return add(
        name,
        Pen.BROKEN.withWidth(2),
        Mark.CROSSES,
        result -> result.goalMet() ? OptionalDouble.empty() : figure.apply(result));
  }

  Plot.Builder against(Axis x, String label) {
    Plot.Builder plot =
        Plot.between(
            x,
            Axis.around(label, series.stream().flatMapToDouble(one -> Arrays.stream(one.y())), 1));
    series.forEach(plot::add);
    return plot;
  }
}
