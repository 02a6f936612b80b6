package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Method;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.conformance.Conformance;
import org.arraymend.engine.conformance.Verdict;
import org.arraymend.engine.conformance.Verdict.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  static List<String> builtIn() {
    return Rogues.INSTALLED.optimizers().ids();
  }

  private static List<Verdict> failures(Catalog catalog, String id) {
    return new Conformance(catalog, Method.of(id), Duration.ofMinutes(2))
        .run().stream().filter(verdict -> verdict.status() == Status.FAILED).toList();
  }

  private static List<String> failedChecks(BiFunction<Problem, Host, Solution> body) {
    return failures(Rogues.with(Rogues.entry("rogue", body)), "rogue").stream()
        .map(Verdict::check)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void everyBuiltInOptimizerConforms(String id) {
    assertThat(failures(Rogues.INSTALLED, id)).isEmpty();
  }

  @Test
  void stateBetweenRunsIsFoundOut() {
    var calls = new AtomicInteger();
    assertThat(
            failedChecks(
                (problem, host) ->
                    Solution.of(
                        problem.realizable(
                            Weights.of(
                                problem.size(), n -> new Complex(calls.incrementAndGet(), 0))))))
        .contains(
            "repeats a seed's weights on any number of threads",
            "keeps runs at the same time apart");
  }

  @Test
  void aRunThatIgnoresItsBudgetIsFoundOut() {
    assertThat(
            failedChecks(
                (problem, host) -> {
                  Search search = host.search(100);
                  search.costs(search.scatter(100, 1));
                  return search.best();
                }))
        .containsExactly("takes the length of a run from its budget");
  }

  @Test
  void refusingEverythingIsNoWayToPass() {
    assertThat(
            failedChecks(
                (problem, host) -> {
                  throw new InvalidInputException("Not today.");
                }))
        .containsExactly("solves at least one problem");
  }
}
