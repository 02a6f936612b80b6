package org.arraymend.study.batch;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arraymend.report.Json;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.arraymend.study.run.Verdict;

/** How the tasks of a batch ended, in the order in which they ran. */
public record BatchSummary(List<TaskReport> tasks) {
  /** The worst ending of any task. */
  public Ending ending() {
    return tasks.stream()
        .map(TaskReport::ending)
        .max(Comparator.naturalOrder())
        .orElse(Ending.PASSED);
  }

  /** A row for each task, the reasons of each that did not pass, and the counts. */
  public String text() {
    var table = new TextTable("Study", "Task", "Status", "Result").leftColumns(4);
    var reasons = new StringBuilder();
    for (TaskReport report : tasks) {
      String task = report.task().orElse("");
      table.row(report.study().name(), task, report.ending().word(), report.brief());
      report.locatedMessages().forEach(text -> reasons.append(TextTable.printable(text) + "\n"));
    }
    return table + (reasons.isEmpty() ? "" : "\n" + reasons) + "\n" + counts() + "\n";
  }

  /** A new document with one member of "tasks" for each report. */
  public JsonObject json() {
    JsonObject json = Json.document();
    json.addProperty("status", ending().word());
    json.add("tasks", Json.array(tasks, BatchSummary::json));
    json.add("seconds", Json.number(tasks.stream().mapToDouble(TaskReport::seconds).sum()));
    return json;
  }

  private static JsonObject json(TaskReport report) {
    var json = new JsonObject();
    json.addProperty("study", report.study().name());
    json.addProperty("file", report.study().file().toString());
    json.addProperty("task", report.task().orElse(null));
    json.addProperty("status", report.ending().word());
    json.add("messages", Json.strings(report.messages()));
    json.addProperty("folder", report.folder().map(Path::toString).orElse(null));
    json.add("seconds", Json.number(report.seconds()));
    return json;
  }

  private String counts() {
    List<String> parts = new ArrayList<>();
    for (Ending ending : Ending.values()) {
      long count = tasks.stream().filter(report -> report.ending() == ending).count();
      if (count > 0 || ending == Ending.PASSED) {
        parts.add(count + " " + ending.word());
      }
    }
    List<Verdict> verdicts = tasks.stream().flatMap(report -> report.verdicts().stream()).toList();
    long met = verdicts.stream().filter(Verdict::met).count();
    return String.join(", ", parts)
        + (verdicts.isEmpty()
            ? "."
            : "; " + met + " of " + Numbers.count(verdicts.size(), "expectation") + " met.");
  }
}
