package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction.Step;

/**
 * A correction with only its levels and constraints measured, for work on many cases.
 *
 * @param job as it was run: its problem has the final region
 * @param found empty where no weights exist
 * @param bound on {@code Problem.levelDb}, for the problem's own positions; see {@link #proof}
 * @param gainBoundDb on the gain that the goal maximises
 * @param shortfalls a sentence for each part of the goal or the constraints that is missed
 * @param warnings sentences for the user
 * @param stoppedEarly whether a cancel or a time limit ended the run
 */
public record Outcome(
    Job job,
    Optional<Found> found,
    Optional<Bound> bound,
    OptionalDouble gainBoundDb,
    List<String> shortfalls,
    List<String> warnings,
    boolean stoppedEarly) {

  /** Without a bound on gain. */
  public Outcome(
      Job job,
      Optional<Found> found,
      Optional<Bound> bound,
      List<String> shortfalls,
      List<String> warnings,
      boolean stoppedEarly) {
    this(job, found, bound, OptionalDouble.empty(), shortfalls, warnings, stoppedEarly);
  }

  /** The bounds, in terms of the figures that users see. */
  public Proof proof() {
    return Proof.of(job.problem(), bound, gainBoundDb);
  }

  /**
   * The weights and what they took.
   *
   * @param weights as the hardware takes them
   * @param movedTo the new positions of a redesign
   * @param maskDb measured afresh; empty where the region leaves no mask
   * @param sllDb measured afresh, over the band; empty where there is no sidelobe
   * @param needed false where the damaged array met the goal, and its weights are handed back
   * @param evaluations how often the objective was evaluated
   * @param history the best so far, in order of time
   */
  public record Found(
      Weights weights,
      Optional<Layout> movedTo,
      OptionalDouble maskDb,
      OptionalDouble sllDb,
      boolean needed,
      long evaluations,
      List<Step> history) {}
}
