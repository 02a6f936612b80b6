package org.arraymend.cli.papers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.numerics.Parallel;

/**
 * A case, run again.
 *
 * @param paper its source
 * @param published the case as the paper has it
 * @param printed what the paper's own weights give
 * @param claimBeamwidthDeg the narrowest region at which any weights in place reach the claim
 * @param ours the run with the median mask level, by the paper's method and objective
 * @param byMask the same with the objective {@code mask}, where the paper's is another
 */
public record Rerun(
    Paper paper,
    PaperCase published,
    Optional<Figures> printed,
    OptionalDouble claimBeamwidthDeg,
    Result ours,
    Optional<Result> byMask) {

  /** Runs the job that the case's flags describe, with so many seeds from its own on. */
  public static Rerun of(
      Paper paper, PaperCase published, Job job, int runs, Runner runner, Monitor monitor) {
    Result ours = median(job, runs, runner, monitor);
    Method own = job.method();
    var masked =
        new Method(
            own.optimizer(), own.settings(), Method.MASK, Map.of(), own.seed(), own.evaluations());
    return new Rerun(
        paper,
        published,
        published.printed().map(weights -> weights.measure(job.problem())),
        published.claimDb().isPresent()
            ? widthFor(job.problem(), published.claimDb().getAsDouble(), runner, monitor)
            : OptionalDouble.empty(),
        ours,
        own.objective().equals(Method.MASK)
            ? Optional.empty()
            : Optional.of(median(job.withMethod(masked), runs, runner, monitor)));
  }

  /** The line that repeats {@link #ours}. */
  public String command() {
    return "arraymend correct " + published.flags() + " --seed " + ours.job().method().seed();
  }

  static Optional<Figures> figures(Result result) {
    return result.correction().map(correction -> correction.state().figures());
  }

  /** Of an even number, the higher of the two in the middle. */
  private static Result median(Job job, int runs, Runner runner, Monitor monitor) {
    Result[] results = new Result[runs];
    Parallel.call(
        runner.threads(),
        () -> {
          Parallel.range(
              runs,
              1,
              (k, next) -> {
                Method seeded = job.method().withSeed(job.method().seed() + k);
                results[k] = runner.correct(job.withMethod(seeded), monitor);
              });
          return results;
        });
    Arrays.sort(
        results,
        Comparator.comparingDouble(
            result -> figures(result).map(figures -> figures.maskDb().orElse(0)).orElse(0.0)));
    return results[runs / 2];
  }

  private static OptionalDouble widthFor(
      Problem problem, double levelDb, Runner runner, Monitor monitor) {
    Outcome best =
        runner.solve(
            new Job(
                problem,
                Goal.reach(levelDb).minimizing(Goal.Minimize.WIDTH),
                Method.of(Method.CONVEX)),
            monitor);
    return best.shortfalls().isEmpty()
        ? OptionalDouble.of(best.job().problem().region().widthDeg())
        : OptionalDouble.empty();
  }
}
