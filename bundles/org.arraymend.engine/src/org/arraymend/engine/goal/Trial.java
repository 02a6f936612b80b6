package org.arraymend.engine.goal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.spi.Bound;
import org.jspecify.annotations.Nullable;

/**
 * Weights at one region, each figure measured when a search first asks. Not for several threads.
 */
public final class Trial {
  /** A lobe that stands less than this over the mask level is within the solver's own accuracy. */
  private static final double INNER_LOBE_DB = 0.05;

  private final Problem problem;
  private final Weights weights;
  private final Optional<Bound> bound;
  private double maskDb;
  private double sllDb = Double.NaN;
  private double scanLossDb = Double.NaN;
  private @Nullable Boolean constrained;

  /** {@code maskDb} is given where the solver has just measured it on these very weights. */
  public Trial(Problem problem, Weights weights, Optional<Bound> bound, OptionalDouble maskDb) {
    this.problem = problem;
    this.weights = weights;
    this.bound = bound;
    this.maskDb = maskDb.orElse(Double.NaN);
  }

  /** Weights that no solve has made. */
  public static Trial of(Problem problem, Weights weights) {
    return new Trial(problem, weights, Optional.empty(), OptionalDouble.empty());
  }

  /** The damaged array's weights, as near as the hardware and the limits on control allow. */
  public static Trial uncorrected(Problem problem) {
    Weights damaged = problem.damagedWeights();
    boolean asTheyAre = !problem.isQuantized() && !problem.limits().symmetric();
    return of(problem, asTheyAre ? damaged : problem.realizable(damaged));
  }

  public Problem problem() {
    return problem;
  }

  public Weights weights() {
    return weights;
  }

  public Optional<Bound> bound() {
    return bound;
  }

  public double widthDeg() {
    return problem.region().widthDeg();
  }

  /** The same weights, evaluated as an answer to a problem with another region or fewer limits. */
  public Trial under(Problem other) {
    Trial moved = of(other, weights);
    moved.sllDb = sllDb;
    moved.scanLossDb = scanLossDb;
    return moved;
  }

  /** The highest level outside the region; the floor where that leaves nothing. */
  public double maskDb() {
    if (Double.isNaN(maskDb)) {
      maskDb = Figures.maskDb(problem, weights).orElse(Decibels.FLOOR);
    }
    return maskDb;
  }

  /**
   * The highest sidelobe over the band, wherever it lies; the floor where there is none. A pattern
   * that never falls to half power has no beam, and counts as 0 dB.
   */
  public double sllDb() {
    survey();
    return sllDb;
  }

  /** How far the peak stands over the steering direction, beyond what the healthy one does. */
  public double scanLossDb() {
    survey();
    return scanLossDb;
  }

  /** Whether the region hides a lobe that stands over the mask. */
  public boolean hasInnerLobe() {
    return sllDb() > maskDb() + INNER_LOBE_DB;
  }

  /** Whether every null and limit holds. */
  public boolean meetsConstraints() {
    Boolean known = constrained;
    if (known == null) {
      known =
          problem.requirements().stream()
              .allMatch(
                  r -> r.isGoal() || r.excessDb(problem, weights) <= Requirement.TOLERANCE_DB);
      constrained = known;
    }
    return known;
  }

  /** Whether every sidelobe lies at or under a level, and the constraints hold. */
  public boolean meets(double targetDb) {
    return sllDb() <= targetDb + Requirement.TOLERANCE_DB && meetsConstraints();
  }

  /** The reference at full drive, relative to the healthy array's. */
  public double eirpDb() {
    double healthy = problem.reference().power(problem.healthy().pattern());
    return Decibels.ofPower(problem.reference().power(problem.pattern(weights)) / healthy);
  }

  /** The same for each unit of Σ|w|². */
  public double efficiencyDb() {
    return eirpDb() + Decibels.ofPower(problem.healthy().weights().power() / weights.power());
  }

  private void survey() {
    if (!Double.isNaN(sllDb)) {
      return;
    }
    sllDb = Decibels.FLOOR;
    scanLossDb = 0;
    for (View view : problem.views()) {
      if (view.isPrincipal()) {
        Problem there = view.problem();
        Pattern pattern = there.pattern(weights);
        Beam beam = there.healthy().beamOf(pattern);
        double sidelobe = beam.sidelobe().map(Peak::power).orElse(0.0);
        boolean falls = beam.widths().stream().anyMatch(w -> w.halfPowerDeg().isPresent());
        sllDb = Math.max(sllDb, falls ? Decibels.ofPower(sidelobe / beam.peak().power()) : 0);
        if (there.healthy().kind() == BeamKind.SUM) {
          double own = scanLossDb(there, there.healthy().pattern(), there.healthy().beam());
          scanLossDb = Math.max(scanLossDb, scanLossDb(there, pattern, beam) - own);
        }
      }
    }
  }

  private static double scanLossDb(Problem view, Pattern pattern, Beam beam) {
    return Decibels.ofPower(beam.peak().power() / pattern.field(view.steering()).power());
  }
}
