package org.arraymend.numerics.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Rows;
import org.arraymend.numerics.Vectors;

/**
 * A {@link NewtonSystem} by preconditioned conjugate gradients, projected on the equalities.
 *
 * <p>What a solution misses appears in the dual's equations alone, where the next step takes it up
 * and a bound pays for it. So the iteration ends once that price is a small share of the gap.
 */
final class IterativeSystem implements NewtonSystem {
  private static final double PREDICTOR_SHARE = 0.5;
  private static final double CORRECTOR_SHARE = 0.2;
  private static final int LEAST_ITERATIONS = 3;
  private static final int MOST_ITERATIONS = 1000;

  /** An inexact predictor promises too much, and the iteration is slow near the boundary. */
  private static final Pace PACE = new Pace(0.3, 0.9);

  private final NormalOperator normal;
  private final double[][] equalities;
  private final double[][] stiff;
  private final double[] point;
  private final double gap;

  /** H's columns for the unknowns past the operator's block. */
  private final double[][] border;

  private final List<Update> updates = new ArrayList<>();
  private final Update projection;
  private double[] last;
  private boolean isPredictor = true;

  /** The term ±V S⁻¹ Vᵀ of the preconditioner, with the columns of V and the factor of S. */
  private record Update(double[][] columns, Cholesky factor, double sign) {
    /** S is the matrix of each left·column, plus {@code diagonal} times the identity. */
    static Update of(double[][] left, double[][] columns, double diagonal, double sign) {
      double[][] s = Rows.upperProducts(left, columns);
      for (int j = 0; j < s.length; j++) {
        s[j][j] += diagonal;
      }
      return new Update(columns, Cholesky.inPlace(s), sign);
    }

    double[] coefficients(double[] r) {
      return factor.solve(Rows.dots(columns, r));
    }
  }

  IterativeSystem(
      ConeProgram program, Scaling scaling, NormalOperator normal, double[] point, double gap) {
    this.normal = normal;
    this.point = point;
    this.gap = gap;
    equalities = program.equalityRows();
    last = new double[point.length];
    border = new double[point.length - normal.size()][];
    for (int j = 0; j < border.length; j++) {
      double[] unit = new double[point.length];
      unit[normal.size() + j] = 1;
      border[j] = program.transposedTimes(scaling.inverseSquared(program.times(unit)));
    }
    // Woodbury's formula brings in the stiff rows.
    stiff = normal.stiffRows().toArray(double[][]::new);
    updates.add(Update.of(stiff, preconditioned(stiff), 1, -1));
    // Block elimination brings in the border. Its Schur complement is taken from H itself, which
    // keeps it positive.
    double[][] directions = preconditioned(border);
    for (int j = 0; j < border.length; j++) {
      directions[j][normal.size() + j] = -1;
    }
    double[][] images = Arrays.stream(directions).map(this::times).toArray(double[][]::new);
    updates.add(Update.of(images, directions, 0, 1));
    projection = Update.of(equalities, preconditioned(equalities), 0, -1);
  }

  @Override
  public Pace pace() {
    return PACE;
  }

  @Override
  public Step solve(double[] r, double[] e) {
    double enough = (isPredictor ? PREDICTOR_SHARE : CORRECTOR_SHARE) * gap;
    isPredictor = false;
    double[] x = last.clone();
    double[] missing = Vectors.sum(e, -1, Rows.dots(equalities, x));
    Rows.addCombination(x, 1, projection.factor().solve(missing), projection.columns());
    double[] residual = Vectors.sum(r, -1, times(x));
    double[] nu = new double[e.length];
    double[] direction = new double[x.length];
    double energy = Double.POSITIVE_INFINITY;
    int iteration = 0;
    for (; ; iteration++) {
      double[] pull = projection.coefficients(residual);
      Rows.addCombination(residual, -1, pull, equalities);
      Vectors.addScaled(nu, -1, pull);
      if ((iteration >= LEAST_ITERATIONS && !(price(residual) > enough))
          || iteration == MOST_ITERATIONS
          || normal.shouldStop()) {
        break;
      }
      double[] descent = precondition(residual);
      double next = Vectors.dot(residual, descent);
      direction = Vectors.sum(descent, next / energy, direction);
      energy = next;
      double[] image = times(direction);
      double length = energy / Vectors.dot(direction, image);
      if (!(length > 0 && Double.isFinite(length))) {
        break;
      }
      Vectors.addScaled(x, length, direction);
      Vectors.addScaled(residual, -length, image);
    }
    // Rounding lets the iterates drift off the equalities.
    missing = Vectors.sum(e, -1, Rows.dots(equalities, x));
    Rows.addCombination(x, 1, projection.factor().solve(missing), projection.columns());
    normal.took(iteration);
    last = x;
    return new Step(x, nu);
  }

  /** The most by which a residual in the dual's equations can lower a bound. */
  private double price(double[] residual) {
    double price = normal.radius() * Math.sqrt(Vectors.dot(residual, residual, 0, normal.size()));
    for (int j = normal.size(); j < point.length; j++) {
      price += Math.abs(residual[j] * point[j]);
    }
    return price;
  }

  private double[] times(double[] x) {
    double[] product = normal.times(x);
    Rows.addCombination(product, 1, Rows.dots(stiff, x), stiff);
    for (int j = 0; j < border.length; j++) {
      Vectors.addScaled(product, x[normal.size() + j], border[j], 0, normal.size());
      product[normal.size() + j] = Vectors.dot(border[j], x);
    }
    return product;
  }

  private double[] precondition(double[] r) {
    double[] result = normal.precondition(r);
    for (Update update : updates) {
      Rows.addCombination(result, update.sign(), update.coefficients(r), update.columns());
    }
    return result;
  }

  private double[][] preconditioned(double[][] vectors) {
    return Arrays.stream(vectors).map(this::precondition).toArray(double[][]::new);
  }
}
