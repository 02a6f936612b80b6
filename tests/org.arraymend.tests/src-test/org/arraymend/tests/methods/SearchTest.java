package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.spi.Objective.Cost;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.core.spi.Search;
import org.arraymend.engine.Method;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.PluginException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The host's side of a search. */
class SearchTest {
  private static final Problem LINE = Cases.line(10, 35.29, 4);
  private static final Quantization GRID = new Quantization(4, 1, 15);
  private static final List<Fault> FAULTS =
      List.of(
          Fault.dead(0),
          Fault.stuck(2, 0.5, 90),
          Fault.stuckPhase(4, 30),
          Fault.reducedGain(5, 0.5));

  private static Found search(Problem problem, Consumer<Search> method) {
    Runner runner =
        Made.runnerWithOptimizer(
            (given, host) -> {
              Search search = host.search(100);
              method.accept(search);
              return search.best();
            });
    return Cases.run(runner, problem, Method.of(Made.ID));
  }

  @ParameterizedTest
  @EnumSource
  void aTrialsFieldIsThatOfWeightsTheHardwareCanTake(Control control) {
    Problem steered = Cases.of(Layout.linear(9, 0.4), 25, new Direction(118, 0));
    Limits limits = Limits.DEFAULT.withControl(control);
    for (Problem problem :
        List.of(
            LINE.withLimits(limits),
            Cases.lattice(4, 70, 6).withLimits(limits),
            steered.withLimits(limits).withFaults(FAULTS),
            steered.withLimits(limits.withQuantization(GRID)))) {
      List<Vector3> directions = problem.mask().samples(2);
      Runner runner =
          Made.runnerWithObjective(
              given -> new Cost(List.of(directions), trial -> checked(trial, given, directions)));
      Found found = Cases.run(runner, problem, Cases.method("gwo", Map.of(), Made.ID, 50));
      assertThat(found.history().getLast().cost())
          .isCloseTo(highest(problem, found.weights(), directions), within(1e-9));
    }
  }

  private static double checked(Trial trial, Problem problem, List<Vector3> directions) {
    Weights weights = Weights.of(problem.size(), trial::weight);
    Weights taken = problem.realizable(weights);
    assertThat(weights.re()).containsExactly(taken.re(), within(1e-12));
    assertThat(weights.im()).containsExactly(taken.im(), within(1e-12));
    assertThat(trial.weightPower()).isCloseTo(weights.power(), within(1e-12));
    for (int k = 0; k < directions.size(); k += 5) {
      Complex field = problem.pattern(weights).field(directions.get(k));
      assertThat(new Complex(trial.fieldRe(0)[k], trial.fieldIm(0)[k]).minus(field).abs())
          .isLessThan(1e-9);
    }
    return trial.highestPower(0);
  }

  private static double highest(Problem problem, Weights weights, List<Vector3> directions) {
    return Arrays.stream(problem.pattern(weights).powers(directions)).max().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aSpreadOfZeroGivesTheUncorrectedWeights(Control control) {
    Problem problem = Cases.under(control, LINE);
    Found found = search(problem, search -> search.costs(search.scatter(1, 0)));
    assertThat(found.weights().re()).containsExactly(problem.damagedWeights().re(), within(1e-12));
    assertThat(found.weights().im()).containsExactly(new double[10], within(1e-12));
  }

  @Test
  void pointsPastTheBudgetAreNotEvaluated() {
    List<double[]> costs = new ArrayList<>();
    Found found = search(LINE, search -> costs.add(search.costs(search.scatter(130, 1))));
    assertThat(found.evaluations()).isEqualTo(100);
    assertThat(Arrays.stream(costs.getFirst(), 0, 100)).allMatch(Double::isFinite);
    assertThat(Arrays.stream(costs.getFirst(), 100, 130)).containsOnly(Double.POSITIVE_INFINITY);
  }

  @Test
  void deepPointNullsHoldFromTheFirstEvaluation() {
    Problem problem = Cases.withNulls(Cases.line(21, 16.11, 20), 18, 31.43, 40.94);
    Found found = search(problem, search -> search.costs(search.scatter(1, 1)));
    assertThat(Figures.of(problem, found.weights()).nullDepthsDb())
        .hasSize(3)
        .allMatch(depth -> depth.orElseThrow() < -200);
  }

  @Test
  void aMethodThatMisusesItsSearchIsNamed() {
    double[] unknown = new double[18];
    unknown[5] = Double.NaN;
    Map<String, Consumer<Search>> misuses =
        Map.of(
            "has 3 variables, not 18", search -> search.costs(new double[3]),
            "is NaN", search -> search.costs(unknown),
            "had evaluated none", search -> {},
            "did not stop", SearchTest::neverStop);
    misuses.forEach(
        (reason, method) ->
            assertThatThrownBy(() -> search(LINE, method))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("optimizer 'made'", Made.PLUGIN, reason));
  }

  private static void neverStop(Search search) {
    double[][] points = search.scatter(1, 1);
    while (search.spent() <= search.budget()) {
      search.costs(points);
    }
  }

  @Test
  void anObjectiveThatReturnsNanIsNamedAndNotTheOptimizer() {
    Runner runner = Made.runnerWithObjective(problem -> new Cost(List.of(), trial -> Double.NaN));
    assertThatThrownBy(() -> Cases.run(runner, LINE, Cases.method("bsa", Map.of(), Made.ID, 99)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("objective 'made'", "NaN")
        .hasMessageNotContaining("bsa");
  }
}
