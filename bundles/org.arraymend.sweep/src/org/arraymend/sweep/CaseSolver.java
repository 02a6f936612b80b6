package org.arraymend.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.arraymend.core.Decibels;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.problem.View;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Shortfalls;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.report.SettingColumns;
import org.arraymend.sweep.CaseResult.Levels;
import org.arraymend.sweep.CaseResult.Status;

/** Corrects one case, and measures no more than its row needs. Safe to share among threads. */
final class CaseSolver {
  /** A level that the optimizer aimed for is met within the accuracy of its measurement. */
  private static final double AIMED_SLACK_DB = 0.02;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Runner runner;
  private final Job job;
  private final SweepPlan plan;
  private final Monitor monitor;
  private final double healthyPower;
  private volatile Optional<PluginException> abandoned = Optional.empty();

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
      if (e.wasAbandoned()) {
        abandoned = Optional.of(e);
      }
      return refused(failed, Status.ERROR, e);
    }
  }

  /** The fault of a plug-in that went on after a stop. Its case is dropped like any other. */
  Optional<PluginException> abandoned() {
    return abandoned;
  }

  private CaseResult measured(Outcome outcome) {
    Problem problem = outcome.job().problem();
    Levels damaged = damaged(problem);
    List<String> notes = new ArrayList<>(outcome.shortfalls());
    notes.addAll(outcome.warnings());
    Status status = outcome.shortfalls().isEmpty() ? Status.OK : Status.MISSED;
    Levels corrected = Levels.NONE;
    Optional<Weights> weights = Optional.empty();
    if (outcome.found().isEmpty()) {
      status = Status.UNSOLVED;
    } else {
      Found found = outcome.found().get();
      corrected = corrected(problem, found, status);
      weights = Optional.of(found.weights()).filter(inPlace -> found.movedTo().isEmpty());
    }
    if (weights.isPresent() && mayFallBack(status) && isWorse(corrected, damaged)) {
      Weights uncorrected = problem.realizable(problem.damagedWeights());
      Levels asItIs = measure(problem, uncorrected);
      if (isWorse(corrected, asItIs) && Shortfalls.ofConstraints(problem, uncorrected).isEmpty()) {
        corrected = asItIs;
        weights = Optional.of(uncorrected);
        status = reachesTarget(asItIs) ? Status.OK : Status.MISSED;
        notes =
            List.of(
                "'%s' did worse than no correction, so these are the damaged weights."
                    .formatted(job.method().optimizer()));
      }
    }
    return new CaseResult(
        status,
        problem.region().widthDeg(),
        damaged,
        corrected,
        outcome.proof().mask().stream().mapToDouble(Bound::levelDb).findAny(),
        outcome.proof().marginDb(),
        weights
            .filter(kept -> plan.spec().lookupTable())
            .map(kept -> SettingColumns.valuesOf(problem, kept)),
        String.join(" ", notes));
  }

  /** A goal that buys gain or width may raise the sidelobes to its target. */
  private boolean mayFallBack(Status status) {
    boolean spendsLevel =
        job.goal().gain().isPresent() || job.goal().minimizes(Goal.Minimize.WIDTH);
    return !plan.aim().ofRelease10() && !(spendsLevel && status == Status.OK);
  }

  private boolean isWorse(Levels one, Levels other) {
    return plan.isMasked()
        ? one.marginDb().orElse(NEVER) < other.marginDb().orElse(-NEVER) - AIMED_SLACK_DB
        : one.maskDb().isPresent()
            && highestDb(one.maskDb(), one.sllDb())
                > highestDb(other.maskDb(), other.sllDb()) + AIMED_SLACK_DB;
  }

  private boolean reachesTarget(Levels levels) {
    return plan.isMasked()
        ? levels.marginDb().orElse(-NEVER) >= -AIMED_SLACK_DB
        : highestDb(levels.maskDb(), levels.sllDb())
            <= plan.targetDb().orElse(NEVER) + AIMED_SLACK_DB;
  }

  /** The level that a target or a specification is held against. */
  private double highestDb(OptionalDouble maskDb, OptionalDouble sllDb) {
    double inner = plan.aim().ignoresInnerLobes() ? -NEVER : sllDb.orElse(-NEVER);
    return Math.max(maskDb.orElse(NEVER), inner);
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
        OptionalDouble.empty(),
        Optional.empty(),
        String.valueOf(cause.getMessage()));
  }

  private Levels damaged(Problem problem) {
    Weights weights = problem.damagedWeights();
    return weights.power() == 0 ? Levels.NONE : measure(problem, weights);
  }

  private Levels measure(Problem problem, Weights weights) {
    OptionalDouble sllDb =
        problem.views().stream()
            .filter(View::isPrincipal)
            .map(view -> view.problem().healthy().beamOf(view.problem().pattern(weights)))
            .flatMap(
                beam -> beam.sidelobe().map(lobe -> lobe.power() / beam.peak().power()).stream())
            .mapToDouble(Decibels::ofPower)
            .max();
    return levels(
        problem,
        Figures.maskDb(problem, weights),
        sllDb,
        Optional.of(weights),
        () -> Shortfalls.ofConstraints(problem, weights).isEmpty());
  }

  private Levels corrected(Problem problem, Found found, Status status) {
    Optional<Weights> inPlace =
        Optional.of(found.weights()).filter(weights -> found.movedTo().isEmpty());
    return levels(
        problem,
        found.maskDb(),
        found.sllDb(),
        inPlace,
        () ->
            status == Status.OK
                || inPlace
                    .filter(weights -> Shortfalls.ofConstraints(problem, weights).isEmpty())
                    .isPresent());
  }

  /** A single pencil beam at one frequency needs only one field, and not all of its figures. */
  private OptionalDouble eirpDb(Problem problem, Weights weights) {
    if (problem.band().isPresent() || problem.healthy().kind() != BeamKind.SUM) {
      return Figures.of(problem, weights).eirpDb();
    }
    double power = problem.pattern(weights).field(problem.steering()).power();
    return OptionalDouble.of(Decibels.ofPower(power / healthyPower));
  }

  /** {@code weights} are empty for a redesign, which the problem cannot measure. */
  private Levels levels(
      Problem problem,
      OptionalDouble maskDb,
      OptionalDouble sllDb,
      Optional<Weights> weights,
      BooleanSupplier constrained) {
    OptionalDouble eirpDb =
        weights.map(kept -> eirpDb(problem, kept)).orElse(OptionalDouble.empty());
    OptionalDouble marginDb =
        weights
            .filter(kept -> plan.isMasked())
            .map(kept -> SpecFigures.of(problem, kept).marginDb())
            .orElse(OptionalDouble.empty());
    Specification wanted = plan.spec().specification();
    double slack = wanted.maskDb().isPresent() ? 0 : AIMED_SLACK_DB;
    boolean meets =
        highestDb(maskDb, sllDb) <= plan.specifiedDb().orElse(NEVER) + slack
            && (!plan.isMasked() || marginDb.orElse(-NEVER) >= -AIMED_SLACK_DB)
            && problem.region().widthDeg() <= wanted.beamwidthDeg().orElse(NEVER)
            && -eirpDb.orElse(-NEVER) <= wanted.eirpLossDb().orElse(NEVER)
            && constrained.getAsBoolean();
    return new Levels(maskDb, eirpDb, sllDb, marginDb, meets);
  }
}
