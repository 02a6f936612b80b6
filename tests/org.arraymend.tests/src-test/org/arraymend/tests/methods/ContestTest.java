package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.PairTest;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.ComparisonFiles;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.compare.ComparisonText;
import org.arraymend.compare.Contender;
import org.arraymend.compare.Contest;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.report.Origin;
import org.arraymend.store.shard.ShardFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
  private static final Problem LINE = Cases.under(Control.AMPLITUDE, Cases.line(8, 28, 2));
  private static final Method TERMS = Method.of("convex").withEvaluations(600).withSeed(11);

  private static Contest contest(Runner runner, Problem problem, int runs, String... entered) {
    return new Contest(
        runner,
        new Job(problem, Goal.HOLD, TERMS),
        new ComparisonSpec(Stream.of(entered).map(Contender::parse).toList(), runs),
        new Origin("", "", List.of()));
  }

  private static Monitor stoppingWhen(AtomicBoolean stop) {
    return new Monitor() {
      @Override
      public boolean shouldStop() {
        return stop.get();
      }
    };
  }

  @Test
  void eachRunIsTheCorrectionOfItsSeed() {
    Comparison comparison = contest(Cases.RUNNER, LINE, 3, "convex", "bsa").run(Monitor.NONE);
    Standing bsa = comparison.standings().get(1);
    assertThat(bsa.runs()).extracting(Run::seed).containsExactly(11L, 12L, 13L);
    for (Run run : bsa.runs()) {
      Method alone = Method.of("bsa").withEvaluations(600).withSeed(run.seed());
      assertThat(run.maskDb()).isEqualTo(Cases.maskDb(LINE, alone));
      assertThat(run.evaluations()).isEqualTo(600);
    }
    double median = bsa.runs().stream().mapToDouble(Run::maskDb).sorted().toArray()[1];
    assertThat(bsa.gapDb()).hasValueCloseTo(median + 13.59, within(0.03));
    assertThat(bsa.curve().getLast().evaluations()).isEqualTo(600);
    assertThat(bsa.curve().getLast().cost().median()).isCloseTo(median, within(0.1));
    assertThat(bsa.curve().reversed().stream().map(point -> point.cost().median())).isSorted();
    assertThat(comparison.standings().getFirst().curve()).isEmpty();
  }

  @Test
  void theTestsTellAClearLeadFromNone() {
    Comparison comparison =
        contest(Cases.RUNNER, LINE, 8, "bsa", "convex", "bsa:generations=5").run(Monitor.NONE);
    assertThat(comparison.pairs())
        .extracting(test -> test.winner().orElse("none"))
        .containsExactly("convex", "none", "convex");
    PairTest lead = comparison.pairs().getFirst();
    assertThat(lead.adjustedP()).isEqualTo(3 * lead.p());
    assertThat(lead.firstWins()).isZero();
  }

  @Test
  void theTablesDoNotDependOnTheThreads() {
    var alone = contest(Cases.RUNNER, LINE, 4, "pso", "ga").run(Monitor.NONE);
    var shared = contest(new Runner(Cases.CATALOG, 3), LINE, 4, "pso", "ga").run(Monitor.NONE);
    for (String file : List.of("results.csv", "convergence.csv", "tests.csv")) {
      assertThat(ComparisonFiles.of(shared).get(file))
          .isEqualTo(ComparisonFiles.of(alone).get(file));
    }
  }

  @Test
  void aPluginThatFailsIsNamedAndTheOthersGoOn() {
    Runner runner =
        Made.runnerWithOptimizer((problem, host) -> Solution.of(problem.healthy().weights()));
    Comparison comparison = contest(runner, LINE, 3, "bsa", Made.ID, "de").run(Monitor.NONE);
    assertThat(comparison.standings()).extracting(s -> s.runs().size()).containsExactly(3, 0, 3);
    assertThat(comparison.standings())
        .extracting(Standing::faulty)
        .containsExactly(false, true, false);
    assertThat(comparison.failures())
        .singleElement()
        .asString()
        .contains("'made'", Made.PLUGIN, "element 2");
    assertThat(comparison.pairs()).hasSize(1);
  }

  @Test
  void aMethodThatDoesNotSuitTheArrayIsNoFault() {
    Comparison comparison =
        contest(Cases.RUNNER, Cases.lattice(4, 70, 6), 2, "gsco", "ift").run(Monitor.NONE);
    assertThat(comparison.failures()).singleElement().asString().contains("linear arrays only");
    assertThat(comparison.standings()).noneMatch(Standing::faulty);
    assertThat(comparison.standings().getLast().runs()).hasSize(2);
  }

  @Test
  void noMethodIsBlamedWhereNoWeightsExist() {
    Comparison comparison =
        contest(Cases.RUNNER, Cases.line(4, 40, 1, 2, 3, 4), 2, "bsa").run(Monitor.NONE);
    assertThat(comparison.terms().shortfalls()).containsExactly("No element is left to radiate.");
    assertThat(comparison.standings()).noneMatch(Standing::faulty);
  }

  @Test
  void aRunThatMissesANullCannotBeatOneThatHoldsIt() {
    Runner runner =
        Made.runnerWithOptimizer(
            (problem, host) -> Solution.of(Cases.run(LINE, Method.of("convex")).weights()));
    Comparison comparison =
        contest(runner, Cases.withNulls(LINE, 50), 6, Made.ID, "convex").run(Monitor.NONE);
    Standing careless = comparison.standings().getFirst();
    assertThat(careless.gapDb().orElseThrow()).isNegative();
    assertThat(careless.runsWithinConstraints()).isZero();
    assertThat(comparison.pairs().getFirst().winner()).contains("convex");
    assertThat(ComparisonText.of(comparison)).contains("misses a null or a limit");
  }

  @Test
  void aStopDropsTheRunUnderWayAndTheFolderResumes(@TempDir Path folder) {
    var stop = new AtomicBoolean();
    var calls = new AtomicInteger();
    Runner runner =
        Made.runnerWithOptimizer(
            (problem, host) -> {
              stop.compareAndSet(false, calls.incrementAndGet() == 3);
              return Solution.of(problem.damagedWeights());
            });
    Contest contest = contest(runner, LINE, 5, Made.ID);
    Comparison stopped = contest.run(stoppingWhen(stop));
    assertThat(stopped.stoppedEarly()).isTrue();
    assertThat(stopped.standings().getFirst().runs()).hasSize(2);

    stop.set(false);
    calls.set(0);
    assertThat(contest.run(ShardFolder.whole(folder), stoppingWhen(stop)).complete()).isFalse();
    Comparison resumed = contest.run(ShardFolder.whole(folder), Monitor.NONE);
    assertThat(resumed.complete()).isTrue();
    assertThat(resumed.standings().getFirst().runs())
        .extracting(Run::seed)
        .containsExactly(11L, 12L, 13L, 14L, 15L);
  }
}
