package org.arraymend.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.edit.StudyEdits;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Follows, makes and breaks the links between a study's parts. */
public final class LinkServices {
  private final Prompts prompts;

  public LinkServices() {
    this(new Dialogs());
  }

  public LinkServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** The study that holds the part; null once the part has been deleted. */
  public @Nullable Study study(EObject part) {
    return Studies.of(part).orElse(null);
  }

  /** The study's nulls, and then those of each task. */
  public List<NullSpec> allNulls(Study study) {
    return Stream.concat(
            study.getNulls().stream(),
            study.getTasks().stream().flatMap(task -> task.getNulls().stream()))
        .toList();
  }

  /** The tasks that take this scenario because they name none and it is the only one. */
  public List<Task> tasksByDefault(Scenario scenario) {
    return scenario.eContainer() instanceof Study study && study.getScenarios().size() == 1
        ? study.getTasks().stream().filter(task -> task.getScenario() == null).toList()
        : List.of();
  }

  /** Makes the task work on the scenario. */
  public Task linkScenario(Task task, Scenario scenario) {
    task.setScenario(scenario);
    return task;
  }

  /** The name of the scenario that the task names, or no text. */
  public String scenarioEntry(Task task) {
    return Values.format(task.getScenario());
  }

  /** Takes the typed name of a scenario. */
  public Task enterScenario(Task task, String typed) {
    List<Scenario> all = Studies.of(task).orElseThrow().getScenarios();
    Optional<Scenario> named =
        all.stream().filter(s -> typed.strip().equals(s.getName())).findAny();
    if (named.isPresent() || typed.isBlank()) {
      task.setScenario(named.orElse(null));
    } else {
      prompts.refuse("The study has no scenario '%s'.".formatted(typed.strip()));
    }
    return task;
  }

  /** Leaves the task without a scenario of its own. */
  public Task unlinkScenario(Task task) {
    task.setScenario(null);
    return task;
  }

  /** Keeps a null in one task alone, or with the study as its holder, in every task. */
  public NullSpec moveTo(NullSpec spec, EObject holder) {
    if (spec.eContainer() != holder) {
      StudyEdits.keepingExpectations(
          Studies.of(holder).orElseThrow(), () -> nullsOf(holder).add(spec));
    }
    return spec;
  }

  /** Deletes a part with its diagrams. Where that touches other parts, the user is asked first. */
  public EObject discard(EObject part) {
    if (Studies.of(part).isEmpty()) {
      // It went with another part of the same selection.
      return part;
    }
    if (StudyEdits.consequenceOfDeleting(part).map(prompts::confirm).orElse(true)) {
      SiriusApi.deleteRepresentationsOf(part);
      StudyEdits.delete(part);
    } else {
      SiriusApi.cancelCommand(part);
    }
    return part;
  }

  static List<NullSpec> nullsOf(EObject holder) {
    return holder instanceof Task task ? task.getNulls() : ((Study) holder).getNulls();
  }
}
