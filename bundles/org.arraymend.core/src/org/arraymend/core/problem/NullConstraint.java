package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;

/**
 * Directions in which the level must stay low: a point, or the sector between two corners.
 *
 * @param from one corner
 * @param to the other; φ runs upward to it, through 360° if need be
 * @param depthDb the highest level allowed, relative to the steering direction
 */
public record NullConstraint(Direction from, Direction to, double depthDb) {
  /** The depth of a point null, unless another is asked for. */
  public static final double POINT_DEPTH_DB = -100;

  /** Refuses a depth that is not negative, or lies under the floor of −300 dB. */
  public NullConstraint {
    require(
        depthDb < 0 && depthDb >= Decibels.FLOOR,
        "A null's depth must be negative and no lower than -300 dB, not %s dB.",
        depthDb);
  }

  /** A point null of the default depth. */
  public static NullConstraint at(Direction direction) {
    return new NullConstraint(direction, direction, POINT_DEPTH_DB);
  }

  public boolean isPoint() {
    return from.equals(to);
  }

  /** Where it lies, for a message. */
  public String place() {
    return isPoint() ? "at " + from : "from " + from + " to " + to;
  }
}
