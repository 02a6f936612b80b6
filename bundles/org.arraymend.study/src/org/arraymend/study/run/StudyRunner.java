package org.arraymend.study.run;

import static org.arraymend.core.InvalidInputException.require;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.compare.Contest;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Json;
import org.arraymend.report.Origin;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.Campaign;
import org.arraymend.store.shard.Shard;
import org.arraymend.store.shard.ShardFolder;
import org.arraymend.study.Plan;
import org.arraymend.study.Work;
import org.arraymend.sweep.Sweep;

/**
 * Runs any task of a study, whether flags, a file or the workbench made it. It throws what {@link
 * Runner} throws; a missed goal or expectation is a result that says so. Threads may share it.
 */
public final class StudyRunner {
  private static final Monitor STOPPED =
      new Monitor() {
        @Override
        public boolean shouldStop() {
          return true;
        }
      };

  private final Runner runner;

  public StudyRunner(Runner runner) {
    this.runner = runner;
  }

  /** Runs the whole task and leaves no file. */
  public TaskResult run(Plan plan, Monitor monitor) {
    return run(plan, Destination.NONE, monitor);
  }

  /** Runs the task under its time limit. {@link TaskResult#write} then writes its files. */
  public TaskResult run(Plan plan, Destination destination, Monitor monitor) {
    require(
        destination.folder().isPresent() || destination.shard().equals(Shard.WHOLE),
        "A shard needs a folder for its results.");
    Optional<OutputFolder> folder =
        destination.folder().map(path -> TaskFiles.folderFor(plan, path, destination.alsoRead()));
    Origin origin = originOf(plan, destination.command());
    JsonObject record = new RunRecord(plan).json();
    var notes = new JsonObject();
    notes.add(
        StoredExpectations.PENDING, Json.array(plan.expectations(), StoredExpectations::json));
    Optional<ShardFolder> store =
        folder.map(out -> new ShardFolder(out, destination.shard(), notes));
    Answer answer = answer(plan, store, origin, limited(monitor, plan));
    // One shard says nothing of the whole, so its merge judges the expectations.
    boolean whole = destination.shard().equals(Shard.WHOLE);
    if (!whole) {
      RunRecord.copy(notes, record);
    }
    return new TaskResult(
        answer,
        whole ? plan.expectations() : List.of(),
        new TaskResult.Setting(plan.angles(), origin, record, Optional.of(plan), folder));
  }

  /**
   * Throws what a run would throw as it starts. An optimizer refuses a problem only when it is
   * called, so each is started, and told at once to stop.
   */
  public void check(Plan plan) {
    Job job = plan.job();
    var exact = new Job(job.problem(), job.goal(), job.method());
    switch (plan.work()) {
      case Work.Analyse work -> runner.analyze(exact);
      case Work.Correct work -> {
        JobChecks.requireCorrectable(exact);
        plan.beams().forEach(JobChecks::requireCorrectable);
        runner.solve(exact, STOPPED);
      }
      default -> answer(plan, Optional.empty(), originOf(plan, ""), STOPPED);
    }
  }

  /** What the shards of a sweep or a comparison have in common. No other task has shards. */
  public Campaign campaign(Plan plan, String command, Path folder) {
    Origin origin = originOf(plan, command);
    return switch (plan.work()) {
      case Work.Compare work -> new Contest(runner, plan.job(), work.spec(), origin).campaign();
      case Work.Sweep work ->
          new Sweep(runner, plan.job(), work.spec(), origin)
              .resumedIn(folder, Shard.WHOLE)
              .campaign();
      default -> throw new IllegalArgumentException("This task has no shards.");
    };
  }

  private static Origin originOf(Plan plan, String command) {
    return new Origin(plan.provenance().title(), command, plan.inputs());
  }

  private Answer answer(Plan plan, Optional<ShardFolder> store, Origin origin, Monitor monitor) {
    Job job = plan.job();
    return switch (plan.work()) {
      case Work.Analyse analyse -> new ResultAnswer(runner.analyze(job, monitor));
      case Work.Correct table when !plan.beams().isEmpty() -> BeamsAnswer.of(runner, plan, monitor);
      case Work.Correct correct -> new ResultAnswer(runner.correct(job, monitor));
      case Work.TradeOff(List<Double> widths) ->
          new TradeoffAnswer(
              runner.tradeoff(
                  job, widths.isEmpty() ? Tradeoff.defaultWidths(job) : widths, monitor));
      case Work.Compare compare -> {
        var contest = new Contest(runner, job, compare.spec(), origin);
        yield new ComparisonAnswer(
            store
                .map(folder -> contest.run(folder, monitor))
                .orElseGet(() -> contest.run(monitor)));
      }
      case Work.Sweep work -> {
        var sweep = new Sweep(runner, job, work.spec(), origin);
        yield new SweepAnswer(
            store
                .map(
                    folder ->
                        sweep
                            .resumedIn(folder.folder().path(), folder.shard())
                            .run(folder, monitor))
                .orElseGet(() -> sweep.run(monitor)));
      }
    };
  }

  private static Monitor limited(Monitor monitor, Plan plan) {
    if (plan.timeLimitSeconds().isEmpty()) {
      return monitor;
    }
    long start = System.nanoTime();
    double limitNanos = plan.timeLimitSeconds().getAsDouble() * 1e9;
    return new Monitor() {
      @Override
      public boolean shouldStop() {
        return monitor.shouldStop() || System.nanoTime() - start >= limitNanos;
      }

      @Override
      public void progress(Progress progress) {
        monitor.progress(progress);
      }
    };
  }
}
