package org.arraymend.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The outcome of a job.
 *
 * @param job as it was run: its problem has the final region, and its method every setting's value
 * @param targetDb the level that was aimed for, if any
 * @param healthy the array as designed
 * @param damaged the same weights with the faults
 * @param correction empty for an analysis, and where no weights exist
 * @param shortfalls a sentence for each part of the goal or the constraints that is missed
 * @param warnings sentences for the user
 * @param plugins the version of each plug-in that was run, by its name
 * @param seconds wall time from the problem to the measured result
 */
public record Result(
    Job job,
    OptionalDouble targetDb,
    State healthy,
    State damaged,
    Optional<Correction> correction,
    List<String> shortfalls,
    List<String> warnings,
    Map<String, String> plugins,
    double seconds) {

  /** Whether the goal and every constraint are met. */
  public boolean goalMet() {
    return shortfalls.isEmpty();
  }
}
