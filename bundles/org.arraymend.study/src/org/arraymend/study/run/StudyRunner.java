package org.arraymend.study.run;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import org.arraymend.compare.Contest;
import org.arraymend.engine.Job;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Origin;
import org.arraymend.store.shard.Campaign;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.Expected;
import org.arraymend.study.Plan;
import org.arraymend.study.Work;
import org.arraymend.sweep.Sweep;

/**
 * Runs any task of a study, whether flags, a file or the workbench made it. It throws what {@link
 * Runner} throws; a missed goal or expectation is a result that says so. Threads may share it.
 */
public final class StudyRunner {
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
    Origin origin = originOf(plan, destination.command());
    var record = new RunRecord(plan);
    Answer answer = answer(plan, destination, origin, limited(monitor, plan));
    // One shard says nothing of the whole.
    List<Expected> expected =
        destination.shard().equals(Shard.WHOLE) ? plan.expectations() : List.of();
    return new TaskResult(plan, answer, expected, origin, record);
  }

  /** What the shards of a sweep or a comparison have in common. No other task has shards. */
  public Campaign campaign(Plan plan, String command) {
    Origin origin = originOf(plan, command);
    return switch (plan.work()) {
      case Work.Compare work -> new Contest(runner, plan.job(), work.spec(), origin).campaign();
      case Work.Sweep work -> new Sweep(runner, plan.job(), work.spec(), origin).campaign();
      default -> throw new IllegalArgumentException("This task has no shards.");
    };
  }

  private static Origin originOf(Plan plan, String command) {
    return new Origin(plan.provenance().title(), command, plan.inputs());
  }

  private Answer answer(Plan plan, Destination destination, Origin origin, Monitor monitor) {
    Job job = plan.job();
    return switch (plan.work()) {
      case Work.Analyse analyse -> new ResultAnswer(runner.analyze(job));
      case Work.Correct correct -> new ResultAnswer(runner.correct(job, monitor));
      case Work.TradeOff(List<Double> widths) ->
          new TradeoffAnswer(
              runner.tradeoff(
                  job, widths.isEmpty() ? Tradeoff.defaultWidths(job) : widths, monitor));
      case Work.Compare compare -> {
        var contest = new Contest(runner, job, compare.spec(), origin);
        yield new ComparisonAnswer(
            destination
                .folder()
                .map(folder -> contest.run(folder, destination.shard(), monitor))
                .orElseGet(() -> contest.run(monitor)));
      }
      case Work.Sweep work -> {
        var sweep = new Sweep(runner, job, work.spec(), origin);
        yield new SweepAnswer(
            destination
                .folder()
                .map(folder -> sweep.run(folder, destination.shard(), monitor))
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
