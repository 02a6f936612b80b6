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
 * The grey wolf optimizer in its usual form: each wolf goes to the mean of three points, drawn
 * about the three best so far within a reach that falls evenly to zero.
 */
public final class GreyWolf extends PopulationMethod {
  private static final Setting REACH =
      Setting.number("reach", 2, 0, 10, "The coefficient a at the start.");
  private static final int LEADERS = 3;

  public GreyWolf() {
    super(40, 2000, List.of(REACH));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Grey wolf optimizer.";
  }

  @Override
  protected void evolve(
      double[][] wolves, double[] costs, Search search, Settings values, RandomGenerator random) {
    double[][] leaders = new double[LEADERS][];
    double[] leaderCosts = new double[LEADERS];
    int[] ranks = ranking(costs);
    for (int k = 0; k < LEADERS; k++) {
      leaders[k] = wolves[ranks[k]].clone();
      leaderCosts[k] = costs[ranks[k]];
    }
    while (!search.isOver()) {
      double reach = values.number(REACH) * (1 - search.fraction());
      for (double[] wolf : wolves) {
        for (int d = 0; d < wolf.length; d++) {
          double sum = 0;
          for (double[] leader : leaders) {
            double distance = Math.abs(2 * random.nextDouble() * leader[d] - wolf[d]);
            sum += leader[d] - reach * (2 * random.nextDouble() - 1) * distance;
          }
          wolf[d] = Math.clamp(sum / LEADERS, 0, 1);
        }
      }
      double[] found = search.costs(wolves);
      for (int i = 0; i < wolves.length; i++) {
        promote(wolves[i], found[i], leaders, leaderCosts);
      }
    }
  }

  private static void promote(double[] wolf, double cost, double[][] leaders, double[] costs) {
    int place = LEADERS;
    while (place > 0 && cost < costs[place - 1]) {
      place--;
    }
    if (place < LEADERS) {
      System.arraycopy(leaders, place, leaders, place + 1, LEADERS - 1 - place);
      System.arraycopy(costs, place, costs, place + 1, LEADERS - 1 - place);
      leaders[place] = wolf.clone();
      costs[place] = cost;
    }
  }
}
