package org.arraymend.sweep;

import java.util.List;
import java.util.Optional;
import org.arraymend.engine.Result;
import org.arraymend.store.shard.Shard;
import org.arraymend.sweep.CaseResult.Status;

/**
 * What a sweep, or one shard of it, has found.
 *
 * @param plan what was asked
 * @param shard the part of the sweep that the figures cover
 * @param planned how many cases that part has
 * @param resumed how many of them the folder held at the start
 * @param groups one for each failure rate that has a case, or one in all
 * @param critical the elements that failed in any case, the most critical first
 * @param worst the few worst cases, the worst first
 * @param worstCorrection the first of those that has weights, measured in full; empty for a shard,
 *     after a stop, and after a merge, which does not have the array
 * @param seconds wall time
 */
public record SweepSummary(
    SweepPlan plan,
    Shard shard,
    long planned,
    long resumed,
    List<Group> groups,
    List<Criticality> critical,
    List<Row> worst,
    Optional<Result> worstCorrection,
    double seconds) {

  /** How many cases have a row. */
  public long cases() {
    return groups.stream().mapToLong(Group::cases).sum();
  }

  /** How many cases ended so. */
  public long count(Status status) {
    return groups.stream().mapToLong(group -> group.count(status)).sum();
  }

  /** The tables that it has left in its folder, if it had one. */
  public List<String> tables() {
    return Sweep.TABLES.stream()
        .filter(
            name ->
                !name.equals(SweepFiles.LOOKUP) || (plan.spec().lookupTable() && !stoppedEarly()))
        .toList();
  }

  /** Whether a cancel or a time limit left cases undone. Running the sweep again does the rest. */
  public boolean stoppedEarly() {
    return cases() < planned;
  }
}
