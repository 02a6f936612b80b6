package org.arraymend.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Job;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Shortfalls;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.sweep.CaseResult.Levels;
import org.arraymend.sweep.CaseResult.Status;

/** Corrects one case, and measures no more than its row needs. Safe to share among threads. */
final class CaseSolver {
  /** A level that the optimizer aimed for is met within the accuracy of its measurement. */
  private static final double AIMED_SLACK_DB = 0.02;

  private final Runner runner;
  private final Job job;
  private final SweepPlan plan;
  private final Monitor monitor;
  private final double healthyPower;

  CaseSolver(Runner runner, Job job, SweepPlan plan, Monitor monitor) {
    this.runner = runner;
    this.job = job;
    this.plan = plan;
    this.monitor = monitor;
    healthyPower = job.problem().healthy().pattern().field(job.problem().steering()).power();
  }

  /** The job with these elements dead too. */
  static Job withDead(Job job, List<Integer> elements) {
    List<Fault> faults = new ArrayList<>(job.problem().faults());
    elements.stream().map(Fault::dead).filter(dead -> !faults.contains(dead)).forEach(faults::add);
    return job.withProblem(job.problem().withFaults(faults));
  }

  CaseResult solve(List<Integer> failed) {
    try {
      return measured(runner.solve(withDead(job, failed), monitor));
    } catch (InvalidInputException e) {
      return refused(failed, Status.UNSOLVED, e);
    } catch (PluginException e) {
      return refused(failed, Status.ERROR, e);
    }
  }

  private CaseResult measured(Outcome outcome) {
    Problem problem = outcome.job().problem();
    Optional<Found> found = outcome.found();
    List<String> notes = new ArrayList<>(outcome.shortfalls());
    notes.addAll(outcome.warnings());
    Status reached = outcome.shortfalls().isEmpty() ? Status.OK : Status.MISSED;
    return new CaseResult(
        found.isPresent() ? reached : Status.UNSOLVED,
        problem.region().widthDeg(),
        damaged(problem),
        found.map(weights -> corrected(problem, weights, reached)).orElse(Levels.NONE),
        outcome.bound().stream().mapToDouble(bound -> bound.levelDb()).findAny(),
        found
            .filter(weights -> plan.spec().lookupTable() && weights.movedTo().isEmpty())
            .map(Found::weights),
        String.join(" ", notes));
  }

  private CaseResult refused(List<Integer> failed, Status status, RuntimeException cause) {
    Problem given = job.problem();
    // A symmetric correction may be the very thing that was refused.
    Problem plain = given.withLimits(given.limits().withSymmetric(false));
    return new CaseResult(
        status,
        given.region().widthDeg(),
        damaged(withDead(job.withProblem(plain), failed).problem()),
        Levels.NONE,
        OptionalDouble.empty(),
        Optional.empty(),
        String.valueOf(cause.getMessage()));
  }

  private Levels damaged(Problem problem) {
    Weights weights = problem.damagedWeights();
    return weights.power() == 0
        ? Levels.NONE
        : levels(
            problem,
            Figures.maskDb(problem, weights),
            eirpDb(problem, weights),
            () -> Shortfalls.ofConstraints(problem, weights).isEmpty());
  }

  private Levels corrected(Problem problem, Found found, Status status) {
    boolean inPlace = found.movedTo().isEmpty();
    return levels(
        problem,
        found.maskDb(),
        inPlace ? eirpDb(problem, found.weights()) : OptionalDouble.empty(),
        () ->
            status == Status.OK
                || (inPlace && Shortfalls.ofConstraints(problem, found.weights()).isEmpty()));
  }

  private OptionalDouble eirpDb(Problem problem, Weights weights) {
    double power = problem.pattern(weights).field(problem.steering()).power();
    return OptionalDouble.of(Decibels.ofPower(power / healthyPower));
  }

  private Levels levels(
      Problem problem, OptionalDouble maskDb, OptionalDouble eirpDb, BooleanSupplier constrained) {
    Specification wanted = plan.spec().specification();
    double none = Double.POSITIVE_INFINITY;
    double slack = wanted.maskDb().isPresent() ? 0 : AIMED_SLACK_DB;
    boolean meets =
        maskDb.orElse(none) <= plan.specifiedDb().orElse(none) + slack
            && problem.region().widthDeg() <= wanted.beamwidthDeg().orElse(none)
            && -eirpDb.orElse(-none) <= wanted.eirpLossDb().orElse(none)
            && constrained.getAsBoolean();
    return new Levels(maskDb, eirpDb, meets);
  }
}
