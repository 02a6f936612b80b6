package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;

/**
 * How the hardware's channels reach the elements.
 *
 * @param kind what a channel sets
 * @param subarrays the indices of each channel's elements; empty where each has its own
 * @since 1.1
 */
public record Feed(Kind kind, List<List<Integer>> subarrays) {
  /** A channel for each element. */
  public static final Feed ELEMENT = new Feed(Kind.ELEMENT, List.of());

  /** What a channel sets. */
  public enum Kind {
    /** One element's weight. */
    ELEMENT,
    /** One complex gain on top of a subarray's healthy weights, which stay. */
    HYBRID,
    /** The one weight that all elements of a subarray get, steering included. */
    SHARED
  }

  /** Copies the subarrays. */
  public Feed {
    subarrays = subarrays.stream().<List<Integer>>map(List::copyOf).toList();
    require(
        subarrays.isEmpty() == (kind == Kind.ELEMENT),
        "A hybrid or shared feed needs subarrays, and a feed for each element takes none.");
  }

  /**
   * The healthy weights for a taper and a steering direction. Under a shared feed each subarray
   * takes its mean amplitude and the steering phase of its centre.
   */
  public Weights steered(AntennaArray array, Weights taper, Vector3 direction) {
    if (kind != Kind.SHARED) {
      return array.steered(taper, direction);
    }
    requirePartitionOf(array.size());
    Complex[] weights = new Complex[array.size()];
    for (List<Integer> subarray : subarrays) {
      Vector3 centre = Vector3.ZERO;
      Complex sum = Complex.ZERO;
      for (int n : subarray) {
        centre = centre.plus(array.layout().positions().get(n).times(1.0 / subarray.size()));
        sum = sum.plus(taper.get(n));
      }
      Complex weight =
          sum.times(Complex.polar(1.0 / subarray.size(), -360 * centre.dot(direction)));
      subarray.forEach(n -> weights[n] = weight);
    }
    return Weights.of(weights.length, n -> weights[n]);
  }

  void requirePartitionOf(int size) {
    var seen = new BitSet();
    for (List<Integer> subarray : subarrays) {
      require(!subarray.isEmpty(), "A subarray has no element.");
      for (int n : subarray) {
        require(n >= 0 && n < size, "There is no element %d for a subarray to hold.", n + 1);
        require(!seen.get(n), "Element %d is in two subarrays.", n + 1);
        seen.set(n);
      }
    }
    require(
        kind == Kind.ELEMENT || seen.cardinality() == size,
        "Element %d is in no subarray.",
        seen.nextClearBit(0) + 1);
  }
}
