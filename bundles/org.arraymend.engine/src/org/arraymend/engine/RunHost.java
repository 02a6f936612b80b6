package org.arraymend.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.catalog.Catalog;

/** The host of one call to an optimizer. */
final class RunHost implements Host {
  private final RandomGenerator random;
  private final Monitor monitor;
  private final String task;
  private final List<Step> history = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private volatile boolean stopped;

  RunHost(Catalog catalog, Problem problem, Method method, Monitor monitor, String task) {
    random = new SplittableRandom(method.seed());
    this.monitor = monitor;
    this.task = task;
  }

  @Override
  public RandomGenerator random() {
    return random;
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
    return 0;
  }

  List<Step> history() {
    return List.copyOf(history);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether the optimizer was told to stop. */
  boolean stopped() {
    return stopped;
  }
}
