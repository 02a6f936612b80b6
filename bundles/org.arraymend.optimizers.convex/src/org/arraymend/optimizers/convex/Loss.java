package org.arraymend.optimizers.convex;

import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;

/**
 * What a gain solve lowers: {@code perNorm} ‖w‖ + {@code perDrive} τ, with the reference held at 1
 * and τ the size of full drive. Either term alone is the inverse of a gain, as a ratio of fields.
 */
record Loss(double perNorm, double perDrive) {
  /** For a solve that lowers the level. */
  static final Loss NONE = new Loss(0, 0);

  /** Relative to the healthy array. */
  static Loss of(Problem problem, GainAim.Gain gain) {
    double field = Math.sqrt(problem.reference().power(problem.healthy().pattern()));
    double norm = Math.sqrt(problem.healthy().weights().power());
    return switch (gain) {
      case EFFICIENCY -> new Loss(field / norm, 0);
      case EIRP -> new Loss(0, field);
      case BOTH -> tangentAt(new Size(norm / field, 1 / field));
    };
  }

  /**
   * The arithmetic mean that touches the geometric mean of both losses at one size, and lies over
   * it elsewhere. The sum of the gains in dB is that product, which is not convex.
   */
  static Loss tangentAt(Size size) {
    return new Loss(0.5 / size.norm(), 0.5 / size.fullDrive());
  }

  /** ‖w‖ and τ of some weights. */
  record Size(double norm, double fullDrive) {}

  double of(Size size) {
    return perNorm * size.norm() + perDrive * size.fullDrive();
  }
}
