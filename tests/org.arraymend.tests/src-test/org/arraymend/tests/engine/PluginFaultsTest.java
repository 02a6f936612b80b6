package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginException;
import org.junit.jupiter.api.Test;

class PluginFaultsTest {
  private static final Problem PROBLEM = Lines.of("chebyshev", 10, 90, 4);

  private static Result run(Function<Problem, Solution> body) {
    Catalog catalog = Rogues.with(Rogues.entry("rogue", (problem, host) -> body.apply(problem)));
    return new Runner(catalog, 2)
        .correct(new Job(PROBLEM, Goal.HOLD, Method.of("rogue")), Monitor.NONE);
  }

  private static void assertBlamed(Function<Problem, Solution> body, String deed) {
    assertThatThrownBy(() -> run(body))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("'rogue'", "org.example.rogue", deed);
  }

  @Test
  void eachMisdeedIsReportedByName() {
    assertBlamed(p -> Solution.of(Weights.of(10, n -> new Complex(Double.NaN, 0))), "NaN");
    assertBlamed(p -> Solution.of(p.healthy().weights()), "failed element 4");
    assertBlamed(p -> Solution.of(Weights.real(1, 1)), "2 weights for 10");
    assertBlamed(p -> Solution.of(Weights.real(new double[10])), "radiate nothing");
    assertBlamed(p -> Solution.of(Weights.real(Double.parseDouble("oops"))), "oops");
  }

  @Test
  void aPluginsOwnBoundIsNotBelieved() {
    Result result = run(p -> Solution.of(p.damagedWeights()).withBound(new Bound(-1, false)));
    assertThat(result.correction().orElseThrow().bound().orElseThrow().levelDb())
        .isBetween(-17.0, -16.85);
    assertThat(result.plugins()).containsEntry("org.example.rogue", "2.0");
  }

  @Test
  void aRepeatedIdIsReportedAndTheFirstStays() {
    Catalog catalog =
        Rogues.with(
            Rogues.entry("convex", (problem, host) -> Solution.of(problem.damagedWeights())));
    assertThat(catalog.optimizers().get("convex").plugin())
        .isEqualTo("org.arraymend.optimizers.convex");
    assertThat(catalog.problems())
        .singleElement()
        .asString()
        .contains("org.example.rogue", "'convex'");
  }

  @Test
  void oneThatFailsToLoadLeavesTheOthersWorking() {
    Catalog catalog =
        Rogues.with(
            new Entry<Optimizer>(
                "optimizer",
                "broken",
                "org.example.rogue",
                "1",
                () -> {
                  throw new NoClassDefFoundError("lost/Helper");
                }));
    List<String> problems = new ArrayList<>();
    assertThat(catalog.optimizers().working(problems::add))
        .extracting(Entry::id)
        .containsExactly("convex");
    assertThat(problems).singleElement().asString().contains("'broken'", "lost/Helper");
  }

  @Test
  void aMistypedNameGetsASuggestion() {
    assertThatThrownBy(() -> Rogues.INSTALLED.tapers().get("chebychev"))
        .hasMessageContaining("did you mean 'chebyshev'?");
    assertThatThrownBy(() -> Rogues.INSTALLED.tapers().get("taylor").settings(Map.of("nbr", "4")))
        .hasMessageContaining("did you mean 'nbar'?");
  }
}
