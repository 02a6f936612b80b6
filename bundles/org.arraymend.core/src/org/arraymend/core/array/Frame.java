package org.arraymend.core.array;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Vector3;

/**
 * The axes in which a layout is described: three orthogonal unit vectors, right-handed.
 *
 * @param form how many dimensions the layout fills
 * @param first a line's axis, or a flat array's u axis (+x in the xy-plane)
 * @param second a flat array's v axis (+y in the xy-plane)
 * @param broadside the default steering: +x for a line along z, +z for an array in the xy-plane
 */
public record Frame(Form form, Vector3 first, Vector3 second, Vector3 broadside) {
  private static final double LINE_THICKNESS = 0.1;
  private static final double FLAT_DEPTH = 0.2;
  private static final double FLAT_DEPTH_PER_WIDTH = 0.05;

  /** How many dimensions a layout fills. */
  public enum Form {
    /** At most 0.1 wavelengths thick. */
    LINE,
    /** At most 0.2 wavelengths deep, or 5% of its width. */
    FLAT,
    /** Any other. */
    VOLUME
  }

  /** A direction or position given in this frame, in the array's own x, y and z. */
  public Vector3 toGlobal(double u, double v, double w) {
    return new Vector3(
        first.x() * u + second.x() * v + broadside.x() * w,
        first.y() * u + second.y() * v + broadside.y() * w,
        first.z() * u + second.z() * v + broadside.z() * w);
  }

  /** Prefers the coordinate axes, so that survey errors do not tilt the frame. */
  static Frame of(List<Vector3> points) {
    Vector3 origin = points.getFirst();
    Vector3 end = farthest(points, p -> p.minus(origin).length());
    Vector3 span = farthest(points, p -> p.minus(end).length()).minus(end);
    Vector3 along = span.unit();
    for (Vector3 axis : List.of(Vector3.Z, Vector3.X, Vector3.Y, upward(along))) {
      Frame line = line(axis);
      double thickness = Math.max(extent(points, line.second), extent(points, line.broadside));
      if (thickness <= Math.min(LINE_THICKNESS, 0.1 * extent(points, axis))) {
        return line;
      }
    }
    Vector3 side = farthest(points, p -> p.minus(end).across(along).length()).minus(end);
    double depth = Math.max(FLAT_DEPTH, FLAT_DEPTH_PER_WIDTH * span.length());
    Vector3 fitted = upward(along.cross(side).unit());
    for (Vector3 normal : List.of(Vector3.Z, Vector3.X, Vector3.Y, fitted)) {
      if (Math.abs(normal.dot(fitted)) > 0.9 && extent(points, normal) <= depth) {
        Vector3 first = (Math.abs(normal.x()) < 0.9 ? Vector3.X : Vector3.Y).across(normal).unit();
        return new Frame(Form.FLAT, first, normal.cross(first), normal);
      }
    }
    return new Frame(Form.VOLUME, Vector3.X, Vector3.Y, Vector3.Z);
  }

  static double extent(List<Vector3> points, Vector3 axis) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Vector3 point : points) {
      least = Math.min(least, point.dot(axis));
      most = Math.max(most, point.dot(axis));
    }
    return most - least;
  }

  private static Frame line(Vector3 axis) {
    Vector3 broadside = (Math.abs(axis.z()) < 0.9 ? Vector3.Z : Vector3.X).across(axis).unit();
    return new Frame(Form.LINE, axis, broadside.cross(axis), broadside);
  }

  private static Vector3 upward(Vector3 axis) {
    double lead = Math.abs(axis.z()) > 1e-9 ? axis.z() : axis.x() + 1e-6 * axis.y();
    return lead < 0 ? axis.times(-1) : axis;
  }

  private static Vector3 farthest(List<Vector3> points, ToDoubleFunction<Vector3> distance) {
    Vector3 best = points.getFirst();
    for (Vector3 point : points) {
      if (distance.applyAsDouble(point) > distance.applyAsDouble(best)) {
        best = point;
      }
    }
    return best;
  }
}
