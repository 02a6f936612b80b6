package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import org.arraymend.core.Decibels;

/**
 * How close to its bound a level or a loss must come.
 *
 * @param gapDb what is always close enough
 * @param aimDb a level, where a run only has to show how far to which side of it the optimum lies
 * @param roughOverAim whether that also holds where the optimum misses the aim
 */
record Precision(double gapDb, OptionalDouble aimDb, boolean roughOverAim) {
  /** Ends a search at the first weights that meet the constraints. */
  static final Precision ANY_LEVEL = of(400);

  /** Shares of the bound's distance from the aim. Under it, the level stays in the far half. */
  private static final double SHARE_OVER_AIM = 0.8;

  private static final double SHARE_UNDER_AIM = 0.45;

  static Precision of(double gapDb) {
    return new Precision(gapDb, OptionalDouble.empty(), false);
  }

  /** The relative distance from this bound, a ratio of fields, that is close enough. */
  double tolerance(double bound) {
    double distanceDb =
        aimDb.isPresent() && bound > 0 ? Decibels.ofField(bound) - aimDb.getAsDouble() : 0;
    double share = distanceDb > 0 && roughOverAim ? SHARE_OVER_AIM : -SHARE_UNDER_AIM;
    return Decibels.toField(Math.max(gapDb, share * distanceDb)) - 1;
  }
}
