package org.arraymend.numerics;

import org.arraymend.numerics.Products.Range;
import org.arraymend.numerics.Products.Task;

/** The factorisation H = UᵀU of a symmetric matrix that is positive definite, or nearly so. */
public final class Cholesky {
  private static final int PANEL = 128;
  private static final int STRIP = 32;

  /** A pivot this far under its diagonal entry is rounding noise. */
  private static final double NOISE = 1e-15;

  private final double[][] u;
  private final double[] diagonal;
  private double leastPivot = 1;

  private Cholesky(double[][] matrix) {
    u = matrix;
    diagonal = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      diagonal[i] = u[i][i];
    }
  }

  /**
   * Overwrites the upper triangle with U, and leaves rubbish under it. Where rounding has wiped out
   * a pivot, solutions get no part along that unknown.
   */
  public static Cholesky inPlace(double[][] matrix) {
    var factor = new Cholesky(matrix);
    int size = matrix.length;
    for (int panel = 0; panel < size; panel += PANEL) {
      int end = Math.min(size, panel + PANEL);
      for (int strip = panel; strip < end; strip += STRIP) {
        var rows = new Range(strip, Math.min(end, strip + STRIP));
        factor.eliminate(new Range(panel, strip), rows);
        for (int i = rows.from(); i < rows.to(); i++) {
          factor.finishRow(strip, i);
        }
      }
      factor.eliminate(new Range(panel, end), new Range(end, size));
    }
    return factor;
  }

  /**
   * The factor of BᵀB from the columns of B, which it overwrites, by modified Gram-Schmidt. That
   * loses half as many digits as forming the product does, and takes far longer.
   */
  public static Cholesky ofColumns(double[][] columns) {
    double[][] u = new double[columns.length][columns.length];
    for (int i = 0; i < u.length; i++) {
      double length = Math.sqrt(Vectors.dot(columns[i], columns[i]));
      u[i][i] = length > 0 ? length : Double.POSITIVE_INFINITY;
      Vectors.scale(columns[i], 1 / u[i][i]);
      for (int j = i + 1; j < u.length; j++) {
        u[i][j] = Vectors.dot(columns[i], columns[j]);
        Vectors.addScaled(columns[j], -u[i][j], columns[i]);
      }
    }
    return new Cholesky(u);
  }

  /** The least share of a diagonal entry that elimination left: about 1/cond(H). */
  public double leastPivot() {
    return leastPivot;
  }

  /** H⁻¹b. */
  public double[] solve(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= u[i][i];
      Vectors.addScaled(x, -x[i], u[i], i + 1, x.length);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = (x[i] - Vectors.dot(u[i], x, i + 1, x.length)) / u[i][i];
    }
    return x;
  }

  private void eliminate(Range done, Range rows) {
    Products.run(new Task(u, u, u, done, rows, new Range(rows.from(), u.length), -1, true));
  }

  private void finishRow(int strip, int i) {
    double[] row = u[i];
    for (int k = strip; k < i; k++) {
      Vectors.addScaled(row, -u[k][i], u[k], i, row.length);
    }
    leastPivot = Math.min(leastPivot, row[i] / diagonal[i]);
    double pivot = row[i] > NOISE * diagonal[i] ? Math.sqrt(row[i]) : Double.POSITIVE_INFINITY;
    Vectors.scale(row, 1 / pivot);
    row[i] = pivot;
  }
}
