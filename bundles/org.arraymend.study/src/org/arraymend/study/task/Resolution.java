package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__BEAMWIDTH;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__TARGET_SLL;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__SYMMETRIC;
import static org.arraymend.model.ModelPackage.Literals.STUDY__NULLS;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__FAILURES;
import static org.arraymend.model.ModelPackage.Literals.TASK__SCENARIO;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Tolerances;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.Analysis;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.report.Angles;
import org.arraymend.study.Aperture;
import org.arraymend.study.Expected;
import org.arraymend.study.Plan;
import org.arraymend.study.Provenance;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.Work;
import org.arraymend.study.array.Damage;
import org.arraymend.study.array.HealthyWeights;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.goal.Constraints;
import org.arraymend.study.goal.Constraints.Aim;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSpec;
import org.eclipse.emf.ecore.EObject;

/** One pass over a study whose array has been dealt with: it puts each task's parts together. */
public final class Resolution {
  private final Study study;
  private final Path base;
  private final Catalog catalog;
  private final Optional<Aperture> aperture;
  private final Optional<HealthyArray> healthy;
  private final Diagnostics diagnostics;
  private final Constraints constraints;
  private String text = "";

  public Resolution(
      Study study,
      Path base,
      Catalog catalog,
      Optional<Aperture> aperture,
      Optional<HealthyArray> healthy,
      Diagnostics diagnostics) {
    this.study = study;
    this.base = base;
    this.catalog = catalog;
    this.aperture = aperture;
    this.healthy = healthy;
    this.diagnostics = diagnostics;
    constraints = new Constraints(study.getAngles(), diagnostics);
  }

  /** Checks the parts that no task may be using. */
  public void checkSharedParts() {
    aperture.ifPresent(a -> study.getScenarios().forEach(s -> Damage.faults(s, a, diagnostics)));
    Optional.ofNullable(study.getGoal()).ifPresent(constraints::aimOf);
    Optional.ofNullable(study.getLimits()).ifPresent(constraints::limitsOf);
  }

  /** Goes as far as the sound parts allow, so that the most problems come to light at once. */
  public Optional<Plan> plan(Task task) {
    int before = diagnostics.errors();
    List<Fault> faults = faults(task);
    Optional<GoalSpec> goal = Studies.goalOf(study, task);
    Optional<Aim> aim = goal.map(constraints::aimOf).orElse(Optional.of(Aim.DEFAULT));
    Limits limits =
        Studies.limitsOf(study, task).flatMap(constraints::limitsOf).orElse(Limits.DEFAULT);
    Optional<Tolerances> tolerances =
        Optional.ofNullable(study.getTolerances()).flatMap(constraints::tolerancesOf);
    Optional<Procedure> procedure = Procedure.of(task, catalog, diagnostics);
    int nullCount = Studies.nullsOf(study, task).size();
    task.getExpectations().forEach(e -> ExpectationRules.check(e, task, nullCount, diagnostics));
    EObject goalPlace = goal.<EObject>map(spec -> spec).orElse(study);
    Optional<Problem> bare =
        healthy.flatMap(array -> aim.flatMap(value -> bare(array, value, task, goalPlace)));
    List<NullConstraint> nulls = nulls(task, bare.map(problem -> narrowest(problem, procedure)));
    EObject limitsPlace = Studies.limitsOf(study, task).<EObject>map(spec -> spec).orElse(task);
    Optional<Problem> whole =
        bare.flatMap(
            problem ->
                diagnostics.attempt(
                    limitsPlace,
                    limits.symmetric() ? LIMITS_SPEC__SYMMETRIC : null,
                    () -> new Problem(problem.healthy(), faults, nulls, limits, problem.region())));
    if (whole.isEmpty() || procedure.isEmpty()) {
      return Optional.empty();
    }
    var job =
        new Job(
            whole.get(),
            aim.orElseThrow().goal(),
            procedure.get().method(),
            tolerances,
            diagnostics.warnings());
    Work work = procedure.get().work();
    if (!(work instanceof Work.Analyse || work instanceof Work.TradeOff)) {
      diagnostics.check(
          goalPlace,
          goal.isPresent() ? GOAL_SPEC__TARGET_SLL : null,
          () -> JobChecks.targetDb(job));
    }
    if (work instanceof Work.Sweep(SweepSpec spec)) {
      diagnostics.check(
          task, SWEEP_TASK__FAILURES, () -> Sweep.requireCases(job.problem(), spec.cases()));
    }
    return aperture
        .filter(known -> diagnostics.errors() == before)
        .map(
            known ->
                new Plan(
                    job,
                    work,
                    DataPaths.inputs(study, base),
                    known.names(),
                    known.frequencyHz(),
                    procedure.get().timeLimitSeconds(),
                    study.getAngles() == AngleConvention.BROADSIDE
                        ? Angles.BROADSIDE
                        : Angles.SPHERICAL,
                    task.getExpectations().stream().map(spec -> Expected.of(spec, task)).toList(),
                    Provenance.of(study, base, text(), task, contributions(procedure.get()))));
  }

  private String text() {
    if (text.isEmpty()) {
      text = StudyFiles.text(study);
    }
    return text;
  }

  private List<Entry<?>> contributions(Procedure procedure) {
    List<Entry<?>> used = new ArrayList<>(procedure.contributions(catalog));
    HealthyWeights.taperOf(study.getExcitation())
        .ifPresent(id -> used.add(catalog.tapers().get(id)));
    return used;
  }

  private List<Fault> faults(Task task) {
    Optional<Scenario> scenario = Studies.scenarioOf(study, task);
    if (scenario.isPresent()) {
      diagnostics.require(
          study.getScenarios().contains(scenario.get()),
          task,
          TASK__SCENARIO,
          "The task's scenario is no longer in the study.");
    } else if (!study.getScenarios().isEmpty() && !(task instanceof SweepTask)) {
      diagnostics.warn(
          task,
          TASK__SCENARIO,
          "'"
              + Studies.nameOf(task)
              + "' names none of the scenarios, so it takes the array without their faults.");
    }
    Scenario damage = scenario.orElseGet(ModelFactory.eINSTANCE::createScenario);
    return aperture.map(known -> Damage.faults(damage, known, diagnostics)).orElse(List.of());
  }

  /** The problem without faults, nulls or limits. */
  private Optional<Problem> bare(HealthyArray array, Aim aim, Task task, EObject goal) {
    EObject excitation = study.getExcitation() == null ? study : study.getExcitation();
    if (!(task instanceof Analysis)
        && !diagnostics.check(
            excitation,
            excitation == study ? null : EXCITATION__STEER,
            () -> JobChecks.requirePointed(array))) {
      return Optional.empty();
    }
    var width = goal == study ? null : GOAL_SPEC__BEAMWIDTH;
    diagnostics.require(
        array.array().layout().frame().form() != Frame.Form.LINE
            || aim.region().filter(region -> region.uWidthDeg() != region.vWidthDeg()).isEmpty(),
        goal,
        width,
        "A line has one beamwidth, not two.");
    return diagnostics.attempt(
        goal,
        width,
        () ->
            new Problem(
                array,
                List.of(),
                List.of(),
                Limits.DEFAULT,
                aim.region().orElseGet(array::region)));
  }

  /** A null has to lie outside only the narrowest region of a trade-off. */
  private static Problem narrowest(Problem problem, Optional<Procedure> procedure) {
    if (procedure.isPresent()
        && procedure.get().work() instanceof Work.TradeOff(List<Double> widths)) {
      Region healthy = problem.healthy().region();
      return problem.withRegion(
          widths.isEmpty() ? healthy : problem.region().scaledTo(widths.getFirst()));
    }
    return problem;
  }

  private List<NullConstraint> nulls(Task task, Optional<Problem> bare) {
    List<NullSpec> specs = Studies.nullsOf(study, task);
    List<NullConstraint> nulls = new ArrayList<>();
    if (!diagnostics.require(
        specs.size() <= Problem.MAX_NULLS,
        study,
        STUDY__NULLS,
        "%d nulls are past the limit of %d.",
        specs.size(),
        Problem.MAX_NULLS)) {
      return nulls;
    }
    for (NullSpec spec : specs) {
      constraints
          .nullOf(spec)
          .filter(constraint -> bare.isPresent() && fits(spec, constraint, bare.get(), task))
          .ifPresent(nulls::add);
    }
    return nulls;
  }

  private boolean fits(NullSpec spec, NullConstraint constraint, Problem bare, Task task) {
    return diagnostics.check(
        spec,
        Constraints.placeOf(spec),
        () -> {
          Problem problem = bare.withNulls(List.of(constraint));
          if (!(task instanceof Analysis)) {
            JobChecks.requireOutsideMainLobe(problem, constraint);
          }
        });
  }
}
