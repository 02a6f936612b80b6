package org.arraymend.numerics.cone;

/** The equations H dx − Aᵀdν = r and A dx = e of one step, where H is MᵀW⁻²M. */
interface NewtonSystem {
  /** A solution. */
  record Step(double[] x, double[] nu) {}

  /**
   * How boldly a step may follow the solutions.
   *
   * @param leastCentring the least share of the gap at which a step aims
   * @param towardBoundary the greatest share of the way to the cones' boundary that it goes
   */
  record Pace(double leastCentring, double towardBoundary) {}

  Pace pace();

  /** Called for the predictor, and then for the corrector. */
  Step solve(double[] r, double[] e);
}
