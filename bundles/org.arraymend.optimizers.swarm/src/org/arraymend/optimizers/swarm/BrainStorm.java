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
 * Brain storm optimization (Grewal 2021, equations 4 to 6 and Table 1). A cluster's centre is its
 * best idea. A centre that is replaced serves as a parent for one generation, and the idea that it
 * stood for stays in the population.
 */
public final class BrainStorm extends PopulationMethod {
  private static final Setting CLUSTERS =
      Setting.integer("clusters", 5, 1, 100, "The number of groups of ideas.");
  private static final Setting REPLACE =
      Setting.number("p-replace", 0.2, 0, 1, "The chance that a centre is drawn afresh.");
  private static final Setting ONE_CLUSTER =
      Setting.number(
          "p-one", 0.8, 0, 1, "The chance that an idea comes from one cluster, not two.");
  private static final Setting ONE_CENTRE =
      Setting.number("p-one-centre", 0.4, 0, 1, "The chance that it then comes from the centre.");
  private static final Setting TWO_CENTRES =
      Setting.number(
          "p-two-centres", 0.5, 0, 1, "The chance that two clusters give their centres.");
  private static final Setting STEP =
      Setting.number("step", 0.25, 0, 1, "The first step's scale, as a share of the box.");

  public BrainStorm() {
    super(100, 300, List.of(CLUSTERS, REPLACE, ONE_CLUSTER, ONE_CENTRE, TWO_CENTRES, STEP));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Brain storm optimization (Grewal 2021).";
  }

  @Override
  protected void evolve(
      double[][] ideas, double[] costs, Search search, Settings values, RandomGenerator random) {
    double oneCluster = values.number(ONE_CLUSTER);
    double oneCentre = values.number(ONE_CENTRE);
    double twoCentres = values.number(TWO_CENTRES);
    double[][] trials = new double[ideas.length][search.dimension()];
    while (!search.isOver()) {
      int[][] clusters = Clusters.of(ideas, ranking(costs), values.integer(CLUSTERS), random);
      double[][] centres = new double[clusters.length][];
      for (int c = 0; c < centres.length; c++) {
        centres[c] = ideas[clusters[c][0]];
      }
      if (random.nextDouble() < values.number(REPLACE)) {
        centres[random.nextInt(centres.length)] = search.scatter(1, 1)[0];
      }
      double step = values.number(STEP) * Math.exp(1 - 1 / (1 - search.fraction()));
      for (double[] trial : trials) {
        boolean one = random.nextDouble() < oneCluster;
        boolean central = random.nextDouble() < (one ? oneCentre : twoCentres);
        int a = one ? bySize(clusters, ideas.length, random) : random.nextInt(clusters.length);
        int b = random.nextInt(clusters.length);
        double[] first = central ? centres[a] : ideas[member(clusters[a], random)];
        double[] second = central ? centres[b] : ideas[member(clusters[b], random)];
        blend(first, one ? first : second, step, trial, random);
      }
      keepBetter(trials, ideas, costs, search);
    }
  }

  private static void blend(
      double[] first, double[] second, double step, double[] trial, RandomGenerator random) {
    double share = random.nextDouble();
    double zeta = step * random.nextDouble();
    for (int d = 0; d < trial.length; d++) {
      double idea = share * first[d] + (1 - share) * second[d];
      trial[d] = Math.clamp(idea + zeta * random.nextGaussian(), 0, 1);
    }
  }

  private static int member(int[] cluster, RandomGenerator random) {
    return cluster[random.nextInt(cluster.length)];
  }

  private static int bySize(int[][] clusters, int total, RandomGenerator random) {
    int cluster = 0;
    for (int left = random.nextInt(total); left >= clusters[cluster].length; cluster++) {
      left -= clusters[cluster].length;
    }
    return cluster;
  }
}
