package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.OptionalDouble;

/**
 * What a correction aims for.
 *
 * @param holdsRegion true for the lowest level at the problem's own region; false for the narrowest
 *     region of that shape that reaches the target
 * @param targetDb the mask level to reach. Where it is empty, a search for the narrowest region
 *     takes the healthy sidelobe level
 */
public record Goal(boolean holdsRegion, OptionalDouble targetDb) {
  /** The default: the narrowest region that restores the healthy sidelobe level. */
  public static final Goal RESTORE = new Goal(false, OptionalDouble.empty());

  /** The lowest level at the problem's own region. */
  public static final Goal HOLD = new Goal(true, OptionalDouble.empty());

  /** Refuses a target that is not negative. */
  public Goal {
    double target = targetDb.orElse(-1);
    require(
        target < 0 && target >= -300,
        "The target level must be negative and no lower than -300 dB, not %s dB.",
        target);
  }

  /** The narrowest region that reaches this level. */
  public static Goal reach(double targetDb) {
    return new Goal(false, OptionalDouble.of(targetDb));
  }
}
