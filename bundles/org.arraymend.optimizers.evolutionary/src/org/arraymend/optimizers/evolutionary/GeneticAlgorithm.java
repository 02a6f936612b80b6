package org.arraymend.optimizers.evolutionary;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.spi.PopulationMethod;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The genetic algorithm of Khan et al. 2013, Table 1: rank scaling, roulette selection, elites,
 * scattered crossover and adaptive feasible mutation. The paper only names these operators. Here a
 * parent's share is 1/√rank, and a mutation is one step in a random direction, held to the box,
 * which grows after a generation that improved the best and shrinks after one that did not.
 */
public class GeneticAlgorithm extends PopulationMethod {
  private static final Setting CROSSOVER =
      Setting.number(
          "crossover", 0.2, 0, 1, "The share of children made by crossover; the rest are mutants.");
  private static final Setting ELITES =
      Setting.integer("elites", 2, 0, 1000, "How many of the best points survive unchanged.");
  private static final Setting STEP_FACTOR =
      Setting.number("step-factor", 4, 1, 100, "By how much the mutation's step grows or shrinks.");
  private static final double LEAST_STEP = 1e-8;

  public GeneticAlgorithm() {
    this(List.of());
  }

  GeneticAlgorithm(List<Setting> others) {
    super(
        200,
        500,
        Stream.concat(Stream.of(CROSSOVER, ELITES, STEP_FACTOR), others.stream()).toList());
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Genetic algorithm (Khan et al. 2013).";
  }

  @Override
  protected void evolve(
      double[][] points, double[] costs, Search search, Settings values, RandomGenerator random) {
    breed(points, costs, search, values, random, search.budget());
  }

  /** Goes on until so many evaluations are spent, and returns the best point of them all. */
  static double[] breed(
      double[][] points,
      double[] costs,
      Search search,
      Settings values,
      RandomGenerator random,
      long until) {
    int size = points.length;
    int elites = values.integer(ELITES);
    InvalidInputException.require(
        elites < size, "The setting 'elites' must be under the population of %d.", size);
    long crossed = Math.round(values.number(CROSSOVER) * (size - elites));
    double factor = values.number(STEP_FACTOR);
    double[] wheel = wheel(size);
    int[] ranks = ranking(costs);
    double[] best = points[ranks[0]];
    double bestCost = costs[ranks[0]];
    double step = 1;
    while (search.spent() < until && !search.isOver()) {
      double[][] children = new double[size - elites][];
      for (int c = 0; c < children.length; c++) {
        double[] parent = points[ranks[spin(wheel, random)]];
        children[c] =
            c < crossed
                ? crossover(parent, points[ranks[spin(wheel, random)]], random)
                : mutant(parent, step, random);
      }
      double[] childCosts = search.costs(children);
      for (int c = 0; c < children.length; c++) {
        points[ranks[elites + c]] = children[c];
        costs[ranks[elites + c]] = childCosts[c];
      }
      ranks = ranking(costs);
      boolean improved = costs[ranks[0]] < bestCost;
      if (improved) {
        best = points[ranks[0]];
        bestCost = costs[ranks[0]];
      }
      step = Math.clamp(improved ? step * factor : step / factor, LEAST_STEP, 1);
    }
    return best;
  }

  /** The running sum of the ranks' shares. */
  private static double[] wheel(int size) {
    double[] wheel = new double[size];
    double sum = 0;
    for (int rank = 0; rank < size; rank++) {
      sum += 1 / Math.sqrt(rank + 1);
      wheel[rank] = sum;
    }
    return wheel;
  }

  private static int spin(double[] wheel, RandomGenerator random) {
    int found = Arrays.binarySearch(wheel, random.nextDouble(wheel[wheel.length - 1]));
    return found < 0 ? -found - 1 : found;
  }

  private static double[] crossover(double[] mother, double[] father, RandomGenerator random) {
    double[] child = new double[mother.length];
    for (int d = 0; d < child.length; d++) {
      child[d] = random.nextBoolean() ? mother[d] : father[d];
    }
    return child;
  }

  private static double[] mutant(double[] parent, double step, RandomGenerator random) {
    double[] child = new double[parent.length];
    double length = Double.MIN_NORMAL;
    for (int d = 0; d < child.length; d++) {
      child[d] = random.nextGaussian();
      length += child[d] * child[d];
    }
    double scale = step / Math.sqrt(length);
    for (int d = 0; d < child.length; d++) {
      child[d] = Math.clamp(parent[d] + scale * child[d], 0, 1);
    }
    return child;
  }
}
