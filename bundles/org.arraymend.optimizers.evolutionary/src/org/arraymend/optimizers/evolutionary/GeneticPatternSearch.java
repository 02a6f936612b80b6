package org.arraymend.optimizers.evolutionary;

import java.util.random.RandomGenerator;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Settings;

/**
 * The genetic algorithm, then pattern search from its best point (Khan et al. 2013, Figure 4). A
 * budget is divided between the two in the ratio of their own lengths.
 */
public final class GeneticPatternSearch extends GeneticAlgorithm {
  public GeneticPatternSearch() {
    super(PatternSearch.SETTINGS);
  }

  @Override
  public String description() {
    return "Genetic algorithm refined by pattern search (Khan et al. 2013).";
  }

  @Override
  protected long evaluations(Settings values) {
    return super.evaluations(values) + values.integer(PatternSearch.POLLS);
  }

  @Override
  protected void evolve(
      double[][] points, double[] costs, Search search, Settings values, RandomGenerator random) {
    double share = (double) super.evaluations(values) / evaluations(values);
    double[] best =
        breed(points, costs, search, values, random, Math.round(share * search.budget()));
    PatternSearch.refine(best, search, values, random);
  }
}
