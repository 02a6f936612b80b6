package org.arraymend.ui.aperture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Grid;
import org.arraymend.core.array.Layout;

/** A layout as it is seen from broadside, in wavelengths. A line runs from left to right. */
public final class Face {
  private final Layout layout;
  private final double[] x;
  private final double[] y;
  private final double pitch;

  /** Takes a moment for thousands of elements. */
  public Face(Layout layout) {
    this.layout = layout;
    Frame frame = layout.frame();
    List<Vector3> positions = layout.positions();
    x = positions.stream().mapToDouble(p -> p.dot(frame.first())).toArray();
    y = positions.stream().mapToDouble(p -> isLine() ? 0 : p.dot(frame.second())).toArray();
    // A sample of elements is enough for the typical distance between neighbours.
    int stride = Math.max(1, x.length / 100);
    double[] gaps =
        IntStream.iterate(0, n -> n < x.length, n -> n + stride)
            .mapToDouble(this::gapAt)
            .sorted()
            .toArray();
    double typical = gaps[gaps.length / 4];
    pitch = Double.isFinite(typical) ? typical : 0.5;
  }

  public Layout layout() {
    return layout;
  }

  public boolean isLine() {
    return layout.frame().form() == Frame.Form.LINE;
  }

  int size() {
    return x.length;
  }

  double x(int index) {
    return x[index];
  }

  double y(int index) {
    return y[index];
  }

  /** The rows and columns that a scenario can name. A line has none. */
  Optional<Grid> lattice() {
    return layout.grid().filter(grid -> grid.rows() > 1 && !isLine());
  }

  /** The next element in a direction, given as a unit vector; the same one at the edge. */
  int neighbour(int index, int right, int up) {
    int best = index;
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < x.length; n++) {
      double ahead = (x[n] - x[index]) * right + (y[n] - y[index]) * up;
      double aside = Math.abs((x[n] - x[index]) * up - (y[n] - y[index]) * right);
      // A step aside costs more, so that a staggered lattice is walked along its rows.
      if (ahead > 1e-3 * pitch && ahead + 1.5 * aside < least) {
        least = ahead + 1.5 * aside;
        best = n;
      }
    }
    return best;
  }

  /** The distance between close neighbours. */
  double pitch() {
    return pitch;
  }

  /** Left, bottom, right and top, with room for the outermost elements. */
  double[] bounds() {
    var xs = Arrays.stream(x).summaryStatistics();
    var ys = Arrays.stream(y).summaryStatistics();
    double room = 0.6 * pitch;
    return new double[] {
      xs.getMin() - room, ys.getMin() - room, xs.getMax() + room, ys.getMax() + room
    };
  }

  /** The index of the nearest element within reach of a point; −1 where there is none. */
  int nearest(double atX, double atY, double reach) {
    int best = -1;
    double least = reach;
    for (int n = 0; n < x.length; n++) {
      double distance = Math.hypot(x[n] - atX, y[n] - atY);
      if (distance < least) {
        least = distance;
        best = n;
      }
    }
    return best;
  }

  /** The numbers, from 1, of the elements that a box touches. */
  BitSet within(double left, double bottom, double right, double top) {
    double radius = 0.3 * pitch;
    var numbers = new BitSet();
    for (int n = 0; n < x.length; n++) {
      boolean across = x[n] > left - radius && x[n] < right + radius;
      numbers.set(n + 1, across && (isLine() || (y[n] > bottom - radius && y[n] < top + radius)));
    }
    return numbers;
  }

  private double gapAt(int index) {
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < x.length; n++) {
      double squared =
          (x[n] - x[index]) * (x[n] - x[index]) + (y[n] - y[index]) * (y[n] - y[index]);
      least = squared > 1e-8 ? Math.min(least, squared) : least;
    }
    return Math.sqrt(least);
  }
}
