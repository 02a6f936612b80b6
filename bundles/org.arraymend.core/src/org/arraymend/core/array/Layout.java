package org.arraymend.core.array;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame.Form;

/** Where the elements are, in wavelengths. Index 0 is the element that users know as 1. */
public final class Layout {
  /** The most elements that a layout may have. */
  public static final int MAX_ELEMENTS = 16_384;

  /** The greatest length of a line, in wavelengths. */
  public static final double MAX_LENGTH = 10_000;

  /** The greatest extent of any other layout along one axis, in wavelengths. */
  public static final double MAX_WIDTH = 250;

  private static final double SAME_PLACE = 1e-6;
  private static final double MIRROR_TOLERANCE = 0.01;

  private final List<Vector3> positions;
  private final Frame frame;
  private final Vector3 centre;
  private final double width;

  private Layout(List<Vector3> positions) {
    requireCount(positions.size());
    this.positions = List.copyOf(positions);
    Map<Vector3, Integer> seen = new HashMap<>();
    Vector3 sum = Vector3.ZERO;
    for (int n = 0; n < positions.size(); n++) {
      Vector3 p = positions.get(n);
      require(Double.isFinite(p.length()), "The position of element %d is not finite.", n + 1);
      int twin = seen.merge(new Vector3(cell(p.x()), cell(p.y()), cell(p.z())), n, Math::min);
      require(twin == n, "Elements %d and %d are at the same position.", twin + 1, n + 1);
      sum = sum.plus(p);
    }
    centre = sum.times(1.0 / positions.size());
    frame = Frame.of(positions);
    width =
        Math.max(
            extent(frame.first()), Math.max(extent(frame.second()), extent(frame.broadside())));
    double limit = frame.form() == Form.LINE ? MAX_LENGTH : MAX_WIDTH;
    require(
        width <= limit,
        "The array is %.0f wavelengths across, and the limit is %.0f: check its units and frequency.",
        width,
        limit);
  }

  /** Any positions, in their own order. */
  public static Layout of(List<Vector3> positions) {
    return new Layout(positions);
  }

  /** A line along z about the origin, from −z to +z. */
  public static Layout linear(int count, double spacing) {
    requireCount(count);
    requireSpacing(spacing);
    List<Vector3> positions = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      positions.add(new Vector3(0, 0, (n - (count - 1) / 2.0) * spacing));
    }
    return new Layout(positions);
  }

  /** A rectangular lattice in the xy-plane about the origin, row by row with x fastest. */
  public static Layout rectangular(int columns, int rows, double spacingX, double spacingY) {
    return lattice(columns, rows, spacingX, spacingY, 0);
  }

  /**
   * Like {@link #rectangular}, with every second row moved half a spacing toward +x. The triangles
   * are equilateral when {@code spacingY} is √3/2 of {@code spacingX}.
   */
  public static Layout triangular(int columns, int rows, double spacingX, double spacingY) {
    return lattice(columns, rows, spacingX, spacingY, spacingX / 2);
  }

  /** A ring in the xy-plane, from +x toward +y, with {@code spacing} measured along the arc. */
  public static Layout ring(int count, double spacing) {
    requireCount(count);
    requireSpacing(spacing);
    double radius = count * spacing / (2 * Math.PI);
    List<Vector3> positions = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      double angle = 2 * Math.PI * n / count;
      positions.add(new Vector3(radius * Math.cos(angle), radius * Math.sin(angle), 0));
    }
    return new Layout(positions);
  }

  /**
   * Two arms that share their corner element at the origin: first the arm along +x from the corner,
   * then the rest of the arm along +y. It has {@code alongX + alongY - 1} elements.
   */
  public static Layout lShaped(int alongX, int alongY, double spacingX, double spacingY) {
    require(alongX >= 2 && alongY >= 2, "Each arm of an L needs at least 2 elements.");
    requireCount((long) alongX + alongY - 1);
    requireSpacing(spacingX);
    requireSpacing(spacingY);
    List<Vector3> positions = new ArrayList<>();
    for (int n = 0; n < alongX; n++) {
      positions.add(new Vector3(n * spacingX, 0, 0));
    }
    for (int n = 1; n < alongY; n++) {
      positions.add(new Vector3(0, n * spacingY, 0));
    }
    return new Layout(positions);
  }

  public int size() {
    return positions.size();
  }

  public List<Vector3> positions() {
    return positions;
  }

  public Frame frame() {
    return frame;
  }

  /** The mean of the positions. */
  public Vector3 centre() {
    return centre;
  }

  /** The largest extent along an axis of the frame. A sidelobe is about 1/width wide in u. */
  public double width() {
    return width;
  }

  /** The extent along a unit vector, in wavelengths. */
  public double extent(Vector3 axis) {
    return Frame.extent(positions, axis);
  }

  /** The rows and columns of a line (one row) or of a flat lattice without holes. */
  public Optional<Grid> grid() {
    return Grid.of(this);
  }

  /** The element opposite this one through the centre, to 0.01 wavelengths, if there is one. */
  public OptionalInt mirrorOf(int index) {
    Vector3 opposite = centre.times(2).minus(positions.get(index));
    int nearest = 0;
    for (int n = 1; n < size(); n++) {
      if (positions.get(n).minus(opposite).length()
          < positions.get(nearest).minus(opposite).length()) {
        nearest = n;
      }
    }
    return positions.get(nearest).minus(opposite).length() <= MIRROR_TOLERANCE
        ? OptionalInt.of(nearest)
        : OptionalInt.empty();
  }

  /** Whether more than four elements lie on one circle about the centre, to 2% of its radius. */
  public boolean isRing() {
    double radius = positions.getFirst().minus(centre).length();
    return frame.form() == Form.FLAT
        && size() > 4
        && positions.stream()
            .allMatch(p -> Math.abs(p.minus(centre).length() - radius) <= 0.02 * radius);
  }

  private static Layout lattice(int columns, int rows, double dx, double dy, double stagger) {
    require(columns >= 1 && rows >= 1, "A lattice needs at least one row and one column.");
    requireCount((long) columns * rows);
    requireSpacing(dx);
    requireSpacing(dy);
    List<Vector3> positions = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double x = (column - (columns - 1) / 2.0) * dx + (row % 2 - 0.5) * stagger;
        positions.add(new Vector3(x, (row - (rows - 1) / 2.0) * dy, 0));
      }
    }
    return new Layout(positions);
  }

  private static void requireCount(long count) {
    require(
        count >= 2 && count <= MAX_ELEMENTS,
        "An array needs from 2 to %,d elements, not %,d.",
        MAX_ELEMENTS,
        count);
  }

  private static void requireSpacing(double spacing) {
    require(
        spacing > 0 && Double.isFinite(spacing), "The spacing must be positive, not %s.", spacing);
  }

  private static double cell(double coordinate) {
    // Adding zero turns -0.0 into 0.0, which a record would tell apart.
    return Math.rint(coordinate / SAME_PLACE) + 0.0;
  }
}
