package org.arraymend.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.GainAim;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.RunHost.Request;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.goal.Solver;
import org.arraymend.engine.goal.Trial;

/** The calls to the convex optimizer within one correction. */
final class ConvexRuns implements Solver {
  private final Catalog catalog;
  private final Method method;
  private final Monitor monitor;
  private final Map<Weights, RunHost> hosts = new IdentityHashMap<>();
  private Optional<Weights> last = Optional.empty();
  private boolean stopped;

  ConvexRuns(Catalog catalog, Method chosen, Monitor monitor) {
    this.catalog = catalog;
    method = chosen.optimizer().equals(Method.CONVEX) ? chosen : Method.of(Method.CONVEX);
    this.monitor = monitor;
  }

  @Override
  public Trial lowest(Problem problem, OptionalDouble aimDb) {
    Attempt attempt = run(problem, new Request(aimDb, Optional.empty(), last));
    Optional<Bound> bound = attempt.solution().bound();
    List<Step> history = attempt.host().history();
    // Where the weights are the cone program's own, it has just measured them on the whole mask.
    boolean measured =
        problem.features().isEmpty()
            && bound.filter(proven -> !proven.fromRelaxation()).isPresent()
            && !history.isEmpty();
    return new Trial(
        problem,
        attempt.weights(),
        bound,
        measured ? OptionalDouble.of(history.getLast().cost()) : OptionalDouble.empty());
  }

  @Override
  public Trial strongest(Problem problem, GainAim aim, Trial start) {
    var request =
        new Request(OptionalDouble.empty(), Optional.of(aim), Optional.of(start.weights()));
    Attempt attempt = run(problem, request);
    // A solve for gain lowers no level, so its convergence is that of the solve that it follows.
    if (attempt.host().history().isEmpty()) {
      hostOf(start.weights()).ifPresent(before -> hosts.put(attempt.weights(), before));
    }
    return new Trial(
        problem, attempt.weights(), attempt.solution().bound(), OptionalDouble.empty());
  }

  @Override
  public boolean isStopped() {
    stopped = stopped || monitor.shouldStop();
    return stopped;
  }

  /** Whether the search was told to stop at any point. */
  boolean wasStopped() {
    return stopped;
  }

  /** What the call that made these very weights said and spent; empty where none did. */
  Optional<RunHost> hostOf(Weights weights) {
    return Optional.ofNullable(hosts.get(weights));
  }

  private Attempt run(Problem problem, Request request) {
    Attempt attempt = Attempt.run(catalog, problem, method, monitor, request);
    stopped |= attempt.host().stopped();
    hosts.put(attempt.weights(), attempt.host());
    last = Optional.of(attempt.weights());
    return attempt;
  }
}
