package org.arraymend.core;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Locale;

/**
 * A direction in spherical angles.
 *
 * @param thetaDeg degrees from +z, 0 to 180
 * @param phiDeg degrees from +x toward +y, −360 to 360
 */
public record Direction(double thetaDeg, double phiDeg) {
  /** Refuses angles out of range. */
  public Direction {
    require(thetaDeg >= 0 && thetaDeg <= 180, "θ must be from 0° to 180°, not %s°.", thetaDeg);
    require(Math.abs(phiDeg) <= 360, "φ must be from -360° to 360°, not %s°.", phiDeg);
  }

  /** The direction of a vector, with φ from 0° up to 360°. */
  public static Direction of(Vector3 vector) {
    double radius = Math.hypot(vector.x(), vector.y());
    double phi = radius < 1e-12 ? 0 : Math.toDegrees(Math.atan2(vector.y(), vector.x()));
    return new Direction(
        Math.toDegrees(Math.atan2(radius, vector.z())), phi < -1e-9 ? phi + 360 : Math.max(0, phi));
  }

  /** The unit vector. */
  public Vector3 vector() {
    // Through the elevation, so that θ = 90° gives z = 0 exactly.
    double z = Math.sin(Math.toRadians(90 - thetaDeg));
    double radius = Math.sin(Math.toRadians(Math.min(thetaDeg, 180 - thetaDeg)));
    double phi = Math.toRadians(phiDeg);
    return new Vector3(radius * Math.cos(phi), radius * Math.sin(phi), z);
  }

  @Override
  public String toString() {
    return phiDeg == 0
        ? String.format(Locale.ROOT, "θ = %.2f°", thetaDeg)
        : String.format(Locale.ROOT, "θ = %.2f°, φ = %.2f°", thetaDeg, phiDeg);
  }
}
