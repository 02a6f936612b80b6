package org.arraymend.formats.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Angles in degrees, at any spacing, with cubic Hermite interpolation between them. The slope at a
 * node is that of the parabola through it and its neighbours, so value and slope are continuous.
 */
public final class Axis {
  /** Angles that are closer than this are one: files round them to a few digits. */
  static final double SAME_DEG = 2e-3;

  private static final double UNEVEN = 1.5;

  private final double[] nodes;
  private final boolean closed;

  /**
   * The four nodes that make up a value.
   *
   * @param indices of the nodes
   * @param weights what each is multiplied by
   */
  record Stencil(int[] indices, double[] weights) {}

  private Axis(double[] nodes, boolean closed) {
    this.nodes = nodes;
    this.closed = closed;
  }

  /** From the least of these angles to the greatest. */
  static Axis open(DoubleStream angles) {
    return new Axis(distinct(angles), false);
  }

  /** Angles on a circle: all the way round, unless one gap is much wider than the others. */
  public static Axis around(DoubleStream angles) {
    double[] nodes = distinct(angles.map(angle -> turned(angle, -SAME_DEG)));
    int count = nodes.length;
    double[] gaps = new double[count];
    int widest = 0;
    for (int k = 0; k < count; k++) {
      gaps[k] = k == 0 ? nodes[0] + 360 - nodes[count - 1] : nodes[k] - nodes[k - 1];
      widest = gaps[k] > gaps[widest] ? k : widest;
    }
    double gap = gaps[widest];
    Arrays.sort(gaps);
    if (count >= 3 && gap <= UNEVEN * gaps[count - 2]) {
      return new Axis(nodes, true);
    }
    double middle = nodes[widest] + (360 - gap) / 2;
    double start = nodes[widest] - (middle > 180 + SAME_DEG ? 360 : 0) - SAME_DEG;
    return open(Arrays.stream(nodes).map(angle -> turned(angle, start)));
  }

  public int size() {
    return nodes.length;
  }

  public boolean isClosed() {
    return closed;
  }

  /** The node at this angle or a whole turn from it; −1 if there is none. */
  public int indexOf(double angle) {
    double at = turned(angle, nodes[0] - SAME_DEG);
    int found = Arrays.binarySearch(nodes, at - SAME_DEG);
    int index = found >= 0 ? found : -found - 1;
    return index < nodes.length && nodes[index] <= at + SAME_DEG ? index : -1;
  }

  /** Interpolates real values, one for each node. */
  public double interpolate(double[] values, double angle) {
    Stencil stencil = stencil(angle);
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += stencil.weights[k] * values[stencil.indices[k]];
    }
    return sum;
  }

  /** On a closed axis, an index past either end goes on around the circle. */
  double node(int index) {
    return nodes[Math.floorMod(index, nodes.length)] + 360 * Math.floorDiv(index, nodes.length);
  }

  double last() {
    return nodes[nodes.length - 1];
  }

  double widestStep() {
    double widest = 0;
    for (int k = closed ? 0 : 1; k < nodes.length; k++) {
      widest = Math.max(widest, node(k) - node(k - 1));
    }
    return widest;
  }

  /** Past the end of an open axis, the value stays that of the end. Needs three nodes. */
  Stencil stencil(double angle) {
    double at = closed ? turned(angle, nodes[0]) : Math.clamp(angle, nodes[0], last());
    int found = Arrays.binarySearch(nodes, at);
    int left = Math.clamp(found >= 0 ? found : -found - 2, 0, nodes.length - (closed ? 1 : 2));
    double step = node(left + 1) - node(left);
    double t = (at - node(left)) / step;
    double rise = t * t * (3 - 2 * t);
    double[] weights = {0, 1 - rise, rise, 0};
    addSlope(weights, left, left, step * t * (1 - t) * (1 - t));
    addSlope(weights, left, left + 1, step * t * t * (t - 1));
    int[] indices = new int[4];
    for (int k = 0; k < 4; k++) {
      indices[k] = Math.floorMod(left - 1 + k, nodes.length);
    }
    return new Stencil(indices, weights);
  }

  private void addSlope(double[] weights, int left, int index, double factor) {
    int middle = closed ? index : Math.clamp(index, 1, nodes.length - 2);
    double x = node(index);
    double a = node(middle - 1);
    double b = node(middle);
    double c = node(middle + 1);
    weights[middle - left] += factor * (2 * x - b - c) / ((a - b) * (a - c));
    weights[middle - left + 1] += factor * (2 * x - a - c) / ((b - a) * (b - c));
    weights[middle - left + 2] += factor * (2 * x - a - b) / ((c - a) * (c - b));
  }

  /** The same angle in the turn that begins at {@code start}. */
  private static double turned(double angle, double start) {
    return angle - 360 * Math.floor((angle - start) / 360);
  }

  private static double[] distinct(DoubleStream angles) {
    double[] sorted = angles.sorted().toArray();
    int count = 0;
    for (double angle : sorted) {
      if (count == 0 || angle - sorted[count - 1] > SAME_DEG) {
        sorted[count++] = angle + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
