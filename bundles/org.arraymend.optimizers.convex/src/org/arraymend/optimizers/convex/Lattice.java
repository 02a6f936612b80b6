package org.arraymend.optimizers.convex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;

/**
 * A layout whose elements lie at whole multiples of two steps from one point near their middle. It
 * may have holes, so triangular lattices and round apertures count.
 */
record Lattice(Axis first, Axis second) {
  private static final double EXACT = 1e-11;
  private static final int MOST_PLACES_PER_ELEMENT = 16;

  /** A step, and each element's multiple of it. */
  record Axis(Vector3 step, int[] multiples) {
    /** The greatest magnitude of a multiple. */
    int reach() {
      return Arrays.stream(multiples).map(Math::abs).max().orElse(0);
    }
  }

  static Optional<Lattice> of(Layout layout) {
    Frame frame = layout.frame();
    Optional<Axis> first = axis(layout.positions(), frame.first());
    Optional<Axis> second = axis(layout.positions(), frame.second());
    if (first.isEmpty() || second.isEmpty() || layout.extent(frame.broadside()) > EXACT) {
      return Optional.empty();
    }
    double places = (2.0 * first.get().reach() + 1) * (2.0 * second.get().reach() + 1);
    if (places > MOST_PLACES_PER_ELEMENT * layout.size()) {
      return Optional.empty();
    }
    return Optional.of(
        second.get().reach() == 0 ? folded(first.get()) : new Lattice(first.get(), second.get()));
  }

  Vector3 position(int element) {
    return first
        .step()
        .times(first.multiples()[element])
        .plus(second.step().times(second.multiples()[element]));
  }

  /** A line as short and long steps, so that its tables grow with the root of its length. */
  private static Lattice folded(Axis line) {
    int period = 2 * (int) Math.sqrt(line.reach() / 2.0) + 1;
    int[] strides =
        Arrays.stream(line.multiples()).map(m -> Math.floorDiv(m + period / 2, period)).toArray();
    int[] rest = new int[strides.length];
    Arrays.setAll(rest, n -> line.multiples()[n] - period * strides[n]);
    return new Lattice(new Axis(line.step(), rest), new Axis(line.step().times(period), strides));
  }

  private static Optional<Axis> axis(List<Vector3> positions, Vector3 direction) {
    double[] along = positions.stream().mapToDouble(direction::dot).toArray();
    double[] sorted = Arrays.stream(along).sorted().toArray();
    double length = sorted[sorted.length - 1] - sorted[0];
    if (length <= EXACT) {
      return Optional.of(new Axis(Vector3.ZERO, new int[along.length]));
    }
    double gap = length;
    for (int n = 1; n < sorted.length; n++) {
      gap = sorted[n] - sorted[n - 1] > EXACT ? Math.min(gap, sorted[n] - sorted[n - 1]) : gap;
    }
    long steps = Math.round(length / gap);
    if (steps > (long) MOST_PLACES_PER_ELEMENT * along.length) {
      return Optional.empty();
    }
    double step = length / steps;
    int[] multiples = new int[along.length];
    for (int n = 0; n < along.length; n++) {
      long multiple = Math.round((along[n] - sorted[0]) / step);
      if (Math.abs(sorted[0] + multiple * step - along[n]) > EXACT) {
        return Optional.empty();
      }
      multiples[n] = (int) (multiple - steps / 2);
    }
    return Optional.of(new Axis(direction.times(step), multiples));
  }
}
