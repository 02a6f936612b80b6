package org.arraymend.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.session.ConsoleMonitor;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.Monitor;
import org.arraymend.report.Json;
import org.arraymend.report.TextTable;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFolder;
import org.arraymend.study.Plan;
import org.arraymend.study.batch.BatchSummary;
import org.arraymend.study.batch.FolderNames;
import org.arraymend.study.batch.PreparedStudy;
import org.arraymend.study.batch.StudyList;
import org.arraymend.study.batch.TaskReport;
import org.arraymend.study.run.TaskResult;

/** Several tasks in one call of run: each is shown as it ends, and the summary last. */
final class BatchRun {
  private static final String SUMMARY = "summary.json";

  private final Session session;
  private final List<Path> read;
  private final OutputFlags output;

  private final BiFunction<Plan, Optional<Path>, TaskResult> runner;
  private final Monitor interrupt;
  private final List<TaskReport> reports = new ArrayList<>();
  private final Map<Integer, JsonElement> documents = new HashMap<>();

  /**
   * {@code runner} runs one task, given the folder for its files. {@code read} grows to hold every
   * file that the batch reads.
   */
  BatchRun(
      Session session,
      List<Path> read,
      OutputFlags output,
      BiFunction<Plan, Optional<Path>, TaskResult> runner) {
    this.session = session;
    this.read = read;
    this.output = output;

    this.runner = runner;
    interrupt = new ConsoleMonitor(session, Double.POSITIVE_INFINITY, true, () -> 0);
  }

  void run(PreparedStudy study) {
    StudyList.Item item = study.item();
    output.folder().ifPresent(out -> OutputFolder.at(out, read).announce(List.of(SUMMARY)));
    study.refusal().ifPresent(this::add);
    if (study.refusal().isPresent()) {
      output
          .folder()
          .map(out -> out.resolve(item.name()))
          .filter(Files::isDirectory)
          .ifPresent(old -> session.warn(old + " is left from an earlier run."));
    }
    var names = new FolderNames();
    for (Plan plan : study.plans()) {
      String name = names.next(plan.provenance().task());
      Optional<Path> folder = output.folder().map(out -> out.resolve(item.name()).resolve(name));
      add(
          interrupt.shouldStop()
              ? TaskReport.skipped(item, plan)
              : TaskReport.attempt(item, plan, folder, () -> deliver(item, plan, folder)));
      if (!reports.getLast().hasResult()) {
        folder.flatMap(OutputFolder::leftOver).ifPresent(session::warn);
      }
    }
  }

  BatchSummary finish() {
    var summary = new BatchSummary(List.copyOf(reports));
    output.print(session, summary::text, () -> withResults(summary.json()));
    output
        .folder()
        .ifPresent(
            out ->
                OutputFolder.at(out, read)
                    .replace(Map.of(SUMMARY, FileContent.of(Json.text(summary.json()))))
                    .forEach(session::warn));
    return summary;
  }

  private void add(TaskReport report) {
    reports.add(report);
    report.locatedMessages().forEach(session::note);
  }

  private TaskResult deliver(StudyList.Item study, Plan plan, Optional<Path> folder) {
    TaskResult result = runner.apply(plan, folder);
    result.answer().warnings().forEach(text -> session.warn(study.file() + ": " + text));
    if (output.json()) {
      documents.put(reports.size(), result.json());
    } else {
      String heading = TextTable.printable(study.file() + ", " + plan.provenance().task());
      session.print("== " + heading + "\n" + result.text() + "\n");
    }
    folder.ifPresent(out -> result.write(out).forEach(session::warn));
    return result;
  }

  private JsonObject withResults(JsonObject summary) {
    JsonArray members = summary.getAsJsonArray("tasks");
    for (int k = 0; k < members.size(); k++) {
      members.get(k).getAsJsonObject().add("result", documents.getOrDefault(k, JsonNull.INSTANCE));
    }
    return summary;
  }
}
