package org.arraymend.tests.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.junit.jupiter.api.Test;

/**
 * Shapes, elements and constraints against CVXOPT 1.3, which was given each problem from its
 * definition: complex weights, 4,001 directions on a line, and steps of 1° or less on the sky.
 */
class OtherSolverTest {
  private static final AntennaArray RING = AntennaArray.of(Layout.ring(16, 0.5));

  @Test
  void sectorNull() {
    var sector = new NullConstraint(new Direction(40, 0), new Direction(50, 0), -50);
    assertOnCut(Cases.line(21, 30, 90, 18, 20).withNulls(List.of(sector)), -32.793);
  }

  @Test
  void eirpLimit() {
    Problem problem = Cases.line(16, 30, 90, 24, 3);
    assertOnCut(problem.withLimits(problem.limits().withMaxEirpLossDb(1)), -27.662);
  }

  @Test
  void efficiencyLimit() {
    AntennaArray dense = AntennaArray.of(Layout.linear(12, 0.25));
    assertOnCut(Cases.of(dense, 0, new Direction(90, 0), 40, 4), -22.678);
  }

  @Test
  void stuckElement() {
    assertOnCut(Cases.line(12, 30, 90, 30).withFaults(List.of(Fault.stuck(3, 0.5, 90))), -33.941);
  }

  @Test
  void steeredLineOfShortDipoles() {
    AntennaArray dipoles =
        AntennaArray.of(Layout.linear(12, 0.5))
            .withElement(new AboutZ(d -> Math.hypot(d.x(), d.y())));
    assertOnCut(Cases.of(dipoles, 0, new Direction(110, 0), 28, 4), -22.278);
  }

  @Test
  void ringSteeredInItsPlane() {
    assertOnCut(Cases.of(RING, 0, new Direction(90, 0), 40, 3), -14.86);
  }

  @Test
  void ringAtBroadside() {
    assertOnSky(Cases.of(RING, 0, Cases.ZENITH, 36, 3), -7.900);
  }

  @Test
  void lShape() {
    AntennaArray array = AntennaArray.of(Layout.lShaped(6, 6, 0.5, 0.5));
    assertOnSky(Cases.of(array, 0, Cases.ZENITH, 60, 4), -5.405);
  }

  @Test
  void steeredTriangularLattice() {
    AntennaArray array = AntennaArray.of(Layout.triangular(6, 6, 0.55, 0.48));
    assertOnSky(Cases.of(array, 0, new Direction(20, 30), 50, 8, 23), -21.329);
  }

  @Test
  void latticeOfCosineElements() {
    AntennaArray array =
        AntennaArray.of(Layout.rectangular(6, 6, 0.5, 0.5))
            .withElement(new AboutZ(d -> Math.max(0, d.z())));
    assertOnSky(Cases.of(array, 0, Cases.ZENITH, 46, 8, 23), -24.070);
  }

  @Test
  void cube() {
    List<Vector3> corners =
        IntStream.range(0, 27)
            .mapToObj(n -> new Vector3(n % 3, n / 3 % 3, n / 9).times(0.4))
            .toList();
    assertOnSky(Cases.of(AntennaArray.of(Layout.of(corners)), 0, Cases.ZENITH, 100, 5), -19.877);
  }

  private static void assertOnCut(Problem problem, double optimumDb) {
    Solved.of(problem).assertOptimum(optimumDb, 0.01, Solved.LINE_GAP_DB);
  }

  private static void assertOnSky(Problem problem, double optimumDb) {
    Solved.of(problem).assertOptimum(optimumDb, 0.02, 0.05);
  }

  private record AboutZ(ToDoubleFunction<Vector3> magnitude) implements ElementPattern {
    @Override
    public Complex field(Vector3 direction) {
      return new Complex(magnitude.applyAsDouble(direction), 0);
    }

    @Override
    public boolean isSymmetricAbout(Vector3 axis) {
      return axis.equals(Vector3.Z);
    }
  }
}
