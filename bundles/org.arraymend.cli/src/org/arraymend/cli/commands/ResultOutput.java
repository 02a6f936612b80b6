package org.arraymend.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.arraymend.cli.flags.ExportFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Result;
import org.arraymend.report.Angles;
import org.arraymend.report.AtomicFiles;
import org.arraymend.report.ResultFiles;
import org.arraymend.report.ResultJson;
import org.arraymend.report.ResultText;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Plan;
import org.arraymend.sweep.Origin;
import picocli.CommandLine.Mixin;

/** Hands out the result of a correction or an analysis. */
final class ResultOutput {
  @Mixin private final OutputFlags output = new OutputFlags();
  @Mixin private final ExportFlags exports = new ExportFlags();

  /** Refuses, before the work starts, what could not be written after it. */
  void check(Plan plan) {
    output.folder();
    exports.check(plan, output);
  }

  ExitStatus deliver(Session session, Plan plan, Angles angles, Result result) {
    result.warnings().forEach(session::warn);
    // First, so that the result is not lost if a file cannot be written.
    output.print(session, () -> ResultText.of(result, angles), () -> ResultJson.of(result));
    result.shortfalls().forEach(sentence -> session.note("goal not met: " + sentence));
    if (output.folder().isPresent()) {
      Path folder = output.folder().get();
      Map<String, String> files = new LinkedHashMap<>(ResultFiles.of(result, angles));
      ResultFiles.handedOut(result).ifPresent(state -> files.putAll(exports.files(plan, state)));
      AtomicFiles.writeAll(folder, files);
      HtmlReport.write(
          result, angles, new Origin("", session.commandLine(), plan.inputs()), folder);
      Path weights = folder.resolve(ResultFiles.WEIGHTS);
      if (!files.containsKey(ResultFiles.WEIGHTS) && Files.exists(weights)) {
        session.warn(weights + " is left from an earlier run.");
      }
    }
    return result.goalMet() ? ExitStatus.DONE : ExitStatus.GOAL_MISSED;
  }
}
