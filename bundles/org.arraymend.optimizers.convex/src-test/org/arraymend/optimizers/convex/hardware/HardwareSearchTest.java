package org.arraymend.optimizers.convex.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.core.spi.Settings;
import org.arraymend.optimizers.convex.ConvexOptimizer;
import org.arraymend.optimizers.convex.hardware.Designs.Asking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardwareSearchTest {
  /** All weights of so many channels with 2-bit gain codes, of which one is at full scale. */
  private static List<Weights> everyCode(Problem problem) {
    int size = problem.channels().size();
    return IntStream.range(1, 1 << 2 * size)
        .mapToObj(codes -> Weights.of(size, c -> new Complex((codes >> 2 * c & 3) / 3.0, 0)))
        .filter(settings -> settings.largestAmplitude() == 1)
        .map(problem.channels()::weightsOf)
        .toList();
  }

  private static Problem coarsePairs() {
    return Designs.inPairs(Designs.under(Control.AMPLITUDE, Designs.line(10, 0.4, 4)))
        .withRegion(Region.of(32))
        .withAmplitudeBits(2);
  }

  private static Asking gainAt(Gain gain, double levelDb, Optional<Weights> neighbour) {
    return new Asking(OptionalDouble.empty(), Optional.of(new GainAim(gain, levelDb)), neighbour);
  }

  @Test
  void linearGainCodesOfSubarraysOverABandAreFoundAsByTryingEveryCode() {
    Problem problem = Designs.overBand(coarsePairs(), false);
    double best = everyCode(problem).stream().mapToDouble(problem::levelDb).min().orElseThrow();
    Weights found = Designs.solve(problem);
    assertThat(best).isLessThan(problem.levelDb(problem.damagedWeights()) - 0.5);
    assertThat(problem.levelDb(problem.realizable(found))).isCloseTo(best, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(Gain.class)
  void theMostGainOnAGridIsFoundAsByTryingEveryCode(Gain gain) {
    Problem problem =
        Designs.under(Control.AMPLITUDE, Designs.line(6, 0))
            .withRegion(Region.of(56))
            .withAmplitudeBits(2);
    ToDoubleFunction<Weights> gainDb =
        weights -> {
          double sum = IntStream.range(0, 6).mapToDouble(n -> weights.get(n).abs()).sum();
          double share = gain == Gain.EIRP ? 0 : gain == Gain.BOTH ? 0.5 : 1;
          return 20 * Math.log10(sum) - share * 10 * Math.log10(weights.power());
        };
    double best =
        everyCode(problem).stream()
            .filter(w -> problem.levelDb(w) <= -16)
            .mapToDouble(gainDb)
            .max()
            .orElseThrow();
    Weights found = Designs.solve(problem, gainAt(gain, -16, Optional.empty()));
    assertThat(problem.levelDb(found)).isLessThanOrEqualTo(-16);
    assertThat(gainDb.applyAsDouble(found)).isCloseTo(best, within(1e-6));
  }

  /** The reference is the best of 40 starts of SciPy's SLSQP. */
  @Test
  void phasesAloneKeepTheMostEirpAtALevel() {
    Problem problem =
        Designs.under(Control.PHASE, Designs.line(24, 0, 5)).withRegion(Region.of(11));
    Weights lowest = Designs.solve(problem);
    Weights found = Designs.solve(problem, gainAt(Gain.EIRP, -15, Optional.of(lowest)));
    assertThat(problem.levelDb(found)).isBetween(-15.05, -15.0);
    assertThat(Figures.of(problem, found).eirpDb().orElseThrow()).isCloseTo(-0.475, within(0.02));
    // Just above the lowest level only the neighbour is sure to reach it.
    double edge = problem.levelDb(lowest) + 1e-6;
    assertThat(
            problem.levelDb(Designs.solve(problem, gainAt(Gain.EIRP, edge, Optional.of(lowest)))))
        .isLessThanOrEqualTo(edge);
  }

  @Test
  void onTheActiveSamplesOfALargeArrayTheSearchBeatsRounding() {
    Problem ideal =
        Designs.of(Layout.rectangular(23, 23, 0.5, 0.5), 1, new Direction(20, 30), 40, 200, 333)
            .withRegion(Region.of(13));
    Weights optimum =
        new ConvexOptimizer()
            .optimize(ideal, Settings.of(List.of(), Map.of()), Asking.NOTHING)
            .weights();
    Problem problem =
        ideal.withLimits(Limits.DEFAULT.withQuantization(new Quantization(6, 0.5, 40)));
    double roundingDb = problem.levelDb(problem.realizable(optimum)) - ideal.levelDb(optimum);
    Weights found = HardwareSearch.refine(problem, optimum, Asking.NOTHING);
    assertThat(roundingDb).isBetween(0.2, 2.0);
    assertThat(problem.levelDb(found) - ideal.levelDb(optimum)).isLessThan(0.6 * roundingDb);
  }

  @Test
  void phaseErrorsOfTheChannelsCostNothing() {
    Problem ideal = Designs.under(Control.PHASE, Designs.line(16, 0, 4)).withRegion(Region.of(17));
    Problem real = ideal.withCalibration(Weights.of(16, n -> Complex.polar(1, 97 * n * n)));
    assertThat(real.levelDb(Designs.solve(real)))
        .isCloseTo(ideal.levelDb(Designs.solve(ideal)), within(0.1));
  }

  @Test
  void aTrialOfARegionHidesNoLobeInsideIt() {
    Problem problem =
        Designs.under(Control.PHASE, Designs.line(16, 0, 5, 6, 7, 8)).withRegion(Region.of(40));
    var trial = new Asking(OptionalDouble.of(-13), Optional.empty(), Optional.empty());
    assertThat(Figures.of(problem, Designs.solve(problem)).sllDb().orElseThrow()).isGreaterThan(-7);
    assertThat(Figures.of(problem, Designs.solve(problem, trial)).sllDb().orElseThrow())
        .isLessThan(-8.57);
  }
}
