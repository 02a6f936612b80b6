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
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.goal.Trial;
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

  /** Like {@link #analyze(Job, Monitor)}, never stopped. */
  public Result analyze(Job job) {
    return analyze(job, Monitor.NONE);
  }

  /**
   * Measures the healthy and the damaged array at the problem's own region. Under a mask, the goal
   * is that the damaged array keeps it.
   */
  public Result analyze(Job given, Monitor monitor) {
    long start = System.nanoTime();
    return Parallel.call(
        threads,
        () -> {
          Job job = Goals.prepared(given);
          var states = new States(job, Optional.empty(), monitor);
          return new Result(
              job,
              job.goal().targetDb(),
              states.healthy(),
              states.damaged(),
              Optional.empty(),
              Shortfalls.ofMask(job.problem(), states.damaged().spec().marginDb()).stream()
                  .toList(),
              List.of(),
              warnings(job, states.warnings()),
              Map.of(),
              states.stoppedEarly(),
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
          return corrected(job, monitor, start, true);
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
    Goal goal = job.goal();
    var held =
        new Goal(
            true,
            goal.gain().isPresent() ? goal.targetDb() : OptionalDouble.empty(),
            goal.minimize());
    List<Job> jobs =
        widthsDeg.stream()
            .sorted()
            .map(width -> problem.withRegion(problem.region().scaledTo(width)))
            .map(p -> job.withProblem(p).withGoal(held))
            .toList();
    return Parallel.call(
        threads,
        () -> {
          // A wider region may swallow a null, which then simply stays a constraint.
          JobChecks.requireCorrectable(jobs.getFirst());
          List<Result> results = new ArrayList<>();
          boolean stopped = false;
          while (results.size() < jobs.size() && !stopped) {
            results.add(corrected(jobs.get(results.size()), monitor, System.nanoTime(), false));
            stopped = monitor.shouldStop();
          }
          return new Tradeoff(job, List.copyOf(results), stopped, secondsSince(start));
        });
  }

  /**
   * Like {@link #correct}, but measures only the levels and the constraints. Call {@link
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

  private Result corrected(Job job, Monitor monitor, long start, boolean advised) {
    Outcome outcome = runOf(job, monitor).run();
    Job done = outcome.job();
    var states = new States(done, outcome.found().map(f -> Measurement.of(outcome, f)), monitor);
    Optional<Correction> correction = states.correction();
    List<String> warnings = new ArrayList<>(outcome.warnings());
    warnings.addAll(states.warnings());
    correction.ifPresent(c -> warnings.addAll(Cautions.of(done, states.damaged(), c)));
    OptionalDouble targetDb = JobChecks.targetDb(job);
    List<String> advice = List.of();
    if (advised && correction.filter(c -> takesAdvice(done, c)).isPresent()) {
      State corrected = correction.get().state();
      // The searches start again from the region that the first one started from.
      Job from =
          done.withProblem(
              done.problem().specifiedMask().isPresent()
                  ? done.problem()
                  : done.problem().withRegion(job.problem().region()));
      var solver = new ConvexRuns(catalog, done.method(), monitor.withoutProgress());
      advice =
          new Advice(solver, from, targetDb, Trial.of(done.problem(), corrected.weights()))
              .sentences(states.damaged(), corrected);
    }
    return new Result(
        done,
        targetDb,
        states.healthy(),
        states.damaged(),
        correction,
        outcome.shortfalls(),
        advice,
        warnings(done, warnings),
        plugins(done.method(), correction.map(c -> c.evaluations() > 0).orElse(false)),
        outcome.stoppedEarly() || states.stoppedEarly(),
        secondsSince(start));
  }

  /** What a heuristic misses says nothing about the problem. */
  private static boolean takesAdvice(Job job, Correction correction) {
    return job.method().optimizer().equals(Method.CONVEX)
        && correction.needed()
        && !correction.stoppedEarly()
        && PencilBeams.objection(job.problem()).isEmpty();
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
