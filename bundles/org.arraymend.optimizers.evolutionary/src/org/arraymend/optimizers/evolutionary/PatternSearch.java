package org.arraymend.optimizers.evolutionary;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/**
 * Pattern search with the N+1 positive basis, polled in random order (Khan et al. 2013, Table 1).
 * The paper stops where the mesh falls under its tolerance. So that the budget sets the run's
 * length, this one then starts again from a random point near its best.
 */
public final class PatternSearch implements Optimizer {
  static final Setting POLLS =
      Setting.integer(
          "polls",
          13_000,
          1,
          1_000_000_000,
          "The evaluations of pattern search, without a budget.");
  private static final Setting MESH = Setting.number("mesh", 1, 1e-9, 1, "The first step.");
  private static final Setting EXPANSION =
      Setting.number("expansion", 2, 1, 100, "The step's factor after a poll that succeeds.");
  private static final Setting CONTRACTION =
      Setting.number("contraction", 0.5, 0.01, 0.99, "The step's factor after a poll that fails.");
  private static final Setting TOLERANCE =
      Setting.number("tolerance", 1e-6, 1e-15, 1, "The step under which the search starts again.");
  private static final Setting RESTART =
      Setting.number("restart", 0.02, 0, 1, "How far from the best point it starts again.");

  static final List<Setting> SETTINGS =
      List.of(POLLS, MESH, EXPANSION, CONTRACTION, TOLERANCE, RESTART);

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Pattern search from the uncorrected weights (Khan et al. 2013).";
  }

  @Override
  public List<Setting> settings() {
    return SETTINGS;
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    Search search = host.search(settings.integer(POLLS));
    refine(search.scatter(1, 0)[0], search, settings, host.random());
    return search.best();
  }

  /** Spends the rest of the search, starting from a point. */
  static void refine(double[] start, Search search, Settings settings, RandomGenerator random) {
    double reach = settings.number(RESTART);
    double[] best = start;
    double bestCost = Double.POSITIVE_INFINITY;
    double[] point = start.clone();
    while (!search.isOver()) {
      double cost = descend(point, search, settings, random);
      if (cost < bestCost) {
        best = point;
        bestCost = cost;
      }
      point =
          Arrays.stream(best)
              .map(x -> Math.clamp(x + reach * random.nextDouble(-1, 1), 0, 1))
              .toArray();
    }
  }

  /** Moves the point until the mesh is under the tolerance, and returns its cost. */
  private static double descend(
      double[] point, Search search, Settings settings, RandomGenerator random) {
    double expansion = settings.number(EXPANSION);
    double contraction = settings.number(CONTRACTION);
    double tolerance = settings.number(TOLERANCE);
    var basis = new Shuffle(point.length + 1, random);
    double cost = search.costs(point)[0];
    double mesh = settings.number(MESH);
    while (mesh >= tolerance && !search.isOver()) {
      boolean moved = false;
      for (int k = 0; k <= point.length && !moved; k++) {
        double[] trial = neighbour(point, basis.draw(k), mesh);
        double trialCost = search.costs(trial)[0];
        if (trialCost < cost) {
          System.arraycopy(trial, 0, point, 0, trial.length);
          cost = trialCost;
          moved = true;
        }
      }
      mesh = Math.min(1, mesh * (moved ? expansion : contraction));
    }
    return cost;
  }

  /** A step up one axis; the last direction is a step down all of them. */
  private static double[] neighbour(double[] point, int direction, double mesh) {
    double[] trial = point.clone();
    if (direction < trial.length) {
      trial[direction] = Math.min(1, trial[direction] + mesh);
    } else {
      Arrays.setAll(trial, d -> Math.max(0, point[d] - mesh));
    }
    return trial;
  }
}
