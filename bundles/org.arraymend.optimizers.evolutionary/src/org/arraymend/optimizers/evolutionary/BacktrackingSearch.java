package org.arraymend.optimizers.evolutionary;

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
 * Backtracking search, as in Zaman et al. 2019: Pseudocode 1, Algorithms 2 and 3, and Table 1. The
 * paper leaves the factor G of its equation 19 open; here it is a normal draw times {@code scale}.
 */
public final class BacktrackingSearch extends PopulationMethod {
  private static final Setting MIX_RATE =
      Setting.number("mix-rate", 1, 0, 1, "The largest share of a point's variables that mutate.");
  private static final Setting SCALE =
      Setting.number("scale", 3, 0, 10, "The deviation of the factor on each generation's step.");

  public BacktrackingSearch() {
    super(80, 1000, List.of(MIX_RATE, SCALE));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Backtracking search (Zaman et al. 2019).";
  }

  @Override
  protected void evolve(
      double[][] points, double[] costs, Search search, Settings values, RandomGenerator random) {
    int dimension = search.dimension();
    double mixRate = values.number(MIX_RATE);
    double scale = values.number(SCALE);
    double[][] past = search.scatter(points.length, 1);
    double[][] trials = new double[points.length][dimension];
    var partners = new Shuffle(points.length, random);
    var variables = new Shuffle(dimension, random);
    while (!search.isOver()) {
      if (random.nextBoolean()) {
        for (int i = 0; i < points.length; i++) {
          System.arraycopy(points[i], 0, past[i], 0, dimension);
        }
      }
      double factor = scale * random.nextGaussian();
      boolean mixes = random.nextBoolean();
      for (int i = 0; i < points.length; i++) {
        int mutated = mixes ? (int) Math.ceil(mixRate * random.nextDouble() * dimension) : 1;
        System.arraycopy(points[i], 0, trials[i], 0, dimension);
        mutate(trials[i], past[partners.draw(i)], factor, Math.max(1, mutated), variables, random);
      }
      keepBetter(trials, points, costs, search);
    }
  }

  private static void mutate(
      double[] trial,
      double[] partner,
      double factor,
      int count,
      Shuffle variables,
      RandomGenerator random) {
    for (int k = 0; k < count; k++) {
      int d = variables.draw(k);
      double moved = trial[d] + factor * (partner[d] - trial[d]);
      trial[d] = moved < 0 || moved > 1 ? random.nextDouble() : moved;
    }
  }
}
