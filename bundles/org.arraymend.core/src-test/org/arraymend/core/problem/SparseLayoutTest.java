package org.arraymend.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.sky.Sky;
import org.junit.jupiter.api.Test;

/** Layouts with very many lobes or elements, against closed forms. */
class SparseLayoutTest {
  @Test
  void theMaskLeavesOutEachOfHundredsOfGratingLobes() {
    Problem problem = Problem.of(uniform(Layout.linear(3, 299.5), new Direction(90, 0)));
    assertThat(problem.healthy().sky().gratingLobes()).hasSize(598);
    assertThat(problem.levelDb(problem.damagedWeights()))
        .isCloseTo(20 * Math.log10(1 / 3.0), within(0.001));
  }

  /** Steered along z, a cube of side 5 repeats its beam at each (a, b, c)/5 of length 1. */
  @Test
  void aCubeHasAGratingLobeForEachSumOfThreeSquares() {
    List<Vector3> corners = new ArrayList<>();
    for (int n = 0; n < 8; n++) {
      corners.add(new Vector3(n % 2, n / 2 % 2, n / 4).times(5));
    }
    int expected = -1;
    for (int n = 0; n < 11 * 11 * 11; n++) {
      // A copy counts from half a lobe away, so 21 to 30 stand for 25.
      double length = new Vector3(n % 11 - 5, n / 11 % 11 - 5, n / 121 - 5).length();
      expected += Math.abs(length - 5) <= 0.5 ? 1 : 0;
    }
    Sky sky = Sky.of(AntennaArray.of(Layout.of(corners)), new Direction(0, 0));
    assertThat(sky.gratingLobes()).hasSize(expected);
  }

  /** At half a wavelength all cross terms vanish, so a line's directivity is its element count. */
  @Test
  void aLongLineHasTheDirectivityOfItsCount() {
    HealthyArray line = uniform(Layout.linear(701, 0.5), new Direction(60, 0));
    assertThat(line.pattern().directivityDbi(line.steering().vector()).orElseThrow())
        .isCloseTo(10 * Math.log10(701), within(1e-6));
  }

  /** The mesh of 80 wavelengths is too large to keep, and is scanned in strips. */
  @Test
  void aWideLatticeHasTheSidelobesOfItsRows() {
    HealthyArray square = uniform(Layout.rectangular(3, 3, 40.3, 40.3), new Direction(0, 0));
    assertThat(Problem.of(square).levelDb(square.weights()))
        .isCloseTo(20 * Math.log10(1 / 3.0), within(0.001));
  }

  private static HealthyArray uniform(Layout layout, Direction steering) {
    Weights even = Weights.of(layout.size(), n -> Complex.ONE);
    return HealthyArray.tapered(AntennaArray.of(layout), even, steering);
  }
}
