package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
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
      Catalog catalog, Problem problem, Method method, Monitor monitor, RunHost.Request request) {
    Entry<Optimizer> entry = catalog.optimizers().get(method.optimizer());
    requireSupport("optimizer", entry.id(), entry.call(Optimizer::supports), problem);
    Settings settings = entry.settings(method.settings());
    String task =
        String.format(Locale.ROOT, "%s at %.2f°", entry.id(), problem.region().widthDeg());
    var host = new RunHost(catalog, problem, method, monitor, task, request);
    Solution solution =
        entry.call(
            o -> Objects.requireNonNull(o.optimize(problem, settings, host), "no solution"),
            monitor::shouldStop,
            catalog.objectives().get(method.objective()));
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

  /** Refuses a problem that has more to it than a plug-in declares. */
  static void requireSupport(String kind, String id, Set<Feature> supported, Problem problem) {
    List<String> lacking =
        problem.features().stream()
            .filter(f -> !supported.contains(f))
            .map(Feature::words)
            .toList();
    require(
        lacking.isEmpty(),
        "The %s '%s' does not support %s: choose another, such as '%s'.",
        kind,
        id,
        String.join(" or ", lacking),
        kind.equals("optimizer") ? Method.CONVEX : Method.MASK);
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
