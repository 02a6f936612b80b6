package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.numerics.Parallel;

/**
 * The one way from a job to its result, for flags, study files and the workbench alike. It throws
 * {@code InvalidInputException} for bad input and {@code PluginException} for a plug-in's fault; a
 * goal that cannot be met is a result that says so. Safe to share among threads.
 */
public final class Runner {
  /** The most threads for one run. */
  public static final int MAX_THREADS = 1024;

  private final Catalog catalog;
  private final int threads;

  /** Results do not depend on the number of threads. */
  public Runner(Catalog catalog, int threads) {
    require(
        threads >= 1 && threads <= MAX_THREADS,
        "The number of threads must be from 1 to %d, not %d.",
        MAX_THREADS,
        threads);
    this.catalog = catalog;
    this.threads = threads;
  }

  public Catalog catalog() {
    return catalog;
  }

  public int threads() {
    return threads;
  }

  /** Measures the healthy and the damaged array at the problem's own region. */
  public Result analyze(Job job) {
    long start = System.nanoTime();
    return Parallel.call(
        threads,
        () -> {
          var measurement = new Measurement(job);
          return new Result(
              job,
              job.goal().targetDb(),
              measurement.healthy(),
              measurement.of(job.problem().damagedWeights()),
              Optional.empty(),
              List.of(),
              warnings(job, List.of()),
              Map.of(),
              secondsSince(start));
        });
  }

  /** Finds new weights, measures them, checks the constraints and adds the bound. */
  public Result correct(Job job, Monitor monitor) {
    return Parallel.call(
        threads,
        () -> {
          long start = System.nanoTime();
          JobChecks.requireCorrectable(job);
          return corrected(job, monitor, start);
        });
  }

  /** Corrects at each beamwidth, in degrees, with regions of the problem's own shape. */
  public Tradeoff tradeoff(Job job, List<Double> widthsDeg, Monitor monitor) {
    require(
        !widthsDeg.isEmpty() && widthsDeg.size() <= Tradeoff.MAX_POINTS,
        "A trade-off takes 1 to %d beamwidths, not %d.",
        Tradeoff.MAX_POINTS,
        widthsDeg.size());
    long start = System.nanoTime();
    Problem problem = job.problem();
    List<Job> jobs =
        widthsDeg.stream()
            .sorted()
            .map(width -> problem.withRegion(problem.region().scaledTo(width)))
            .map(p -> new Job(p, Goal.HOLD, job.method(), job.tolerances(), job.warnings()))
            .toList();
    return Parallel.call(
        threads,
        () -> {
          // A wider region may swallow a null, which then simply stays a constraint.
          JobChecks.requireCorrectable(jobs.getFirst());
          List<Result> results = new ArrayList<>();
          boolean stopped = false;
          while (results.size() < jobs.size() && !stopped) {
            results.add(corrected(jobs.get(results.size()), monitor, System.nanoTime()));
            stopped = monitor.shouldStop();
          }
          return new Tradeoff(job, List.copyOf(results), stopped, secondsSince(start));
        });
  }

  /**
   * Like {@link #correct}, but measures only the mask and the constraints. Call {@link
   * JobChecks#requireCorrectable} once before many such cases.
   */
  public Outcome solve(Job job, Monitor monitor) {
    return Parallel.call(threads, () -> runOf(job, monitor).run());
  }

  /** Like {@link #solve} at the problem's own region, where its bound is known already. */
  public Outcome solveAgainst(Job job, Optional<Bound> bound, Monitor monitor) {
    return Parallel.call(threads, () -> runOf(job, monitor).runAgainst(bound));
  }

  private CorrectionRun runOf(Job job, Monitor monitor) {
    return new CorrectionRun(catalog, job.withMethod(completed(job.method())), monitor);
  }

  private Result corrected(Job job, Monitor monitor, long start) {
    Outcome outcome = runOf(job, monitor).run();
    Job done = outcome.job();
    var measurement = new Measurement(done);
    Optional<Correction> correction = outcome.found().map(found -> measurement.of(outcome, found));
    List<String> warnings = new ArrayList<>(outcome.warnings());
    State damaged = measurement.of(done.problem().damagedWeights());
    correction.ifPresent(c -> warnings.addAll(Cautions.of(done, damaged, c)));
    return new Result(
        done,
        JobChecks.targetDb(job),
        measurement.healthy(),
        damaged,
        correction,
        outcome.shortfalls(),
        warnings(done, warnings),
        plugins(done.method(), correction.map(c -> c.evaluations() > 0).orElse(false)),
        secondsSince(start));
  }

  /** With every default spelled out, so that the result says how to repeat it. */
  public Method completed(Method method) {
    return new Method(
        method.optimizer(),
        catalog.optimizers().get(method.optimizer()).settings(method.settings()).asMap(),
        method.objective(),
        catalog.objectives().get(method.objective()).settings(method.objectiveSettings()).asMap(),
        method.seed(),
        method.evaluations());
  }

  private Map<String, String> plugins(Method method, boolean usedObjective) {
    List<Entry<?>> used = new ArrayList<>();
    used.add(catalog.optimizers().get(Method.CONVEX));
    used.add(catalog.optimizers().get(method.optimizer()));
    if (usedObjective) {
      used.add(catalog.objectives().get(method.objective()));
    }
    Map<String, String> versions = new TreeMap<>();
    used.forEach(entry -> versions.put(entry.plugin(), entry.version()));
    return versions;
  }

  private static List<String> warnings(Job job, List<String> ofRun) {
    return Stream.of(job.warnings(), JobChecks.warnings(job.problem()), ofRun)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
