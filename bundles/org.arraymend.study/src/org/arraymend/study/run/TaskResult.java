package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.report.Json;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultFiles;
import org.arraymend.report.TextTable;
import org.arraymend.store.AtomicFiles;
import org.arraymend.study.Expected;
import org.arraymend.study.Plan;

/** A task that has run: its answer, how that met the expectations, and how to repeat it. */
public final class TaskResult {
  private final Plan plan;
  private final Answer answer;
  private final Origin origin;
  private final RunRecord record;
  private final List<Verdict> verdicts;

  TaskResult(
      Plan plan, Answer answer, List<Expected> expectations, Origin origin, RunRecord record) {
    this.plan = plan;
    this.answer = answer;
    this.origin = origin;
    this.record = record;
    verdicts = expectations.stream().map(expected -> Verdict.of(expected, answer)).toList();
  }

  public Plan plan() {
    return plan;
  }

  public Answer answer() {
    return answer;
  }

  /** One for each of the task's expectations, in their order. */
  public List<Verdict> verdicts() {
    return verdicts;
  }

  /** Whether the goal and every expectation are met, with no plug-in at fault. */
  public boolean passed() {
    return answer.faults().isEmpty()
        && answer.shortfalls().isEmpty()
        && verdicts.stream().allMatch(Verdict::met);
  }

  /** The answer's table, and the expectations under it. */
  public String text() {
    var table = new TextTable("Expected", "Found", "").leftColumns(3);
    verdicts.forEach(v -> table.row(v.expected().toString(), v.found(), v.met() ? "ok" : "MISSED"));
    return answer.text(plan.angles()) + (verdicts.isEmpty() ? "" : "\n" + table);
  }

  /** The answer's document, with the study that it came from and the expectations. */
  public JsonObject json() {
    JsonObject json = answer.json();
    record.addTo(json);
    json.add("expectations", Json.array(verdicts, Verdict::json));
    return json;
  }

  /** Writes the result's files and its report. Returns warnings on what the folder holds. */
  public List<String> write(Path folder) {
    return write(folder, Map.of());
  }

  /** Like {@link #write(Path)}, with further texts by file name. */
  public List<String> write(Path folder, Map<String, String> further) {
    Map<String, String> files = new LinkedHashMap<>(answer.files(plan.angles()));
    files.put("result.json", Json.text(json()));
    files.putAll(further);
    AtomicFiles.writeAll(folder, files);
    answer.writeReport(plan.angles(), origin, folder);
    Path weights = folder.resolve(ResultFiles.WEIGHTS);
    return !files.containsKey(ResultFiles.WEIGHTS) && Files.exists(weights)
        ? List.of(weights + " is left from an earlier run.")
        : List.of();
  }
}
