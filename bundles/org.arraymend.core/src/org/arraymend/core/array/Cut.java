package org.arraymend.core.array;

import org.arraymend.core.Vector3;

/**
 * An arc on the sphere of directions: r̂(α) = centre + cosAxis cos α + sinAxis sin α.
 *
 * @param angleName what α is, for an axis label: "θ" or "φ", for example
 * @param centre zero for a great circle
 * @param cosAxis toward α = 0°, as long as the circle's radius
 * @param sinAxis toward α = 90°, as long as the circle's radius
 * @param fromDeg the least α
 * @param toDeg the greatest α, at most a full turn later
 */
public record Cut(
    String angleName,
    Vector3 centre,
    Vector3 cosAxis,
    Vector3 sinAxis,
    double fromDeg,
    double toDeg) {

  /** θ varies at a fixed φ. A negative θ lies in the half-plane φ + 180°. */
  public static Cut alongTheta(double phiDeg, double fromDeg, double toDeg) {
    double phi = Math.toRadians(phiDeg);
    var outward = new Vector3(Math.cos(phi), Math.sin(phi), 0);
    return new Cut("θ", Vector3.ZERO, Vector3.Z, outward, fromDeg, toDeg);
  }

  /** φ varies at a fixed θ. */
  public static Cut alongPhi(double thetaDeg, double fromDeg, double toDeg) {
    double radius = Math.sin(Math.toRadians(thetaDeg));
    Vector3 centre = Vector3.Z.times(Math.sin(Math.toRadians(90 - thetaDeg)));
    return new Cut("φ", centre, Vector3.X.times(radius), Vector3.Y.times(radius), fromDeg, toDeg);
  }

  /** The unit vector at α, in degrees. */
  public Vector3 at(double angleDeg) {
    double angle = Math.toRadians(angleDeg);
    return centre.plus(cosAxis.times(Math.cos(angle))).plus(sinAxis.times(Math.sin(angle)));
  }

  /** The α nearest to a direction, within half a turn of the arc's middle. */
  public double angleOf(Vector3 direction) {
    double angle = Math.toDegrees(Math.atan2(direction.dot(sinAxis), direction.dot(cosAxis)));
    double middle = (fromDeg + toDeg) / 2;
    return middle + Math.IEEEremainder(angle - middle, 360);
  }

  /** Whether the arc is a full turn. */
  public boolean isClosed() {
    return toDeg - fromDeg >= 360 - 1e-9;
  }
}
