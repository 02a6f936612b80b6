package org.arraymend.design;

import java.util.Arrays;
import java.util.Map;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;

/** Maps positions to pixels on one scale, as seen from broadside. */
final class Canvas {
  private static final int MARGIN = 20;
  private static final int GAP = 6;

  /** Where a few elements are very close, they overlap rather than push the others out of sight. */
  private static final double MAX_SIDE = 200_000;

  /** Depth is drawn at a slant, so that no element of a volume hides behind another. */
  private static final double DEPTH_ACROSS = 0.4;

  private static final double DEPTH_UP = 0.3;

  private static final Map<Vector3, String> AXES =
      Map.of(Vector3.X, "x", Vector3.Y, "y", Vector3.Z, "z");

  private final Frame frame;

  /** In wavelengths, from the left and from the top. */
  private final double[] across;

  private final double[] down;
  private final double scale;

  /** The upper left corner of a node. */
  record Corner(int x, int y) {}

  Canvas(Layout layout) {
    frame = layout.frame();
    double depth = frame.form() == Frame.Form.VOLUME ? 1 : 0;
    across = offsets(layout, frame.toGlobal(1, 0, depth * DEPTH_ACROSS));
    down = offsets(layout, frame.toGlobal(0, isLine() ? 0 : -1, -depth * DEPTH_UP));
    double side = Math.max(greatest(across), greatest(down));
    scale = side == 0 ? 0 : Math.min((nodeSize() * 10 + GAP) / closest(), MAX_SIDE / side);
  }

  /** In Sirius's unit of 10 pixels: wide enough for the greatest number. */
  int nodeSize() {
    return across.length < 100 ? 3 : 4;
  }

  boolean holds(int number) {
    return number >= 1 && number <= across.length;
  }

  Corner cornerOf(int number) {
    return new Corner(MARGIN + pixels(across[number - 1]), MARGIN + pixels(down[number - 1]));
  }

  /** Under the elements. */
  Corner legend() {
    return new Corner(MARGIN, 2 * MARGIN + pixels(greatest(down)) + nodeSize() * 10);
  }

  String axes() {
    String first = nameOf(frame.first(), "u") + " to the right";
    return switch (frame.form()) {
      case LINE -> first;
      case FLAT -> first + ", " + nameOf(frame.second(), "v") + " upward";
      case VOLUME -> first + ", y upward, z at a slant";
    };
  }

  private static String nameOf(Vector3 axis, String tilted) {
    return AXES.entrySet().stream()
        .filter(named -> Math.abs(named.getKey().dot(axis)) == 1)
        .map(named -> (named.getKey().dot(axis) < 0 ? "-" : "") + named.getValue())
        .findAny()
        .orElse(tilted);
  }

  private static double[] offsets(Layout layout, Vector3 axis) {
    double least = layout.positions().stream().mapToDouble(axis::dot).min().orElseThrow();
    return layout.positions().stream().mapToDouble(point -> axis.dot(point) - least).toArray();
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private boolean isLine() {
    return frame.form() == Frame.Form.LINE;
  }

  private int pixels(double wavelengths) {
    return (int) Math.round(wavelengths * scale);
  }

  private double closest() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < across.length; i++) {
      for (int k = 0; k < i; k++) {
        double dx = across[i] - across[k];
        double dy = down[i] - down[k];
        double squared = dx * dx + dy * dy;
        least = squared > 1e-12 ? Math.min(least, squared) : least;
      }
    }
    return Math.sqrt(least);
  }
}
