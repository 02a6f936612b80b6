package org.arraymend.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.catalog.Catalog;

/**
 * One correction: the convex optimizer finds the region and the bound, then the chosen one runs.
 */
final class CorrectionRun {
  private final Catalog catalog;
  private final Monitor monitor;
  private final OptionalDouble targetDb;
  private final List<String> shortfalls = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Job job;
  private Optional<Bound> bound = Optional.empty();
  private boolean stopped;

  CorrectionRun(Catalog catalog, Job job, Monitor monitor) {
    this.catalog = catalog;
    this.job = job;
    this.monitor = monitor;
    targetDb = JobChecks.targetDb(job);
  }

  Outcome run() {
    Problem given = job.problem();
    if (IntStream.range(0, given.size()).allMatch(n -> given.drive(n).isOff())) {
      shortfalls.add("No element is left to radiate.");
      return outcome(Optional.empty());
    }
    Optional<Attempt> best = convex(given);
    bound = best.flatMap(Attempt::bound);
    if (!shortfalls.isEmpty()) {
      best = withoutLossLimits(given);
      if (best.isEmpty()) {
        return outcome(Optional.empty());
      }
    }
    best.ifPresent(a -> job = job.withProblem(given.withRegion(a.problem().region())));
    return isConvex() ? outcome(best.map(this::judge)) : runAgainst(bound);
  }

  /** The chosen optimizer alone, at the problem's own region. */
  Outcome runAgainst(Optional<Bound> known) {
    bound = known;
    try {
      return outcome(
          Optional.of(judge(attempt(job.problem(), job.method(), OptionalDouble.empty()))));
    } catch (InfeasibleException e) {
      shortfalls.add(e.getMessage());
      return outcome(Optional.empty());
    }
  }

  private Outcome outcome(Optional<Found> found) {
    if (stopped) {
      warnings.add("The run was stopped early: these are the best weights so far.");
    }
    return new Outcome(job, found, bound, List.copyOf(shortfalls), List.copyOf(warnings), stopped);
  }

  private boolean isConvex() {
    return job.method().optimizer().equals(Method.CONVEX);
  }

  private Attempt attempt(Problem problem, Method method, OptionalDouble aimDb) {
    Monitor watcher =
        bound.isEmpty() || monitor == Monitor.NONE
            ? monitor
            : monitor.withBound(bound.get().levelDb());
    Attempt attempt = Attempt.run(catalog, problem, method, watcher, aimDb);
    stopped |= attempt.host().stopped();
    return attempt;
  }

  private Optional<Attempt> convex(Problem problem) {
    Method method = isConvex() ? job.method() : Method.of(Method.CONVEX);
    try {
      return Optional.of(
          job.goal().holdsRegion()
              ? attempt(problem, method, OptionalDouble.empty())
              : new RegionSearch(problem, (p, aimDb) -> attempt(p, method, aimDb))
                  .narrowest(targetDb.orElseThrow()));
    } catch (InfeasibleException e) {
      shortfalls.add(e.getMessage());
    } catch (InvalidInputException e) {
      if (isConvex() || !job.goal().holdsRegion()) {
        throw e;
      }
      warnings.add("There is no bound. " + e.getMessage());
    }
    return Optional.empty();
  }

  /** What can be reached where the limits on loss leave no weights at all. */
  private Optional<Attempt> withoutLossLimits(Problem problem) {
    Limits lifted =
        problem
            .limits()
            .withMaxEfficiencyLossDb(Double.POSITIVE_INFINITY)
            .withMaxEirpLossDb(Double.POSITIVE_INFINITY);
    Optional<Attempt> attempt =
        lifted.equals(problem.limits()) ? Optional.empty() : convex(problem.withLimits(lifted));
    // The first reason is the one that the user can act on.
    shortfalls.subList(1, shortfalls.size()).clear();
    return attempt;
  }

  private Found judge(Attempt attempt) {
    Weights weights = attempt.weights();
    Optional<Layout> movedTo = attempt.solution().movedTo();
    Problem problem = job.problem();
    Problem built = movedTo.map(layout -> Redesign.of(problem, layout, weights)).orElse(problem);
    OptionalDouble maskDb = Figures.maskDb(built, weights);
    double level = maskDb.orElse(Double.NEGATIVE_INFINITY);
    if (level > targetDb.orElse(Double.POSITIVE_INFINITY) + Shortfalls.TOLERANCE_DB) {
      boolean proven = !stopped && (job.goal().holdsRegion() || isConvex());
      shortfalls.add(
          Shortfalls.ofTarget(targetDb.getAsDouble(), level, bound.filter(b -> proven), job));
    }
    shortfalls.addAll(Shortfalls.ofConstraints(problem, weights, built.pattern(weights)));
    if (movedTo.isEmpty() && bound.isPresent()) {
      Shortfalls.ofSquint(problem, weights, level, bound.get()).ifPresent(shortfalls::add);
    }
    RunHost host = attempt.host();
    warnings.addAll(host.warnings());
    movedTo.ifPresent(layout -> warnings.add(Redesign.WARNING));
    return new Found(weights, movedTo, maskDb, host.evaluations(), host.history());
  }
}
