package org.arraymend.optimizers.convex;

/**
 * A place at which the program holds the field down. Fields are relative to the reference at the
 * design frequency.
 *
 * @param probe the direction and the frequency
 * @param perLevel in the mask, the field allowed for each unit of the level; elsewhere 0
 * @param limit outside the mask, the most that the problem allows; in it, 0
 * @param aim outside the mask, the most that the program allows; in it, 0
 */
record Sample(Probe probe, double perLevel, double limit, double aim) {
  static Sample inMask(Probe probe, double perLevel) {
    return new Sample(probe, perLevel, 0, 0);
  }

  static Sample under(Probe probe, double limit, double aim) {
    return new Sample(probe, 0, limit, aim);
  }

  boolean isInMask() {
    return perLevel > 0;
  }
}
