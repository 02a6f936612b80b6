package org.arraymend.core.sky;

import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;

/** Two coordinates for directions, in radians. A chart is smooth past the ranges that use it. */
@FunctionalInterface
interface Chart {
  Vector3 at(double a, double b);

  /**
   * Azimuthal equidistant about broadside ({@code side} 1) or its opposite (−1). Unlike (u, v) it
   * stays smooth on the horizon, where element patterns and heights change fastest.
   */
  static Chart azimuthal(Frame frame, double side) {
    return (a, b) -> {
      double theta = Math.sqrt(a * a + b * b);
      double scale = theta == 0 ? 1 : Math.sin(theta) / theta;
      return frame.toGlobal(a * scale, b * scale, side * Math.cos(theta));
    };
  }

  /** The angle from {@code pole}, and the angle around it from {@code meridian}. */
  static Chart polar(Vector3 pole, Vector3 meridian) {
    Vector3 third = pole.cross(meridian);
    return (a, b) ->
        meridian
            .times(Math.cos(b))
            .plus(third.times(Math.sin(b)))
            .times(Math.sin(a))
            .plus(pole.times(Math.cos(a)));
  }
}
