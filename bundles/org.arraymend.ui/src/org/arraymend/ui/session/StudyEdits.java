package org.arraymend.ui.session;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.study.edit.StudyEdits.add;
import static org.arraymend.study.edit.StudyEdits.keepingExpectations;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.arraymend.core.Direction;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.engine.JobChecks;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Aperture;
import org.arraymend.study.Directions;
import org.arraymend.study.Resolver;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The changes that the pictures make to a study. Each is one step for Undo. */
public final class StudyEdits {
  private final StudySession session;
  private final BiConsumer<String, Runnable> editor;

  StudyEdits(StudySession session, BiConsumer<String, Runnable> editor) {
    this.session = session;
    this.editor = editor;
  }

  /**
   * Fails these elements, numbered from 1, in the chosen task's scenario; or restores them, where
   * all are faulty.
   *
   * @throws InvalidInputException where they cannot be changed
   */
  public void toggle(BitSet picked) {
    Study study = session.study().orElseThrow();
    Task task = session.task().orElseThrow();
    Aperture aperture = session.inspection().aperture().orElseThrow();
    var numbers = (BitSet) picked.clone();
    numbers.andNot(aperture.flagged());
    require(!numbers.isEmpty(), "The layout file flags this as failed, so it stays dead.");
    Optional<Scenario> existing = Studies.scenarioOf(study, task);
    var sound = (BitSet) numbers.clone();
    existing.ifPresent(s -> aperture.faults(s).forEach(fault -> sound.clear(fault.index() + 1)));
    var diagnosed = (BitSet) sound.clone();
    session.faults().forEach(fault -> sound.clear(fault.index() + 1));
    require(
        !sound.isEmpty() || diagnosed.isEmpty(),
        "The measured field shows this fault, so it stays while the scenario names that file.");
    boolean fail = !sound.isEmpty();
    editor.accept(
        fail ? "Fail" : "Restore",
        () -> {
          Scenario scenario =
              existing.orElseGet(() -> append(study, ModelFactory.eINSTANCE.createScenario()));
          aperture.setFailed(scenario, numbers, fail);
          if (existing.isEmpty() && study.getScenarios().size() > 1) {
            task.setScenario(scenario);
          }
        });
  }

  /** Adds a null for every task. Refuses one in the main lobe. */
  public void addNull(Direction clicked) {
    Study study = session.study().orElseThrow();
    var direction = new Direction(tenths(clicked.thetaDeg()), tenths(clicked.phiDeg()) % 360);
    session
        .order()
        .map(order -> order.plan().job().problem())
        .ifPresent(
            problem -> JobChecks.requireOutsideMainLobe(problem, NullConstraint.at(direction)));
    NullSpec spec = ModelFactory.eINSTANCE.createNullSpec();
    spec.setAt(Directions.format(direction, study.getAngles()));
    editor.accept("Add a Null", () -> keepingExpectations(study, () -> study.getNulls().add(spec)));
  }

  /** Adds a task of a kind, for the chosen task's scenario, and chooses it. */
  public void addTask(EClass kind) {
    Study study = session.study().orElseThrow();
    Optional<Scenario> scenario = session.task().flatMap(task -> Studies.scenarioOf(study, task));
    Task task = (Task) EcoreUtil.create(kind);
    if (task instanceof SweepTask sweep) {
      sweep.setFailures(1);
    } else if (task instanceof ComparisonTask comparison) {
      comparison.setOptimizer("convex,bsa,pso");
    }
    editor.accept(
        "Add a Task",
        () -> {
          if (study.getTasks().isEmpty() && !(task instanceof Run)) {
            // The default runs would vanish with the first task.
            study.getTasks().addAll(Resolver.tasksOf(study));
          }
          scenario.ifPresent(task::setScenario);
          append(study, task);
        });
    session.select(task);
  }

  /** Adds a scenario under a name that is free, and chooses it. */
  public void addScenario(Scenario scenario) {
    Study study = session.study().orElseThrow();
    editor.accept("Add a Scenario", () -> append(study, scenario));
    session.select(scenario);
  }

  private static void append(Study study, Task task) {
    List<String> taken = study.getTasks().stream().map(Studies::nameOf).toList();
    task.setName(Studies.unusedName(Studies.nameOf(task), taken));
    study.getTasks().add(task);
  }

  private static Scenario append(Study study, Scenario scenario) {
    List<Scenario> all = study.getScenarios();
    scenario.setName(
        Studies.unusedName(
            Objects.toString(scenario.getName(), "damage"),
            all.stream().map(Scenario::getName).toList()));
    add(study, scenario);
    return scenario;
  }

  private static double tenths(double degrees) {
    return Math.round(10 * degrees) / 10.0;
  }
}
