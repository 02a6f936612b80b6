package org.arraymend.optimizers.sparse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Vectors;

/**
 * The patterns cos(2π k h v) of a pair of elements k grid steps h from the centre, at offsets v
 * from the steering direction, and their inner products with each other and with a target.
 */
final class Dictionary {
  /** An atom with less than this share of its energy outside the others' span adds nothing. */
  private static final double DEPENDENT = 1e-11;

  /** The weighted sum of cos(2π k h v): a product of two atoms is the mean of two of these. */
  private final double[] moments;

  private final double[] targetProducts;
  private double targetEnergy;

  /** Where the pattern is fitted, and how much that counts. */
  record Sample(double offset, double weight, double target) {
    /** Even steps from the beam out to {@code reach}, with a total weight of 1. */
    static List<Sample> across(double reach, int count, DoubleUnaryOperator pattern) {
      return IntStream.range(0, count)
          .mapToDouble(m -> reach * (m + 0.5) / count)
          .mapToObj(v -> new Sample(v, 1.0 / count, pattern.applyAsDouble(v)))
          .toList();
    }
  }

  Dictionary(int size, double step, List<Sample> samples) {
    moments = new double[2 * size];
    targetProducts = new double[size];
    for (Sample sample : samples) {
      targetEnergy += sample.weight() * sample.target() * sample.target();
      for (int k = 0; k < moments.length; k++) {
        double value = sample.weight() * Math.cos(2 * Math.PI * k * step * sample.offset());
        moments[k] += value;
        if (k < size) {
          targetProducts[k] += value * sample.target();
        }
      }
    }
  }

  int size() {
    return targetProducts.length;
  }

  Fit fit(List<Integer> atoms) {
    return new Fit(List.copyOf(atoms));
  }

  private double product(int a, int b) {
    return (moments[a + b] + moments[Math.abs(a - b)]) / 2;
  }

  /** The least-squares fit of the target by some atoms. */
  final class Fit {
    private final int[] atoms;
    private final Cholesky gram;
    private final double[] coefficients;
    private final double error;

    private Fit(List<Integer> chosen) {
      atoms = chosen.stream().mapToInt(Integer::intValue).toArray();
      double[][] matrix = new double[atoms.length][];
      double[] right = new double[atoms.length];
      for (int i = 0; i < atoms.length; i++) {
        matrix[i] = productsWith(atoms[i]);
        right[i] = targetProducts[atoms[i]];
      }
      gram = Cholesky.inPlace(matrix);
      coefficients = gram.solve(right);
      error = targetEnergy - Vectors.dot(right, coefficients);
    }

    double coefficient(int index) {
      return coefficients[index];
    }

    /** The weighted sum of the squared residual. */
    double error() {
      return error;
    }

    /** The squared correlation of an atom with the residual: what matching pursuit picks by. */
    double correlation(int atom) {
      double overlap = targetProducts[atom] - Vectors.dot(productsWith(atom), coefficients);
      return overlap * overlap / product(atom, atom);
    }

    /** By how much the error falls if the atom is added and all are fitted again. */
    double gain(int atom) {
      double[] products = productsWith(atom);
      double outside = 1 - Vectors.dot(products, gram.solve(products)) / product(atom, atom);
      return outside > DEPENDENT ? correlation(atom) / outside : 0;
    }

    private double[] productsWith(int atom) {
      double[] products = new double[atoms.length];
      for (int i = 0; i < atoms.length; i++) {
        products[i] = product(atom, atoms[i]);
      }
      return products;
    }
  }
}
