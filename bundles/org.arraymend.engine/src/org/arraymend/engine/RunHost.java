package org.arraymend.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Search;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.search.BoxSearch;
import org.jspecify.annotations.Nullable;

/** The host of one call to an optimizer. */
final class RunHost implements Host {
  private static final long REPORT_NANOS = 200_000_000;

  /** Measuring the level for a report may take one part in so many of the run. */
  private static final int REPORT_SHARE = 20;

  private final Catalog catalog;
  private final Problem problem;
  private final Method method;
  private final RandomGenerator random;
  private final Monitor monitor;
  private final String task;
  private final Request request;
  private final List<Step> history = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private volatile boolean stopped;
  private @Nullable BoxSearch search;
  private long nextReport = System.nanoTime() + REPORT_NANOS;

  /** What the host asks of one call, beyond the problem. The parts are those of {@link Host}. */
  record Request(OptionalDouble aimDb, Optional<GainAim> gainAim, Optional<Weights> neighbour) {
    static final Request PLAIN =
        new Request(OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  RunHost(
      Catalog catalog,
      Problem problem,
      Method method,
      Monitor monitor,
      String task,
      Request request) {
    this.catalog = catalog;
    this.problem = problem;
    this.method = method;
    random = new SplittableRandom(method.seed());
    this.monitor = monitor;
    this.task = task;
    this.request = request;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Search search(long evaluations) {
    BoxSearch known = search;
    if (known == null) {
      Entry<Objective> objective = catalog.objectives().get(method.objective());
      Attempt.requireSupport(
          "objective", objective.id(), objective.call(Objective::supports), problem);
      long budget = method.evaluations().orElse(Math.clamp(evaluations, 1, Method.MAX_EVALUATIONS));
      known =
          new BoxSearch(
              problem,
              objective,
              objective.settings(method.objectiveSettings()),
              new BoxSearch.Terms(budget, random, this::shouldStop, this::report));
      search = known;
    }
    return known;
  }

  @Override
  public OptionalDouble aimDb() {
    return request.aimDb();
  }

  @Override
  public Optional<GainAim> gainAim() {
    return request.gainAim();
  }

  @Override
  public Optional<Weights> neighbour() {
    return request.neighbour();
  }

  @Override
  public boolean shouldStop() {
    stopped = stopped || monitor.shouldStop();
    return stopped;
  }

  @Override
  public void progress(double levelDb, OptionalDouble boundDb) {
    history.add(new Step(history.size() + 1, levelDb, boundDb));
    monitor.progress(
        new Monitor.Progress(task, OptionalDouble.empty(), OptionalDouble.of(levelDb), boundDb));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  long evaluations() {
    BoxSearch known = search;
    return known == null ? 0 : known.spent();
  }

  List<Step> history() {
    BoxSearch known = search;
    return known == null ? List.copyOf(history) : known.history();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether the optimizer was told to stop. */
  boolean stopped() {
    return stopped;
  }

  /** The level is measured, since an objective's value need not be one. */
  private void report(Search running) {
    long start = System.nanoTime();
    if (start - nextReport >= 0 && monitor != Monitor.NONE) {
      OptionalDouble level = OptionalDouble.of(problem.levelDb(running.best().weights()));
      monitor.progress(
          new Monitor.Progress(
              task, OptionalDouble.of(running.fraction()), level, OptionalDouble.empty()));
      nextReport = start + Math.max(REPORT_NANOS, REPORT_SHARE * (System.nanoTime() - start));
    }
  }
}
