package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.Method;
import org.arraymend.engine.Result;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;

/** How the best result so far, and the bound, moved during a correction. */
public final class ConvergencePlot {
  private static final int MOST_STEPS = 1500;

  private ConvergencePlot() {}

  /** Empty where there is no correction, or its optimizer reported no step. */
  public static Optional<Illustration> of(Result result) {
    return result
        .correction()
        .filter(correction -> !correction.history().isEmpty())
        .map(
            correction ->
                new Illustration(
                    "convergence",
                    "Convergence",
                    "The optimizer's own progress. The figures above are measured afresh from its weights.",
                    plot(result, correction)));
  }

  /** What the optimizers lower, for an axis. */
  static String costLabel(String objective, boolean masked) {
    if (!objective.equals(Method.MASK)) {
      return "Cost of " + objective;
    }
    return masked ? "Excess over the mask (dB)" : "Mask level (dB)";
  }

  private static Plot plot(Result result, Correction correction) {
    List<Step> all = correction.history();
    int stride = Math.ceilDiv(all.size(), MOST_STEPS);
    List<Step> steps = new ArrayList<>();
    for (int k = (all.size() - 1) % stride; k < all.size(); k += stride) {
      steps.add(all.get(k));
    }
    boolean searched = correction.evaluations() > 0;
    long last = Math.max(correction.evaluations(), steps.getLast().evaluations());
    if (last > steps.getLast().evaluations()) {
      steps.add(new Step(last, steps.getLast().cost(), steps.getLast().boundDb()));
    }
    String objective = searched ? result.job().method().objective() : Method.MASK;
    boolean isLevel = objective.equals(Method.MASK);
    double proven =
        searched ? correction.proof().level().map(Bound::levelDb).orElse(Double.NaN) : Double.NaN;
    double[] xs =
        steps.stream()
            .mapToDouble(s -> searched ? Math.log10(s.evaluations()) : s.evaluations())
            .toArray();
    double[] costs = steps.stream().mapToDouble(Step::cost).toArray();
    double[] bounds =
        steps.stream()
            .mapToDouble(s -> isLevel ? s.boundDb().orElse(proven) : Double.NaN)
            .toArray();
    Mark mark = searched ? Mark.STEPS : Mark.JOINED;
    return Plot.between(
            searched
                ? Axis.ofDecades("Evaluations", steps.getFirst().evaluations(), last)
                : Axis.ofCount("Step", (int) Math.max(1, last)),
            Axis.around(
                costLabel(objective, result.job().problem().specifiedMask().isPresent()),
                DoubleStream.concat(Arrays.stream(costs), Arrays.stream(bounds)),
                0.1))
        .add("Bound", Pen.BOUND, mark, xs, bounds)
        .add("Best so far", Pen.CORRECTED, mark, xs, costs)
        .build("Convergence", 170);
  }
}
