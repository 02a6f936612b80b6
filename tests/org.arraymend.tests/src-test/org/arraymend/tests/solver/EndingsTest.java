package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a solve ends: at the bound, early, at a conflict, or before it starts. */
class EndingsTest {
  private static final Problem SQUARE = Cases.square(8, 0.5, 44, 6, 12, 51);

  @Test
  void progressShowsAGapThatCloses() {
    List<Double> gaps = new ArrayList<>();
    Cases.RUNNER.solve(
        Cases.job(SQUARE, Goal.HOLD),
        new Monitor() {
          @Override
          public void progress(Progress now) {
            now.boundDb().ifPresent(bound -> gaps.add(now.levelDb().orElseThrow() - bound));
          }
        });
    assertThat(gaps.reversed()).isSorted();
    assertThat(gaps.getFirst()).isGreaterThan(Solved.PLANAR_GAP_DB);
    assertThat(gaps.getLast()).isBetween(0.0, Solved.PLANAR_GAP_DB);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 6})
  void aStopHandsBackTheBestSoFarWithATrueBound(int questions) {
    var asked = new AtomicInteger();
    Outcome outcome =
        Cases.RUNNER.solve(
            Cases.job(SQUARE, Goal.HOLD),
            new Monitor() {
              @Override
              public boolean shouldStop() {
                return asked.getAndIncrement() >= questions;
              }
            });
    double optimumDb = Solved.of(SQUARE).maskDb();
    double damagedDb = Figures.maskDb(SQUARE, SQUARE.damagedWeights()).orElseThrow();
    assertThat(outcome.stoppedEarly()).isTrue();
    assertThat(outcome.found().orElseThrow().maskDb().orElseThrow())
        .isBetween(optimumDb, damagedDb + 1e-6);
    assertThat(outcome.bound().map(bound -> bound.levelDb()).orElse(-300.0)).isLessThan(optimumDb);
  }

  /** Whatever its weights, a ring's mean over φ is J₀, whose first sidelobe is −7.90 dB. */
  @Test
  void aLevelThatNoWideningLowersKeepsTheHealthyRegion() {
    Problem given = Cases.of(AntennaArray.of(Layout.ring(32, 0.5)), 0, Cases.ZENITH, 10, 3);
    Problem problem = given.withRegion(given.healthy().region());
    Outcome outcome = Cases.RUNNER.solve(Cases.job(problem, Goal.reach(-7.905)), Monitor.NONE);
    assertThat(outcome.shortfalls()).isEmpty();
    assertThat(outcome.job().problem().region().widthDeg())
        .isLessThan(1.05 * problem.region().widthDeg());
  }

  @Test
  void aTargetOutOfReachNeverNarrowsTheRegion() {
    Problem problem = Cases.line(4, 0, 90, 60, 2, 3, 4);
    Outcome outcome = Cases.RUNNER.solve(Cases.job(problem, Goal.reach(-10)), Monitor.NONE);
    assertThat(outcome.shortfalls()).singleElement().asString().contains("-10.00 dB");
    assertThat(outcome.job().problem().region().widthDeg()).isEqualTo(60);
  }

  @Test
  void theWeightsDoNotDependOnTheThreads() {
    var job = Cases.job(Cases.square(12, 0.5, 30, 6, 50, 51, 99), Goal.HOLD);
    Outcome onThree = new Runner(Cases.RUNNER.catalog(), 3).solve(job, Monitor.NONE);
    assertThat(onThree.found().orElseThrow().weights())
        .isEqualTo(Solved.of(job.problem()).weights());
  }

  @Test
  void moreNullsThanElementsNameTheFirstTooMany() {
    Problem problem = Cases.line(4, 30, 90, 40, 2).withNulls(Cases.pointNulls("30 50 140 160"));
    assertThat(shortfalls(problem.withLimits(problem.limits().withMaxEfficiencyLossDb(60))))
        .contains("The null at θ = 50.00°", "beside the nulls before it");
  }

  @Test
  void aNullThatCostsTooMuchNamesTheLimit() {
    var sector = new NullConstraint(new Direction(55, 0), new Direction(78, 0), -70);
    Problem problem = Cases.line(12, 0, 90, 20, 4).withNulls(List.of(sector));
    assertThat(shortfalls(problem)).contains("cannot reach -70.00 dB");
  }

  /** Half of eight equal elements give half the field. */
  @Test
  void anEirpLimitOutOfReachSaysWhatIsLost() {
    Problem problem = Cases.line(8, 0, 90, 30, 1, 2, 3, 4);
    assertThat(shortfalls(problem.withLimits(problem.limits().withMaxEirpLossDb(3))))
        .contains("the EIRP loss limit of 3.00 dB", "lose at least 6.02 dB");
  }

  /** The Newton matrix of 2 × 16,384 unknowns takes 8.6 GB, and the tests may use half of that. */
  @Test
  void aProblemTooLargeForMemoryIsRefused() {
    // Four decks lie in no plane, so their Newton matrix would have to be stored.
    List<Vector3> decks = new ArrayList<>();
    for (Vector3 place : Layout.rectangular(64, 64, 0.5, 0.5).positions()) {
      for (int deck = 0; deck < 4; deck++) {
        decks.add(place.plus(Vector3.Z.times(0.01 * deck)));
      }
    }
    AntennaArray array = AntennaArray.of(Layout.of(decks));
    Problem problem = Cases.of(array, 0, new Direction(20, 0), 3, 1);
    assertThatThrownBy(() -> shortfalls(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("GB of memory for these 16,384 elements");
  }

  private static String shortfalls(Problem problem) {
    return String.join(
        " ", Cases.RUNNER.solve(Cases.job(problem, Goal.HOLD), Monitor.NONE).shortfalls());
  }
}
