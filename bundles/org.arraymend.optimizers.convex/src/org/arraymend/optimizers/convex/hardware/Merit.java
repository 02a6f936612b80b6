package org.arraymend.optimizers.convex.hardware;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.spi.GainAim;

/**
 * Ranks weights that may miss a constraint, lower being better. The merit is the level in dB, or
 * under a {@link GainAim} the loss of gain, plus a price for each miss. Immutable.
 */
final class Merit {
  /** The beam may peak this far above the steering direction for free: no grid points exactly. */
  static final double SQUINT_DB = 0.01;

  private static final double LIMIT_PRICE = 20;
  private static final double NEAR_MISS_DB = 2;
  private static final double NEAR_MISS_PRICE = 2;
  private static final double FAR_MISS_PRICE = 0.15;

  /** Under a gain aim no gain makes up for a missed constraint, and nothing for a missed level. */
  private static final double CONSTRAINT_MISSED = 1e3;

  private static final double LEVEL_MISSED = 1e4;

  /** A price under this is for misses within the accuracy of a measurement. */
  private static final double NEGLIGIBLE_PRICE = NEAR_MISS_PRICE * Requirement.TOLERANCE_DB;

  private final Problem problem;
  private final Optional<GainAim> aim;
  private final boolean countsInnerLobes;

  /**
   * Weights as measured on their true peaks, behind which no search can hide.
   *
   * @param settings one for each channel
   * @param levelDb with the lobes inside the main-lobe region, where those count
   * @param innerLobes the direction of such a lobe, where it sets the level
   */
  record Measured(
      Weights settings, double merit, double levelDb, double price, List<Vector3> innerLobes) {
    boolean holdsConstraints() {
      return price <= NEGLIGIBLE_PRICE;
    }
  }

  Merit(Problem problem, Optional<GainAim> aim, boolean countsInnerLobes) {
    this.problem = problem;
    this.aim = aim;
    this.countsInnerLobes = countsInnerLobes && problem.specifiedMask().isEmpty();
  }

  Optional<GainAim> aim() {
    return aim;
  }

  /** The same, with the lowest level as its goal. */
  Merit withoutAim() {
    return new Merit(problem, Optional.empty(), countsInnerLobes);
  }

  /** The same, with another level to reach. Needs an aim. */
  Merit aimedAt(double levelDb) {
    var other = new GainAim(aim.orElseThrow().gain(), levelDb);
    return new Merit(problem, Optional.of(other), countsInnerLobes);
  }

  Measured measure(Weights settings) {
    Weights weights = problem.channels().weightsOf(settings);
    Pattern pattern = problem.pattern(weights);
    double reference = problem.reference().power(pattern);
    if (!(reference > 0)) {
      double worst = Double.POSITIVE_INFINITY;
      return new Measured(settings, worst, -Decibels.FLOOR, worst, List.of());
    }
    double level = problem.levelDb(weights);
    List<Vector3> innerLobes = List.of();
    if (countsInnerLobes) {
      Optional<Peak> lobe = problem.healthy().beamOf(pattern).sidelobe();
      if (lobe.isPresent() && levelDb(lobe, reference) > level + Requirement.TOLERANCE_DB / 4) {
        level = levelDb(lobe, reference);
        innerLobes = List.of(lobe.get().direction());
      }
    }
    double price = 0;
    for (Requirement requirement : problem.requirements()) {
      if (!requirement.isGoal()) {
        double excess = requirement.excessDb(problem, weights);
        price += problem.fieldLimits(requirement).isEmpty() ? ofLimit(excess) : ofNull(excess);
      }
    }
    if (problem.reference().kind() == Reference.Kind.FIELD) {
      price += ofLimit(levelDb(problem.mainLobe().highest(pattern), reference) - SQUINT_DB);
    }
    double merit = of(level, lossDb(reference, weights.power()), price);
    return new Measured(settings, merit, level, price, innerLobes);
  }

  /** The merit of a level, a {@link #lossDb} and the price of all misses. */
  double of(double levelDb, double lossDb, double price) {
    if (aim.isEmpty()) {
      return levelDb + price;
    }
    return levelDb > aim.get().levelDb()
        ? LEVEL_MISSED + levelDb + price
        : lossDb + price + (price > NEGLIGIBLE_PRICE ? CONSTRAINT_MISSED : 0);
  }

  /** Minus the aim's gain in dB, up to a constant; the mean where both gains count. */
  double lossDb(double referencePower, double weightPower) {
    return aim.isEmpty()
        ? 0
        : weightPowerShare() * Decibels.ofPower(weightPower) - Decibels.ofPower(referencePower);
  }

  /** The power to which Σ|w|² divides the aim's gain. Needs an aim. */
  double weightPowerShare() {
    return switch (aim.orElseThrow().gain()) {
      case EFFICIENCY -> 1;
      case EIRP -> 0;
      case BOTH -> 0.5;
    };
  }

  /**
   * A null within reach is worth much of the level. One that a coarse grid cannot reach is still
   * deepened, but may not ruin the level for it.
   */
  static double ofNull(double excessDb) {
    return excessDb <= 0
        ? 0
        : NEAR_MISS_PRICE * Math.min(excessDb, NEAR_MISS_DB) + FAR_MISS_PRICE * excessDb;
  }

  static double ofLimit(double excessDb) {
    return LIMIT_PRICE * Math.max(0, excessDb);
  }

  private static double levelDb(Optional<Peak> peak, double reference) {
    return Decibels.ofPower(peak.map(Peak::power).orElse(0.0) / reference);
  }
}
