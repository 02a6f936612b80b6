package org.arraymend.optimizers.convex;

import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.InteriorPoint;
import org.arraymend.optimizers.convex.Sampler.Survey;

/**
 * The exchange that lowers a loss at a given level. Weights count only if their true peaks reach
 * that level, and two things get them there: the samples are held a little under it, and weights
 * that still overshoot are blended with an anchor that does not.
 */
final class GainExchange extends Exchange {
  /** The samples stay this share of the level under it, at least and at most. */
  private static final double LEAST_HEADROOM = 2e-5;

  private static final double MOST_HEADROOM = 1e-2;

  /** The share of the tolerance that the headroom may cost. */
  private static final double COST_OF_HEADROOM = 0.3;

  /** Covers the error of a refined peak, so that the host measures no more than the level. */
  private static final double WITHIN = 1 - 1e-7;

  /** How far the samples may still overshoot at a survey, over what the peaks last did. */
  private static final double MISS_PER_OVERSHOOT = 0.1;

  /** What the peaks overshoot the initial grid by. */
  private static final double FIRST_OVERSHOOT = 0.1;

  private final Anchor anchor;
  private final double level;
  private double headroom;
  private double sensitivity = 1;
  private double lastOvershoot = FIRST_OVERSHOOT;
  private Optional<double[]> blend = Optional.empty();

  /** Unknowns that meet every constraint, and their level. */
  record Anchor(double[] x, double level) {}

  GainExchange(
      MinimaxProgram program, Sampler sampler, Incumbent incumbent, Anchor anchor, Host host) {
    super(program, sampler, incumbent, host);
    this.anchor = anchor;
    level = program.level();
  }

  @Override
  InteriorPoint start() {
    keepHeadroom();
    return program.startFrom(anchor.x());
  }

  @Override
  boolean isWithin(InteriorPoint point, double gap) {
    sensitivity = level * program.maskSum(point.z()) / objective(point);
    double enough = gap * (1 - COST_OF_HEADROOM) + sensitivity * headroom;
    return objective(point) <= bound() * (1 + enough)
        && point.gap() <= 2 * enough * bound()
        && (point.isFeasible() || isNearlyFeasible(point.x()));
  }

  @Override
  Survey survey(InteriorPoint point, double[] x) {
    Survey survey = offer(x, NEARLY_BINDING * level);
    lastOvershoot = Math.max(0, overshoot(point, survey));
    double over = survey.level() - level * WITHIN * WITHIN;
    if (over > 0 && anchor.level() < level) {
      // The level is convex in x, so this share of the anchor makes up for the overshoot.
      double share = Math.min(1, over / (survey.level() - anchor.level()));
      double[] mixed = Vectors.sum(x, share, Vectors.sum(anchor.x(), -1, x));
      if (loss(mixed) <= bound() * (1 + incumbent.tolerance())) {
        offer(mixed, Double.POSITIVE_INFINITY);
      } else if (survey.excess() <= 1 && blend.map(b -> loss(mixed) < loss(b)).orElse(true)) {
        blend = Optional.of(mixed);
      }
    }
    return survey;
  }

  @Override
  double overshoot(InteriorPoint point, Survey survey) {
    return survey.level() / (level * (1 - headroom)) - 1;
  }

  @Override
  double sensitivity() {
    return sensitivity;
  }

  @Override
  void resume(InteriorPoint point, int added, double overshoot) {
    keepHeadroom();
    double margin = Math.max(overshoot, headroom) * MARGIN_PER_OVERSHOOT;
    point.widen(program.headsInMask(added, level * (overshoot + margin)));
    double retreat = Math.min(1, sensitivity * (overshoot + margin)) * objective(point);
    point.extend(retreat, program.marginsOfLast(added, level * margin));
  }

  @Override
  void finish() {
    blend
        .filter(x -> loss(x) < incumbent.value())
        .ifPresent(x -> offer(x, Double.POSITIVE_INFINITY));
  }

  /** Whether the samples overshoot by little against what the peaks between them will. */
  private boolean isNearlyFeasible(double[] x) {
    double slack = 1 + Math.max(headroom / 2, MISS_PER_OVERSHOOT * lastOvershoot);
    Phasors fields = program.fields().of(program.unknowns().weights(x));
    for (int k = 0; k < fields.size(); k++) {
      Sample sample = program.samples().get(k);
      double most =
          sample.isInMask() ? sample.perLevel() * level * (1 - headroom) * slack : sample.limit();
      if (fields.get(k).power() > most * most) {
        return false;
      }
    }
    return program.drives().holds(x, LIMIT_TOLERANCE);
  }

  /** As much as the tolerance pays for, and as leaves the anchor inside. */
  private void keepHeadroom() {
    double affordable = COST_OF_HEADROOM * incumbent.tolerance() / sensitivity;
    double room = (1 - anchor.level() / level) / 2;
    headroom = Math.clamp(Math.min(affordable, room), LEAST_HEADROOM, MOST_HEADROOM);
    program.holdSamplesAt(level * (1 - headroom));
  }

  private Survey offer(double[] x, double threshold) {
    Weights weights = program.unknowns().toWeights(x);
    Survey survey = sampler.survey(weights, threshold);
    if (survey.level() <= level * WITHIN
        && survey.excess() <= 1
        && program.drives().holds(x, LIMIT_TOLERANCE)) {
      if (incumbent.offer(weights, loss(x), 0)) {
        incumbent.tolerate(sensitivity * LEAST_HEADROOM / COST_OF_HEADROOM);
      }
    }
    return survey;
  }

  private double loss(double[] x) {
    return program.drives().loss().of(program.unknowns().sizeOf(x));
  }
}
