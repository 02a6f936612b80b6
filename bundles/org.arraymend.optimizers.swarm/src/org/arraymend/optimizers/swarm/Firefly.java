package org.arraymend.optimizers.swarm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.spi.PopulationMethod;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The firefly algorithm in its usual form: each moves toward every brighter one, with an attraction
 * that fades with distance and a random step that shrinks over the run. All are evaluated once a
 * generation.
 */
public final class Firefly extends PopulationMethod {
  private static final Setting FIRST_STEP =
      Setting.number("first-step", 0.25, 1e-9, 1, "The random step α at the start.");
  private static final Setting LAST_STEP =
      Setting.number("last-step", 1e-4, 1e-9, 1, "The random step α at the end.");
  private static final Setting ATTRACTION =
      Setting.number("attraction", 1, 0, 2, "The attraction β at no distance.");
  private static final Setting FAR_ATTRACTION =
      Setting.number("far-attraction", 0.2, 0, 2, "The attraction β at a great distance.");
  private static final Setting ABSORPTION =
      Setting.number("absorption", 1, 0, 1000, "How fast the attraction fades: γ in exp(−γr²).");

  public Firefly() {
    super(20, 4000, List.of(FIRST_STEP, LAST_STEP, ATTRACTION, FAR_ATTRACTION, ABSORPTION));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Firefly algorithm.";
  }

  @Override
  protected void evolve(
      double[][] flies, double[] costs, Search search, Settings values, RandomGenerator random) {
    double first = values.number(FIRST_STEP);
    double far = values.number(FAR_ATTRACTION);
    double near = values.number(ATTRACTION) - far;
    double absorption = values.number(ABSORPTION);
    while (!search.isOver()) {
      double step = first * Math.pow(values.number(LAST_STEP) / first, search.fraction());
      int[] ranks = ranking(costs);
      // The dimmest first, so that each flies toward places that were evaluated.
      for (int rank = ranks.length - 1; rank > 0; rank--) {
        double[] fly = flies[ranks[rank]];
        for (int brighter = 0; brighter < rank; brighter++) {
          double[] light = flies[ranks[brighter]];
          double beta = far + near * Math.exp(-absorption * Clusters.squaredDistance(fly, light));
          move(fly, light, beta, step, random);
        }
      }
      move(flies[ranks[0]], flies[ranks[0]], 0, step, random);
      System.arraycopy(search.costs(flies), 0, costs, 0, costs.length);
    }
  }

  private static void move(
      double[] fly, double[] light, double beta, double step, RandomGenerator random) {
    for (int d = 0; d < fly.length; d++) {
      double moved = fly[d] + beta * (light[d] - fly[d]) + step * (random.nextDouble() - 0.5);
      fly[d] = Math.clamp(moved, 0, 1);
    }
  }
}
