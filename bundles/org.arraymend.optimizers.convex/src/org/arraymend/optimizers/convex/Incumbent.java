package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.spi.Host;

/**
 * The best weights and the best bound so far. Their values are levels or losses, as field ratios.
 */
final class Incumbent {
  /** A bound of 60 dB over the beam is taken as proof that no weights meet the constraints. */
  private static final double IMPOSSIBLE = 1e3;

  /** −200 dB: lower levels are not sought. */
  static final double FLOOR = 1e-10;

  /** The most that {@link #tolerate} allows: 0.09 dB. */
  private static final double WIDEST_TOLERANCE = 0.01;

  private final Precision precision;
  private final double impossible;
  private Weights weights;
  private double value = Double.POSITIVE_INFINITY;
  private double excess = Double.POSITIVE_INFINITY;
  private double bound;
  private double leastTolerance;
  private boolean capBinds;

  /**
   * @param weights what stands until any have been measured
   * @param unit the field that a value of 1 stands for, where that is least
   */
  Incumbent(Weights weights, Precision precision, double unit) {
    impossible = IMPOSSIBLE / Math.min(1, unit);
    this.weights = weights;
    this.precision = precision;
  }

  /** Keeps weights that miss the constraints by less, or meet them at a lower value. */
  boolean offer(Weights other, double otherValue, double otherExcess) {
    double missed = Math.max(1, otherExcess);
    boolean better = missed < excess || (missed == excess && otherValue < value);
    if (better) {
      weights = other;
      value = otherValue;
      excess = missed;
    }
    return better;
  }

  void prove(double otherBound) {
    bound = Math.max(bound, otherBound);
  }

  /** Notes whether the best weights lie against {@link DriveCones#MOST_LOSS_DB}. */
  void noteCap(boolean binds) {
    capBinds = binds;
  }

  boolean capBinds() {
    return capBinds;
  }

  Weights weights() {
    return weights;
  }

  /** The value of the best weights that meet the constraints; infinite while there are none. */
  double value() {
    return isFeasible() ? value : Double.POSITIVE_INFINITY;
  }

  /** The relative distance from the bound that is close enough. */
  double tolerance() {
    return Math.max(leastTolerance, precision.tolerance(bound));
  }

  /** Widens the tolerance, where the objective is too steep for the one that was asked for. */
  void tolerate(double least) {
    leastTolerance = Math.min(WIDEST_TOLERANCE, least);
  }

  /** Whether a bound proves that no weights meet the constraints. */
  boolean rulesOut(double otherBound) {
    return otherBound >= impossible;
  }

  boolean isFeasible() {
    return excess <= 1;
  }

  boolean isImpossible() {
    return !isFeasible() && rulesOut(bound);
  }

  /** Whether a bound leaves nothing to search for. */
  boolean isSettledBy(double otherBound) {
    return rulesOut(otherBound) || value() <= Math.max(FLOOR, otherBound * (1 + tolerance()));
  }

  /** The weights may pass a constraint by its tolerance, so the bound is held under their value. */
  OptionalDouble boundDb() {
    double proven = Math.min(bound, value() * (1 - 1e-6));
    return proven > 0 ? OptionalDouble.of(Decibels.ofField(proven)) : OptionalDouble.empty();
  }

  void report(Host host) {
    if (Double.isFinite(value)) {
      host.progress(Decibels.ofField(value), boundDb());
    }
  }
}
