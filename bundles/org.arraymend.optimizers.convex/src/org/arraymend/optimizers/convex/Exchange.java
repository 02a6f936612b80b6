package org.arraymend.optimizers.convex;

import java.util.Arrays;
import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.optimizers.convex.Sampler.Survey;

/**
 * Solves the program at one phase of the steered field. It steps toward the optimum on its samples,
 * adds the peaks that they have let through, and goes on from there, until the level measured on
 * the whole sky meets the bound.
 */
final class Exchange {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_STEPS_A_ROUND = 80;
  private static final int MOST_STALLS = 3;
  private static final int SHORT_STEPS_IN_A_STALL = 8;
  private static final double SHORT_STEP = 0.01;

  /** The relative gap at which the sky is first surveyed. A wide tolerance raises it. */
  private static final double FIRST_GAP = 0.03;

  private static final double WIDEST_FIRST_GAP = 0.12;
  private static final double LEAST_GAP = 1e-7;

  /** Precision on the samples is wasted while the sky overshoots them by much more. */
  private static final double GAP_PER_OVERSHOOT = 0.2;

  /** The rest of the tolerance is left for the peaks between the samples. */
  private static final double SHARE_OF_TOLERANCE = 0.65;

  private static final double MARGIN_PER_OVERSHOOT = 0.3;

  /** Peaks from this share of the level up become samples, since they are about to bind. */
  private static final double NEARLY_BINDING = 0.95;

  /** From so many unknowns on, progress needs a level before the first round ends. */
  private static final int LONG_RUN_PARTS = 1500;

  /** Weights may pass a limit on their loss by 0.0001 dB. */
  private static final double LIMIT_TOLERANCE = 1e-5;

  private final MinimaxProgram program;
  private final Sampler sampler;
  private final DeepNulls deepNulls;
  private final Standing standing;
  private final Host host;
  private final boolean hasMask;
  private final boolean provesAll;
  private InteriorPoint point;
  private Optional<Certificate> best = Optional.empty();
  private double bound;

  Exchange(MinimaxProgram program, Sampler sampler, Standing standing, Host host) {
    this.program = program;
    this.sampler = sampler;
    this.standing = standing;
    this.host = host;
    deepNulls = new DeepNulls(program.unknowns());
    hasMask = program.samples().stream().anyMatch(Sample::isInMask);
    provesAll = program.phaseIsSettled();
    point = program.coldStart();
  }

  /** Improves the standing, and returns the best proof for this phase. */
  Optional<Certificate> run() {
    double gap = FIRST_GAP;
    int stalls = 0;
    if (program.unknowns().parts() >= LONG_RUN_PARTS && !standing.isFeasible()) {
      offerUncorrected();
    }
    for (int round = 0; round < MOST_ROUNDS && stalls < MOST_STALLS; round++) {
      boolean arrived = approach(gap, round == 0);
      if (standing.isSettledBy(bound)) {
        break;
      }
      Survey survey = survey();
      if (standing.isSettledBy(bound)
          || host.shouldStop()
          || (!arrived && survey.missed().isEmpty())) {
        break;
      }
      double overshoot = hasMask ? Math.max(0, survey.level() / level() - 1) : 0;
      program.add(survey.missed());
      if (arrived) {
        resume(survey, overshoot);
      } else {
        stalls++;
        point = program.coldStart();
      }
      double next =
          Math.max(
              SHARE_OF_TOLERANCE * standing.tolerance(),
              Math.min(gap, overshoot * GAP_PER_OVERSHOOT));
      gap = survey.missed().isEmpty() ? Math.max(LEAST_GAP, Math.min(next, gap / 2)) : next;
    }
    if (host.shouldStop()) {
      offerUncorrected();
    }
    return best;
  }

  /** Steps until the relative gap on the samples is this small; false if it cannot be. */
  private boolean approach(double gap, boolean isFirst) {
    int shortSteps = 0;
    for (int step = 0; step < MOST_STEPS_A_ROUND && !host.shouldStop(); step++) {
      double before = bound;
      double length = point.step();
      prove();
      shortSteps = length < SHORT_STEP && bound <= 1.1 * before ? shortSteps + 1 : 0;
      if (length == 0 || shortSteps == SHORT_STEPS_IN_A_STALL) {
        return false;
      }
      boolean feasible = point.isFeasible();
      if (bound >= Standing.IMPOSSIBLE || (provesAll && standing.isSettledBy(bound))) {
        return true;
      }
      double enough =
          isFirst
              ? Math.clamp(SHARE_OF_TOLERANCE * standing.tolerance(), gap, WIDEST_FIRST_GAP)
              : gap;
      if (feasible && (!hasMask || level() <= Math.max(Standing.FLOOR, bound * (1 + enough)))) {
        return true;
      }
      if (point.gap() < LEAST_GAP * LEAST_GAP * level()) {
        return false;
      }
    }
    return false;
  }

  private void prove() {
    var certificate = new Certificate(program, point);
    if (certificate.level() > bound) {
      bound = certificate.level();
      best = Optional.of(certificate);
      if (provesAll) {
        standing.prove(bound);
      }
    }
    standing.report(host);
  }

  private Survey survey() {
    double[] x = deepNulls.deepen(point.x());
    Weights weights = program.unknowns().toWeights(x);
    Survey survey =
        sampler.survey(weights, Math.min(level(), bound > 0 ? bound : level()) * NEARLY_BINDING);
    double excess = program.drives().holds(x, LIMIT_TOLERANCE) ? survey.excess() : Double.MAX_VALUE;
    if (standing.offer(weights, survey.level(), excess)) {
      standing.noteCap(program.drives().capBinds(point.z(), level()));
      standing.report(host);
    }
    return survey;
  }

  /** A run that is stopped must not hand back worse than it was given. */
  private void offerUncorrected() {
    Problem problem = program.unknowns().problem();
    Weights weights = problem.realizable(problem.damagedWeights());
    double field = problem.pattern(weights).field(problem.steering()).abs();
    double least =
        Math.max(problem.leastField(), Math.sqrt(problem.leastEfficiency() * weights.power()));
    if (field > least) {
      Survey survey = sampler.survey(weights, Double.POSITIVE_INFINITY);
      standing.offer(weights, survey.level(), survey.excess());
    }
  }

  private void resume(Survey survey, double overshoot) {
    if (survey.missed().isEmpty()) {
      return;
    }
    if (overshoot > 3 || survey.excess() > 1.02) {
      point = program.coldStart();
      return;
    }
    double margin = level() * Math.max(overshoot, standing.tolerance()) * MARGIN_PER_OVERSHOOT;
    double retreat = level() * overshoot + margin;
    double[] margins = new double[survey.missed().size()];
    Arrays.fill(margins, margin);
    point.extend(retreat, margins);
  }

  private double level() {
    return point.x()[point.x().length - 1];
  }
}
