package org.arraymend.study;

import static org.arraymend.model.ModelPackage.Literals.SCENARIO__NAME;
import static org.arraymend.model.ModelPackage.Literals.STUDY__ANGLES;
import static org.arraymend.model.ModelPackage.Literals.STUDY__ARRAY;
import static org.arraymend.model.ModelPackage.Literals.TASK__NAME;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Excitation;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.array.ElementObjects;
import org.arraymend.study.array.Geometry;
import org.arraymend.study.array.HealthyWeights;
import org.arraymend.study.array.Radiators;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.check.Memo;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.StudyReader;
import org.arraymend.study.file.Values;
import org.arraymend.study.task.Resolution;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Turns a study, saved or not, into what the engine runs. {@code base} is always the folder from
 * which the study's relative paths start.
 *
 * <p>Keep one and call it again: it reuses the array and the healthy weights while their parts of
 * the study, and their files, are unchanged. Threads may share it, while nobody edits the study.
 */
public final class Resolver {
  private final Catalog catalog;
  private final Memo<Aperture> apertures = new Memo<>();
  private final Memo<AntennaArray> arrays = new Memo<>();
  private final Memo<HealthyArray> healthyArrays = new Memo<>();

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
    return diagnostics.orThrow(aperture(study, base, diagnostics));
  }

  /** The array under its healthy weights, whatever else is wrong. Throws {@link StudyException}. */
  public HealthyArray healthy(Study study, Path base) {
    var diagnostics = new Diagnostics();
    return diagnostics.orThrow(
        healthy(study, base, aperture(study, base, diagnostics), diagnostics));
  }

  /**
   * Brings {@link Study#getElements} in step with the array, keeping the objects that are there.
   * While the array has an error they stay as they are, and so do weights while the excitation has.
   */
  public void syncElements(Study study, Path base) {
    var diagnostics = new Diagnostics();
    Optional<Aperture> aperture = aperture(study, base, diagnostics);
    Optional<HealthyArray> healthy = healthy(study, base, aperture, diagnostics);
    aperture.ifPresent(
        known -> ElementObjects.sync(study, known.layout(), healthy.map(HealthyArray::weights)));
  }

  private Resolution begin(Study study, Path base, Diagnostics diagnostics) {
    StudyReader.misreadings(study).forEach(diagnostics::add);
    Optional<Aperture> aperture = aperture(study, base, diagnostics);
    return new Resolution(
        study, base, catalog, aperture, healthy(study, base, aperture, diagnostics), diagnostics);
  }

  private Optional<Aperture> aperture(Study study, Path base, Diagnostics diagnostics) {
    ArraySpec spec = study.getArray();
    if (spec == null) {
      diagnostics.error(study, STUDY__ARRAY, "The study needs an <array>.");
      return Optional.empty();
    }
    return apertures.get(spec, base, base, diagnostics, own -> Geometry.resolve(spec, base, own));
  }

  private Optional<HealthyArray> healthy(
      Study study, Path base, Optional<Aperture> aperture, Diagnostics diagnostics) {
    Excitation excitation =
        study.getExcitation() == null
            ? ModelFactory.eINSTANCE.createExcitation()
            : study.getExcitation();
    AngleConvention angles = study.getAngles();
    Optional<AntennaArray> array = array(study, base, aperture, diagnostics);
    if (array.isEmpty()) {
      new HealthyWeights(excitation, angles, catalog, base, diagnostics).check();
      return Optional.empty();
    }
    List<String> names = aperture.orElseThrow().names();
    return healthyArrays.get(
        excitation,
        base,
        List.of(array.get(), angles),
        diagnostics,
        own -> new HealthyWeights(excitation, angles, catalog, base, own).on(array.get(), names));
  }

  private Optional<AntennaArray> array(
      Study study, Path base, Optional<Aperture> aperture, Diagnostics diagnostics) {
    ArraySpec spec = study.getArray();
    if (aperture.isEmpty()) {
      for (EAttribute part : Radiators.PARTS) {
        String value = spec == null ? "" : Values.format(spec.eGet(part));
        if (spec != null && DataPaths.isPath(part, value)) {
          diagnostics.check(spec, part, () -> DataPaths.existing(base, value));
        }
      }
      return Optional.empty();
    }
    Frame frame = aperture.get().layout().frame();
    boolean anglesFit =
        diagnostics.require(
            study.getAngles() == AngleConvention.SPHERICAL
                || (frame.form() == Frame.Form.LINE && frame.first().equals(Vector3.Z)),
            study,
            STUDY__ANGLES,
            "Angles from broadside are for a line along z; this array takes θ:φ.");
    return arrays
        .get(
            spec,
            base,
            aperture.get(),
            diagnostics,
            own -> Optional.of(Radiators.resolve(spec, base, aperture.get(), own)))
        .filter(array -> anglesFit);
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
