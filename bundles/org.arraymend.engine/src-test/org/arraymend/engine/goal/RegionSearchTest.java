package org.arraymend.engine.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.GainAim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on curves of level against width whose crossings are known. */
class RegionSearchTest {
  private static final Problem START =
      Problem.of(
              HealthyArray.tapered(
                  AntennaArray.of(Layout.linear(8, 0.5)),
                  Weights.of(8, n -> Complex.ONE),
                  new Direction(90, 0)))
          .withRegion(Region.of(10));

  /** A solver whose optimum is a given function of the width. */
  private static final class Curve implements Solver {
    private final DoubleUnaryOperator levelDb;
    private final int stopsAfter;
    private final List<Double> widths = new ArrayList<>();

    Curve(DoubleUnaryOperator levelDb, int stopsAfter) {
      this.levelDb = levelDb;
      this.stopsAfter = stopsAfter;
    }

    @Override
    public Trial lowest(Problem problem, OptionalDouble aimDb) {
      widths.add(problem.region().widthDeg());
      double level = levelDb.applyAsDouble(widths.getLast());
      return new Trial(
          problem,
          problem.damagedWeights(),
          Optional.of(new Bound(level, false)),
          OptionalDouble.of(level));
    }

    @Override
    public Trial strongest(Problem problem, GainAim aim, Trial start) {
      throw new AssertionError("The search for a region asks for no gain.");
    }

    @Override
    public boolean isStopped() {
      return widths.size() >= stopsAfter;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, -30", "1, -8", "0.5, -40", "2, -55", "1.3, -20.2"})
  void findsTheCrossingFromEitherSideInAFewTrials(double power, double targetDb) {
    var curve = new Curve(width -> -20 * Math.pow(width / 10, power), 100);
    Trial found = new RegionSearch(START, curve).narrowest(targetDb);
    assertThat(found.maskDb()).isBetween(targetDb - 0.02, targetDb);
    assertThat(found.widthDeg()).isCloseTo(10 * Math.pow(targetDb / -20, 1 / power), within(0.05));
    assertThat(curve.widths).hasSizeLessThanOrEqualTo(8);
  }

  @Test
  void aTargetUnderAPlateauGivesTheStartOfThePlateau() {
    Trial found =
        new RegionSearch(START, new Curve(width -> Math.max(-25, -width), 100)).narrowest(-40);
    assertThat(found.widthDeg()).isCloseTo(25, within(0.3));
  }

  @Test
  void fromTheStartItNeverGoesNarrower() {
    var curve = new Curve(width -> -2 * width, 100);
    assertThat(new RegionSearch(START, curve).narrowestFromStart(-12).orElseThrow().widthDeg())
        .isEqualTo(10);
    assertThat(curve.widths).containsExactly(10.0);
  }

  @Test
  void aStopEndsItWithTheBestSoFar() {
    var curve = new Curve(width -> -Math.sqrt(width), 2);
    assertThat(new RegionSearch(START, curve).narrowest(-9).widthDeg()).isEqualTo(20);
    assertThat(curve.widths).hasSize(2);
  }
}
