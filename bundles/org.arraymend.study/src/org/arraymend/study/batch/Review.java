package org.arraymend.study.batch;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.report.Json;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyException;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.StudyResource;
import org.arraymend.study.StudyValidator;
import org.arraymend.study.file.StudyText;
import org.arraymend.study.run.Failure;
import org.arraymend.study.run.StudyRunner;

/**
 * A study file, read and validated.
 *
 * @param file as it was given
 * @param study empty where the file holds none
 * @param findings every problem, in the order of the lines
 */
public record Review(Path file, Optional<Study> study, List<Finding> findings) {
  /**
   * One problem.
   *
   * @param line from 1; empty where the file could not be read
   * @param error false for a warning
   */
  public record Finding(OptionalInt line, boolean error, String message) {}

  /** Whatever is wrong with the file is a finding. */
  public static Review of(Path file, Resolver resolver) {
    StudyResource resource;
    try {
      resource = StudyFiles.open(file);
    } catch (StudyException e) {
      var unread = new Finding(OptionalInt.empty(), true, String.valueOf(e.getMessage()));
      return new Review(file, Optional.empty(), List.of(unread));
    }
    List<Finding> findings = new ArrayList<>();
    Optional<Study> study = resource.study();
    if (study.isEmpty()) {
      resource
          .getErrors()
          .forEach(
              e -> findings.add(new Finding(OptionalInt.of(e.getLine()), true, e.getMessage())));
    } else {
      var text = new StudyText(study.get(), StudyText.Rewriting.NONE);
      for (StudyProblem problem : StudyValidator.validate(study.get(), resolver)) {
        int line = problem.line().orElseGet(() -> text.lineOf(problem.object(), problem.feature()));
        findings.add(new Finding(OptionalInt.of(line), problem.error(), problem.message()));
      }
    }
    findings.sort(Comparator.comparingInt(finding -> finding.line().orElse(0)));
    return new Review(file, study, List.copyOf(findings));
  }

  /** With an error for each task that is sound as a text, and that a run would refuse. */
  public Review withTrialStarts(Resolver resolver, StudyRunner runner) {
    if (study.isEmpty() || !errors().isEmpty()) {
      return this;
    }
    var text = new StudyText(study.get(), StudyText.Rewriting.NONE);
    List<Finding> all = new ArrayList<>(findings);
    for (Task task : Resolver.tasksOf(study.get())) {
      try {
        runner.check(resolver.resolve(study.get(), StudyFiles.folderOf(study.get()), task));
      } catch (InvalidInputException | PluginException e) {
        // A study without tasks is given one, which stands on no line.
        int line = text.lineOf(task.eContainer() == null ? study.get() : task, null);
        all.add(new Finding(OptionalInt.of(line), true, Failure.of(e).sentence()));
      }
    }
    all.sort(Comparator.comparingInt(finding -> finding.line().orElse(0)));
    return new Review(file, study, List.copyOf(all));
  }

  public List<Finding> errors() {
    return findings.stream().filter(Finding::error).toList();
  }

  /** As a compiler writes it, so that editors and CI servers can follow it to the line. */
  public String describe(Finding finding) {
    String line = finding.line().isPresent() ? ":" + finding.line().getAsInt() : "";
    return file + line + ": " + severity(finding) + ": " + finding.message();
  }

  public JsonObject json() {
    var json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("valid", errors().isEmpty());
    json.add("problems", Json.array(findings, Review::json));
    return json;
  }

  private static JsonObject json(Finding finding) {
    var json = new JsonObject();
    json.addProperty(
        "line", finding.line().isPresent() ? Integer.valueOf(finding.line().getAsInt()) : null);
    json.addProperty("severity", severity(finding));
    json.addProperty("message", finding.message());
    return json;
  }

  private static String severity(Finding finding) {
    return finding.error() ? "error" : "warning";
  }
}
