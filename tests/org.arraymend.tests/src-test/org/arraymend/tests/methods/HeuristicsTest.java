package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective.Cost;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.Method;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Runner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What holds for every heuristic. */
class HeuristicsTest {
  private static final String ALL = "org.arraymend.tests.methods.Cases#HEURISTICS";
  private static final Problem LINE = Cases.line(10, 35.29, 4);

  @ParameterizedTest
  @FieldSource(ALL)
  void theBudgetIsSpentAndNeverExceeded(String id) {
    for (long budget : new long[] {1, 7, 201, 1999}) {
      var calls = new AtomicLong();
      Runner runner =
          Made.runnerWithObjective(
              problem ->
                  new Cost(
                      List.of(),
                      trial -> {
                        calls.incrementAndGet();
                        return trial.weightPower();
                      }));
      Found found = Cases.run(runner, LINE, Cases.method(id, Map.of(), Made.ID, budget));
      assertThat(calls).hasValue(budget);
      assertThat(found.evaluations()).isEqualTo(budget);
      assertThat(found.history().getLast().evaluations()).isEqualTo(budget);
    }
  }

  /** The array is large enough that a population of 25 is shared among threads. */
  @ParameterizedTest
  @FieldSource(ALL)
  void aSeedGivesTheSameWeightsOnAnyNumberOfThreads(String id) {
    Problem large = Cases.line(200, 2, 3, 50, 71);
    Method method = Method.of(id).withEvaluations(450);
    Found alone = Cases.run(large, method);
    Found shared = Cases.run(new Runner(Cases.CATALOG, 3), large, method);
    assertThat(shared.weights().re()).isEqualTo(alone.weights().re());
    assertThat(shared.weights().im()).isEqualTo(alone.weights().im());
    assertThat(shared.history()).isEqualTo(alone.history());
    assertThat(Cases.run(large, method.withSeed(2)).history()).isNotEqualTo(alone.history());
  }

  @ParameterizedTest
  @FieldSource(ALL)
  void itLowersEveryObjectiveUnderEveryControl(String id) {
    for (String objective : List.of("mask", "match", "template")) {
      for (Control control : Control.values()) {
        Problem problem = Cases.under(control, LINE);
        Found found = Cases.run(problem, Cases.method(id, Map.of(), objective, 4000));
        List<Step> history = found.history();
        assertThat(history.getLast().cost())
            .as("%s under %s control", objective, control)
            .isLessThanOrEqualTo(history.getFirst().cost() - (isAtItsBest(id, control) ? 0 : 0.1));
        assertThat(history.reversed().stream().map(Step::cost)).isSorted();
        assertKeeps(control, problem, found.weights());
      }
    }
  }

  /** Pattern search starts from the uncorrected phases, which no single step need improve. */
  private static boolean isAtItsBest(String id, Control control) {
    return id.equals("ps") && control == Control.PHASE;
  }

  private static void assertKeeps(Control control, Problem problem, Weights weights) {
    assertThat(weights.get(3).abs()).isZero();
    for (int n = 0; n < problem.size(); n++) {
      Complex weight = weights.get(n);
      if (control == Control.AMPLITUDE) {
        assertThat(weight.re()).isCloseTo(weight.abs(), within(1e-12));
      } else if (control == Control.PHASE) {
        assertThat(weight.abs()).isCloseTo(problem.damagedWeights().get(n).abs(), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @FieldSource(ALL)
  void itCorrectsAPlanarArray(String id) {
    Problem lattice = Cases.under(Control.AMPLITUDE, Cases.lattice(4, 70, 6));
    double damaged = Figures.maskDb(lattice, lattice.damagedWeights()).orElseThrow();
    assertThat(Cases.maskDb(lattice, Method.of(id).withEvaluations(8000))).isLessThan(damaged - 1);
  }

  /** Lengths are left out, since the budget takes their place. */
  @ParameterizedTest
  @FieldSource(ALL)
  void everySettingChangesTheRun(String id) {
    // In the hybrid, pattern search needs something left to gain, and time to get to a restart.
    boolean hybrid = id.equals("ga-ps");
    Problem problem =
        Cases.under(Control.AMPLITUDE, hybrid ? Cases.line(10, 35, 2) : Cases.line(6, 50, 2));
    long budget = hybrid ? 20_000 : 6000;
    List<Step> usual = Cases.run(problem, Cases.method(id, Map.of(), "mask", budget)).history();
    for (Setting setting : Cases.CATALOG.optimizers().get(id).settings()) {
      if (!Set.of("generations", "polls").contains(setting.name())) {
        Set<List<Step>> runs = new HashSet<>(Set.of(usual));
        for (String value : otherValues(setting)) {
          Method changed = Cases.method(id, Map.of(setting.name(), value), "mask", budget);
          assertThat(runs.add(Cases.run(problem, changed).history()))
              .as("%s=%s gives a run of its own", setting.name(), value)
              .isTrue();
        }
      }
    }
  }

  private static List<String> otherValues(Setting setting) {
    if (setting.choices().isEmpty()) {
      double usual = Double.parseDouble(setting.defaultText());
      double other = (usual + setting.least()) / 2;
      return List.of(
          String.valueOf(setting.type() == Setting.Type.INTEGER ? Math.floor(other) : other));
    }
    List<String> others = new ArrayList<>(setting.choices());
    others.remove(setting.defaultText());
    return others;
  }
}
