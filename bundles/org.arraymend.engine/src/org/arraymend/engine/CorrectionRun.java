package org.arraymend.engine;

import static org.arraymend.engine.Shortfalls.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.catalog.Catalog;

/**
 * One correction: the convex optimizer finds the region and the bound, then the chosen one runs.
 */
final class CorrectionRun {
  private static final double OFF_PEAK_DB = 0.1;

  private final Catalog catalog;
  private final Monitor monitor;
  private final OptionalDouble targetDb;
  private final List<String> shortfalls = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Job job;

  CorrectionRun(Catalog catalog, Job job, OptionalDouble targetDb, Monitor monitor) {
    this.catalog = catalog;
    this.job = job;
    this.targetDb = targetDb;
    this.monitor = monitor;
  }

  /** The job with its final region. */
  Job job() {
    return job;
  }

  List<String> shortfalls() {
    return shortfalls;
  }

  List<String> warnings() {
    return warnings;
  }

  Optional<Correction> run() {
    Problem given = job.problem();
    if (IntStream.range(0, given.size()).allMatch(n -> given.drive(n).isOff())) {
      shortfalls.add("No element is left to radiate.");
      return Optional.empty();
    }
    Optional<Attempt> best = convex(given);
    Optional<Bound> bound = best.flatMap(Attempt::bound);
    if (!shortfalls.isEmpty()) {
      best = withoutLossLimits(given);
      if (best.isEmpty()) {
        return Optional.empty();
      }
    }
    best.ifPresent(a -> job = job.withProblem(given.withRegion(a.problem().region())));
    boolean stopped = best.map(attempt -> attempt.host().stopped()).orElse(false);
    try {
      Attempt chosen =
          isConvex()
              ? best.orElseThrow()
              : Attempt.run(catalog, job.problem(), job.method(), monitor);
      return Optional.of(judge(chosen, bound, stopped || chosen.host().stopped()));
    } catch (InfeasibleException e) {
      shortfalls.add(e.getMessage());
      return Optional.empty();
    }
  }

  private boolean isConvex() {
    return job.method().optimizer().equals(Method.CONVEX);
  }

  private Optional<Attempt> convex(Problem problem) {
    Method method = isConvex() ? job.method() : Method.of(Method.CONVEX);
    Function<Problem, Attempt> solver = p -> Attempt.run(catalog, p, method, monitor);
    try {
      return Optional.of(
          job.goal().holdsRegion()
              ? solver.apply(problem)
              : new RegionSearch(problem, solver).narrowest(targetDb.orElseThrow()));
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

  private Correction judge(Attempt attempt, Optional<Bound> bound, boolean stopped) {
    var measurement = new Measurement(job);
    boolean redesigned = attempt.solution().movedTo().isPresent();
    State state =
        redesigned
            ? measurement.redesigned(attempt.solution().movedTo().orElseThrow(), attempt.weights())
            : measurement.of(attempt.weights());
    Figures figures = state.figures();
    double level = figures.maskDb().orElse(Double.NEGATIVE_INFINITY);
    if (targetDb.isPresent() && level > targetDb.getAsDouble() + Shortfalls.TOLERANCE_DB) {
      boolean proven = !stopped && (job.goal().holdsRegion() || isConvex());
      shortfalls.add(
          Shortfalls.ofTarget(targetDb.getAsDouble(), level, bound.filter(b -> proven), job));
    }
    shortfalls.addAll(Shortfalls.ofConstraints(job.problem(), state.weights(), state.pattern()));
    warnings.addAll(attempt.host().warnings());
    if (redesigned) {
      warnings.add(
          "These weights are for elements at new positions: a redesign, not a repair in the field."
              + " The bound is for the old positions.");
    }
    if (figures.scanLossDb().orElse(0) > OFF_PEAK_DB) {
      warnings.add(
          sentence(
              "The corrected beam peaks at %s, %.2f dB above the steering direction.",
              figures.peak().orElseThrow(), figures.scanLossDb().getAsDouble()));
    }
    if (stopped) {
      warnings.add("The run was stopped early: these are the best weights so far.");
    }
    RunHost host = attempt.host();
    return new Correction(state, redesigned, bound, host.evaluations(), host.history(), stopped);
  }
}
