package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.spi.Host;

/** The best weights and the best bound so far. Levels are ratios of fields. */
final class Standing {
  /** A bound of 60 dB over the beam is taken as proof that no weights meet the constraints. */
  static final double IMPOSSIBLE = 1e3;

  /** −200 dB: lower levels are not sought. */
  static final double FLOOR = 1e-10;

  private final Precision precision;
  private Weights weights;
  private double level = Double.POSITIVE_INFINITY;
  private double excess = Double.POSITIVE_INFINITY;
  private double bound;
  private boolean capBinds;

  /** {@code weights} stand until any have been measured. */
  Standing(Weights weights, Precision precision) {
    this.weights = weights;
    this.precision = precision;
  }

  /** Keeps weights that miss the constraints by less, or meet them at a lower level. */
  boolean offer(Weights other, double otherLevel, double otherExcess) {
    double missed = Math.max(1, otherExcess);
    boolean better = missed < excess || (missed == excess && otherLevel < level);
    if (better) {
      weights = other;
      level = otherLevel;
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

  /** The level of the best weights that meet the constraints; infinite while there are none. */
  double level() {
    return isFeasible() ? level : Double.POSITIVE_INFINITY;
  }

  /** The relative distance from the bound that is close enough. */
  double tolerance() {
    return precision.tolerance(bound);
  }

  boolean isFeasible() {
    return excess <= 1;
  }

  boolean isImpossible() {
    return !isFeasible() && bound >= IMPOSSIBLE;
  }

  /** Whether a bound leaves nothing to search for. */
  boolean isSettledBy(double otherBound) {
    return otherBound >= IMPOSSIBLE || level() <= Math.max(FLOOR, otherBound * (1 + tolerance()));
  }

  /** The weights may pass a constraint by its tolerance, so the bound is held under their level. */
  OptionalDouble boundDb() {
    double proven = Math.min(bound, level() * (1 - 1e-6));
    return proven > 0 ? OptionalDouble.of(Decibels.ofField(proven)) : OptionalDouble.empty();
  }

  void report(Host host) {
    if (Double.isFinite(level)) {
      host.progress(Decibels.ofField(level), boundDb());
    }
  }
}
