package org.arraymend.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.report.ResultFiles;
import org.arraymend.study.batch.Ending;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.TaskResult;

/** Hands out the result of a task of any kind. */
final class TaskOutput {
  private TaskOutput() {}

  /** For a command that exports nothing. */
  static ExitStatus deliver(Session session, OutputFlags output, TaskResult result) {
    return deliver(session, output, new ExportFlags(), result);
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
