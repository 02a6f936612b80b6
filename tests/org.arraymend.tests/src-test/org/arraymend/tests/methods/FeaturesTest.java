package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.mask.MaskTable.Row;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tapering;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The heuristics and the direct methods on what release 1.0's problems did not have. */
class FeaturesTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  /** A damaged line of 16 elements with one feature. */
  static Problem with(Feature feature) {
    Problem line = Cases.line(16, 24, 3);
    Layout layout = line.array().layout();
    return switch (feature) {
      case MASK ->
          line.withMask(mask(row(12, -22, NONE), row(40, -30, NONE), row(90, -32, NONE)), false);
      case SHAPED_BEAM ->
          line.withRegion(line.healthy().region())
              .withMask(
                  mask(
                      row(0, 0, OptionalDouble.of(-3)),
                      row(10, 0, OptionalDouble.of(-3)),
                      row(25, -15, NONE),
                      row(90, -15, NONE)),
                  false);
      case DIFFERENCE_BEAM -> {
        Weights taper =
            Tapering.amplitudes(Cases.CATALOG, "bayliss", Map.of(), layout, warning -> {});
        yield Problem.of(
                new HealthyArray(
                    line.array(), taper, line.healthy().steering(), BeamKind.DIFFERENCE_X))
            .withFaults(line.faults())
            .withRegion(Region.of(34));
      }
      case BAND ->
          line.withBand(
              new Band(90, 110, 100, false, hz -> AntennaArray.of(Band.scaled(layout, hz / 100))));
      case SUBARRAY_FEED ->
          line.withFeed(
              new Feed(
                  Feed.Kind.HYBRID,
                  IntStream.range(0, 8).mapToObj(c -> List.of(2 * c, 2 * c + 1)).toList()));
      case CALIBRATION ->
          line.withCalibration(
              Weights.of(16, n -> Complex.polar(1 + 0.1 * Math.sin(3 * n), 97 * n * n)));
      case AMPLITUDE_BITS -> Cases.under(Control.AMPLITUDE, line).withAmplitudeBits(5);
      case FURTHER_REQUIREMENT -> line.with(Cases.withNulls(line, 40).requirements().get(1));
    };
  }

  private static Row row(double offAxisDeg, double upperDb, OptionalDouble lowerDb) {
    return new Row(offAxisDeg, 0, OptionalDouble.of(upperDb), lowerDb);
  }

  private static MaskTable mask(Row... rows) {
    return new MaskTable("test", MaskTable.Angle.OFF_AXIS, false, List.of(rows), k -> "row " + k);
  }

  private static Result correct(Problem problem, Method method) {
    return Cases.RUNNER.correct(new Job(problem, Goal.LEVEL, method), Monitor.NONE);
  }

  private static double levelDb(Problem problem, Result result) {
    return problem.levelDb(result.correction().orElseThrow().state().weights());
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void aHeuristicsCostIsTheMeasuredLevelAndComesNearTheOptimum(Feature feature) {
    Problem problem = with(feature);
    Result result =
        correct(problem, Cases.method("de", Map.of("population", "40"), "mask", 40_000));
    double level = levelDb(problem, result);
    double optimum = levelDb(problem, correct(problem, Method.of(Method.CONVEX)));
    assertThat(result.correction().orElseThrow().history().getLast().cost())
        .isCloseTo(level, within(0.2));
    assertThat(level).isBetween(optimum - 0.1, problem.levelDb(problem.compensatedWeights()) - 1);
    assertThat(level - optimum).isLessThan(feature == Feature.DIFFERENCE_BEAM ? 3 : 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"MASK", "DIFFERENCE_BEAM", "SUBARRAY_FEED", "CALIBRATION", "AMPLITUDE_BITS"})
  void theFourierTechniqueLowersTheLevel(Feature feature) {
    Problem problem = with(feature);
    assertThat(levelDb(problem, correct(problem, Method.of("ift"))))
        .isLessThan(problem.levelDb(problem.compensatedWeights()) - 1);
  }

  /** These aim at the healthy pattern, which an array without faults can have. */
  @ParameterizedTest
  @CsvSource({
    "least-squares, mask, SHAPED_BEAM FURTHER_REQUIREMENT",
    "ps, template, SHAPED_BEAM",
    "ps, match, MASK SHAPED_BEAM FURTHER_REQUIREMENT"
  })
  void aFitKeepsTheHealthyLevelWhereItIsNotRefused(
      String optimizer, String objective, String refused) {
    Method method = Cases.method(optimizer, Map.of(), objective, 5000);
    for (Feature feature : Feature.values()) {
      Problem problem = with(feature).withFaults(List.of());
      if (refused.contains(feature.name())) {
        assertThatThrownBy(() -> correct(problem, method))
            .isInstanceOf(InvalidInputException.class)
            .hasMessageContainingAll("does not support", feature.words());
      } else if (feature != Feature.FURTHER_REQUIREMENT) {
        assertThat(levelDb(problem, correct(problem, method)))
            .as(feature.words())
            .isLessThan(problem.levelDb(problem.compensatedWeights()) + 0.3);
      }
    }
  }
}
