package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.spi.GainAim.Gain;

/**
 * What a correction aims for. Under a mask the target is a margin of 0 dB.
 *
 * @param holdsRegion whether the problem's own region is kept; else one of its shape is sought
 * @param targetDb the sidelobe level to reach. Where it is empty, every goal but the lowest level
 *     takes the healthy one
 * @param minimize the figure to lower. Empty for weights that are safe to load: the target restored
 *     at the least cost, or at a held region the lowest level that hides no lobe inside it
 */
public record Goal(boolean holdsRegion, OptionalDouble targetDb, Optional<Minimize> minimize) {
  /** The default: the healthy sidelobe level, at the least cost in beamwidth and gain. */
  public static final Goal RESTORE = new Goal(false, OptionalDouble.empty());

  /** The lowest level at the problem's own region, with no higher lobe inside it. */
  public static final Goal HOLD = new Goal(true, OptionalDouble.empty());

  /** The lowest level at the problem's own region, whatever lies inside it. */
  public static final Goal LEVEL = HOLD.minimizing(Minimize.LEVEL);

  /** A figure to lower at any cost in the others. */
  public enum Minimize {
    /** The mask level at the problem's own region, whatever lies inside it. */
    LEVEL,
    /** The region that reaches the target, even under the healthy width. */
    WIDTH,
    /** The loss of efficiency at which the target is reached. */
    EFFICIENCY_LOSS,
    /** The loss of EIRP at which the target is reached. */
    EIRP_LOSS
  }

  /** Refuses a target that is not negative, and the narrowest region at a held one. */
  public Goal {
    double target = targetDb.orElse(-1);
    require(
        target < 0 && target >= -300,
        "The target level must be negative and no lower than -300 dB, not %s dB.",
        target);
    require(
        !holdsRegion || !minimize.equals(Optional.of(Minimize.WIDTH)),
        "The width cannot be minimized while a beamwidth is held: drop one of the two.");
  }

  /** Minimizes nothing in particular. */
  public Goal(boolean holdsRegion, OptionalDouble targetDb) {
    this(holdsRegion, targetDb, Optional.empty());
  }

  /** Restores this level. */
  public static Goal reach(double targetDb) {
    return new Goal(false, OptionalDouble.of(targetDb));
  }

  /** The lowest level is always sought at the problem's own region. */
  public Goal minimizing(Minimize figure) {
    return new Goal(holdsRegion || figure == Minimize.LEVEL, targetDb, Optional.of(figure));
  }

  /** The gain that the goal maximises, if it is such a goal. */
  public Optional<Gain> gain() {
    return minimizes(Minimize.EFFICIENCY_LOSS)
        ? Optional.of(Gain.EFFICIENCY)
        : Optional.of(Gain.EIRP).filter(gain -> minimizes(Minimize.EIRP_LOSS));
  }

  /** Whether this is the default goal, with or without a target of its own. */
  public boolean restores() {
    return !holdsRegion && minimize.isEmpty();
  }

  /** Whether this figure is the one to lower. */
  public boolean minimizes(Minimize figure) {
    return minimize.equals(Optional.of(figure));
  }
}
