package org.arraymend.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The transforms against sines and cosines, term by term. */
class NonuniformFftTest {
  private static final int POINTS = 403;
  private static final int VECTORS = 700;

  enum Points {
    LATTICE,
    TRIANGLES,
    TILTED_LATTICE,
    LINE,
    UNEVEN_LINE,
    SCATTERED,
    ROUGH_GROUND;

    double[][] xyz() {
      var random = new Random(1);
      double[][] xyz = new double[3][POINTS];
      for (int n = 0; n < POINTS; n++) {
        double x = 0.5 * (n % 23);
        int row = n / 23;
        double[] point =
            switch (this) {
              case LATTICE -> new double[] {x + 3, 0.7 * row - 9, 2};
              case TRIANGLES -> new double[] {x + 0.25 * (row % 2), 0, 0.433 * row};
              case TILTED_LATTICE -> new double[] {0.6 * x, 0.5 * row, 0.8 * x};
              case LINE -> new double[] {0, 0, 0.5 * n};
              case UNEVEN_LINE -> new double[] {0.5 * n + 0.3 * random.nextDouble(), 1, 0};
              case SCATTERED -> new double[] {random.nextDouble(14), random.nextDouble(9), 0};
              case ROUGH_GROUND -> new double[] {x, random.nextDouble(9), random.nextDouble(0.1)};
            };
        for (int axis = 0; axis < 3; axis++) {
          xyz[axis][n] = point[axis];
        }
      }
      return xyz;
    }
  }

  /** The bound's proof rests on this error, so the outermost points, which are worst, count. */
  @ParameterizedTest
  @EnumSource
  void eachEntryIsWithinTheStatedError(Points points) {
    double[][] xyz = points.xyz();
    double[][] uvw = unitVectors();
    NonuniformFft transform = transform(xyz, uvw);
    for (int n : new int[] {0, 22, 200, 391, POINTS - 1}) {
      var one = new Complexes(POINTS);
      one.re()[n] = 1;
      var column = new Complexes(VECTORS);
      transform.evaluate(one.re(), one.im(), column.re(), column.im());
      var tabulated = new Complexes(VECTORS);
      new TabulatedSum(Gridding.of(xyz, 1).orElseThrow(), one).evaluate(uvw, tabulated);
      assertArrayEquals(column.re(), tabulated.re());
      for (int k = 0; k < VECTORS; k++) {
        double phase = phase(xyz, n, uvw, k);
        double miss =
            Math.hypot(column.re()[k] - Math.cos(phase), column.im()[k] - Math.sin(phase));
        assertEquals(0, miss, PhasorSum.TRANSFORM_ERROR / 2);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theAdjointIsTheConjugateSumOnAnyNumberOfThreads(Points points) {
    double[][] xyz = points.xyz();
    double[][] uvw = unitVectors();
    var random = new Random(3);
    var y = new Complexes(random.doubles(VECTORS).toArray(), random.doubles(VECTORS).toArray());
    Complexes fast = adjoint(transform(xyz, uvw), y);
    Complexes threaded = Parallel.call(3, () -> adjoint(transform(xyz, uvw), y));
    assertArrayEquals(fast.re(), threaded.re());
    Complexes chosen = adjoint(new PhasorSum(xyz[0], xyz[1], xyz[2]).at(uvw[0], uvw[1], uvw[2]), y);
    for (int n = 0; n < POINTS; n += 7) {
      double re = 0;
      double im = 0;
      for (int k = 0; k < VECTORS; k++) {
        double phase = phase(xyz, n, uvw, k);
        re += y.re()[k] * Math.cos(phase) + y.im()[k] * Math.sin(phase);
        im += y.im()[k] * Math.cos(phase) - y.re()[k] * Math.sin(phase);
      }
      assertTrue(Math.hypot(fast.re()[n] - re, fast.im()[n] - im) < 2e-6);
      assertTrue(Math.hypot(chosen.re()[n] - re, chosen.im()[n] - im) < 2e-6);
    }
  }

  private static Complexes adjoint(FixedSum sum, Complexes y) {
    var result = new Complexes(POINTS);
    sum.adjoint(y.re(), y.im(), result.re(), result.im());
    return result;
  }

  private static NonuniformFft transform(double[][] xyz, double[][] uvw) {
    var transform = new NonuniformFft(Gridding.of(xyz, 1).orElseThrow());
    transform.moveTo(uvw[0], uvw[1], uvw[2]);
    return transform;
  }

  private static double phase(double[][] xyz, int n, double[][] uvw, int k) {
    return 2 * Math.PI * (xyz[0][n] * uvw[0][k] + xyz[1][n] * uvw[1][k] + xyz[2][n] * uvw[2][k]);
  }

  /** The six along the axes, and the rest at random. */
  private static double[][] unitVectors() {
    var random = new Random(2);
    double[][] uvw = new double[3][VECTORS];
    for (int k = 0; k < 6; k++) {
      uvw[k / 2][k] = 1 - 2 * (k % 2);
    }
    for (int k = 6; k < VECTORS; k++) {
      double phi = random.nextDouble(2 * Math.PI);
      uvw[2][k] = random.nextDouble(-1, 1);
      uvw[0][k] = Math.sqrt(1 - uvw[2][k] * uvw[2][k]) * Math.cos(phi);
      uvw[1][k] = Math.sqrt(1 - uvw[2][k] * uvw[2][k]) * Math.sin(phi);
    }
    return uvw;
  }
}
