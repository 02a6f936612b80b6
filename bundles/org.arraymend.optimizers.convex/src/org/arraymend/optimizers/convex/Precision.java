package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import org.arraymend.core.Decibels;

/**
 * How close to its bound a level must come.
 *
 * @param gapDb what is always close enough
 * @param aimDb a level, where a run only has to show how far to which side of it the optimum lies
 */
record Precision(double gapDb, OptionalDouble aimDb) {
  /** Ends a search at the first weights that meet the constraints. */
  static final Precision ANY_LEVEL = new Precision(400, OptionalDouble.empty());

  private static final double SHARE_OF_DISTANCE = 0.3;

  /** The relative distance from this bound, a ratio of fields, that is close enough. */
  double tolerance(double bound) {
    double distanceDb =
        aimDb.isPresent() && bound > 0 ? Decibels.ofField(bound) - aimDb.getAsDouble() : 0;
    return Decibels.toField(Math.max(gapDb, SHARE_OF_DISTANCE * Math.abs(distanceDb))) - 1;
  }
}
