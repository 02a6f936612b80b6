package org.arraymend.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.numerics.Parallel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What JMH measures. All but the pattern runs on one thread. */
@State(Scope.Benchmark)
public class Warm {
  static final int BSA_POPULATION = 80;
  static final int BSA_EVALUATIONS = 80_000;

  private final Runner runner = new Runner(Catalog.installed(), 1);
  private final Problem line32 = Case.LINE_32.problem();
  private final Problem line100 = Case.LINE_100.problem();
  private final Problem square = Case.square(32).problem();
  private final List<Vector3> grid = new ArrayList<>();

  /** JMH needs a public constructor. */
  public Warm() {
    for (int theta = 0; theta <= 180; theta++) {
      for (int phi = 0; phi <= 360; phi++) {
        grid.add(new Direction(theta, phi).vector());
      }
    }
  }

  @Benchmark
  public Outcome line32() {
    return runner.solve(new Job(line32, Goal.LEVEL, Method.of(Method.CONVEX)), Monitor.NONE);
  }

  @Benchmark
  public Outcome line100() {
    return runner.solve(new Job(line100, Goal.LEVEL, Method.of(Method.CONVEX)), Monitor.NONE);
  }

  @Benchmark
  public Outcome bsa() {
    var job = new Job(line32, Goal.LEVEL, Method.of("bsa").withEvaluations(BSA_EVALUATIONS));
    Outcome outcome = runner.solveAgainst(job, Optional.empty(), Monitor.NONE);
    if (outcome.found().orElseThrow().evaluations() != BSA_EVALUATIONS) {
      throw new IllegalStateException("The run did not spend its budget");
    }
    return outcome;
  }

  @Benchmark
  public double[] pattern() {
    return Parallel.call(
        Runtime.getRuntime().availableProcessors(),
        () -> square.pattern(square.damagedWeights()).levelsDb(grid, square.steering()));
  }
}
