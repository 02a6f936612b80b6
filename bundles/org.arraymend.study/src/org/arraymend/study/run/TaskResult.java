package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arraymend.report.Angles;
import org.arraymend.report.Json;
import org.arraymend.report.Origin;
import org.arraymend.report.TextTable;
import org.arraymend.store.FileContent;
import org.arraymend.store.HeldFolder;
import org.arraymend.store.OutputFolder;
import org.arraymend.study.Expected;
import org.arraymend.study.Plan;

/** A task that has run: its answer, how that met the expectations, and how to repeat it. */
public final class TaskResult {
  private final Answer answer;
  private final Setting setting;
  private final List<Verdict> verdicts;

  /**
   * What surrounds an answer.
   *
   * @param record the members that its document gains: how to repeat it
   * @param plan empty for a merge
   * @param folder the one that the task was run for
   */
  record Setting(
      Angles angles,
      Origin origin,
      JsonObject record,
      Optional<Plan> plan,
      Optional<OutputFolder> folder) {}

  TaskResult(Answer answer, List<Expected> expectations, Setting setting) {
    this.answer = answer;
    this.setting = setting;
    verdicts = expectations.stream().map(expected -> Verdict.of(expected, answer)).toList();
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
    return answer.text(setting.angles) + (verdicts.isEmpty() ? "" : "\n" + table);
  }

  /** The answer's document, with the study that it came from and the expectations. */
  public JsonObject json() {
    JsonObject json = answer.json();
    RunRecord.copy(setting.record, json);
    json.add(StoredExpectations.JUDGED, Json.array(verdicts, Verdict::json));
    return json;
  }

  /** A sentence for each expectation that is missed. */
  public List<String> missedExpectations() {
    return verdicts.stream().filter(verdict -> !verdict.met()).map(Verdict::sentence).toList();
  }

  /**
   * Makes its tables, exports and report the results in a folder, under the rules of {@link
   * OutputFolder}. That need not be the folder that it ran in. Returns warnings on what it holds.
   */
  public List<String> write(Path folder) {

    Map<String, FileContent> files = FileContent.ofEach(answer.files(setting.angles));
    files.put(TaskFiles.RESULT, FileContent.of(Json.text(json())));
    setting.plan.ifPresent(plan -> files.putAll(Exports.of(plan, answer)));
    Optional<OutputFolder> own = setting.folder.filter(ranIn -> ranIn.path().equals(folder));
    if (own.isEmpty() && setting.folder.isPresent()) {
      Path ranIn = setting.folder.get().path();
      answer
          .storedFiles()
          .forEach(name -> files.put(name, FileContent.copyOf(ranIn.resolve(name))));
    }
    OutputFolder out =
        own.orElseGet(() -> TaskFiles.folderFor(setting.plan.orElseThrow(), folder, List.of()));
    try (HeldFolder held = out.holdInTurn()) {
      // The tables come first, so that they outlive a report that is interrupted.
      held.replace(files, Set.copyOf(answer.storedFiles()));
      held.add(
          FileContent.ofEach(answer.report(setting.angles, setting.origin, missedExpectations())));
      held.nameStrangers();
    }
    return out.warnings();
  }
}
