package org.arraymend.numerics.cone;

import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Vectors;

/** A {@link NewtonSystem} by Cholesky's method: exact, in time that grows with the cube. */
final class FactoredSystem implements NewtonSystem {
  /** Under this the normal matrix has lost too many digits, and W⁻¹M is factored itself. */
  private static final double TRUSTED_PIVOT = 1e-10;

  private static final double MOST_CAREFUL_WORK = 3e8;

  private static final Pace PACE = new Pace(0, 0.99);

  private final double[][] rows;
  private final Cholesky factor;
  private final double[][] solvedRows;
  private final Cholesky complement;

  FactoredSystem(ConeProgram program, Scaling scaling) {
    rows = program.equalityRows();
    factor = factor(program, scaling);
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

  @Override
  public Pace pace() {
    return PACE;
  }

  @Override
  public Step solve(double[] r, double[] e) {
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

  private static Cholesky factor(ConeProgram program, Scaling scaling) {
    double[][] h = program.normalMatrix(scaling);
    Cholesky quick = Cholesky.inPlace(h);
    double work = (double) program.cones().rows() * h.length * h.length;
    if (quick.leastPivot() > TRUSTED_PIVOT || work > MOST_CAREFUL_WORK) {
      return quick;
    }
    double[][] columns = new double[h.length][];
    for (int j = 0; j < columns.length; j++) {
      double[] unit = new double[h.length];
      unit[j] = 1;
      columns[j] = scaling.inverse(program.times(unit));
    }
    return Cholesky.ofColumns(columns);
  }
}
