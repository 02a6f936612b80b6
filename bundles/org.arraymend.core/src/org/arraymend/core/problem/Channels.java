package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;

/**
 * What the hardware can set. An element's weight is its channel's setting times its own fixed
 * factor. With a channel for each element, settings and weights are the same. Under a subarray feed
 * each of the two is scaled to a largest amplitude of 1, and the hardware's grid holds for the
 * settings. Immutable.
 *
 * @since 1.1
 */
public final class Channels {
  private final Feed feed;
  private final int[] channelOf;
  private final Weights factors;
  private final Drives drives;

  Channels(Draft parts, Drives elements, Optional<AmplitudeGrid> steps) {
    feed = parts.feed;
    HealthyArray healthy = parts.healthy;
    int size = healthy.weights().size();
    feed.requirePartitionOf(size);
    channelOf = IntStream.range(0, size).toArray();
    if (isByElement()) {
      factors = Weights.of(size, n -> Complex.ONE);
      drives = elements;
      return;
    }
    parts.faults.forEach(Channels::requireSuitsSubarray);
    boolean hybrid = feed.kind() == Feed.Kind.HYBRID;
    factors =
        Weights.of(
            size,
            n ->
                elements.get(n).isOff()
                    ? Complex.ZERO
                    : hybrid ? healthy.weights().get(n) : Complex.ONE);
    var dead = new BitSet();
    for (int c = 0; c < size(); c++) {
      for (int n : elementsOf(c)) {
        channelOf[n] = c;
      }
      dead.set(c, elementsOf(c).stream().allMatch(n -> factor(n).power() == 0));
    }
    Weights settings =
        Weights.of(size(), c -> hybrid ? Complex.ONE : sharedWeight(healthy, elementsOf(c)));
    drives = Drives.ofSubarrays(settings, dead, parts.limits, steps);
  }

  /** Whether each element has a channel of its own. */
  public boolean isByElement() {
    return feed.kind() == Feed.Kind.ELEMENT;
  }

  /** The number of channels, those whose elements are all dead included. */
  public int size() {
    return isByElement() ? channelOf.length : feed.subarrays().size();
  }

  /** The channel of the element with this index. */
  public int channelOf(int element) {
    return channelOf[element];
  }

  /** The indices of a channel's elements, dead ones included. */
  public List<Integer> elementsOf(int channel) {
    return isByElement() ? List.of(channel) : feed.subarrays().get(channel);
  }

  /** What an element's weight is at a setting of 1. In a subarray, 0 for a dead one. */
  public Complex factor(int element) {
    return factors.get(element);
  }

  /** What a correction may do with a channel's setting. */
  public Drive drive(int channel) {
    return drives.get(channel);
  }

  /** The elements' weights, from a setting for each channel. */
  public Weights weightsOf(Weights settings) {
    return isByElement()
        ? settings
        : Weights.of(channelOf.length, n -> settings.get(channelOf[n]).times(factor(n)))
            .normalized();
  }

  /** The settings that come nearest to the elements' weights, by least squares. */
  public Weights settingsOf(Weights weights) {
    return isByElement() ? weights : Weights.of(size(), c -> fitted(c, weights)).normalized();
  }

  /** The nearest settings that the channels can take, on the hardware's grid. */
  public Weights realizable(Weights settings) {
    return drives.nearest(settings);
  }

  private Complex fitted(int channel, Weights weights) {
    Complex sum = Complex.ZERO;
    double power = 0;
    for (int n : elementsOf(channel)) {
      sum = sum.plus(weights.get(n).times(factor(n).conjugate()));
      power += factor(n).power();
    }
    return power == 0 ? Complex.ZERO : sum.times(1 / power);
  }

  private static Complex sharedWeight(HealthyArray healthy, List<Integer> subarray) {
    Complex weight = healthy.weights().get(subarray.getFirst());
    for (int n : subarray) {
      require(
          healthy.weights().get(n).minus(weight).abs() <= 1e-6,
          "Elements %d and %d share a feed, but their healthy weights differ.",
          subarray.getFirst() + 1,
          n + 1);
    }
    return weight;
  }

  private static void requireSuitsSubarray(Fault fault) {
    require(
        fault.kind() == Fault.Kind.DEAD || fault.kind() == Fault.Kind.REDUCED_GAIN,
        "Element %d cannot be stuck under a subarray feed, where it has no setting of its own: give"
            + " it as dead, as weak, or with its error in a calibration.",
        fault.index() + 1);
  }
}
