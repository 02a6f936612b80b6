package org.arraymend.model.support;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.LimitsSpec;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a study that apply to a task, and makes small edits. */
public final class Studies {
  private Studies() {}

  /** The study that holds an object, if any does. */
  public static Optional<Study> of(EObject part) {
    return EcoreUtil.getRootContainer(part) instanceof Study study
        ? Optional.of(study)
        : Optional.empty();
  }

  /** The scenario that a task names, or else the study's only one. */
  public static Optional<Scenario> scenarioOf(Study study, Task task) {
    List<Scenario> all = study.getScenarios();
    return Optional.ofNullable(task.getScenario())
        .or(() -> all.size() == 1 ? Optional.of(all.getFirst()) : Optional.empty());
  }

  /** The task's own goal, or else the study's. */
  public static Optional<GoalSpec> goalOf(Study study, Task task) {
    return Optional.ofNullable(task.getGoal() == null ? study.getGoal() : task.getGoal());
  }

  /** The task's own mask, or else the study's. One without a file, a preset or rows is none. */
  public static Optional<MaskSpec> maskOf(Study study, Task task) {
    return Optional.ofNullable(task.getMask() == null ? study.getMask() : task.getMask())
        .filter(Studies::limitsAnything);
  }

  /** Whether a mask has a file, a preset or rows. */
  public static boolean limitsAnything(MaskSpec mask) {
    return (mask.getFile() != null && !mask.getFile().isBlank())
        || mask.getPreset() != MaskPreset.NONE
        || !mask.getRows().isEmpty();
  }

  /** The task's own limits, or else the study's. */
  public static Optional<LimitsSpec> limitsOf(Study study, Task task) {
    return Optional.ofNullable(task.getLimits() == null ? study.getLimits() : task.getLimits());
  }

  /** The study's nulls and then the task's own, in the order of a result's depths. */
  public static List<NullSpec> nullsOf(Study study, Task task) {
    return Stream.concat(study.getNulls().stream(), task.getNulls().stream()).toList();
  }

  /** A task's name, or else its kind as a file spells it. */
  public static String nameOf(Task task) {
    String name = task.getName();
    return name == null || name.isBlank() ? Tags.tagOf(task.eClass()) : name;
  }

  /** The stem, or the first of stem-2, stem-3 and so on that is not taken. */
  public static String unusedName(String stem, Collection<String> taken) {
    String name = stem;
    for (int k = 2; taken.contains(name); k++) {
      name = stem + "-" + k;
    }
    return name;
  }

  /** Gives a setting a value, in its place if it has one already. No value removes it. */
  public static void set(List<SettingValue> settings, String name, @Nullable String value) {
    if (value == null) {
      settings.removeIf(setting -> name.equals(setting.getName()));
      return;
    }
    for (SettingValue setting : settings) {
      if (name.equals(setting.getName())) {
        setting.setValue(value);
        return;
      }
    }
    SettingValue added = ModelFactory.eINSTANCE.createSettingValue();
    added.setName(name);
    added.setValue(value);
    settings.add(added);
  }
}
