package org.arraymend.design;

import java.util.List;
import java.util.stream.Stream;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Follows, makes and breaks the links between a study's parts. */
public final class LinkServices {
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

  /** Leaves the task without a scenario of its own. */
  public Task unlinkScenario(Task task) {
    task.setScenario(null);
    return task;
  }

  /** Keeps a null in one task alone, or with the study as its holder, in every task. */
  public NullSpec moveTo(NullSpec spec, EObject holder) {
    if (spec.eContainer() != holder) {
      nullsOf(holder).add(spec);
    }
    return spec;
  }

  /** Deletes the diagrams of a part that is about to go: Sirius would keep them, as invalid. */
  public EObject dropDiagrams(EObject part) {
    SiriusApi.deleteRepresentationsOf(part);
    return part;
  }

  /** Deletes a part, and leaves no reference to it. */
  public EObject discard(EObject part) {
    if (part instanceof Scenario && part.eContainer() instanceof Study study) {
      study.getTasks().stream()
          .filter(task -> task.getScenario() == part)
          .forEach(this::unlinkScenario);
    }
    EcoreUtil.remove(part);
    return part;
  }

  static List<NullSpec> nullsOf(EObject holder) {
    return holder instanceof Task task ? task.getNulls() : ((Study) holder).getNulls();
  }
}
