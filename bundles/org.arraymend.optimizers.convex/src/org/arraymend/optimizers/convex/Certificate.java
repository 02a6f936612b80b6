package org.arraymend.optimizers.convex;

import java.util.Arrays;
import org.arraymend.core.Complex;
import org.arraymend.numerics.Vectors;
import org.arraymend.numerics.cone.InteriorPoint;

/**
 * A proof that the mask level is at least some number, from any multipliers at all: what they miss
 * of the dual's conditions is charged at its worst. docs/solver.md has the argument.
 */
final class Certificate {
  /** Covers the rounding in the sums, relative to the magnitudes that are summed. */
  private static final double ROUNDING = 4e-15;

  private final Unknowns unknowns;
  private final DriveCones drives;
  private final double phaseDeg;
  private final double[] driveMultipliers;
  private final double[] nu;

  /** Aᴴy + ν a*: what the multipliers leave on each weight. */
  private final Phasors left;

  private final double[] gradient;
  private final double maskSum;
  private final double limitSum;
  private final double level;

  Certificate(MinimaxProgram program, InteriorPoint point) {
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
      inMask += sample.isInMask() ? size : 0;
      limits += size * sample.limit();
      all += size;
    }
    maskSum = inMask;
    limitSum = limits + ROUNDING * all * drives.radius() * unknowns.steeredNorm();
    left = program.fields().adjoint(y);
    var steered = Complex.polar(1, phaseDeg).times(new Complex(nu[0], nu[1]));
    for (int n = 0; n < left.size(); n++) {
      left.set(n, left.get(n).plus(steered.times(unknowns.steered().get(n).conjugate())));
    }
    gradient = unknowns.gradient(left);
    level = divide(nu[0] - limitSum - drives.support(gradient, driveMultipliers));
  }

  /** The bound for the phase of the steered field that the program held: a ratio of fields. */
  double level() {
    return level;
  }

  /**
   * A bound for each of so many equal arcs of that phase, from 0° round to 360°.
   *
   * <p>The multipliers prove something at any phase, either as they are or turned with it. Both
   * bounds are concave in the steered field, and an arc lies in the triangle of its ends and the
   * meeting of their tangents, so the triangle's corners decide.
   */
  double[] levelsAround(int arcs) {
    var ahead = new Phasors(left.size());
    for (int n = 0; n < left.size(); n++) {
      ahead.re()[n] = -left.im()[n];
      ahead.im()[n] = left.re()[n];
    }
    double[] quarterTurn = unknowns.gradient(ahead);
    double support = drives.support(gradient, driveMultipliers);
    double[] still = new double[2 * arcs + 1];
    double[] turned = new double[still.length];
    for (int corner = 0; corner < still.length; corner++) {
      double angle = Math.PI * corner / arcs - Math.toRadians(phaseDeg);
      double distance = corner % 2 == 0 ? 1 : 1 / Math.cos(Math.PI / arcs);
      double cos = distance * Math.cos(angle);
      double sin = distance * Math.sin(angle);
      still[corner] = nu[0] * cos + nu[1] * sin - support;
      double[] g = gradient.clone();
      Vectors.scale(g, cos);
      Vectors.addScaled(g, sin, quarterTurn);
      turned[corner] = nu[0] - drives.support(g, driveMultipliers);
    }
    double[] levels = new double[arcs];
    for (int arc = 0; arc < arcs; arc++) {
      levels[arc] = divide(Math.max(least(still, arc), least(turned, arc)) - limitSum);
    }
    return levels;
  }

  private double divide(double excess) {
    return excess > 0 ? excess / maskSum : 0;
  }

  private static double least(double[] corners, int arc) {
    return Math.min(corners[2 * arc], Math.min(corners[2 * arc + 1], corners[2 * arc + 2]));
  }
}
