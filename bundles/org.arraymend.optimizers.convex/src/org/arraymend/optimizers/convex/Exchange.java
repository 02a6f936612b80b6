package org.arraymend.optimizers.convex;

import java.util.Optional;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.optimizers.convex.Sampler.Survey;

/**
 * Solves the program at one phase of the reference. It steps toward the optimum on its samples,
 * adds the peaks that they have let through, and goes on from there, until weights measured in all
 * directions meet the bound. A subclass knows what the objective is.
 */
abstract sealed class Exchange permits LevelExchange, GainExchange {
  /** Peaks from this share of the level up become samples, since they are about to bind. */
  static final double NEARLY_BINDING = 0.95;

  /** Weights may pass a limit on their loss by 0.0001 dB. */
  static final double LIMIT_TOLERANCE = 1e-5;

  /** How far inside their cones new samples start. */
  static final double MARGIN_PER_OVERSHOOT = 0.3;

  private static final int MOST_ROUNDS = 60;
  private static final int MOST_STEPS_A_ROUND = 80;
  private static final int MOST_STALLS = 3;
  private static final int SHORT_STEPS_IN_A_STALL = 8;
  private static final double SHORT_STEP = 0.01;

  /** The relative gap at which the pattern is first surveyed. A wide tolerance raises it. */
  private static final double FIRST_GAP = 0.03;

  private static final double WIDEST_FIRST_GAP = 0.12;
  private static final double LEAST_GAP = 1e-7;

  /** Precision on the samples is wasted while the peaks overshoot them by much more. */
  private static final double GAP_PER_OVERSHOOT = 0.2;

  /** The rest of the tolerance is left for the peaks between the samples. */
  private static final double SHARE_OF_TOLERANCE = 0.65;

  /** Past these the point is too far from the new optimum to go on from. */
  private static final double MOST_OVERSHOOT = 3;

  private static final double MOST_EXCESS = 1.02;

  final MinimaxProgram program;
  final Sampler sampler;
  final Incumbent incumbent;
  final Host host;
  private final DeepNulls deepNulls;
  private final boolean provesAll;
  private Optional<Certificate> best = Optional.empty();
  private double bound;

  Exchange(MinimaxProgram program, Sampler sampler, Incumbent incumbent, Host host) {
    this.program = program;
    this.sampler = sampler;
    this.incumbent = incumbent;
    this.host = host;
    deepNulls = new DeepNulls(program.unknowns());
    provesAll = program.phaseIsSettled();
  }

  /** A point that owes nothing to earlier steps. */
  abstract InteriorPoint start();

  /** Whether a point is feasible enough, and within a relative gap of the best on the samples. */
  abstract boolean isWithin(InteriorPoint point, double gap);

  /** Measures x, which stands for the point, and offers it to the incumbent. */
  abstract Survey survey(InteriorPoint point, double[] x);

  /** By what share the measured level passes that on the samples. */
  abstract double overshoot(InteriorPoint point, Survey survey);

  /** By what share the objective rises for each share by which the peaks overshoot. */
  abstract double sensitivity();

  /**
   * Backs the point away from the optimum, and gives it the samples that the program has gained.
   */
  abstract void resume(InteriorPoint point, int added, double overshoot);

  /** Offers what is left to offer, after the last step. */
  abstract void finish();

  /** Improves the incumbent, and returns the best proof for this phase. */
  final Optional<Certificate> run() {
    InteriorPoint point = start();
    double gap = FIRST_GAP;
    int stalls = 0;
    for (int round = 0; round < MOST_ROUNDS && stalls < MOST_STALLS; round++) {
      boolean arrived = approach(point, gap, round == 0);
      if (incumbent.isSettledBy(bound)) {
        break;
      }
      Survey survey = survey(point, deepNulls.deepen(point.x()));
      if (incumbent.isSettledBy(bound)
          || host.shouldStop()
          || (!arrived && survey.missed().isEmpty())) {
        break;
      }
      double overshoot = Math.max(0, overshoot(point, survey));
      program.add(survey.missed());
      stalls += arrived ? 0 : 1;
      if (!arrived || isFarOff(survey, overshoot)) {
        point = start();
      } else if (!survey.missed().isEmpty()) {
        resume(point, survey.missed().size(), overshoot);
      }
      double next =
          Math.max(
              SHARE_OF_TOLERANCE * incumbent.tolerance(),
              Math.min(gap, sensitivity() * overshoot * GAP_PER_OVERSHOOT));
      gap = survey.missed().isEmpty() ? Math.max(LEAST_GAP, Math.min(next, gap / 2)) : next;
    }
    finish();
    return best;
  }

  /** The best bound for this phase so far. */
  final double bound() {
    return bound;
  }

  static double objective(InteriorPoint point) {
    return point.x()[point.x().length - 1];
  }

  private static boolean isFarOff(Survey survey, double overshoot) {
    return !survey.missed().isEmpty()
        && (overshoot > MOST_OVERSHOOT || survey.excess() > MOST_EXCESS);
  }

  /** Steps until the relative gap on the samples is this small; false if it cannot be. */
  private boolean approach(InteriorPoint point, double gap, boolean isFirst) {
    int shortSteps = 0;
    for (int step = 0; step < MOST_STEPS_A_ROUND && !host.shouldStop(); step++) {
      double before = bound;
      double length = point.step();
      prove(point);
      shortSteps = length < SHORT_STEP && bound <= 1.1 * before ? shortSteps + 1 : 0;
      if (length == 0 || shortSteps == SHORT_STEPS_IN_A_STALL) {
        return false;
      }
      if (incumbent.rulesOut(bound) || (provesAll && incumbent.isSettledBy(bound))) {
        return true;
      }
      double enough =
          isFirst
              ? Math.clamp(SHARE_OF_TOLERANCE * incumbent.tolerance(), gap, WIDEST_FIRST_GAP)
              : gap;
      if (isWithin(point, enough)) {
        return true;
      }
      if (point.gap() < LEAST_GAP * LEAST_GAP * objective(point)) {
        return false;
      }
    }
    return false;
  }

  private void prove(InteriorPoint point) {
    var certificate = new Certificate(program, point, sampler.spectrum().allowance());
    double proven = certificate.bound();
    if (proven > bound) {
      bound = proven;
      best = Optional.of(certificate);
      if (provesAll) {
        incumbent.prove(bound);
      }
    }
    incumbent.report(host);
  }
}
