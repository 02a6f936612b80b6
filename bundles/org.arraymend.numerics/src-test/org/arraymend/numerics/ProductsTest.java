package org.arraymend.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.arraymend.numerics.Products.Range;
import org.arraymend.numerics.Products.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1, 1, 1", "7, 5, 3, -1", "133, 9, 21, 1", "6, 70, 41, -1"})
  void bothKernelsGiveTheBitsOfTheDefinition(int depth, int rows, int columns, int sign) {
    double[][] a = noise(depth, rows);
    double[][] b = noise(depth, columns);
    double[][] start = noise(rows, columns);
    double[][] expected = copy(start);
    for (int k = 0; k < depth; k++) {
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          expected[i][j] += sign * a[k][i] * b[k][j];
        }
      }
    }
    for (Products.Kernel kernel :
        new Products.Kernel[] {new PlainProducts(), new VectorProducts()}) {
      double[][] c = copy(start);
      kernel.run(
          new Task(
              a,
              b,
              c,
              new Range(0, depth),
              new Range(0, rows),
              new Range(0, columns),
              sign,
              false));
      assertThat(c).isDeepEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 45})
  void bothKernelsUpdateAnUpperTriangleAlike(int end) {
    double[][] plain = noise(45, 45);
    double[][] vector = copy(plain);
    double before = plain[11][44];
    new PlainProducts().run(elimination(plain, end));
    new VectorProducts().run(elimination(vector, end));
    assertThat(plain[11][44]).isNotEqualTo(before);
    for (int i = 0; i < 45; i++) {
      assertThat(Arrays.copyOfRange(vector[i], i, 45))
          .containsExactly(Arrays.copyOfRange(plain[i], i, 45));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 17, 150, 300})
  void choleskySolvesTheNormalEquations(int size) {
    double[][] a = noise(2 * size, size);
    double[] x = noise(1, size)[0];
    double[] b = new double[size];
    double[][] columns = new double[size][a.length];
    for (int k = 0; k < a.length; k++) {
      Vectors.addScaled(b, Vectors.dot(a[k], x), a[k]);
      for (int j = 0; j < size; j++) {
        columns[j][k] = a[k][j];
      }
    }
    double[][] h = new double[size][size];
    Products.addGram(a, a.length, h);
    assertThat(Parallel.call(2, () -> Cholesky.inPlace(h)).solve(b))
        .containsExactly(x, within(1e-11));
    assertThat(Cholesky.ofColumns(columns).solve(b)).containsExactly(x, within(1e-11));
  }

  @Test
  void anUnknownThatRepeatsAnotherGetsNoPart() {
    Cholesky factor = Cholesky.inPlace(new double[][] {{4, 4}, {4, 4}});
    assertThat(factor.leastPivot()).isZero();
    assertThat(factor.solve(new double[] {8, 8})).containsExactly(new double[] {2, 0}, within(0.0));
  }

  private static Task elimination(double[][] u, int end) {
    return new Task(u, u, u, new Range(2, 11), new Range(11, end), new Range(11, 45), -1, true);
  }

  private double[][] noise(int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, row -> random.doubles(columns, -1, 1).toArray());
    return matrix;
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
