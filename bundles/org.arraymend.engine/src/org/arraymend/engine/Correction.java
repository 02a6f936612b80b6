package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.spi.Bound;

/**
 * What an optimizer achieved.
 *
 * @param state the corrected array
 * @param redesigned whether elements were moved, so that this is no field repair
 * @param needed false where the damaged array met the goal, and its weights are handed back
 * @param proof for the problem's own positions
 * @param evaluations how often the objective was evaluated
 * @param history the best so far, in order of time
 * @param stoppedEarly whether a cancel or a time limit ended the run
 */
public record Correction(
    State state,
    boolean redesigned,
    boolean needed,
    Proof proof,
    long evaluations,
    List<Step> history,
    boolean stoppedEarly) {

  /**
   * One point of a convergence curve.
   *
   * @param evaluations how many were spent; for a method that uses none, the step's number
   * @param cost the best so far: the objective's value, or else the mask level in dB
   * @param boundDb the best bound so far
   */
  public record Step(long evaluations, double cost, OptionalDouble boundDb) {}

  /** A level that no weights get {@code maskDb} under, where one could be proven. */
  public Optional<Bound> bound() {
    return proof.mask();
  }

  Correction withState(State other) {
    return new Correction(other, redesigned, needed, proof, evaluations, history, stoppedEarly);
  }

  /** How far the mask level lies above the bound, in dB. */
  public OptionalDouble gapDb() {
    OptionalDouble level = state.figures().maskDb();
    return bound().isPresent() && level.isPresent()
        ? OptionalDouble.of(level.getAsDouble() - bound().get().levelDb())
        : OptionalDouble.empty();
  }
}
