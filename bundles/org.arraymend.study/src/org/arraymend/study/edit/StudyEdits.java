package org.arraymend.study.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.model.Expectation;
import org.arraymend.model.FigureKind;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, moves and deletes the parts that others refer to: scenarios and nulls. */
public final class StudyEdits {
  /**
   * What an expectation on a null's depth points at.
   *
   * @param named the null with its number, or else empty
   * @param pastNamed its place among the kept nulls, from 1; 0 or less for any other
   */
  private record Target(
      Expectation expectation, Task task, Optional<NullSpec> named, int pastNamed) {}

  private StudyEdits() {}

  /** What {@link #delete} would do to other parts, in a sentence to confirm; empty for nothing. */
  public static Optional<String> consequenceOfDeleting(EObject part) {
    Study study = Studies.of(part).orElse(null);
    if (study != null && part instanceof Scenario scenario) {
      List<String> users =
          usersOf(study, scenario).stream().map(task -> "'" + Studies.nameOf(task) + "'").toList();
      String fate =
          study.getScenarios().size() > 1
              ? "The tasks that use the scenario '%s' are deleted with it: %s."
              : "Without the scenario '%s', the array has no faults in: %s.";
      return users.isEmpty()
          ? Optional.empty()
          : Optional.of(fate.formatted(scenario.getName(), String.join(", ", users)));
    }
    boolean expected =
        study != null
            && targets(study).stream().anyMatch(target -> target.named().equals(Optional.of(part)));
    return expected
        ? Optional.of("The expectations on this null are deleted with it.")
        : Optional.empty();
  }

  /**
   * Deletes any part of a study. A null takes its expectations along, and a scenario its tasks,
   * unless it is the last one. No task or expectation comes to mean another scenario or null.
   */
  public static void delete(EObject part) {
    Study study = Studies.of(part).orElse(null);
    if (study == null) {
      EcoreUtil.remove(part);
    } else if (part instanceof Scenario scenario) {
      deleteScenario(study, scenario);
    } else {
      keepingExpectations(study, () -> EcoreUtil.remove(part));
    }
  }

  /** Adds a scenario. Tasks that took the only one without naming it now name it. */
  public static void add(Study study, Scenario scenario) {
    study.getTasks().forEach(task -> Studies.scenarioOf(study, task).ifPresent(task::setScenario));
    study.getScenarios().add(scenario);
  }

  /**
   * Makes an edit that adds, moves or deletes nulls, and renumbers the expectations so that each
   * keeps its null. One whose task has lost that null is deleted.
   */
  public static void keepingExpectations(Study study, Runnable edit) {
    List<Target> targets = targets(study);
    edit.run();
    for (Target target : targets) {
      List<NullSpec> nulls = Studies.nullsOf(study, target.task());
      boolean keepsNulls =
          Studies.goalOf(study, target.task())
              .filter(goal -> Values.given(goal.getKeepNulls()))
              .isPresent();
      if (target
          .named()
          .map(spec -> !nulls.contains(spec))
          .orElse(nulls.isEmpty() && !keepsNulls)) {
        EcoreUtil.remove(target.expectation());
      } else if (target.named().isPresent()) {
        target.expectation().setNullNumber(nulls.indexOf(target.named().get()) + 1);
      } else if (target.pastNamed() > 0) {
        target.expectation().setNullNumber(nulls.size() + target.pastNamed());
      }
    }
  }

  private static List<Target> targets(Study study) {
    List<Target> targets = new ArrayList<>();
    for (Task task : study.getTasks()) {
      List<NullSpec> nulls = Studies.nullsOf(study, task);
      for (Expectation expectation : task.getExpectations()) {
        int number = expectation.getNullNumber() == null ? 0 : expectation.getNullNumber();
        if (expectation.getFigure() == FigureKind.NULL_DEPTH_DB && !nulls.isEmpty()) {
          Optional<NullSpec> named =
              number >= 1 && number <= nulls.size()
                  ? Optional.of(nulls.get(number - 1))
                  : Optional.empty();
          targets.add(new Target(expectation, task, named, number - nulls.size()));
        } else if (expectation.getFigure() == FigureKind.NULL_DEPTH_DB && number > 0) {
          targets.add(new Target(expectation, task, Optional.empty(), number));
        }
      }
    }
    return targets;
  }

  private static void deleteScenario(Study study, Scenario scenario) {
    List<Task> users = usersOf(study, scenario);
    List<Task> undamaged =
        study.getTasks().stream()
            .filter(task -> Studies.scenarioOf(study, task).isEmpty())
            .toList();
    study.getScenarios().remove(scenario);
    users.forEach(task -> task.setScenario(null));
    if (!study.getScenarios().isEmpty()) {
      study.getTasks().removeAll(users);
    }
    // A task that names no scenario would take the one that is left.
    if (study.getScenarios().size() == 1 && !undamaged.isEmpty()) {
      Scenario faultless = ModelFactory.eINSTANCE.createScenario();
      faultless.setName(
          Studies.unusedName(
              "no-faults", study.getScenarios().stream().map(Scenario::getName).toList()));
      study.getScenarios().add(faultless);
      undamaged.forEach(task -> task.setScenario(faultless));
    }
  }

  private static List<Task> usersOf(Study study, Scenario scenario) {
    return study.getTasks().stream()
        .filter(task -> Studies.scenarioOf(study, task).equals(Optional.of(scenario)))
        .toList();
  }
}
