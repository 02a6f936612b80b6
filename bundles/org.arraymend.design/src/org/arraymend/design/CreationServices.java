package org.arraymend.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultKind;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.NullSpec;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.ToleranceSpec;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.arraymend.study.edit.StudyEdits;
import org.arraymend.study.task.Procedure;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The palette. Each new part starts with values that keep the study valid. {@code place} is what
 * the tool was applied to: the study, for the canvas, or the part of a node.
 */
public final class CreationServices {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private final Prompts prompts;

  public CreationServices() {
    this(new Dialogs());
  }

  public CreationServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Asks for a shape, and gives it to the study's array, which is created if need be. */
  public Study chooseShape(Study study) {
    Map<String, String> shapes = new LinkedHashMap<>();
    for (EEnumLiteral shape : ModelPackage.Literals.ARRAY_SHAPE.getELiterals()) {
      shapes.put(shape.getLiteral(), EcoreUtil.getDocumentation(shape));
    }
    Optional<String> shape = prompts.choose("Shape of the array", shapes);
    if (shape.isPresent() && study.getArray() == null) {
      ArraySpec array = FACTORY.createArraySpec();
      array.setElements(32);
      study.setArray(array);
    }
    shape.ifPresent(chosen -> Fields.enter(study.getArray(), "shape", chosen));
    return study;
  }

  /** Asks for one of the installed tapers, and makes it the study's. */
  public Study chooseTaper(Study study) {
    Optional<String> id =
        prompts.choose("Taper", Installed.described(Installed.catalog().tapers()));
    if (id.isPresent() && study.getExcitation() == null) {
      study.setExcitation(FACTORY.createExcitation());
    }
    id.ifPresent(chosen -> Fields.enter(study.getExcitation(), "taper", chosen));
    return study;
  }

  /** Asks for one of the installed optimizers, and makes it the task's; a comparison adds it. */
  public OptimizerTask chooseOptimizer(OptimizerTask task) {
    askOptimizer()
        .ifPresent(id -> prompts.attempt(() -> Fields.enter(task, "optimizer", joined(task, id))));
    return task;
  }

  /** Adds a scenario. Tasks that took the only one so far keep it. */
  public Scenario addScenario(Study study) {
    Scenario scenario = FACTORY.createScenario();
    scenario.setName(
        Studies.unusedName(
            "scenario", study.getScenarios().stream().map(Scenario::getName).toList()));
    StudyEdits.add(study, scenario);
    return scenario;
  }

  /** Lowers the gain of the first element that works. */
  public FaultSpec addFault(Scenario scenario) {
    int number =
        ElementStates.of(scenario).stream()
            .flatMapToInt(
                states ->
                    IntStream.rangeClosed(1, states.size())
                        .filter(n -> states.state(scenario, n).equals(ElementStates.WORKING)))
            .findFirst()
            .orElse(1);
    FaultSpec fault = FACTORY.createFaultSpec();
    fault.setElements(String.valueOf(number));
    Fields.enter(fault, "kind", FaultKind.REDUCED_GAIN.getLiteral());
    scenario.getFaults().add(fault);
    return fault;
  }

  /** Adds a null 60° off broadside. */
  public NullSpec addNull(EObject place) {
    Study study = Studies.of(place).orElseThrow();
    ArraySpec array = study.getArray();
    boolean line = array == null || array.getShape() == ArrayShape.LINEAR;
    NullSpec spec = FACTORY.createNullSpec();
    spec.setAt(study.getAngles() == AngleConvention.BROADSIDE ? "60" : line ? "30" : "60:0");
    StudyEdits.keepingExpectations(study, () -> LinkServices.nullsOf(place).add(spec));
    return spec;
  }

  /** Gives the study a goal, or a task a copy of the study's. */
  public EObject addGoal(EObject place) {
    return addOwn(place, "goal", FACTORY.createGoalSpec());
  }

  /** Gives the study limits, or a task a copy of the study's. */
  public EObject addLimits(EObject place) {
    return addOwn(place, "limits", FACTORY.createLimitsSpec());
  }

  /** Adds errors of 0.5 dB and 3°. */
  public ToleranceSpec addTolerances(Study study) {
    ToleranceSpec tolerances = FACTORY.createToleranceSpec();
    tolerances.setAmplitudeError(0.5);
    tolerances.setPhaseError(3);
    study.setTolerances(tolerances);
    return tolerances;
  }

  /** Expects a mask level of -20 dB or less. */
  public Expectation addExpectation(Task task) {
    Expectation expectation = FACTORY.createExpectation();
    expectation.setAtMost(-20.0);
    task.getExpectations().add(expectation);
    return expectation;
  }

  /** Asks for one of the installed optimizers, and adds a run of it. */
  public EObject addRun(EObject place) {
    Optional<String> id = askOptimizer();
    if (id.isEmpty()) {
      return place;
    }
    Run run = FACTORY.createRun();
    run.setOptimizer(id.get());
    return add(place, run, id.get());
  }

  /** Adds a measurement of the damaged array. */
  public Task addAnalysis(EObject place) {
    return add(place, FACTORY.createAnalysis());
  }

  /** Asks for an optimizer, and adds a comparison of it with the default one. */
  public EObject addComparison(EObject place) {
    Optional<String> id = askOptimizer();
    if (id.isEmpty()) {
      return place;
    }
    ComparisonTask comparison = FACTORY.createComparisonTask();
    comparison.setOptimizer(joined(comparison, id.get()));
    return add(place, comparison);
  }

  /** Adds a trade-off over the default beamwidths. */
  public Task addTradeoff(EObject place) {
    return add(place, FACTORY.createTradeoffTask());
  }

  /** Adds a sweep over every single failure. */
  public Task addSweep(EObject place) {
    SweepTask sweep = FACTORY.createSweepTask();
    sweep.setFailures(1);
    return add(place, sweep);
  }

  private Optional<String> askOptimizer() {
    var optimizers = new LinkedHashMap<>(Installed.described(Installed.catalog().optimizers()));
    String usual = FACTORY.createRun().getOptimizer();
    optimizers.putFirst(usual, optimizers.getOrDefault(usual, ""));
    return prompts.choose("Optimizer", optimizers);
  }

  private static String joined(OptimizerTask task, String id) {
    if (!(task instanceof ComparisonTask)) {
      return id;
    }
    String ids = task.getOptimizer();
    return Procedure.optimizersOf(task).contains(id) ? ids : ids + "," + id;
  }

  private static EObject addOwn(EObject place, String feature, EObject blank) {
    EObject own =
        Studies.of(place)
            .flatMap(s -> Reflective.child(s, feature))
            .map(EcoreUtil::copy)
            .orElse(blank);
    place.eSet(place.eClass().getEStructuralFeature(feature), own);
    return own;
  }

  private static Task add(EObject place, Task task) {
    return add(place, task, Tags.tagOf(task.eClass()));
  }

  /** Among several tasks, each needs a name and a scenario of its own. */
  private static Task add(EObject place, Task task, String stem) {
    Study study = Studies.of(place).orElseThrow();
    List<String> names = new ArrayList<>();
    for (Task other : study.getTasks()) {
      other.setName(Studies.nameOf(other));
      names.add(other.getName());
    }
    task.setName(Studies.unusedName(stem, names));
    task.setScenario(
        place instanceof Scenario scenario
            ? scenario
            : study.getScenarios().stream().findFirst().orElse(null));
    study.getTasks().add(task);
    return task;
  }
}
