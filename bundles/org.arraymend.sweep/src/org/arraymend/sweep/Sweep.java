package org.arraymend.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.report.Origin;
import org.arraymend.report.SettingColumns;
import org.arraymend.store.shard.Campaign;
import org.arraymend.store.shard.Identity;
import org.arraymend.store.shard.InOrder;
import org.arraymend.store.shard.Shard;
import org.arraymend.store.shard.ShardFolder;
import org.arraymend.store.shard.ShardStore;

/**
 * Corrects many failure cases of one job. Each runs with the job's own seed, so a row is what a
 * single correction of that case gives.
 */
public final class Sweep {
  /** The kind of a sweep's campaign. */
  public static final String KIND = "sweep";

  /** The tables that a sweep may write to its folder. */
  public static final List<String> TABLES =
      List.of(SweepFiles.RESULTS, SweepFiles.CRITICAL, SweepFiles.LOOKUP);

  private final Runner runner;
  private final Job job;
  private final SweepPlan plan;
  private final CaseList cases;
  private final Campaign campaign;

  /** Refuses at once what no case could run with, and more than {@link Cases#MAX_CASES}. */
  public Sweep(Runner runner, Job given, SweepSpec spec, Origin origin) {
    this.runner = runner;
    job = new Job(given.problem(), given.goal(), given.method(), Optional.empty(), warnings(given));
    List<Integer> candidates = candidates(job.problem());
    cases = new CaseList(spec.cases(), candidates, job.method().seed());
    JobChecks.requireCorrectable(job);
    JobChecks.requireSupported(job, runner.catalog());
    plan = plan(spec, origin, candidates);
    String asked = StoredPlan.toJson(spec).toString();
    String identity = Identity.of(job, runner.catalog(), origin.inputs(), asked);
    campaign = new Campaign(KIND, identity, cases.size(), StoredPlan.toJson(plan));
  }

  /** The sweep that release 1.0 began as {@code begun}, under the goal that it had there. */
  private Sweep(Sweep asked, Campaign begun, SweepPlan stored) {
    runner = asked.runner;
    cases = asked.cases;
    Job given = asked.job;
    Goal goal = given.goal().minimizing(release10Figure(given.goal()));
    job = new Job(given.problem(), goal, given.method(), Optional.empty(), given.warnings());
    List<String> warnings = new ArrayList<>(asked.plan.warnings());
    warnings.add(
        "Release 1.0 began this sweep, so it keeps that release's goal, --minimize %s. For today's default, sweep into a new folder."
            .formatted(stored.aim().goal()));
    plan =
        new SweepPlan(
            asked.plan.origin(),
            stored.spec(),
            stored.positions(),
            stored.deadAlready(),
            stored.candidates(),
            stored.settings(),
            stored.aim(),
            stored.holdsRegion(),
            stored.beamwidthDeg(),
            stored.targetDb(),
            stored.specifiedDb(),
            stored.method(),
            List.copyOf(warnings));
    campaign = begun;
  }

  /**
   * The sweep that goes on in a folder: this one, unless release 1.0 began the same one there or in
   * the shards around it. Rows of two goals are thus never mixed.
   */
  public Sweep resumedIn(Path folder, Shard shard) {
    Goal goal = job.goal();
    if (!job.problem().features().isEmpty()
        || !(goal.minimize().isEmpty() || goal.minimizes(release10Figure(goal)))) {
      return this;
    }
    for (Campaign found : ShardStore.campaignsAround(folder, shard)) {
      if (found.identity().equals(campaign.identity())) {
        return this;
      }
      if (found.kind().equals(KIND)) {
        SweepPlan stored = StoredPlan.fromJson(found.context());
        String asked = StoredPlan.toJson(plan.spec()).toString();
        if (stored.aim().ofRelease10()
            && found
                .identity()
                .equals(
                    Identity.inRelease10(
                        job, stored.method(), runner.catalog(), plan.origin().inputs(), asked))) {
          return new Sweep(this, found, stored);
        }
      }
    }
    return this;
  }

  private static Goal.Minimize release10Figure(Goal goal) {
    return goal.holdsRegion() ? Goal.Minimize.LEVEL : Goal.Minimize.WIDTH;
  }

  /** The job whose correction repeats a row, given the sweep's own. */
  public static Job caseJob(Job given, List<Integer> failed) {
    return CaseSolver.withDead(given, failed);
  }

  /** Refuses cases that the array cannot have, and too many. It solves nothing. */
  public static void requireCases(Problem problem, Cases cases) {
    CaseList.count(cases, candidates(problem).size());
  }

  /** Writes the tables of a sweep from its merged shards. */
  public static SweepSummary merged(ShardStore store) {
    var files = new SweepFiles(store, StoredPlan.fromJson(store.campaign().context()));
    return files.finish(Optional.empty());
  }

  public Campaign campaign() {
    return campaign;
  }

  /**
   * Does the shard's cases that the folder does not hold yet, and writes results.csv, critical.csv
   * and, once every case is done, lookup.csv.
   */
  public SweepSummary run(ShardFolder folder, Monitor monitor) {
    Shard shard = folder.shard();
    try (var store = folder.open(campaign)) {
      var files = new SweepFiles(store, plan);
      int workers = workersFor(shard.size(cases.size()) - store.done());
      CaseSolver solver = solver(workers, monitor);
      LongFunction<CaseResult> answers = answers(solver);
      files.stream(
          sink -> store.fill(workers, monitor, task -> answers.apply(task).encoded(), sink));
      requireNoneAbandoned(solver);
      boolean whole = store.isComplete() && shard.equals(Shard.WHOLE);
      return files.finish(whole ? inFull(files.worst(), monitor) : Optional.empty());
    }
  }

  /** Does every case for the statistics alone: it keeps no rows, and writes nothing. */
  public SweepSummary run(Monitor monitor) {
    var tally = new Tally(plan);
    int workers = workersFor(cases.size());
    CaseSolver solver = solver(workers, monitor);
    new InOrder(KIND, 0, cases.size())
        .run(
            0,
            workers,
            monitor,
            answers(solver),
            (result, index) -> tally.add(tally.row(index, result)));
    requireNoneAbandoned(solver);
    return tally.summary(Shard.WHOLE, 0, inFull(tally.worst(), monitor));
  }

  private int workersFor(long casesLeft) {
    return Math.clamp(casesLeft, 1, runner.threads());
  }

  /** One thread a case is the most efficient; only threads that have no case join in on one. */
  private CaseSolver solver(int workers, Monitor monitor) {
    var perCase = new Runner(runner.catalog(), runner.threads() / workers);
    return new CaseSolver(perCase, job, plan, monitor.withoutProgress());
  }

  private static void requireNoneAbandoned(CaseSolver solver) {
    if (solver.abandoned().isPresent()) {
      throw solver.abandoned().get();
    }
  }

  private LongFunction<CaseResult> answers(CaseSolver solver) {
    var answers = new SharedAnswers(job, plan.spec().cases(), solver::solve);
    return index -> answers.of(cases.failed(index));
  }

  private Optional<Result> inFull(List<Row> worst, Monitor monitor) {
    return worst.stream()
        .filter(row -> row.result().corrected().maskDb().isPresent())
        .findFirst()
        .filter(row -> !monitor.shouldStop())
        .map(row -> runner.correct(caseJob(job, row.failed()), monitor.withoutProgress()))
        .filter(result -> !monitor.shouldStop());
  }

  private SweepPlan plan(SweepSpec spec, Origin origin, List<Integer> candidates) {
    Problem problem = job.problem();
    OptionalDouble targetDb = JobChecks.targetDb(job);
    Result asItIs = runner.analyze(job);
    boolean masked = problem.specifiedMask().isPresent();
    return new SweepPlan(
        origin,
        spec,
        problem.array().layout().positions(),
        problem.faults().stream()
            .filter(fault -> fault.kind() == Fault.Kind.DEAD)
            .map(Fault::index)
            .toList(),
        candidates,
        SettingColumns.of(problem),
        Aim.of(job),
        job.goal().holdsRegion() || masked,
        problem.region().widthDeg(),
        targetDb,
        List.of(
                spec.specification().maskDb(),
                targetDb,
                masked ? OptionalDouble.empty() : asItIs.healthy().figures().sllDb())
            .stream()
            .flatMapToDouble(OptionalDouble::stream)
            .findFirst(),
        runner.completed(job.method()),
        asItIs.warnings());
  }

  private static List<String> warnings(Job job) {
    List<String> warnings = new ArrayList<>(job.warnings());
    if (job.tolerances().isPresent()) {
      warnings.add("A sweep leaves tolerances out: its levels are those of exact weights.");
    }
    return warnings;
  }

  private static List<Integer> candidates(Problem problem) {
    Set<Integer> faulty = problem.faults().stream().map(Fault::index).collect(Collectors.toSet());
    return IntStream.range(0, problem.size()).filter(n -> !faulty.contains(n)).boxed().toList();
  }
}
