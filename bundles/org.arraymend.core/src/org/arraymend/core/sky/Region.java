package org.arraymend.core.sky;

import static org.arraymend.core.InvalidInputException.require;

/**
 * The main-lobe region: the directions left free. In direction-cosine space it is an interval (for
 * a line) or an ellipse about the steering direction, with radii sin(width/2). So each width is the
 * region's full width at broadside, and the region widens with scan as a beam does.
 *
 * @param uWidthDeg the width along a line, or along a flat array's u axis
 * @param vWidthDeg the width along a flat array's v axis; a line ignores it
 */
public record Region(double uWidthDeg, double vWidthDeg) {
  /** Refuses widths that are not between 0° and 180°. */
  public Region {
    for (double width : new double[] {uWidthDeg, vWidthDeg}) {
      require(width > 0 && width < 180, "A beamwidth must be between 0° and 180°, not %s°.", width);
    }
  }

  /** An interval or a circle. */
  public static Region of(double widthDeg) {
    return new Region(widthDeg, widthDeg);
  }

  /** From radii in direction-cosine space. Those near or past 1 give the widest region there is. */
  public static Region ofRadii(double uRadius, double vRadius) {
    return new Region(widthOf(uRadius), widthOf(vRadius));
  }

  public double uRadius() {
    return Math.sin(Math.toRadians(uWidthDeg / 2));
  }

  public double vRadius() {
    return Math.sin(Math.toRadians(vWidthDeg / 2));
  }

  /** The larger of the two widths. */
  public double widthDeg() {
    return Math.max(uWidthDeg, vWidthDeg);
  }

  /** A region of this shape whose larger width is the one given. */
  public Region scaledTo(double widthDeg) {
    double factor = of(widthDeg).uRadius() / Math.max(uRadius(), vRadius());
    return new Region(
        uWidthDeg >= vWidthDeg ? widthDeg : widthOf(uRadius() * factor),
        vWidthDeg >= uWidthDeg ? widthDeg : widthOf(vRadius() * factor));
  }

  private static double widthOf(double radius) {
    return 2 * Math.toDegrees(Math.asin(Math.min(radius, 0.9999)));
  }
}
