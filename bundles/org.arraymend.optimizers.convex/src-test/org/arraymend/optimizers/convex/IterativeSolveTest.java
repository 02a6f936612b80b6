package org.arraymend.optimizers.convex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Conjugate gradients on the non-uniform FFT against a factorisation of stored rows. */
class IterativeSolveTest {
  private static final double GAP_DB = 0.1;
  private static final Layout SQUARE = Layout.rectangular(8, 8, 0.5, 0.5);

  enum Kind {
    STEERED,
    BROADSIDE,
    SCATTERED,
    LINE,
    NULLS,
    EIRP_LIMIT,
    ELEMENT_AND_CALIBRATION,
    SUBARRAYS,
    BAND;

    Problem problem() {
      var random = new Random(1);
      Problem plain = damaged(AntennaArray.of(SQUARE), 25);
      return switch (this) {
        case STEERED -> plain;
        case BROADSIDE -> damaged(AntennaArray.of(SQUARE), 0);
        case SCATTERED ->
            damaged(
                AntennaArray.of(
                    Layout.of(
                        SQUARE.positions().stream()
                            .map(
                                p ->
                                    p.plus(
                                        new Vector3(
                                            random.nextDouble(0.2), random.nextDouble(0.2), 0)))
                            .toList())),
                25);
        case LINE -> damaged(AntennaArray.of(Layout.linear(64, 0.5)), 70).withRegion(Region.of(6));
        case NULLS ->
            plain.withNulls(
                List.of(
                    NullConstraint.at(new Direction(50, 150)),
                    new NullConstraint(new Direction(40, 250), new Direction(50, 250), -50)));
        case EIRP_LIMIT -> plain.withLimits(Limits.DEFAULT.withMaxEirpLossDb(2.5));
        case ELEMENT_AND_CALIBRATION ->
            damaged(
                    AntennaArray.of(SQUARE)
                        .withElement(d -> new Complex(1 + 0.2 * d.z(), 0.1 * d.y())),
                    25)
                .withCalibration(Weights.of(64, n -> Complex.polar(1 + 0.002 * n, 40 * n)));
        case SUBARRAYS ->
            plain.withFeed(
                new Feed(
                    Feed.Kind.HYBRID,
                    IntStream.range(0, 32).mapToObj(k -> List.of(2 * k, 2 * k + 1)).toList()));
        case BAND ->
            plain.withBand(
                new Band(
                    0.97, 1.03, 1, true, ratio -> AntennaArray.of(Band.scaled(SQUARE, ratio))));
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachReachesItsGapAndNeitherBoundPassesTheOthersLevel(Kind kind) {
    Problem problem = kind.problem();
    Incumbent factored = solve(problem, DenseFields::new);
    Incumbent iterated = solve(problem, unknowns -> FourierFields.of(unknowns).orElseThrow());
    assertThat(problem.levelDb(iterated.weights()) - factored.boundDb().orElseThrow())
        .isBetween(0.0, 2 * GAP_DB);
    assertThat(problem.levelDb(factored.weights()) - iterated.boundDb().orElseThrow())
        .isBetween(0.0, 2 * GAP_DB);
    assertThat(iterated.isFeasible()).isTrue();
  }

  private static Problem damaged(AntennaArray array, double thetaDeg) {
    Weights even = Weights.of(array.size(), n -> Complex.ONE);
    return Problem.of(HealthyArray.tapered(array, even, new Direction(thetaDeg, 40)))
        .withFaults(List.of(Fault.dead(1), Fault.dead(19), Fault.dead(44)))
        .withRegion(Region.of(40));
  }

  private static Incumbent solve(Problem problem, Function<Unknowns, Fields> fields) {
    var host = new Patient();
    var unknowns = new Unknowns(problem);
    var spectrum = new Spectrum(unknowns, problem.damagedWeights());
    var sampler = new Sampler(unknowns, spectrum, Relaxation.ON_PEAK);
    var program =
        new MinimaxProgram(
            sampler, unknowns, Loss.NONE, 0, samples -> fields.apply(unknowns), host::shouldStop);
    var precision = new Precision(GAP_DB, OptionalDouble.empty(), false);
    var incumbent =
        new Incumbent(unknowns.toWeights(unknowns.start(0)), precision, program.strictestLimit());
    new LevelExchange(program, sampler, incumbent, host).run();
    return incumbent;
  }

  private record Patient() implements Host {
    @Override
    public RandomGenerator random() {
      return new Random(1);
    }

    @Override
    public Search search(long evaluations) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean shouldStop() {
      return false;
    }

    @Override
    public void progress(double levelDb, OptionalDouble boundDb) {}

    @Override
    public void warn(String message) {}
  }
}
