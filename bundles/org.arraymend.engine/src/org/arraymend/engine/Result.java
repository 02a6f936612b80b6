package org.arraymend.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The outcome of a job.
 *
 * @param job as it was run: its problem has the final region, and its method every setting's value
 * @param targetDb the level that was aimed for, if any
 * @param healthy the array as designed
 * @param damaged the same weights with the faults
 * @param correction empty for an analysis, and where no weights exist
 * @param shortfalls a sentence for each part of the goal or the constraints that is missed
 * @param advice sentences on what is to blame for a miss, and on cheaper answers nearby
 * @param warnings sentences for the user
 * @param plugins the version of each plug-in that was run, by its name
 * @param stoppedEarly whether a cancel or a time limit cut the search or the tolerances short
 * @param seconds wall time from the problem to the measured result
 */
public record Result(
    Job job,
    OptionalDouble targetDb,
    State healthy,
    State damaged,
    Optional<Correction> correction,
    List<String> shortfalls,
    List<String> advice,
    List<String> warnings,
    Map<String, String> plugins,
    boolean stoppedEarly,
    double seconds) {

  /** Whether the goal and every constraint are met. */
  public boolean goalMet() {
    return shortfalls.isEmpty();
  }

  /** A figure of the corrected array; empty where there is no correction. */
  public OptionalDouble corrected(Function<State, OptionalDouble> figure) {
    return correction.map(made -> figure.apply(made.state())).orElse(OptionalDouble.empty());
  }

  /** False where the damaged array meets the goal as it is, so that there is nothing to load. */
  public boolean correctionNeeded() {
    return correction.map(Correction::needed).orElse(true);
  }
}
