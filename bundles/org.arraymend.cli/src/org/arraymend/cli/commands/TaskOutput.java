package org.arraymend.cli.commands;

import java.util.List;
import org.arraymend.cli.cluster.ClusterFlags;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Runner;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.Shard;
import org.arraymend.study.Plan;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.run.Destination;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskFiles;
import org.arraymend.study.run.TaskResult;

/** Runs a task of any kind as the flags say, and hands out its result. */
final class TaskOutput {
  private TaskOutput() {}

  /** Runs a task that has no shards, and delivers its result. */
  static ExitStatus run(
      Session session, OutputFlags output, EngineFlags engine, Runner runner, Plan plan) {
    var destination = new Destination(output.folder(), Shard.WHOLE, session.commandLine());
    return deliver(
        session, output, engine.run(session, new StudyRunner(runner), plan, destination));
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
      return cluster.submit(session, output, folder, tasks.campaign(plan, command, folder.path()));
    }
    return deliver(session, output, engine.run(session, tasks, plan, destination));
  }

  /** Prints the result, writes its files if they were asked for, and gives the exit status. */
  static ExitStatus deliver(Session session, OutputFlags output, TaskResult result) {
    result.answer().warnings().forEach(session::warn);
    // First, so that the result is not lost if a file cannot be written.
    output.print(session, result::text, result::json);
    result.answer().faults().forEach(session::error);
    result.answer().shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    result
        .missedExpectations()
        .forEach(sentence -> session.note("expectation missed: " + sentence));
    output.folder().ifPresent(folder -> result.write(folder).forEach(session::warn));
    return ExitStatus.of(Ending.of(result));
  }
}
