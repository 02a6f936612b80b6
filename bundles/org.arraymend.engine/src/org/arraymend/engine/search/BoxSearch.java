package org.arraymend.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.View;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Objective.Cost;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.catalog.Entry;

/** The search of one run. It holds any method to the budget, however that behaves. */
public final class BoxSearch implements Search {
  /** A method that calls this often in a row and has nothing evaluated is taken to be stuck. */
  private static final int IDLE_CALLS = 100_000;

  /** Methods keep a few arrays the size of their population: velocities, trials, archives. */
  private static final int COPIES = 4;

  /** The history keeps about one step for each 2% of growth in the evaluations. */
  private static final double HISTORY_GROWTH = 1.02;

  /** Each frequency of a band costs a whole evaluation, so few are taken beside the principal. */
  private static final int MOST_VIEWS_BETWEEN = 12;

  private final Encoding encoding;
  private final Evaluator evaluator;
  private final Terms terms;
  private final List<Step> history = new ArrayList<>();
  private final double[] bestPoint;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long spent;
  private int idleCalls;

  /**
   * What the run grants its search.
   *
   * @param budget the most evaluations
   * @param random the run's generator
   * @param shouldStop whether the user has cancelled or time is up
   * @param listener hears of each call that spent evaluations
   */
  public record Terms(
      long budget, RandomGenerator random, BooleanSupplier shouldStop, Consumer<Search> listener) {}

  /** Computes the steering vectors, or refuses where they would not fit in memory. */
  public BoxSearch(Problem problem, Entry<Objective> objective, Settings settings, Terms terms) {
    this.terms = terms;
    List<Evaluator.Frequency> frequencies = new ArrayList<>();
    for (Problem view : sampledViews(problem)) {
      Cost cost = objective.call(o -> Objects.requireNonNull(o.cost(view, settings), "no cost"));
      frequencies.add(new Evaluator.Frequency(view, cost));
    }
    encoding = new Encoding(problem, frequencies.getFirst().cost().zeros());
    evaluator = new Evaluator(encoding, objective, frequencies);
    bestPoint = encoding.uncorrected();
  }

  /** The design frequency first, the other principal ones, and some of those between them. */
  private static List<Problem> sampledViews(Problem problem) {
    List<View> views = problem.views();
    int stride = Math.ceilDiv(views.size(), MOST_VIEWS_BETWEEN);
    return IntStream.range(0, views.size())
        .filter(k -> views.get(k).isPrincipal() || k % stride == 0)
        .mapToObj(k -> views.get(k).problem())
        .toList();
  }

  @Override
  public int dimension() {
    return encoding.dimension();
  }

  @Override
  public double[][] scatter(int count, double spread) {
    Memory.require(
        8.0 * COPIES * count * dimension(),
        "A population of %,d with %,d variables",
        count,
        dimension());
    double[] centre = encoding.uncorrected();
    double[][] points = new double[count][centre.length];
    for (double[] point : points) {
      for (int d = 0; d < point.length; d++) {
        double low = Math.max(0, centre[d] - spread);
        point[d] = low + (Math.min(1, centre[d] + spread) - low) * terms.random().nextDouble();
      }
    }
    return points;
  }

  @Override
  public double[] costs(double[]... points) {
    for (double[] point : points) {
      if (point.length != dimension()) {
        throw new IllegalArgumentException(
            "a point has " + point.length + " variables, not " + dimension());
      }
    }
    int count = isOver() ? 0 : (int) Math.min(points.length, budget() - spent);
    double[] costs = new double[points.length];
    Arrays.fill(costs, count, costs.length, Double.POSITIVE_INFINITY);
    if (count > 0) {
      evaluator.evaluate(points, count, costs);
      for (int p = 0; p < count; p++) {
        spent++;
        if (costs[p] < bestCost) {
          keep(points[p], costs[p]);
        }
      }
      idleCalls = 0;
      terms.listener().accept(this);
    }
    return costs;
  }

  @Override
  public long budget() {
    return terms.budget();
  }

  @Override
  public long spent() {
    return spent;
  }

  @Override
  public boolean isOver() {
    idleCalls++;
    if (idleCalls > 2 * IDLE_CALLS) {
      throw new IllegalStateException("it did not stop when its search was over");
    }
    return spent >= budget()
        || dimension() == 0
        || idleCalls > IDLE_CALLS
        || terms.shouldStop().getAsBoolean();
  }

  @Override
  public Solution best() {
    if (spent == 0 && dimension() > 0 && !terms.shouldStop().getAsBoolean()) {
      throw new IllegalStateException("it asked for the best point and had evaluated none");
    }
    return Solution.of(encoding.weights(bestPoint));
  }

  /** The lowest cost against the evaluations spent, ending at the last of them. */
  public List<Step> history() {
    List<Step> steps = new ArrayList<>(history);
    if (!steps.isEmpty() && steps.getLast().evaluations() < spent) {
      steps.add(new Step(spent, bestCost, OptionalDouble.empty()));
    }
    return List.copyOf(steps);
  }

  private void keep(double[] point, double cost) {
    System.arraycopy(point, 0, bestPoint, 0, point.length);
    bestCost = cost;
    int size = history.size();
    if (size >= 2 && spent < HISTORY_GROWTH * history.get(size - 2).evaluations()) {
      history.removeLast();
    }
    history.add(new Step(spent, cost, OptionalDouble.empty()));
  }
}
