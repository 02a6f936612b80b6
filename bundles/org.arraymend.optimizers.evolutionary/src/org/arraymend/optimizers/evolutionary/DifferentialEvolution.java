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

/** DE/rand/1/bin. A variable that leaves the box goes halfway from its parent to the wall. */
public final class DifferentialEvolution extends PopulationMethod {
  private static final Setting SCALE =
      Setting.number("scale", 0.5, 0, 2, "The factor F on the difference of two points.");
  private static final Setting CROSSOVER =
      Setting.number("crossover", 0.9, 0, 1, "The chance CR that a variable is the mutant's.");

  public DifferentialEvolution() {
    super(80, 1000, List.of(SCALE, CROSSOVER));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Differential evolution, DE/rand/1/bin.";
  }

  @Override
  protected void evolve(
      double[][] points, double[] costs, Search search, Settings values, RandomGenerator random) {
    int size = points.length;
    double scale = values.number(SCALE);
    double crossover = values.number(CROSSOVER);
    double[][] trials = new double[size][search.dimension()];
    var others = new Shuffle(size - 1, random);
    while (!search.isOver()) {
      for (int i = 0; i < size; i++) {
        double[] base = points[(i + 1 + others.draw(0)) % size];
        double[] plus = points[(i + 1 + others.draw(1)) % size];
        double[] minus = points[(i + 1 + others.draw(2)) % size];
        int forced = random.nextInt(base.length);
        for (int d = 0; d < base.length; d++) {
          double parent = points[i][d];
          boolean crosses = d == forced || random.nextDouble() < crossover;
          double value = crosses ? base[d] + scale * (plus[d] - minus[d]) : parent;
          double wall = Math.clamp(value, 0, 1);
          trials[i][d] = value == wall ? value : (parent + wall) / 2;
        }
      }
      keepBetter(trials, points, costs, search);
    }
  }
}
