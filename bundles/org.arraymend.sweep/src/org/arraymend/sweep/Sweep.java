package org.arraymend.sweep;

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
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.report.Origin;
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
    plan = plan(spec, origin, candidates);
    String asked = StoredPlan.toJson(spec).toString();
    String identity = Identity.of(job, runner.catalog(), origin.inputs(), asked);
    campaign = new Campaign(KIND, identity, cases.size(), StoredPlan.toJson(plan));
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
      LongFunction<CaseResult> solver = solver(workers, monitor);
      files.stream(
          sink -> store.fill(workers, monitor, task -> solver.apply(task).encoded(), sink));
      boolean whole = store.isComplete() && shard.equals(Shard.WHOLE);
      return files.finish(whole ? inFull(files.worst(), monitor) : Optional.empty());
    }
  }

  /** Does every case for the statistics alone: it keeps no rows, and writes nothing. */
  public SweepSummary run(Monitor monitor) {
    var tally = new Tally(plan);
    int workers = workersFor(cases.size());
    new InOrder(KIND, 0, cases.size())
        .run(
            0,
            workers,
            monitor,
            solver(workers, monitor),
            (result, index) -> tally.add(tally.row(index, result)));
    return tally.summary(Shard.WHOLE, 0, inFull(tally.worst(), monitor));
  }

  private int workersFor(long casesLeft) {
    return Math.clamp(casesLeft, 1, runner.threads());
  }

  /** One thread a case is the most efficient; only threads that have no case join in on one. */
  private LongFunction<CaseResult> solver(int workers, Monitor monitor) {
    var perCase = new Runner(runner.catalog(), runner.threads() / workers);
    var solver = new CaseSolver(perCase, job, plan, monitor.withoutProgress());
    var answers = new SharedAnswers(job, plan.spec().cases(), solver::solve);
    return index -> answers.of(cases.failed(index));
  }

  private Optional<Result> inFull(List<Row> worst, Monitor monitor) {
    return worst.stream()
        .filter(row -> row.result().corrected().maskDb().isPresent())
        .findFirst()
        .filter(row -> !monitor.shouldStop())
        .map(
            row ->
                runner.correct(CaseSolver.withDead(job, row.failed()), monitor.withoutProgress()))
        .filter(result -> !monitor.shouldStop());
  }

  private SweepPlan plan(SweepSpec spec, Origin origin, List<Integer> candidates) {
    Problem problem = job.problem();
    OptionalDouble targetDb = JobChecks.targetDb(job);
    Result asItIs = runner.analyze(job);
    return new SweepPlan(
        origin,
        spec,
        problem.array().layout().positions(),
        problem.faults().stream()
            .filter(fault -> fault.kind() == Fault.Kind.DEAD)
            .map(Fault::index)
            .toList(),
        candidates,
        problem.limits().quantization(),
        job.goal().holdsRegion(),
        problem.region().widthDeg(),
        targetDb,
        List.of(spec.specification().maskDb(), targetDb, asItIs.healthy().figures().sllDb())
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
