package org.arraymend.formats.grid;

import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;

/**
 * A direction as a file gives it, in degrees. A θ under 0° or over 180° goes on past the pole.
 *
 * @param theta from +z
 * @param phi from +x toward +y
 */
public record Angles(double theta, double phi) {
  /** The unit vector. */
  public Vector3 vector() {
    Angles usual = usual();
    return new Direction(usual.theta, Math.IEEEremainder(usual.phi, 360)).vector();
  }

  /** Whether θ has gone past a pole, which turns the unit vectors of θ and φ around. */
  boolean isPastPole() {
    return theta != 180 && (Math.IEEEremainder(theta, 360) < 0 || theta == -180);
  }

  /** The same direction with θ from 0° to 180°. */
  Angles usual() {
    return new Angles(Math.abs(Math.IEEEremainder(theta, 360)), isPastPole() ? phi + 180 : phi);
  }
}
