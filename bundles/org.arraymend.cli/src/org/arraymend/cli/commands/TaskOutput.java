package org.arraymend.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.report.ResultFiles;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.Plan;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskFiles;
import org.arraymend.study.run.TaskResult;

/** Runs a task of any kind as the flags say, and hands out its result. */
final class TaskOutput {
  private TaskOutput() {}

  /** Runs a task that has no shards, and delivers its result. */
  static ExitStatus run(
      Session session,
      OutputFlags output,
      ExportFlags exports,
      EngineFlags engine,
      Runner runner,
      Plan plan) {
    exports.check(plan, output);
    var destination = new Destination(output.folder(), Shard.WHOLE, session.commandLine());
    return deliver(
        session,
        output,
        exports,
        engine.run(session, new StudyRunner(runner), plan, destination),
        Optional.of(plan));
  }

  /** Runs a sweep, a comparison or one shard of it here, or else submits it to Slurm. */
  static ExitStatus runOrSubmit(
      Session session,
      OutputFlags output,
      ClusterFlags cluster,
      EngineFlags engine,
      Runner runner,
      Plan plan) {
    String command = ClusterFlags.wholeCommand(session);
    var destination = new Destination(output.folder(), cluster.shard(output), command);
    var tasks = new StudyRunner(runner);
    if (cluster.submits()) {
      OutputFolder folder = TaskFiles.folderFor(plan, output.folder().orElseThrow(), List.of());
      cluster.submit(session, output, folder, tasks.campaign(plan, command));
      return ExitStatus.DONE;
    }
    return deliver(
        session,
        output,
        new ExportFlags(),
        engine.run(session, tasks, plan, destination),
        Optional.of(plan));
  }

  /** Prints the result, writes its files if they were asked for, and gives the exit status. */
  static ExitStatus deliver(
      Session session,
      OutputFlags output,
      ExportFlags exports,
      TaskResult result,
      Optional<Plan> plan) {
    result.answer().warnings().forEach(session::warn);
    // First, so that the result is not lost if a file cannot be written.
    output.print(session, result::text, result::json);
    result.answer().faults().forEach(session::error);
    result.answer().shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    result
        .missedExpectations()
        .forEach(sentence -> session.note("expectation missed: " + sentence));
    output.folder().ifPresent(folder -> write(session, result, exports, folder, plan));
    return ExitStatus.of(Ending.of(result));
  }

  static void write(
      Session session, TaskResult result, ExportFlags exports, Path folder, Optional<Plan> plan) {
    Map<String, String> exported =
        result.answer() instanceof ResultAnswer single
            ? ResultFiles.handedOut(single.result())
                .map(state -> exports.files(plan.orElseThrow(), state))
                .orElse(Map.of())
            : Map.of();
    result.write(folder, exported).forEach(session::warn);
  }
}
