package org.arraymend.optimizers.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Products;
import org.arraymend.numerics.Vectors;

/**
 * Least squares under exact equations, by Lagrange multipliers. An equation is its coefficients and
 * then its right-hand side.
 */
final class NormalEquations {
  private static final int ROWS_PER_BLOCK = 256;

  /** Added to the multipliers' diagonal, as a share of it, for equations that repeat others. */
  private static final double SLACK = 1e-13;

  private final int size;
  private final double[][] gram;
  private final List<double[]> waiting = new ArrayList<>();
  private final List<double[]> exact = new ArrayList<>();

  NormalEquations(int size) {
    this.size = size;
    gram = new double[size + 1][size + 1];
  }

  /** Adds equations whose squared error is to be least. */
  void fit(List<double[]> equations) {
    waiting.addAll(equations);
    if (waiting.size() >= ROWS_PER_BLOCK) {
      flush();
    }
  }

  /** Adds equations that must hold. */
  void hold(List<double[]> equations) {
    exact.addAll(equations);
  }

  /**
   * The solution in which every unknown but those listed, in rising order, is zero.
   *
   * @param ridge the weight of Σx² beside the squared error
   */
  double[] solve(int[] free, double ridge) {
    flush();
    double[][] matrix = new double[free.length][];
    double[] right = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      matrix[i] = pick(gram[free[i]], free);
      matrix[i][i] += ridge;
      right[i] = gram[free[i]][size];
    }
    Cholesky factor = Cholesky.inPlace(matrix);
    double[] x = factor.solve(right);
    enforce(x, free, factor);
    double[] all = new double[size];
    for (int i = 0; i < free.length; i++) {
      all[free[i]] = x[i];
    }
    return all;
  }

  private void enforce(double[] x, int[] free, Cholesky factor) {
    List<double[]> rows = exact.stream().map(equation -> pick(equation, free)).toList();
    List<double[]> steps = rows.stream().map(factor::solve).toList();
    double[][] schur = new double[rows.size()][rows.size()];
    double[] misses = new double[rows.size()];
    double largest = 0;
    for (int i = 0; i < misses.length; i++) {
      misses[i] = exact.get(i)[size] - Vectors.dot(rows.get(i), x);
      for (int j = i; j < misses.length; j++) {
        schur[i][j] = Vectors.dot(rows.get(i), steps.get(j));
      }
      largest = Math.max(largest, schur[i][i]);
    }
    for (int i = 0; i < misses.length; i++) {
      schur[i][i] += SLACK * largest;
    }
    double[] multipliers = Cholesky.inPlace(schur).solve(misses);
    for (int i = 0; i < multipliers.length; i++) {
      Vectors.addScaled(x, multipliers[i], steps.get(i));
    }
  }

  private void flush() {
    if (!waiting.isEmpty()) {
      Products.addGram(waiting.toArray(double[][]::new), waiting.size(), gram);
      waiting.clear();
    }
  }

  private static double[] pick(double[] row, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> row[i]).toArray();
  }
}
