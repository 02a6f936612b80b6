package org.arraymend.formats.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.formats.grid.AngleGrid;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.grid.Axis;
import org.arraymend.formats.pattern.FarField;
import org.arraymend.formats.pattern.FarField.Sample;

/**
 * Estimates a whole pattern from two cuts at right angles, as a chamber measures them. About the
 * axis on which they cross, the power goes from one cut to the other as cos² and sin² of the roll.
 * That is exact for a short dipole, and for any element that is a body of revolution with one
 * azimuthal mode.
 */
public final class PrincipalCuts {
  private static final List<Vector3> AXES = List.of(Vector3.Z, Vector3.X, Vector3.Y);
  private static final double IN_PLANE = 1e-4;
  private static final int STEP_DEG = 2;

  /** The magnitude of the total field against the signed angle from the crossing. */
  private record Plane(
      Vector3 side, Axis angles, double[] magnitudes, double fromDeg, double toDeg) {
    /** A cut that has only one side is taken to be symmetric. */
    static Optional<Plane> of(List<Sample> all, Vector3 crossing, Vector3 side) {
      Vector3 normal = crossing.cross(side);
      List<double[]> points = new ArrayList<>();
      for (Sample sample : all) {
        Vector3 at = sample.angles().vector();
        if (Math.abs(at.dot(normal)) < IN_PLANE) {
          points.add(
              new double[] {
                Math.toDegrees(Math.atan2(at.dot(side), at.dot(crossing))),
                Math.sqrt(sample.power())
              });
        }
      }
      long signs =
          points.stream()
              .filter(p -> Math.abs(Math.sin(Math.toRadians(p[0]))) > IN_PLANE)
              .map(p -> p[0] > 0)
              .distinct()
              .count();
      if (signs == 1) {
        List.copyOf(points).forEach(p -> points.add(new double[] {-p[0], p[1]}));
      }
      if (signs == 0) {
        return Optional.empty();
      }
      Axis angles = Axis.around(points.stream().mapToDouble(p -> p[0]));
      double[] magnitudes = new double[angles.size()];
      for (double[] point : points) {
        int index = angles.indexOf(point[0]);
        if (index < 0) {
          return Optional.empty();
        }
        magnitudes[index] = point[1];
      }
      var range = points.stream().mapToDouble(p -> p[0]).summaryStatistics();
      double reach = angles.isClosed() ? 180 : 0;
      var plane =
          new Plane(
              side,
              angles,
              magnitudes,
              Math.min(range.getMin(), -reach),
              Math.max(range.getMax(), reach));
      return Optional.of(plane).filter(p -> angles.size() >= 5 && p.reachDeg() >= 90 - IN_PLANE);
    }

    double reachDeg() {
      return Math.min(-fromDeg, toDeg);
    }

    /** Its share of the power toward a direction that lies this far from the crossing. */
    double power(Vector3 direction, double offDeg, double share) {
      double angle = Math.copySign(offDeg, direction.dot(side));
      return offDeg > reachDeg() + IN_PLANE
          ? 0
          : share * Math.pow(angles.interpolate(magnitudes, angle), 2);
    }
  }

  private PrincipalCuts() {}

  /** The field on the sphere if it is two such cuts and makes no grid; else the field as it is. */
  public static FarField completed(FarField field, Consumer<String> notes) {
    for (int k = 0; k < AXES.size(); k++) {
      Vector3 first = AXES.get((k + 1) % 3);
      Vector3 second = AXES.get((k + 2) % 3);
      boolean onCuts =
          field.samples().stream()
              .map(s -> s.angles().vector())
              .allMatch(
                  at -> Math.min(Math.abs(at.dot(first)), Math.abs(at.dot(second))) < IN_PLANE);
      for (Vector3 crossing :
          onCuts && !isGrid(field)
              ? List.of(AXES.get(k), AXES.get(k).times(-1))
              : List.<Vector3>of()) {
        Optional<Plane> one = Plane.of(field.samples(), crossing, first);
        Optional<Plane> other = Plane.of(field.samples(), crossing, second);
        if (one.isPresent() && other.isPresent()) {
          notes.accept(
              field
                  .file()
                  .sentence(
                      "it holds two cuts, so the total field off them and the directivity are estimates"));
          return sphere(field, crossing, one.get(), other.get());
        }
      }
    }
    return field;
  }

  private static boolean isGrid(FarField field) {
    try {
      AngleGrid grid = field.grid();
      // Two cuts that cross on the horizon share their values of θ and φ with a grid that they do
      // not fill.
      return grid.cut().isPresent() || grid.cells() <= 4L * field.samples().size();
    } catch (InvalidInputException notOne) {
      return false;
    }
  }

  private static FarField sphere(FarField field, Vector3 crossing, Plane one, Plane other) {
    double lastTheta = crossing.z() > 0 ? Math.min(one.reachDeg(), other.reachDeg()) : 180;
    List<Sample> samples = new ArrayList<>();
    for (int theta = 0; theta <= lastTheta + IN_PLANE; theta += STEP_DEG) {
      for (int phi = 0; phi < 360; phi += STEP_DEG) {
        var angles = new Angles(theta, phi);
        Vector3 at = angles.vector();
        double roll = Math.atan2(at.dot(other.side), at.dot(one.side));
        double off = crossing.angleDegTo(at);
        double power =
            one.power(at, off, Math.pow(Math.cos(roll), 2))
                + other.power(at, off, Math.pow(Math.sin(roll), 2));
        samples.add(
            new Sample(
                field.samples().getFirst().line(),
                angles,
                new Complex(Math.sqrt(power), 0),
                Complex.ZERO));
      }
    }
    return new FarField(field.file(), samples, false, field.offeredHz());
  }
}
