package org.arraymend.core.spi;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.problem.Problem;

/**
 * An optimizer that improves a population of points of a {@link Search}. It declares the settings
 * {@code population}, {@code generations} and {@code spread}, and evaluates the first population.
 */
public abstract class PopulationMethod implements Optimizer {
  private static final Setting SPREAD =
      Setting.number(
          "spread",
          1,
          0.001,
          1,
          "How far the first points may lie from the uncorrected weights; 1 is the whole box.");

  private final Setting population;
  private final Setting generations;
  private final List<Setting> settings;

  /** Takes the default size, which is at least 4, the default length, and its other settings. */
  protected PopulationMethod(int population, int generations, List<Setting> others) {
    this.population = Setting.integer("population", population, 4, 10_000, "The number of points.");
    this.generations =
        Setting.integer(
            "generations",
            generations,
            1,
            1_000_000,
            "Without a budget, the run has this many evaluations for each point.");
    settings =
        Stream.of(List.of(this.population, this.generations), others, List.of(SPREAD))
            .flatMap(List::stream)
            .toList();
  }

  @Override
  public final List<Setting> settings() {
    return settings;
  }

  @Override
  public final Solution optimize(Problem problem, Settings values, Host host) {
    Search search = host.search(evaluations(values));
    double[][] points = search.scatter(values.integer(population), values.number(SPREAD));
    double[] costs = search.costs(points);
    if (!search.isOver()) {
      evolve(points, costs, search, values, host.random());
    }
    return search.best();
  }

  /** The run's length where the user gives no budget: population times generations. */
  protected long evaluations(Settings values) {
    return (long) values.integer(population) * values.integer(generations);
  }

  /** Works until the search is over. The first points and their costs may be overwritten. */
  protected abstract void evolve(
      double[][] points, double[] costs, Search search, Settings values, RandomGenerator random);

  /** Evaluates the trials, and copies each over the point of its index where it costs less. */
  protected static void keepBetter(
      double[][] trials, double[][] points, double[] costs, Search search) {
    double[] trialCosts = search.costs(trials);
    for (int i = 0; i < trials.length; i++) {
      if (trialCosts[i] < costs[i]) {
        costs[i] = trialCosts[i];
        System.arraycopy(trials[i], 0, points[i], 0, trials[i].length);
      }
    }
  }

  /** The indices from the lowest cost to the highest; equal costs keep their order. */
  protected static int[] ranking(double[] costs) {
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
