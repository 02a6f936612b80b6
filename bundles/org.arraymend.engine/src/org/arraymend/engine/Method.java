package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * How a correction is found. With the job, it decides the weights.
 *
 * @param optimizer its id
 * @param settings the optimizer's, as text; the rest take their defaults
 * @param objective the id of the cost, for an optimizer that uses one
 * @param objectiveSettings the objective's, as text
 * @param seed of the run's random generator
 * @param evaluations the budget; empty for the length that the optimizer's settings give
 */
public record Method(
    String optimizer,
    Map<String, String> settings,
    String objective,
    Map<String, String> objectiveSettings,
    long seed,
    OptionalLong evaluations) {

  /** The optimizer that proves the bound, and the default. */
  public static final String CONVEX = "convex";

  /** The default objective. */
  public static final String MASK = "mask";

  /** The largest budget. */
  public static final long MAX_EVALUATIONS = 10_000_000_000L;

  /** Refuses a budget out of range. */
  public Method {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    objectiveSettings = Collections.unmodifiableMap(new LinkedHashMap<>(objectiveSettings));
    long budget = evaluations.orElse(1);
    require(
        budget >= 1 && budget <= MAX_EVALUATIONS,
        "The budget must be from 1 to %,d evaluations, not %,d.",
        MAX_EVALUATIONS,
        budget);
  }

  /** An optimizer with every default, and seed 1. */
  public static Method of(String optimizer) {
    return new Method(optimizer, Map.of(), MASK, Map.of(), 1, OptionalLong.empty());
  }

  public Method withSeed(long other) {
    return new Method(optimizer, settings, objective, objectiveSettings, other, evaluations);
  }

  public Method withEvaluations(long budget) {
    return new Method(
        optimizer, settings, objective, objectiveSettings, seed, OptionalLong.of(budget));
  }
}
