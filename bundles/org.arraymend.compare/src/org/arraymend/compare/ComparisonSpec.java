package org.arraymend.compare;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;

/**
 * Who is compared, and how often. The job gives the objective, the budget and the first seed.
 *
 * @param contenders in the order of the tables
 * @param runs of each, with consecutive seeds
 */
public record ComparisonSpec(List<Contender> contenders, int runs) {
  /** The runs of each optimizer, unless another number is asked for. */
  public static final int DEFAULT_RUNS = 10;

  /** The budget of each run where the job gives none. */
  public static final long DEFAULT_EVALUATIONS = 80_000;

  /** The most optimizers in one comparison. */
  public static final int MAX_CONTENDERS = 50;

  /** The most runs of each optimizer. */
  public static final int MAX_RUNS = 1000;

  /** Refuses counts out of range. */
  public ComparisonSpec {
    contenders = List.copyOf(contenders);
    require(
        !contenders.isEmpty() && contenders.size() <= MAX_CONTENDERS,
        "A comparison takes 1 to %d optimizers, not %d.",
        MAX_CONTENDERS,
        contenders.size());
    require(
        runs >= 1 && runs <= MAX_RUNS,
        "A comparison takes 1 to %,d runs of each optimizer, not %,d.",
        MAX_RUNS,
        runs);
  }
}
