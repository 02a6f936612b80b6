package org.arraymend.numerics.cone;

import java.util.Arrays;
import org.arraymend.numerics.Vectors;

/**
 * Mehrotra's predictor and corrector on a {@link ConeProgram}, from a point that need not be
 * feasible. The caller takes each step and decides when to stop, and may add cones on the way.
 */
public final class InteriorPoint {
  /** Mehrotra's is 3. A lower one keeps closer to the path, which pays when cones are added. */
  private static final double CENTRING_POWER = 1.5;

  /** The corrector counts in full once the predictor gets one part in so many of its way. */
  private static final double SECOND_ORDER_TRUST = 4;

  /** The share of a central multiplier that each old cone gains when new ones come. */
  private static final double RECENTRING = 0.2;

  private static final double CONE_TOLERANCE = 1e-7;
  private static final double EQUALITY_TOLERANCE = 1e-9;

  private final ConeProgram program;
  private final double[] x;
  private final double[] nu;
  private double[] s;
  private double[] z;
  private double[] wholeZ;
  private double[] wholeNu;

  /** h + Mx − s. */
  private double[] residual;

  /** A step; {@code scaledS} is W⁻¹ds and {@code scaledZ} is W dz. */
  private record Direction(
      double[] x, double[] nu, double[] s, double[] scaledS, double[] scaledZ) {}

  /**
   * Starts on the central path of a program whose cones are widened to hold the point.
   *
   * @param margins for each cone, the least distance from its boundary at which to start
   */
  public InteriorPoint(ConeProgram program, double[] start, double[] margins) {
    this.program = program;
    x = start.clone();
    nu = new double[program.equalityRows().length];
    s = new double[0];
    z = new double[0];
    residual = new double[0];
    admit(0, margins, 1);
    Vectors.scale(z, 1 / program.transposedTimes(z)[x.length - 1]);
    wholeZ = z.clone();
    wholeNu = nu.clone();
  }

  /** The primal point; not a copy. */
  public double[] x() {
    return x;
  }

  /**
   * The cones' multipliers at the end of the last whole Newton step. They meet the dual's
   * equations, which those of the point itself may not yet, and may lie a little outside the cones.
   */
  public double[] z() {
    return wholeZ;
  }

  /** The equalities' multipliers that go with {@link #z}. */
  public double[] nu() {
    return wholeNu;
  }

  /** s·z: the distance between the primal and dual values, once both points are feasible. */
  public double gap() {
    return Vectors.dot(s, z);
  }

  /** Whether x lies in every cone and meets the equalities. */
  public boolean isFeasible() {
    double[] values = Vectors.sum(s, 1, residual);
    Cones cones = program.cones();
    for (int cone = 0; cone < cones.count(); cone++) {
      if (!(values[cones.start(cone)] * (1 + CONE_TOLERANCE) >= cones.tail(values, cone))) {
        return false;
      }
    }
    double[] missing = equalityResidual();
    return Math.sqrt(Vectors.dot(missing, missing)) < EQUALITY_TOLERANCE;
  }

  /**
   * Takes in the cones that the program has gained at its end. The point backs away from the
   * optimum first, since steps along the boundary are short.
   *
   * @param retreat by how much to raise the objective
   * @param margins for each new cone, the least distance from its boundary at which to start
   */
  public void extend(double retreat, double[] margins) {
    Cones cones = program.cones();
    int known = cones.count() - margins.length;
    double[] raise = new double[x.length];
    raise[x.length - 1] = retreat;
    Vectors.addScaled(x, 1, raise);
    Vectors.addScaled(s, 1, Arrays.copyOf(program.times(raise), s.length));
    double mu = gap() / cones.count();
    for (int cone = 0; cone < known; cone++) {
      cones.addInverse(z, mu * RECENTRING, s, cone);
    }
    admit(known, margins, mu);
    wholeZ = Arrays.copyOf(wholeZ, z.length);
  }

  /**
   * Widens each cone by so much, as at the start, and leaves it to the steps to take that back. It
   * backs the point away from boundaries that the objective does not move.
   */
  public void widen(double[] amounts) {
    for (int cone = 0; cone < amounts.length; cone++) {
      int head = program.cones().start(cone);
      s[head] += amounts[cone];
      residual[head] -= amounts[cone];
    }
  }

  /** Takes one step. Returns the share of Newton's step taken: 0 where rounding allows none. */
  public double step() {
    Cones cones = program.cones();
    var scaling = new Scaling(cones, s, z);
    NewtonSystem system =
        program
            .normalOperator(scaling, gap())
            .<NewtonSystem>map(normal -> new IterativeSystem(program, scaling, normal, x, gap()))
            .orElseGet(() -> new FactoredSystem(program, scaling));
    NewtonSystem.Pace pace = system.pace();
    double[] lambda = scaling.lambda();
    double[] toZero = lambda.clone();
    Vectors.scale(toZero, -1);
    Direction predictor = direction(system, scaling, toZero);
    double primalReach = length(pace, lambda, predictor.scaledS);
    double dualReach = length(pace, lambda, predictor.scaledZ);
    double[] nextS = Vectors.sum(lambda, primalReach, predictor.scaledS);
    double[] nextZ = Vectors.sum(lambda, dualReach, predictor.scaledZ);
    double ratio = Math.min(1, Vectors.dot(nextS, nextZ) / gap());
    double centring = Math.max(pace.leastCentring(), Math.pow(ratio, CENTRING_POWER));
    double mu = centring * gap() / cones.count();
    // The second-order term is that of a whole step: it misleads where only a short one fits.
    Vectors.scale(
        predictor.scaledS, Math.min(1, SECOND_ORDER_TRUST * Math.sqrt(primalReach * dualReach)));
    Direction d =
        direction(system, scaling, scaling.towardCentre(mu, predictor.scaledS, predictor.scaledZ));
    double[] dz = scaling.inverse(d.scaledZ);
    double primal = length(pace, s, d.s);
    double dual = length(pace, z, dz);
    if (!(primal > 0 && dual > 0)) {
      return 0;
    }
    Vectors.addScaled(x, primal, d.x);
    Vectors.addScaled(s, primal, d.s);
    Vectors.scale(residual, 1 - primal);
    wholeZ = Vectors.sum(z, 1, dz);
    wholeNu = Vectors.sum(nu, 1, d.nu);
    Vectors.addScaled(z, dual, dz);
    Vectors.addScaled(nu, dual, d.nu);
    return Math.max(primal, dual);
  }

  private double length(NewtonSystem.Pace pace, double[] from, double[] direction) {
    return Math.min(1, pace.towardBoundary() * program.cones().longestStep(from, direction));
  }

  /** Solves W dz + W⁻¹ds = q together with the conditions for feasibility. */
  private Direction direction(NewtonSystem system, Scaling scaling, double[] q) {
    double[] scaled = Vectors.sum(q, -1, scaling.inverse(residual));
    NewtonSystem.Step step = system.solve(dualExcess(scaling.inverse(scaled)), equalityResidual());
    double[] ds = program.times(step.x());
    Vectors.addScaled(ds, 1, residual);
    double[] scaledS = scaling.inverse(ds);
    return new Direction(step.x(), step.nu(), ds, scaledS, Vectors.sum(q, -1, scaledS));
  }

  /** Mᵀ(z + dz) + Aᵀν less the objective's gradient. Overwrites dz. */
  private double[] dualExcess(double[] dz) {
    Vectors.addScaled(dz, 1, z);
    double[] excess = program.transposedTimes(dz);
    for (int i = 0; i < nu.length; i++) {
      Vectors.addScaled(excess, nu[i], program.equalityRows()[i]);
    }
    excess[x.length - 1] -= 1;
    return excess;
  }

  private double[] equalityResidual() {
    double[] missing = program.equalityValues().clone();
    for (int i = 0; i < missing.length; i++) {
      missing[i] -= Vectors.dot(program.equalityRows()[i], x);
    }
    return missing;
  }

  /** Gives the cones from {@code first} on a slack and a multiplier whose product is μ. */
  private void admit(int first, double[] margins, double mu) {
    Cones cones = program.cones();
    residual = program.times(x);
    Vectors.addScaled(residual, 1, program.offsets());
    int known = s.length;
    s = Arrays.copyOf(s, cones.rows());
    z = Arrays.copyOf(z, cones.rows());
    System.arraycopy(residual, known, s, known, s.length - known);
    for (int cone = first; cone < cones.count(); cone++) {
      int head = cones.start(cone);
      s[head] = Math.max(s[head], cones.tail(s, cone) + margins[cone - first]);
      cones.addInverse(z, mu, s, cone);
    }
    Vectors.addScaled(residual, -1, s);
  }
}
