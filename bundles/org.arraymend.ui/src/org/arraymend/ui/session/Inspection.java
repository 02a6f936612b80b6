package org.arraymend.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.report.Angles;
import org.arraymend.study.Aperture;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyException;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.StudyValidator;
import org.arraymend.study.file.StudyText;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.common.Wording;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * What a study's text amounts to. It is made from a copy of its own, so the model may be edited
 * meanwhile.
 *
 * @param issues every error and warning
 * @param aperture the elements, where the array can be read
 * @param healthy the array under its healthy weights, where those can be read too
 * @param tasks in the order of {@link #tasksOf}
 * @param angles how the study writes directions
 */
public record Inspection(
    List<Issue> issues,
    Optional<Aperture> aperture,
    Optional<HealthyArray> healthy,
    List<Prepared> tasks,
    Angles angles) {

  /** Before the first look at a study. */
  static final Inspection NONE =
      new Inspection(List.of(), Optional.empty(), Optional.empty(), List.of(), Angles.SPHERICAL);

  /** A problem in the copy, and its line in the text, from 1. */
  public record Issue(StudyProblem problem, int line) {
    /** The same problem in the study that the text came from, if that still has the object. */
    public Optional<StudyProblem> in(Study study) {
      return counterpart(problem.object(), study)
          .map(
              object ->
                  new StudyProblem(
                      object,
                      problem.feature(),
                      problem.message(),
                      problem.error(),
                      problem.line()));
    }

    private static Optional<EObject> counterpart(EObject object, Study study) {
      if (object.eContainer() == null) {
        return object instanceof Study ? Optional.of(study) : Optional.empty();
      }
      EReference holder = object.eContainmentFeature();
      return counterpart(object.eContainer(), study)
          .filter(owner -> owner.eClass() == object.eContainer().eClass())
          .map(owner -> owner.eGet(holder))
          .map(
              held -> {
                if (held instanceof List<?> list) {
                  int index = ((List<?>) object.eContainer().eGet(holder)).indexOf(object);
                  return index < list.size() ? (EObject) list.get(index) : null;
                }
                return (EObject) held;
              });
    }
  }

  /**
   * One task.
   *
   * @param name as the study has it
   * @param order empty where it has an error
   * @param error the first one; else empty
   * @param faults those of its scenario that can be read
   */
  public record Prepared(String name, Optional<Order> order, String error, List<Fault> faults) {}

  /** The study's tasks, and a default run for each scenario that none of them uses. */
  public static List<Task> tasksOf(Study study) {
    List<Task> tasks = new ArrayList<>(Resolver.tasksOf(study));
    for (Scenario scenario : study.getScenarios()) {
      if (tasks.stream()
          .noneMatch(task -> Studies.scenarioOf(study, task).equals(Optional.of(scenario)))) {
        Task run = ModelFactory.eINSTANCE.createRun();
        run.setName(scenario.getName());
        run.setScenario(scenario);
        tasks.add(run);
      }
    }
    return tasks;
  }

  /** The task at an index of {@link #tasksOf}. */
  public Optional<Prepared> task(int index) {
    return tasks.stream().skip(index).findFirst();
  }

  /** The data files that the tasks read. */
  public List<Path> inputs() {
    return tasks.stream()
        .flatMap(task -> task.order().stream())
        .flatMap(order -> order.plan().inputs().stream())
        .distinct()
        .toList();
  }

  static Inspection of(String text, Path file, Resolver resolver) {
    Optional<Study> copy = StudyFiles.parse(text, URI.createFileURI(file.toString())).study();
    try {
      return copy.map(study -> of(study, file, resolver)).orElse(NONE);
    } catch (RuntimeException | OutOfMemoryError e) {
      // Such as a lab's taper that throws.
      String reason = Ui.explain(e);
      List<Prepared> tasks =
          tasksOf(copy.orElseThrow()).stream()
              .map(task -> new Prepared(Studies.nameOf(task), Optional.empty(), reason, List.of()))
              .toList();
      return new Inspection(List.of(), Optional.empty(), Optional.empty(), tasks, Angles.SPHERICAL);
    }
  }

  private static Inspection of(Study study, Path file, Resolver resolver) {
    Path base = file.getParent();
    var lines = new StudyText(study, StudyText.Rewriting.NONE);
    List<Issue> issues =
        StudyValidator.validate(study, resolver).stream()
            .map(p -> new Issue(p, p.line().orElseGet(() -> lines.lineOf(p.object(), p.feature()))))
            .toList();
    Optional<Aperture> aperture = unlessWrong(() -> resolver.aperture(study, base));
    List<Prepared> tasks = new ArrayList<>();
    for (Task task : tasksOf(study)) {
      String name = Studies.nameOf(task);
      Scenario scenario =
          Studies.scenarioOf(study, task).orElseGet(ModelFactory.eINSTANCE::createScenario);
      List<Fault> faults = aperture.map(known -> known.faults(scenario)).orElse(List.of());
      try {
        var order = new Order(resolver.resolve(study, base, task));
        tasks.add(new Prepared(name, Optional.of(order), "", faults));
      } catch (StudyException e) {
        tasks.add(new Prepared(name, Optional.empty(), messageOf(e), faults));
      }
    }
    return new Inspection(
        issues,
        aperture,
        unlessWrong(() -> resolver.healthy(study, base)),
        tasks,
        study.getAngles() == AngleConvention.BROADSIDE ? Angles.BROADSIDE : Angles.SPHERICAL);
  }

  private static String messageOf(StudyException refusal) {
    return refusal.problems().stream()
        .findFirst()
        .map(Wording::of)
        .orElse(String.valueOf(refusal.getMessage()));
  }

  private static <T> Optional<T> unlessWrong(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (StudyException e) {
      // It is among the issues.
      return Optional.empty();
    }
  }
}
