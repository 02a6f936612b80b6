package org.arraymend.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.report.ResultFiles;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.Plan;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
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
        new StudyRunner(runner).run(plan, destination, engine.monitor(session)));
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
      cluster.submit(session, output, tasks.campaign(plan, command));
      return ExitStatus.DONE;
    }
    return deliver(
        session, output, new ExportFlags(), tasks.run(plan, destination, engine.monitor(session)));
  }

  /** Prints the result, writes its files if they were asked for, and gives the exit status. */
  static ExitStatus deliver(
      Session session, OutputFlags output, ExportFlags exports, TaskResult result) {
    result.answer().warnings().forEach(session::warn);
    // First, so that the result is not lost if a file cannot be written.
    output.print(session, result::text, result::json);
    result.answer().faults().forEach(session::error);
    result.answer().shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    result.verdicts().stream()
        .filter(verdict -> !verdict.met())
        .forEach(verdict -> session.note("expectation missed: " + verdict.sentence()));
    output.folder().ifPresent(folder -> write(session, result, exports, folder));
    return statusOf(Ending.of(result));
  }

  static void write(Session session, TaskResult result, ExportFlags exports, Path folder) {
    Map<String, String> exported =
        result.answer() instanceof ResultAnswer single
            ? ResultFiles.handedOut(single.result())
                .map(state -> exports.files(result.plan(), state))
                .orElse(Map.of())
            : Map.of();
    result.write(folder, exported).forEach(session::warn);
  }

  static ExitStatus statusOf(Ending ending) {
    return switch (ending) {
      case PASSED -> ExitStatus.DONE;
      case SKIPPED, MISSED -> ExitStatus.GOAL_MISSED;
      case INVALID -> ExitStatus.BAD_INPUT;
      case FAULT -> ExitStatus.FAULT;
    };
  }
}
