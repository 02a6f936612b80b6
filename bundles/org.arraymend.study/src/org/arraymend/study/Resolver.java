package org.arraymend.study;

import static org.arraymend.model.ModelPackage.Literals.SCENARIO__NAME;
import static org.arraymend.model.ModelPackage.Literals.TASK__NAME;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.array.ElementObjects;
import org.arraymend.study.array.ResolvedArray;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.StudyReader;
import org.arraymend.study.file.Values;
import org.arraymend.study.task.Resolution;

/**
 * Turns a study, saved or not, into what the engine runs. {@code base} is always the folder from
 * which the study's relative paths start.
 *
 * <p>Keep one and call it again: it reuses the array and the healthy weights while their parts of
 * the study, and their files, are unchanged. Threads may share it, while nobody edits the study.
 */
public final class Resolver {
  private final Catalog catalog;
  private final ResolvedArray.Memory memory = new ResolvedArray.Memory();

  /** Tapers, optimizers and objectives are looked up in this catalog. */
  public Resolver(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * The study's tasks; where it has none, a default run for each scenario, which it does not hold.
   */
  public static List<Task> tasksOf(Study study) {
    List<Task> tasks = new ArrayList<>(study.getTasks());
    if (tasks.isEmpty()) {
      for (Scenario scenario : study.getScenarios()) {
        tasks.add(ModelFactory.eINSTANCE.createRun());
        tasks.getLast().setName(scenario.getName());
        tasks.getLast().setScenario(scenario);
      }
    }
    return tasks.isEmpty() ? List.of(ModelFactory.eINSTANCE.createRun()) : tasks;
  }

  /**
   * Makes one task ready to run.
   *
   * @throws StudyException with every error in the parts that the task uses, and in the file's text
   */
  public Plan resolve(Study study, Path base, Task task) {
    var diagnostics = new Diagnostics();
    return diagnostics.orThrow(begin(study, base, diagnostics).plan(task));
  }

  /** Every error and warning, in all parts and tasks. */
  public List<StudyProblem> check(Study study, Path base) {
    var diagnostics = new Diagnostics();
    Resolution resolution = begin(study, base, diagnostics);
    checkNames(study, diagnostics);
    resolution.checkSharedParts();
    tasksOf(study).forEach(resolution::plan);
    return diagnostics.all();
  }

  /** The elements' positions, whatever else is wrong. Throws {@link StudyException}. */
  public Aperture aperture(Study study, Path base) {
    var diagnostics = new Diagnostics();
    return diagnostics.orThrow(memory.aperture(study, base, diagnostics));
  }

  /** The array under its healthy weights, whatever else is wrong. Throws {@link StudyException}. */
  public HealthyArray healthy(Study study, Path base) {
    var diagnostics = new Diagnostics();
    return diagnostics.orThrow(array(study, base, diagnostics).healthy());
  }

  /**
   * A scenario's faults, with those that its measured field shows, whatever is wrong in the tasks.
   * Throws {@link StudyException}.
   */
  public List<Fault> faults(Study study, Path base, Scenario scenario) {
    var diagnostics = new Diagnostics();
    return diagnostics.orThrow(Optional.of(array(study, base, diagnostics).faults(scenario)));
  }

  /**
   * Brings {@link Study#getElements} in step with the array, keeping the objects that are there.
   * While the array has an error they stay as they are, and so do weights while the excitation has.
   */
  public void syncElements(Study study, Path base) {
    ResolvedArray array = array(study, base, new Diagnostics());
    array
        .aperture()
        .ifPresent(
            known ->
                ElementObjects.sync(
                    study, known.layout(), array.healthy().map(HealthyArray::weights)));
  }

  private Resolution begin(Study study, Path base, Diagnostics diagnostics) {
    StudyReader.misreadings(study).forEach(diagnostics::add);
    return new Resolution(study, base, catalog, array(study, base, diagnostics), diagnostics);
  }

  private ResolvedArray array(Study study, Path base, Diagnostics diagnostics) {
    return new ResolvedArray(study, base, catalog, memory, diagnostics);
  }

  private static void checkNames(Study study, Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    for (Scenario scenario : study.getScenarios()) {
      String name = Values.format(scenario.getName());
      if (diagnostics.require(
          !name.isBlank(), scenario, SCENARIO__NAME, "A scenario needs a name.")) {
        diagnostics.require(
            seen.add(name), scenario, SCENARIO__NAME, "Two scenarios are named '%s'.", name);
      }
    }
    seen.clear();
    for (Task task : study.getTasks()) {
      String name = Studies.nameOf(task);
      diagnostics.require(
          seen.add(name),
          task,
          TASK__NAME,
          "Two tasks are named '%s': give each a name of its own.",
          name);
    }
  }
}
