package org.arraymend.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Goal.Minimize;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.goal.Choice;
import org.arraymend.engine.goal.Trial;

/**
 * One correction: the convex optimizer finds the region and the bound, then the chosen one runs.
 */
final class CorrectionRun {
  private final Catalog catalog;
  private final Monitor monitor;
  private final OptionalDouble targetDb;
  private final ConvexRuns convex;
  private final List<String> shortfalls = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Job job;
  private Optional<Bound> bound = Optional.empty();
  private OptionalDouble gainBoundDb = OptionalDouble.empty();
  private boolean stopped;

  CorrectionRun(Catalog catalog, Job job, Monitor monitor) {
    this.catalog = catalog;
    this.job = job;
    this.monitor = monitor;
    targetDb = JobChecks.targetDb(job);
    convex = new ConvexRuns(catalog, job.method(), monitor);
    JobChecks.requireSupported(job, catalog);
  }

  Outcome run() {
    job = HardwareWarnings.sparingWeakChannels(Goals.prepared(job), warnings::add);
    Problem given = job.problem();
    if (IntStream.range(0, given.size()).allMatch(n -> given.drive(n).isOff())) {
      shortfalls.add("No element is left to radiate.");
      return outcome(Optional.empty());
    }
    Optional<String> shaped = PencilBeams.objection(given);
    if (shaped.isPresent() && !job.goal().holdsRegion() && !job.goal().minimizes(Minimize.WIDTH)) {
      boolean intact =
          given.faults().isEmpty() && Trial.uncorrected(given).meets(targetDb.orElseThrow());
      (intact ? warnings : shortfalls).add(shaped.get());
      return outcome(
          Optional.of(
              found(Trial.uncorrected(given), Optional.empty(), !intact, Optional.empty())));
    }
    Optional<Choice> best = search(given);
    bound = best.flatMap(Choice::bound);
    gainBoundDb = best.map(Choice::gainBoundDb).orElse(OptionalDouble.empty());
    if (!shortfalls.isEmpty()) {
      best = withoutLossLimits(given);
      if (best.isEmpty()) {
        return outcome(Optional.empty());
      }
    }
    shaped.ifPresent((job.goal().minimizes(Minimize.LEVEL) ? warnings : shortfalls)::add);
    best.ifPresent(c -> job = job.withProblem(given.withRegion(c.trial().problem().region())));
    if (isConvex() || best.filter(choice -> !choice.needed()).isPresent()) {
      return outcome(best.map(this::accept));
    }
    return runChosen(job.goal().restores());
  }

  /** The chosen optimizer alone, at the problem's own region, reported as it ran. */
  Outcome runAgainst(Optional<Bound> known) {
    bound = known;
    return runChosen(false);
  }

  /** {@code guarded} keeps the damaged weights where the optimizer's are worse. */
  private Outcome runChosen(boolean guarded) {
    Problem problem = job.problem();
    Monitor watcher =
        bound.isEmpty() || monitor == Monitor.NONE
            ? monitor
            : monitor.withBound(bound.get().levelDb());
    Attempt attempt;
    try {
      attempt = Attempt.run(catalog, problem, job.method(), watcher, RunHost.Request.PLAIN);
    } catch (InfeasibleException e) {
      shortfalls.add(e.getMessage());
      return outcome(Optional.empty());
    }
    stopped |= attempt.host().stopped();
    Weights weights = attempt.weights();
    Optional<Layout> movedTo = attempt.solution().movedTo();
    Problem built = movedTo.map(layout -> Redesign.of(problem, layout, weights)).orElse(problem);
    Trial trial = Trial.of(built, weights);
    Trial uncorrected = Trial.uncorrected(problem);
    if (guarded
        && movedTo.isEmpty()
        && isWorse(trial, uncorrected)
        && uncorrected.meetsConstraints()) {
      warnings.add(
          Shortfalls.sentence(
              "'%s' did worse than no correction, so the damaged weights are handed back.",
              job.method().optimizer()));
      trial = uncorrected;
    }
    shortfalls.addAll(new Shortfalls(job, targetDb, proven()).of(trial, movedTo.isPresent()));
    movedTo.ifPresent(layout -> warnings.add(Redesign.WARNING));
    return outcome(Optional.of(found(trial, movedTo, true, Optional.of(attempt.host()))));
  }

  private static boolean isWorse(Trial one, Trial other) {
    Problem problem = one.problem();
    return problem.specifiedMask().isPresent()
        ? problem.levelDb(one.weights()) > problem.levelDb(other.weights())
        : one.sllDb() > other.sllDb();
  }

  private Found accept(Choice choice) {
    Trial trial = choice.trial();
    // Weights that were found without the limits on loss are held to them here.
    Trial judged =
        trial.problem().limits().equals(job.problem().limits())
            ? trial
            : trial.under(job.problem());
    shortfalls.addAll(new Shortfalls(job, targetDb, proven()).of(judged, false));
    return found(judged, Optional.empty(), choice.needed(), convex.hostOf(trial.weights()));
  }

  private Optional<Bound> proven() {
    return bound.filter(b -> !stopped && !convex.wasStopped());
  }

  private Found found(
      Trial trial, Optional<Layout> movedTo, boolean needed, Optional<RunHost> host) {
    host.ifPresent(ran -> warnings.addAll(ran.warnings()));
    return new Found(
        trial.weights(),
        movedTo,
        above(Trial.of(trial.problem(), trial.weights()).maskDb()),
        trial.sllDb() < 0 ? above(trial.sllDb()) : OptionalDouble.empty(),
        needed,
        host.map(RunHost::evaluations).orElse(0L),
        host.map(RunHost::history).orElse(List.of()));
  }

  /** A trial gives the floor for a level that does not exist. */
  private static OptionalDouble above(double levelDb) {
    return levelDb > Decibels.FLOOR ? OptionalDouble.of(levelDb) : OptionalDouble.empty();
  }

  private Outcome outcome(Optional<Found> found) {
    stopped |= convex.wasStopped();
    if (stopped) {
      warnings.add("The run was stopped early: these are the best weights so far.");
    }
    return new Outcome(
        job, found, bound, gainBoundDb, List.copyOf(shortfalls), List.copyOf(warnings), stopped);
  }

  private boolean isConvex() {
    return job.method().optimizer().equals(Method.CONVEX);
  }

  private Optional<Choice> search(Problem problem) {
    // At a held region another optimizer needs only the bound.
    boolean boundOnly = !isConvex() && job.goal().holdsRegion() && job.goal().gain().isEmpty();
    try {
      return Optional.of(
          Goals.search(convex, problem, boundOnly ? Goal.LEVEL : job.goal(), targetDb));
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
  private Optional<Choice> withoutLossLimits(Problem problem) {
    Limits lifted =
        problem
            .limits()
            .withMaxEfficiencyLossDb(Double.POSITIVE_INFINITY)
            .withMaxEirpLossDb(Double.POSITIVE_INFINITY);
    Optional<Choice> choice =
        lifted.equals(problem.limits()) ? Optional.empty() : search(problem.withLimits(lifted));
    // The first reason is the one that the user can act on.
    shortfalls.subList(1, shortfalls.size()).clear();
    return choice;
  }
}
