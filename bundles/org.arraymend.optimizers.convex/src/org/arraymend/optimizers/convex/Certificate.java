package org.arraymend.optimizers.convex;

import java.util.Arrays;
import org.arraymend.core.Complex;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.InteriorPoint;

/**
 * A proof that the objective is at least some number, from any multipliers at all: what they miss
 * of the dual's conditions is charged at its worst. docs/solver.md has the argument.
 */
final class Certificate {
  /** Covers the rounding in the sums, relative to the magnitudes that are summed. */
  private static final double ROUNDING = 4e-15;

  private final Unknowns unknowns;
  private final DriveCones drives;
  private final double phaseDeg;

  /** The level that a gain solve must reach; 0 where the level is the objective. */
  private final double level;

  private final double[] driveMultipliers;
  private final double[] nu;

  /** Aᴴy + ν a*: what the multipliers leave on each weight. */
  private final Phasors left;

  private final double[] gradient;
  private final double maskSum;
  private final double limitSum;

  /** Every limit on a field is eased by the factor {@code allowance}. */
  Certificate(MinimaxProgram program, InteriorPoint point, double allowance) {
    level = program.level();
    unknowns = program.unknowns();
    drives = program.drives();
    phaseDeg = program.phaseDeg();
    driveMultipliers = Arrays.copyOf(point.z(), drives.cones().rows());
    nu = Arrays.copyOf(point.nu(), 2);
    Phasors y = program.sampleMultipliers(point.z());
    double inMask = 0;
    double limits = 0;
    double all = Math.abs(nu[0]) + Math.abs(nu[1]);
    for (int k = 0; k < y.size(); k++) {
      Sample sample = program.samples().get(k);
      double size = Math.sqrt(y.re()[k] * y.re()[k] + y.im()[k] * y.im()[k]);
      inMask += size * sample.perLevel();
      limits += size * sample.limit();
      all += size;
    }
    maskSum = allowance * inMask;
    limitSum =
        allowance * limits
            + ROUNDING * all * drives.radius() * unknowns.referenceNorm()
            + program.fields().error(y) * drives.radius();
    left = program.fields().adjoint(y);
    var held = Complex.polar(1, phaseDeg).times(new Complex(nu[0], nu[1]));
    for (int n = 0; n < left.size(); n++) {
      left.set(n, left.get(n).plus(held.times(unknowns.reference().get(n).conjugate())));
    }
    gradient = unknowns.gradient(left);
    for (int i = nu.length; i < point.nu().length; i++) {
      Vectors.addScaled(gradient, point.nu()[i], program.equalityRows()[i]);
    }
  }

  /** The bound for the phase of the reference that the program held: a ratio of fields. */
  double bound() {
    return bound(gradient, nu[0]);
  }

  /**
   * A bound for every phase within {@code halfDeg} (under 90°) of {@code middleDeg}.
   *
   * <p>The multipliers prove something at any phase, either as they are or turned with it. What
   * they rule out at some values of the reference, they rule out between them, and an arc lies in
   * the triangle of its ends and the meeting of their tangents, so the triangle's corners decide.
   */
  double boundOver(double middleDeg, double halfDeg) {
    double[] quarterTurn = unknowns.gradient(left.timesJ());
    double still = Double.POSITIVE_INFINITY;
    double turned = Double.POSITIVE_INFINITY;
    for (int side = -1; side <= 1; side++) {
      double distance = side == 0 ? 1 / Math.cos(Math.toRadians(halfDeg)) : 1;
      Complex corner = Complex.polar(distance, middleDeg + side * halfDeg - phaseDeg);
      still = Math.min(still, bound(gradient, nu[0] * corner.re() + nu[1] * corner.im()));
      double[] g = gradient.clone();
      Vectors.scale(g, corner.re());
      Vectors.addScaled(g, corner.im(), quarterTurn);
      turned = Math.min(turned, bound(g, nu[0]));
    }
    return Math.max(still, turned);
  }

  /** How fast a loss rises with the phase of the reference, for each radian. */
  double slope() {
    return nu[1];
  }

  /** What follows from: pull ≤ g·x + level × maskSum + limitSum. */
  private double bound(double[] g, double pull) {
    if (level > 0) {
      return drives.leastLoss(g, driveMultipliers, pull - limitSum - level * maskSum);
    }
    double excess = pull - limitSum - drives.support(g, driveMultipliers);
    return excess > 0 ? excess / maskSum : 0;
  }
}
