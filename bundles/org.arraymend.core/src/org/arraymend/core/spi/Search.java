package org.arraymend.core.spi;

/**
 * A problem as a heuristic sees it: a cost to lower over the box from 0 to 1 in each variable. The
 * host turns each point into weights that the hardware can take, applies the user's objective,
 * counts the evaluations and keeps the best. Call it from the optimizer's own thread only.
 *
 * <pre>{@code
 * Search search = host.search(10_000);
 * while (!search.isOver()) {
 *   search.costs(search.scatter(100, 1));
 * }
 * return search.best();
 * }</pre>
 */
public interface Search {
  /** The number of variables. */
  int dimension();

  /**
   * Points drawn uniformly from the part of the box within {@code spread} of the uncorrected
   * weights in each variable: 0 gives those weights, and 1 the whole box.
   *
   * @throws org.arraymend.core.InvalidInputException where so many would not fit in memory
   */
  double[][] scatter(int count, double spread);

  /**
   * The cost of each point, lower being better; a whole population in one call is much the fastest.
   * A variable outside the box counts as lying on its wall. Once the search is over, points are not
   * evaluated and cost positive infinity. The points are neither changed nor kept.
   */
  double[] costs(double[]... points);

  /** The evaluations that the whole run may spend. */
  long budget();

  /** The evaluations spent so far. */
  long spent();

  /** The share of the budget that is spent, from 0 to 1. Schedules should follow this. */
  default double fraction() {
    return (double) spent() / budget();
  }

  /** Whether the budget is spent or the run was stopped. Then return {@link #best}. */
  boolean isOver();

  /** The weights of the lowest cost so far. */
  Solution best();
}
