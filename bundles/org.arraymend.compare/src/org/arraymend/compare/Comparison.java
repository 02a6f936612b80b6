package org.arraymend.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.engine.Result;

/**
 * Optimizers side by side on one problem, on equal budgets.
 *
 * @param terms what all runs have in common
 * @param standings one for each contender, in the order given
 * @param overallP the Kruskal-Wallis test that all mask levels come from one distribution
 * @param pairs a rank test for each pair of contenders that have two runs or more
 * @param complete false for one shard of many, and after a stop
 * @param stoppedEarly whether a cancel or a time limit left runs of this shard undone
 * @param best the leading contender's best run, measured in full; only where a whole comparison was
 *     kept in a folder, for its report
 */
public record Comparison(
    Terms terms,
    List<Standing> standings,
    OptionalDouble overallP,
    List<PairTest> pairs,
    boolean complete,
    boolean stoppedEarly,
    Optional<Result> best) {

  /** The level under which an adjusted p-value counts as a difference. */
  public static final double SIGNIFICANCE = 0.05;

  Comparison withBest(Optional<Result> result) {
    return new Comparison(terms, standings, overallP, pairs, complete, stoppedEarly, result);
  }

  /** The contenders that gave weights, by their median runs, from the best on. */
  public List<Standing> ranked() {
    return standings.stream()
        .filter(standing -> !standing.runs().isEmpty())
        .sorted(Comparator.comparingDouble(Standing::medianRank))
        .toList();
  }

  /** Whether any run gave weights. */
  public boolean hasRuns() {
    return standings.stream().anyMatch(standing -> !standing.runs().isEmpty());
  }

  /** The sum of the runs' wall times. */
  public double seconds() {
    return standings.stream().flatMap(s -> s.runs().stream()).mapToDouble(Run::seconds).sum();
  }

  /** A sentence for each contender that failed or refused the problem, naming it. */
  public List<String> failures() {
    return standings.stream().flatMap(standing -> standing.failures().stream()).toList();
  }

  /**
   * What all runs have in common.
   *
   * @param entrants the contenders, with every setting's value
   * @param objective the id of the cost that the heuristics lower
   * @param objectiveSettings every setting's value
   * @param evaluations the budget of each run
   * @param firstSeed run k, from 0, has this seed plus k
   * @param runs of each contender
   * @param failed the dead elements, from 1
   * @param beamwidthDeg the main-lobe region of every run
   * @param damagedMaskDb the level before any correction
   * @param boundDb the level that no weights get under
   * @param boundFromRelaxation whether no weights need reach the bound
   * @param margins under a mask, by whose margin the runs are then ranked
   * @param shortfalls a sentence for each part of the goal that even the best weights miss
   * @param warnings sentences on the problem itself
   */
  public record Terms(
      List<Entrant> entrants,
      String objective,
      Map<String, String> objectiveSettings,
      long evaluations,
      long firstSeed,
      int runs,
      List<Integer> failed,
      double beamwidthDeg,
      OptionalDouble damagedMaskDb,
      OptionalDouble boundDb,
      boolean boundFromRelaxation,
      Optional<Margins> margins,
      List<String> shortfalls,
      List<String> warnings) {}

  /**
   * The margins under a mask that all runs are set against, in dB.
   *
   * @param damagedDb before any correction
   * @param boundDb one that no weights pass
   */
  public record Margins(OptionalDouble damagedDb, OptionalDouble boundDb) {}

  /**
   * A contender as it is run.
   *
   * @param label as it was entered: the optimizer's id, with any settings of its own
   * @param optimizer its id
   * @param settings every setting's value
   */
  public record Entrant(String label, String optimizer, Map<String, String> settings) {}

  /**
   * How one contender did.
   *
   * @param label from its {@link Entrant}
   * @param runs those that gave weights, in the order of their seeds
   * @param maskDb of those runs; empty where there are none
   * @param marginDb likewise, under a mask; here the best is the greatest
   * @param gapDb the median's distance above the bound; empty for a redesign, which is not bound
   * @param medianSeconds wall time of one run
   * @param curve the objective's value against the evaluations; empty for a method that uses none
   * @param failures why its other runs gave no weights, each reason once
   * @param faulty whether a plug-in was at fault in one of them, and did not just refuse the
   *     problem
   */
  public record Standing(
      String label,
      List<Run> runs,
      Optional<Summary> maskDb,
      Optional<Summary> marginDb,
      OptionalDouble gapDb,
      OptionalDouble medianSeconds,
      List<CurvePoint> curve,
      List<String> failures,
      boolean faulty) {

    /** The runs that hold every null and limit. */
    public long runsWithinConstraints() {
      return runs.stream().filter(run -> run.shortfalls().isEmpty()).count();
    }

    private double medianRank() {
      return Statistics.summary(runs.stream().mapToDouble(Run::rank).toArray()).median();
    }
  }

  /**
   * One run that gave weights.
   *
   * @param seed with which {@code correct} repeats it
   * @param maskDb measured afresh from its weights
   * @param marginDb likewise, under a mask
   * @param evaluations how many it spent
   * @param seconds wall time
   * @param redesigned whether it moved elements
   * @param shortfalls a sentence for each null or limit that it misses
   * @param curve the lowest cost so far at each of the comparison's checkpoints, or nothing
   */
  public record Run(
      long seed,
      double maskDb,
      OptionalDouble marginDb,
      long evaluations,
      double seconds,
      boolean redesigned,
      List<String> shortfalls,
      List<Double> curve) {

    /** More than any two levels differ by, in dB. */
    private static final double INFEASIBLE = 1000;

    /** Orders runs by their levels, with those that miss a null or a limit behind all others. */
    double rank() {
      double level = marginDb.isPresent() ? -marginDb.getAsDouble() : maskDb;
      return shortfalls.isEmpty() ? level : level + INFEASIBLE;
    }
  }

  /**
   * Some values in brief; lower is better. Quartiles are interpolated as numpy does by default.
   *
   * @param deviation the sample standard deviation; 0 for one value
   */
  public record Summary(
      double best,
      double lowerQuartile,
      double median,
      double upperQuartile,
      double worst,
      double mean,
      double deviation) {
    /** Of the negated values: the best of those is the greatest. */
    Summary negated() {
      return new Summary(-best, -upperQuartile, -median, -lowerQuartile, -worst, -mean, deviation);
    }
  }

  /** The lowest cost so far, across the runs, once so many evaluations were spent. */
  public record CurvePoint(long evaluations, Summary cost) {}

  /**
   * The two-sided Mann-Whitney test on two contenders' mask levels. A run that misses a null or a
   * limit counts as higher than any that holds them.
   *
   * @param first a label
   * @param second a later label
   * @param firstWins the chance that a run of the first is lower than one of the second, ties
   *     counting half (Vargha and Delaney's A)
   * @param p on its own
   * @param adjustedP by Holm's method, over all pairs
   */
  public record PairTest(
      String first, String second, double firstWins, double p, double adjustedP) {

    /** The label of the lower one, where the difference is significant. */
    public Optional<String> winner() {
      return adjustedP < SIGNIFICANCE
          ? Optional.of(firstWins > 0.5 ? first : second)
          : Optional.empty();
    }
  }
}
