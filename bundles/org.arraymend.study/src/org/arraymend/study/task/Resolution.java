package org.arraymend.study.task;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__OPTIMIZER;
import static org.arraymend.model.ModelPackage.Literals.SWEEP_TASK__FAILURES;
import static org.arraymend.model.ModelPackage.Literals.TASK__EXPORT;
import static org.arraymend.model.ModelPackage.Literals.TASK__SCENARIO;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.compare.Contender;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Method;
import org.arraymend.engine.Tolerances;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.Analysis;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.report.Angles;
import org.arraymend.study.Aperture;
import org.arraymend.study.Expected;
import org.arraymend.study.ExportFormat;
import org.arraymend.study.Plan;
import org.arraymend.study.Provenance;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.Work;
import org.arraymend.study.array.HealthyWeights;
import org.arraymend.study.array.ResolvedArray;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.arraymend.study.goal.Constraints;
import org.arraymend.study.goal.Masks;
import org.arraymend.sweep.Sweep;
import org.arraymend.sweep.SweepSpec;
import org.eclipse.emf.ecore.EAttribute;

/** One pass over a study whose array has been dealt with: it puts each task's parts together. */
public final class Resolution {
  private final Study study;
  private final Path base;
  private final Catalog catalog;
  private final ResolvedArray array;
  private final Diagnostics diagnostics;
  private final Constraints constraints;
  private String text = "";

  public Resolution(
      Study study, Path base, Catalog catalog, ResolvedArray array, Diagnostics diagnostics) {
    this.study = study;
    this.base = base;
    this.catalog = catalog;
    this.array = array;
    this.diagnostics = diagnostics;
    constraints = new Constraints(study.getAngles(), diagnostics);
  }

  /** Checks the parts that no task may be using. */
  public void checkSharedParts() {
    study.getScenarios().forEach(array::faults);
    Optional.ofNullable(study.getGoal()).ifPresent(constraints::aimOf);
    Optional.ofNullable(study.getLimits()).ifPresent(constraints::limitsOf);
    Optional.ofNullable(study.getMask())
        .filter(Studies::limitsAnything)
        .ifPresent(mask -> new Masks(mask, base, study.getAngles(), diagnostics).read());
  }

  /** Goes as far as the sound parts allow, so that the most problems come to light at once. */
  public Optional<Plan> plan(Task task) {
    int before = diagnostics.errors();
    List<Fault> faults = faults(task);
    var parts = new TaskProblem(study, task, base, diagnostics);
    Optional<Tolerances> tolerances =
        Optional.ofNullable(study.getTolerances()).flatMap(constraints::tolerancesOf);
    Optional<Procedure> procedure = Procedure.of(task, catalog, diagnostics);
    List<ExportFormat> exports =
        diagnostics.attempt(task, TASK__EXPORT, () -> exports(task)).orElse(List.of());
    List<Job> jobs = new ArrayList<>();
    for (HealthyArray beam : beams(task)) {
      int earlier = diagnostics.errors();
      Optional<Problem> problem =
          parts.on(array.hardware().orElseThrow(), beam, faults, procedure.map(Procedure::work));
      if (problem.isPresent() && procedure.isPresent()) {
        boolean sound = diagnostics.errors() == before;
        jobs.add(
            new Job(
                problem.get(),
                parts.goal(),
                procedure.get().method(),
                tolerances,
                diagnostics.warnings()));
        checkJob(jobs.getLast(), task, parts, procedure.get().work(), sound);
      }
      // The other beams of a table would only repeat it.
      if (diagnostics.errors() > earlier) {
        break;
      }
    }
    Optional<Problem> first =
        jobs.stream()
            .findFirst()
            .map(Job::problem)
            .filter(problem -> diagnostics.errors() == before);
    task.getExpectations().forEach(e -> ExpectationRules.check(e, study, task, first, diagnostics));
    if (first.isEmpty() || diagnostics.errors() > before) {
      return Optional.empty();
    }
    Aperture aperture = array.aperture().orElseThrow();
    return Optional.of(
        new Plan(
            jobs.getFirst(),
            BeamList.sourceOf(task).isPresent() ? List.copyOf(jobs) : List.of(),
            procedure.orElseThrow().work(),
            DataPaths.inputs(study, task, base),
            aperture.names(),
            aperture.frequencyHz(),
            aperture.frequencyHz().stream()
                .map(hz -> aperture.source().scale().wavelengthMetres())
                .findAny(),
            procedure.get().timeLimitSeconds(),
            study.getAngles() == AngleConvention.BROADSIDE ? Angles.BROADSIDE : Angles.SPHERICAL,
            task.getExpectations().stream().map(spec -> Expected.of(spec, task)).toList(),
            exports,
            Provenance.of(study, base, text(), task, contributions(procedure.get()))));
  }

  /** The healthy array for each direction that the task steers to; none after an error. */
  private List<HealthyArray> beams(Task task) {
    Optional<EAttribute> table = BeamList.sourceOf(task);
    if (table.isEmpty()) {
      return array.healthy().stream().toList();
    }
    return BeamList.of((Run) task, table.get(), base, study.getAngles(), diagnostics)
        .flatMap(directions -> array.steered(directions, task, table.get()))
        .orElse(List.of());
  }

  /**
   * What the engine would refuse before it starts. {@code sound} says that no part of the job was
   * left out.
   */
  private void checkJob(Job job, Task task, TaskProblem parts, Work work, boolean sound) {
    if (work instanceof Work.Analyse) {
      return;
    }
    if (!(work instanceof Work.TradeOff)) {
      parts.checkTarget(job);
      if (sound) {
        parts.checkCorrectable(job);
      }
    }
    List<String> optimizers =
        work instanceof Work.Compare(ComparisonSpec spec)
            ? spec.contenders().stream().map(Contender::optimizer).toList()
            : List.of(job.method().optimizer());
    for (String id : job.problem().features().isEmpty() ? List.<String>of() : optimizers) {
      diagnostics.check(
          task,
          OPTIMIZER_TASK__OPTIMIZER,
          () -> JobChecks.requireSupported(job.withMethod(Method.of(id)), catalog));
    }
    if (work instanceof Work.Sweep(SweepSpec spec)) {
      diagnostics.check(
          task, SWEEP_TASK__FAILURES, () -> Sweep.requireCases(job.problem(), spec.cases()));
    }
  }

  private List<ExportFormat> exports(Task task) {
    List<ExportFormat> formats = ExportFormat.parse(Values.format(task.getExport()));
    require(
        formats.isEmpty() || task instanceof Run || task instanceof Analysis,
        "Only a run or an analysis has one set of weights to export.");
    boolean hasFrequency =
        array.aperture().map(known -> known.frequencyHz().isPresent()).orElse(true);
    for (ExportFormat format : formats) {
      require(
          hasFrequency || !format.needsFrequency(),
          "The export for %s needs a frequency (--frequency): it holds positions in metres.",
          format);
    }
    return formats;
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
    return array.faults(scenario.orElseGet(ModelFactory.eINSTANCE::createScenario));
  }
}
