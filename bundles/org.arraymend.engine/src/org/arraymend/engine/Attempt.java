package org.arraymend.engine;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginException;

/**
 * One call to an optimizer, checked.
 *
 * @param problem what it was given
 * @param solution what it returned
 * @param weights those weights as the hardware takes them
 * @param host what it said and spent on the way
 */
record Attempt(Problem problem, Solution solution, Weights weights, RunHost host) {
  static Attempt run(
      Catalog catalog, Problem problem, Method method, Monitor monitor, OptionalDouble aimDb) {
    Entry<Optimizer> entry = catalog.optimizers().get(method.optimizer());
    Settings settings = entry.settings(method.settings());
    String task =
        String.format(Locale.ROOT, "%s at %.2f°", entry.id(), problem.region().widthDeg());
    var host = new RunHost(catalog, problem, method, monitor, task, aimDb);
    Solution solution =
        entry.call(o -> Objects.requireNonNull(o.optimize(problem, settings, host), "no solution"));
    check(entry, problem, solution);
    Weights weights =
        solution.movedTo().isPresent()
            ? solution.weights().normalized()
            : problem.realizable(solution.weights());
    if (weights.power() == 0) {
      throw new PluginException(entry, "returned weights that radiate nothing");
    }
    return new Attempt(problem, solution, weights, host);
  }

  /** The measured mask level; the floor where the region leaves no mask. */
  double maskDb() {
    return Figures.maskDb(problem, weights).orElse(Decibels.FLOOR);
  }

  Optional<Bound> bound() {
    return solution.bound();
  }

  private static void check(Entry<Optimizer> entry, Problem problem, Solution solution) {
    Weights weights = solution.weights();
    int size = solution.movedTo().map(layout -> layout.size()).orElse(problem.size());
    if (weights.size() != size) {
      throw new PluginException(
          entry, "returned " + weights.size() + " weights for " + size + " elements");
    }
    if (!weights.isFinite()) {
      throw new PluginException(entry, "returned a weight that is NaN or infinite");
    }
    for (int n = 0; n < size && solution.movedTo().isEmpty(); n++) {
      if (problem.drive(n).isOff() && weights.get(n).power() != 0) {
        throw new PluginException(entry, "put a weight on failed element " + (n + 1));
      }
    }
  }
}
