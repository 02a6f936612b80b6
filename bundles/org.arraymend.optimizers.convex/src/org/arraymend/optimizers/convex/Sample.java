package org.arraymend.optimizers.convex;

import org.arraymend.core.Vector3;

/**
 * A direction in which the program holds the field down. Fields are relative to the steered one.
 *
 * @param direction a unit vector
 * @param limit the most that the problem allows there; 0 in the mask, where the level is sought
 * @param aim the most that the program allows
 */
record Sample(Vector3 direction, double limit, double aim) {
  static Sample inMask(Vector3 direction) {
    return new Sample(direction, 0, 0);
  }

  boolean isInMask() {
    return limit == 0;
  }
}
