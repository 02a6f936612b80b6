package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;

/** What must hold for every damaged line. */
class InvariantsTest {
  /** {@code lobes} is the region's radius in sidelobes, and the seed picks the dead elements. */
  record Line(int count, double spacing, int thetaDeg, double lobes, Control control, int seed) {
    int[] dead() {
      return new Random(seed).ints(1, count + 1).distinct().limit(1 + seed % (count / 4)).toArray();
    }

    Problem problem(double widening, int... dead) {
      double radius = Math.min(0.6, lobes / (count * spacing)) * widening;
      AntennaArray array = AntennaArray.of(Layout.linear(count, spacing));
      double widthDeg = 2 * Math.toDegrees(Math.asin(radius));
      return Cases.controlled(
          Cases.of(array, 30, new Direction(thetaDeg, 0), widthDeg, dead), control);
    }

    Solved solved() {
      return Solved.of(problem(1, dead()));
    }
  }

  @Provide
  Arbitrary<Line> lines() {
    return Arbitraries.randomValue(
        random ->
            new Line(
                random.nextInt(8, 41),
                new double[] {0.35, 0.5, 0.5, 0.62}[random.nextInt(4)],
                new int[] {90, 90, 72, 115}[random.nextInt(4)],
                random.nextDouble(0.8, 2.4),
                random.nextBoolean() ? Control.COMPLEX : Control.AMPLITUDE,
                random.nextInt(1_000_000)));
  }

  @Property(tries = 40, seed = "1")
  void failedWeightsAreZeroAndTheLargestIsOne(@ForAll("lines") Line line) {
    Weights weights = line.solved().weights();
    for (int number : line.dead()) {
      assertThat(weights.get(number - 1).abs()).isZero();
    }
    assertThat(weights.largestAmplitude()).isCloseTo(1, within(1e-12));
  }

  @Property(tries = 40, seed = "2")
  void neitherTheResultNorWeightsNearItLieUnderTheBound(@ForAll("lines") Line line) {
    Solved solved = line.solved();
    solved.assertWithinGap(Solved.LINE_GAP_DB);
    Problem problem = solved.problem();
    var random = new Random(line.seed());
    for (int trial = 0; trial < 5; trial++) {
      // Amplitudes alone leave the beam where it is.
      Weights near =
          Weights.of(
              line.count(), n -> solved.weights().get(n).times(1 + 1e-4 * random.nextGaussian()));
      Complex steered = problem.pattern(near).field(problem.steering());
      if (steered.power() / near.power() >= problem.leastEfficiency()) {
        assertThat(Figures.maskDb(problem, near).orElseThrow()).isGreaterThan(solved.boundDb());
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void mirroredFailuresGiveEqualLevels(@ForAll("lines") Line line) {
    int[] mirrored = Arrays.stream(line.dead()).map(n -> line.count() + 1 - n).toArray();
    assertThat(Solved.of(line.problem(1, mirrored)).maskDb())
        .isCloseTo(line.solved().maskDb(), within(0.01));
  }

  @Property(tries = 40, seed = "4")
  void aWiderRegionIsNeverWorse(
      @ForAll("lines") Line line, @ForAll @DoubleRange(min = 1, max = 1.3) double widening) {
    Solved narrow = line.solved();
    Solved wide = Solved.of(line.problem(widening, line.dead()));
    assertThat(wide.maskDb()).isLessThan(narrow.maskDb() + 0.01);
    assertThat(wide.boundDb()).isLessThan(narrow.maskDb());
  }

  @Property(tries = 30, seed = "5")
  void complexWeightsAreNeverWorseThanAmplitudes(@ForAll("lines") Line line) {
    Problem problem = line.problem(1, line.dead());
    assertThat(Solved.of(Cases.controlled(problem, Control.COMPLEX)).maskDb())
        .isLessThan(Solved.of(Cases.controlled(problem, Control.AMPLITUDE)).maskDb() + 0.01);
  }
}
