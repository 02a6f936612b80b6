package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraymend.core.problem.Problem;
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

  private Result corrected(Job job, Monitor monitor, long start) {
    OptionalDouble targetDb = JobChecks.targetDb(job);
    var run =
        new CorrectionRun(catalog, job.withMethod(completed(job.method())), targetDb, monitor);
    Optional<Correction> correction = run.run();
    Job done = run.job();
    var measurement = new Measurement(done);
    return new Result(
        done,
        targetDb,
        measurement.healthy(),
        measurement.of(done.problem().damagedWeights()),
        correction,
        List.copyOf(run.shortfalls()),
        warnings(done, run.warnings()),
        plugins(done.method(), correction.map(c -> c.evaluations() > 0).orElse(false)),
        secondsSince(start));
  }

  /** With every default spelled out, so that the result says how to repeat it. */
  private Method completed(Method method) {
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
