package org.arraymend.optimizers.convex;

import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.optimizers.convex.Sampler.Survey;

/** The exchange that lowers the level. */
final class LevelExchange extends Exchange {
  /** From so many unknowns on, progress needs a level before the first round ends. */
  private static final int LONG_RUN_PARTS = 1500;

  private final boolean hasMask;
  private boolean hasOfferedUncorrected;

  LevelExchange(MinimaxProgram program, Sampler sampler, Incumbent incumbent, Host host) {
    super(program, sampler, incumbent, host);
    hasMask = program.samples().stream().anyMatch(Sample::isInMask);
  }

  @Override
  InteriorPoint start() {
    if (program.unknowns().parts() >= LONG_RUN_PARTS && !incumbent.isFeasible()) {
      offerUncorrected();
    }
    return program.coldStart();
  }

  @Override
  boolean isWithin(InteriorPoint point, double gap) {
    return point.isFeasible()
        && (!hasMask || objective(point) <= Math.max(Incumbent.FLOOR, bound() * (1 + gap)));
  }

  @Override
  Survey survey(InteriorPoint point, double[] x) {
    double level = objective(point);
    Weights weights = program.unknowns().toWeights(x);
    Survey survey =
        sampler.survey(weights, Math.min(level, bound() > 0 ? bound() : level) * NEARLY_BINDING);
    double excess = program.drives().holds(x, LIMIT_TOLERANCE) ? survey.excess() : Double.MAX_VALUE;
    if (incumbent.offer(weights, survey.level(), excess)) {
      incumbent.noteCap(program.drives().capBinds(point.z(), level));
      incumbent.report(host);
    }
    return survey;
  }

  @Override
  double overshoot(InteriorPoint point, Survey survey) {
    return hasMask ? survey.level() / objective(point) - 1 : 0;
  }

  @Override
  double sensitivity() {
    return 1;
  }

  @Override
  void resume(InteriorPoint point, int added, double overshoot) {
    double level = objective(point);
    double margin = level * Math.max(overshoot, incumbent.tolerance()) * MARGIN_PER_OVERSHOOT;
    point.extend(level * overshoot + margin, program.marginsOfLast(added, margin));
  }

  /** A run that is stopped must not hand back worse than it was given. */
  @Override
  void finish() {
    if (host.shouldStop()) {
      offerUncorrected();
    }
  }

  private void offerUncorrected() {
    if (hasOfferedUncorrected) {
      return;
    }
    hasOfferedUncorrected = true;
    Problem problem = program.unknowns().problem();
    Weights weights = problem.compensatedWeights();
    double field = Math.sqrt(problem.reference().power(problem.pattern(weights)));
    double least =
        Math.max(problem.leastField(), Math.sqrt(problem.leastEfficiency() * weights.power()));
    if (field > least) {
      Survey survey = sampler.survey(weights, Double.POSITIVE_INFINITY);
      incumbent.offer(weights, survey.level(), survey.excess());
    }
  }
}
