package org.arraymend.plots.pattern;

import org.arraymend.core.Vector3;

/**
 * A parallel view of the origin, with +z upward.
 *
 * @param azimuthDeg φ of the eye
 * @param elevationDeg its angle above the xy-plane, from −90 to 90
 */
public record Camera(double azimuthDeg, double elevationDeg) {
  /** From above, between +x and +y. */
  public static final Camera START = new Camera(35, 22);

  /** Moved by so many degrees; it stops over the poles. */
  public Camera turned(double azimuthByDeg, double elevationByDeg) {
    return new Camera(
        (azimuthDeg + azimuthByDeg) % 360, Math.clamp(elevationDeg + elevationByDeg, -90, 90));
  }

  /** The unit vector toward the eye. */
  public Vector3 eye() {
    double phi = Math.toRadians(azimuthDeg);
    double rise = Math.toRadians(elevationDeg);
    return new Vector3(
        Math.cos(rise) * Math.cos(phi), Math.cos(rise) * Math.sin(phi), Math.sin(rise));
  }

  /** The unit vector that is seen pointing right. */
  public Vector3 right() {
    double phi = Math.toRadians(azimuthDeg);
    return new Vector3(-Math.sin(phi), Math.cos(phi), 0);
  }

  /** The unit vector that is seen pointing up. */
  public Vector3 up() {
    return eye().cross(right());
  }
}
