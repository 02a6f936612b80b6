package org.arraymend.engine.goal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.spi.Bound;

/**
 * What a search settles on.
 *
 * @param trial the weights, at the final region
 * @param bound on the problem's level at that region
 * @param gainBoundDb on the gain that the goal maximises, at that region and the target
 * @param needed false where the damaged array meets the goal as it is
 */
public record Choice(
    Trial trial, Optional<Bound> bound, OptionalDouble gainBoundDb, boolean needed) {
  Choice(Trial trial, Optional<Bound> bound) {
    this(trial, bound, OptionalDouble.empty(), true);
  }

  /** A solve for the lowest level, with its own bound. */
  public static Choice of(Trial lowest) {
    return new Choice(lowest, lowest.bound());
  }
}
