package org.arraymend.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;

/**
 * The reflection of an array through its centre. Giving each element the conjugate of the weight
 * opposite leaves |F| unchanged in every direction. So where that leaves the healthy weights as
 * they are, a failure and its mirror image are one problem, whatever the steering and the nulls.
 */
final class Mirror {
  private static final double EXACT = 1e-10;

  /** The features that ask nothing but levels of |F|. Any other may tell two images apart. */
  private static final Set<Feature> KEPT = Set.of(Feature.MASK, Feature.BAND);

  private final int[] opposite;
  private final Complex turn;

  private Mirror(int[] opposite, Complex turn) {
    this.opposite = opposite;
    this.turn = turn;
  }

  /** Empty unless the problem is its own mirror image. */
  static Optional<Mirror> of(Problem problem) {
    if (!problem.faults().isEmpty()
        || !KEPT.containsAll(problem.features())
        || problem.band().filter(Band::steeredByDelay).isPresent()
        || problem.array().coupling().isPresent()
        || problem.array().embeddedPatterns().isPresent()) {
      return Optional.empty();
    }
    Layout layout = problem.array().layout();
    Weights healthy = problem.healthy().weights();
    int[] opposite = new int[problem.size()];
    Complex sum = Complex.ZERO;
    for (int n = 0; n < opposite.length; n++) {
      OptionalInt other = layout.mirrorOf(n);
      if (other.isEmpty() || !isCentred(layout, n, other.getAsInt())) {
        return Optional.empty();
      }
      opposite[n] = other.getAsInt();
      sum = sum.plus(healthy.get(n).times(healthy.get(opposite[n])));
    }
    var mirror = new Mirror(opposite, Complex.polar(1, sum.phaseDeg()));
    Weights image = mirror.of(healthy);
    Weights change = Weights.of(opposite.length, n -> image.get(n).minus(healthy.get(n)));
    return change.largestAmplitude() < EXACT ? Optional.of(mirror) : Optional.empty();
  }

  /** The elements opposite, in rising order. */
  List<Integer> of(List<Integer> elements) {
    return elements.stream().map(n -> opposite[n]).sorted().toList();
  }

  Weights of(Weights weights) {
    return Weights.of(opposite.length, n -> weights.get(opposite[n]).conjugate().times(turn));
  }

  private static boolean isCentred(Layout layout, int one, int other) {
    Vector3 sum = layout.positions().get(one).plus(layout.positions().get(other));
    return sum.minus(layout.centre().times(2)).length() < EXACT;
  }
}
