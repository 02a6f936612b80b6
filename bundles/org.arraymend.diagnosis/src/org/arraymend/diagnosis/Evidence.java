package org.arraymend.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.formats.MeasuredField;

/**
 * The measured samples beside each healthy element's share of them, and what a fit of them costs.
 */
final class Evidence {
  /** An element whose field is nearer than this to its healthy one works: 2.5 dB, or 14°. */
  static final double TOLERANCE = 0.25;

  /** Nats against each fault, beyond the log N of naming its element. They stop false alarms. */
  private static final double DOUBT = 3;

  /** Nats against a fault that is not plain death. */
  private static final double DOUBT_OF_LIFE = 2;

  /** A residual under −120 dB is rounding, and no fit is better for lowering it. */
  private static final double EXACT = 1e-12;

  private final double[] measured;
  private final double[][] shares;
  private final double[] sharePowers;
  private final double[] healthy;
  private final double[] rowWeights;
  private final boolean hasPhase;
  private final double floor;

  private Evidence(double[] measured, double[][] shares, double[] rowWeights, boolean hasPhase) {
    this.measured = measured;
    this.shares = shares;
    this.rowWeights = rowWeights;
    this.hasPhase = hasPhase;
    sharePowers = Arrays.stream(shares).mapToDouble(Samples::power).toArray();
    healthy = new double[measured.length];
    for (double[] share : shares) {
      Arrays.setAll(healthy, k -> healthy[k] + share[k]);
    }
    floor = EXACT * Samples.power(measured);
  }

  /** With the same noise in every sample. Both sides are scaled to a largest value of 1. */
  static Evidence of(
      HealthyArray array, List<Integer> knownDead, MeasuredField field, BooleanSupplier cancelled) {
    Set<Integer> dead = Set.copyOf(knownDead);
    int count = field.values().size();
    Weights weights =
        Weights.of(
            array.weights().size(), n -> dead.contains(n) ? Complex.ZERO : array.weights().get(n));
    Weights values = Weights.of(count, field.values()::get).normalized();
    double[] measured = new double[2 * count];
    double[][] shares = Shares.of(array.array(), weights, field, cancelled);
    double largest = Double.MIN_NORMAL;
    for (int m = 0; m < count; m++) {
      measured[2 * m] = values.get(m).re();
      measured[2 * m + 1] = values.get(m).im();
    }
    for (double[] share : shares) {
      for (int m = 0; m < count; m++) {
        largest = Math.max(largest, Samples.magnitude(share, m));
      }
    }
    double scale = largest;
    for (double[] share : shares) {
      Arrays.setAll(share, k -> share[k] / scale);
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return new Evidence(measured, shares, ones, field.hasPhase());
  }

  /**
   * The same data where noise grows with the level, above this multiple of the median level: errors
   * in dB and degrees do that. The row weights multiply to 1, so costs stay comparable.
   */
  Evidence withNoiseGrowingAbove(double medians) {
    double[] levels =
        IntStream.range(0, samples()).mapToDouble(m -> Samples.magnitude(measured, m)).toArray();
    double median = Arrays.stream(levels).sorted().toArray()[levels.length / 2];
    double knee = Math.max(1e-3, medians * median);
    double[] logs =
        Arrays.stream(levels).map(level -> -Math.log(Math.hypot(knee, level))).toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - mean)).toArray();
    return new Evidence(
        Samples.scaled(measured, weights),
        Arrays.stream(shares).map(share -> Samples.scaled(share, weights)).toArray(double[][]::new),
        weights,
        hasPhase);
  }

  /** The same data with each measured phase turned by some degrees. */
  Evidence turnedBy(IntToDoubleFunction degrees) {
    double[] turned = new double[measured.length];
    for (int m = 0; m < samples(); m++) {
      Complex value = Samples.get(measured, m).times(Complex.polar(1, degrees.applyAsDouble(m)));
      turned[2 * m] = value.re();
      turned[2 * m + 1] = value.im();
    }
    return new Evidence(turned, shares, rowWeights, hasPhase);
  }

  /** What it is worth to bring the residual's power down from one value to another. */
  double natsBetween(double misfit, double lower) {
    return freedom() * Math.log(Math.max(misfit, floor) / Math.max(lower, floor));
  }

  int samples() {
    return rowWeights.length;
  }

  int elements() {
    return shares.length;
  }

  boolean hasPhase() {
    return hasPhase;
  }

  double[] measured() {
    return measured;
  }

  double[] healthy() {
    return healthy;
  }

  double[] share(int element) {
    return shares[element];
  }

  double sharePower(int element) {
    return sharePowers[element];
  }

  /** The complex numbers that were measured, less the unknown gain. A magnitude is half of one. */
  double freedom() {
    return (samples() - 1) * (hasPhase ? 1 : 0.5);
  }

  /** Past half of the elements, the healthy ones could as well be the faulty ones. */
  int mostFaults() {
    return Math.min((elements() - 1) / 2, (samples() - 1) / 2);
  }

  double costOfFault() {
    return Math.log(elements()) + DOUBT;
  }

  /**
   * Minus the log of an explanation's probability, up to a constant, for Gaussian noise of unknown
   * level. A field that is fitted freely has a Gaussian prior as wide as the healthy field, and so
   * pays for the precision to which the data fix it.
   *
   * @param misfit the power of the residual
   * @param gainPower |overall gain|²
   * @param freePowers for each freely fitted element, the power of its share that is its own
   */
  double cost(double misfit, double gainPower, int faults, double[] freePowers) {
    double left = freedom() - freePowers.length;
    if (left < 1 || !(gainPower > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double residual = Math.max(misfit, floor);
    double cost = freedom() * Math.log(residual) + faults * costOfFault();
    for (double power : freePowers) {
      cost += DOUBT_OF_LIFE + Math.log1p(gainPower * power * left / residual);
    }
    return cost;
  }

  /** The power that the healthy array leaves, over the measured power. */
  double healthyResidualDb() {
    return Decibels.ofPower(relativePower(Explanation.of(this, List.of()).residual()));
  }

  /** The power of a residual over that of the measurement, without the row weights. */
  double relativePower(double[] residual) {
    double[] inverse = Arrays.stream(rowWeights).map(weight -> 1 / weight).toArray();
    return Samples.power(Samples.scaled(residual, inverse))
        / Samples.power(Samples.scaled(measured, inverse));
  }
}
