package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;

/** Zones bounded by values of θ and φ. */
final class Sectors {
  private static final double ON_EDGE_DEG = 1e-6;

  private Sectors() {}

  /** φ runs upward from the first corner's to the second's, through 360° if need be. */
  static Zone between(Direction from, Direction to, double lobe) {
    double theta0 = Math.min(from.thetaDeg(), to.thetaDeg());
    double theta1 = Math.max(from.thetaDeg(), to.thetaDeg());
    double phi0 = from.phiDeg();
    double phi1 = to.phiDeg() + 360 * Math.max(0, Math.ceil((phi0 - to.phiDeg()) / 360));
    Predicate<Vector3> inside =
        vector -> {
          Direction d = Direction.of(vector);
          double offset = Math.IEEEremainder(d.phiDeg() - (phi0 + phi1) / 2, 360);
          return Math.abs(d.thetaDeg() - (theta0 + theta1) / 2)
                  <= (theta1 - theta0) / 2 + ON_EDGE_DEG
              && (Math.abs(offset) <= (phi1 - phi0) / 2 + ON_EDGE_DEG
                  || Math.abs(vector.z()) > 1 - 1e-15);
        };
    List<Piece> pieces = new ArrayList<>();
    if (theta0 < theta1 || phi0 == phi1) {
      pieces.add(Arc.of(Cut.alongTheta(phi0, theta0, theta1), lobe));
    }
    if (phi0 < phi1) {
      pieces.add(Arc.of(Cut.alongPhi(theta0, phi0, phi1), lobe));
    }
    if (theta0 < theta1 && phi0 < phi1) {
      pieces.add(Arc.of(Cut.alongTheta(phi1, theta0, theta1), lobe));
      pieces.add(Arc.of(Cut.alongPhi(theta1, phi0, phi1), lobe));
      // Zeros crowd into a deep sector, so its lobes are narrower than elsewhere.
      double fine = Math.min(lobe, Math.toRadians(Math.min(theta1 - theta0, phi1 - phi0)) / 4);
      double step = Math.max(fine, lobe / 4);
      pieces.add(
          new Patch(
              Chart.polar(Vector3.Z, Vector3.X),
              new Span(Math.toRadians(theta0), Math.toRadians(theta1), step),
              new Span(Math.toRadians(phi0), Math.toRadians(phi1), step),
              inside));
    }
    return new Zone(pieces, inside);
  }
}
