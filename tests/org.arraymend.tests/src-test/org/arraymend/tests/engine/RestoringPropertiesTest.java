package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tapering;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every goal promises, on seeded lines, lattices, rings and scattered layouts. */
class RestoringPropertiesTest {
  private static final int CASES = Integer.getInteger("restoring.cases", 24);

  static IntStream seeds() {
    // In case 42 the damaged weights meet the target, but rounding them to the grid costs level.
    return IntStream.concat(IntStream.range(0, CASES), IntStream.of(42)).distinct();
  }

  /** One seed for each geometry and kind of control. */
  static IntStream fewerSeeds() {
    return IntStream.range(0, CASES / 2);
  }

  private static HealthyArray healthy(int seed, SplittableRandom random) {
    int form = seed % 4;
    Layout layout =
        switch (form) {
          case 0 -> Layout.linear(random.nextInt(10, 33), random.nextDouble(0.42, 0.56));
          case 1 -> Layout.rectangular(random.nextInt(4, 7), random.nextInt(4, 7), 0.5, 0.5);
          case 2 -> Layout.ring(random.nextInt(10, 21), 0.45);
          default -> Layout.of(IntStream.range(0, 20).mapToObj(n -> scattered(n, random)).toList());
        };
    Direction steering =
        form == 0
            ? new Direction(random.nextDouble(55, 125), 0)
            : new Direction(form == 2 ? 90 : random.nextDouble(35), random.nextDouble(360));
    String taper = form < 2 && random.nextBoolean() ? "chebyshev" : "uniform";
    Weights amplitudes =
        Tapering.amplitudes(Rogues.INSTALLED, taper, Map.of(), layout, warning -> {});
    return HealthyArray.tapered(AntennaArray.of(layout), amplitudes, steering);
  }

  /** A sunflower with errors. */
  private static Vector3 scattered(int n, SplittableRandom random) {
    double radius = 0.3 * Math.sqrt(n + 0.5) + random.nextDouble(0.08);
    return new Vector3(radius * Math.cos(2.4 * n), radius * Math.sin(2.4 * n), 0);
  }

  private static Problem damaged(int seed) {
    var random = new SplittableRandom(seed);
    HealthyArray healthy = healthy(seed, random);
    List<Fault> faults = new ArrayList<>();
    random
        .ints(0, healthy.array().size())
        .distinct()
        .limit(random.nextInt(1, 4))
        .forEach(
            n ->
                faults.add(
                    switch (random.nextInt(6)) {
                      case 0 -> Fault.stuck(n, random.nextDouble(0.3, 1), random.nextDouble(360));
                      case 1 -> Fault.stuckPhase(n, random.nextDouble(360));
                      default -> Fault.dead(n);
                    }));
    Limits limits =
        Limits.DEFAULT
            .withControl(Control.values()[seed / 4 % 3])
            .withQuantization(seed % 7 == 0 ? new Quantization(5, 0.5, 31.5) : Quantization.NONE);
    Problem problem = Problem.of(healthy).withFaults(faults).withLimits(limits);
    return seed % 20 == 0
        ? problem.withNulls(
            List.of(new NullConstraint(new Direction(15, 0), new Direction(22, 0), -45)))
        : problem;
  }

  private static double sllDb(Figures figures) {
    return figures.sllDb().orElse(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRestorationIsSafeToLoad(int seed) {
    Problem problem = damaged(seed);
    Result result = Lines.correct(problem, Goal.RESTORE);
    double after = sllDb(Lines.corrected(result).figures());
    if (after > sllDb(result.damaged().figures()) + 0.02) {
      assertThat(result.warnings()).anyMatch(warning -> warning.endsWith("forces it."));
      assertThat(problem.isQuantized() || !problem.nulls().isEmpty()).isTrue();
    }
    double target = result.targetDb().orElseThrow();
    assertThat(result.goalMet() ? after : target).isLessThanOrEqualTo(target + 0.02);
    assertThat(result.job().problem().region().widthDeg())
        .isGreaterThanOrEqualTo(problem.healthy().region().widthDeg() - 1e-9);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHealthyArrayComesBackUnchanged(int seed) {
    HealthyArray healthy = healthy(seed, new SplittableRandom(seed));
    Outcome outcome =
        Lines.RUNNER.solve(
            new Job(Problem.of(healthy), Goal.RESTORE, Method.of(Method.CONVEX)), Monitor.NONE);
    assertThat(outcome.shortfalls()).isEmpty();
    assertThat(outcome.found().orElseThrow().needed()).isFalse();
    assertThat(outcome.found().orElseThrow().weights().re())
        .containsExactly(healthy.weights().re(), within(1e-15));
  }

  /** Any weights that reach the target in the region count, so the other goal's are tried too. */
  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void noGainPassesItsBound(int seed) {
    Problem start = damaged(seed);
    Problem problem =
        start.withRegion(start.region().scaledTo(Math.min(150, 1.2 * start.region().widthDeg())));
    Outcome lowest = solve(problem, Goal.LEVEL);
    double target = Math.min(-0.5, lowest.found().orElseThrow().maskDb().orElseThrow() + 1.5);
    var held = new Goal(true, OptionalDouble.of(target));
    Outcome eirp = solve(problem, held.minimizing(Goal.Minimize.EIRP_LOSS));
    Outcome efficiency = solve(problem, held.minimizing(Goal.Minimize.EFFICIENCY_LOSS));
    for (Outcome other : List.of(lowest, eirp, efficiency)) {
      Figures figures = Figures.of(problem, other.found().orElseThrow().weights());
      if (figures.maskDb().orElseThrow() <= target && other.shortfalls().isEmpty()) {
        assertThat(figures.eirpDb().orElseThrow())
            .isLessThanOrEqualTo(eirp.gainBoundDb().orElse(99) + 1e-3);
        assertThat(figures.efficiencyDb().orElseThrow())
            .isLessThanOrEqualTo(efficiency.gainBoundDb().orElse(99) + 1e-3);
      }
    }
    if (eirp.shortfalls().isEmpty() && problem.limits().equals(Limits.DEFAULT)) {
      assertThat(eirp.gainBoundDb()).isPresent();
    }
  }

  private static Outcome solve(Problem problem, Goal goal) {
    return Lines.RUNNER.solve(new Job(problem, goal, Method.of(Method.CONVEX)), Monitor.NONE);
  }
}
