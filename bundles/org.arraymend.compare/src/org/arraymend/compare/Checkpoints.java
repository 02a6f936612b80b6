package org.arraymend.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.engine.Correction.Step;

/** The counts of evaluations at which all runs' convergence curves are read. */
final class Checkpoints {
  private static final int STEPS = 48;
  private static final double FIRST = 10;

  private Checkpoints() {}

  /** Evenly spaced on a logarithmic axis, and ending at the budget. */
  static List<Long> of(long budget) {
    double first = Math.min(FIRST, budget);
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(k -> Math.round(first * StrictMath.pow(budget / first, (double) k / STEPS)))
        .distinct()
        .toList();
  }

  /** The lowest cost at each checkpoint. Before the history's first step, that step's cost. */
  static List<Double> read(List<Step> history, long budget) {
    List<Double> costs = new ArrayList<>();
    int step = 0;
    for (long checkpoint : history.isEmpty() ? List.<Long>of() : of(budget)) {
      while (step + 1 < history.size() && history.get(step + 1).evaluations() <= checkpoint) {
        step++;
      }
      costs.add(history.get(step).cost());
    }
    return costs;
  }
}
