package org.arraymend.numerics.cone;

import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Vectors;

/** The equations H dx − Aᵀdν = r and A dx = e, factored once for several right-hand sides. */
final class NewtonSystem {
  private final double[][] rows;
  private final Cholesky factor;
  private final double[][] solvedRows;
  private final Cholesky complement;

  /** A solution. */
  record Step(double[] x, double[] nu) {}

  /** Overwrites H. */
  NewtonSystem(double[][] h, double[][] rows) {
    this.rows = rows;
    factor = Cholesky.inPlace(h);
    solvedRows = new double[rows.length][];
    double[][] schur = new double[rows.length][rows.length];
    for (int j = 0; j < rows.length; j++) {
      solvedRows[j] = factor.solve(rows[j]);
      for (int i = 0; i <= j; i++) {
        schur[i][j] = Vectors.dot(rows[i], solvedRows[j]);
      }
    }
    complement = Cholesky.inPlace(schur);
  }

  Step solve(double[] r, double[] e) {
    double[] x = factor.solve(r);
    double[] missing = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      missing[i] = e[i] - Vectors.dot(rows[i], x);
    }
    double[] nu = complement.solve(missing);
    for (int i = 0; i < rows.length; i++) {
      Vectors.addScaled(x, nu[i], solvedRows[i]);
    }
    return new Step(x, nu);
  }
}
