package org.arraymend.ui.editor;

import java.util.Objects;
import java.util.function.Consumer;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.edit.ComparisonEdits;
import org.arraymend.study.task.Procedure;
import org.arraymend.ui.forms.CommonFields;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.forms.ListField;
import org.arraymend.ui.forms.Part;
import org.arraymend.ui.forms.Relevance;
import org.arraymend.ui.session.Engine;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each of the editor's forms holds. */
final class StudyForms {
  private final StudySession session;
  private final Lists lists = new Lists();
  private final GoalForm goal;

  StudyForms(StudySession session) {
    this.session = session;
    goal = new GoalForm(session);
  }

  void scenarios(Form form) {
    withStudy(
        form,
        study -> {
          form.heading("Failure scenarios");
          if (form.watch(() -> session.scenario().isEmpty() && !study.getScenarios().isEmpty())) {
            form.note("The chosen task has no scenario, so its array has no faults.");
          }
          new ListField(
                  Part.of(study),
                  Literals.STUDY__SCENARIOS,
                  session::scenario,
                  s -> session.select((Scenario) s))
              .addTo(
                  form,
                  new ListField.Addition(
                      "Scenario",
                      () -> session.edits().addScenario(ModelFactory.eINSTANCE.createScenario())))
              .ifPresent(
                  scenario -> {
                    form.otherFields(Part.of(scenario));
                    form.heading("Other faults");
                    lists.add(
                        form,
                        scenario,
                        Literals.SCENARIO__FAULTS,
                        "Stuck or weak element",
                        StudyForms::newFault);
                  });
        });
  }

  void array(Form form) {
    withStudy(
        form,
        study -> {
          CommonFields.geometry(form, study);
          CommonFields.healthyWeights(form, study);
          Part array = Part.in(study, Literals.STUDY__ARRAY);
          Part excitation = Part.in(study, Literals.STUDY__EXCITATION);
          form.heading("Band");
          form.fields(array, Literals.ARRAY_SPEC__BAND);
          form.otherFields(excitation);
          form.fields(array, Literals.ARRAY_SPEC__WAVE_SPEED);
          form.heading("Feed");
          form.fields(
              array,
              Literals.ARRAY_SPEC__SUBARRAY,
              Literals.ARRAY_SPEC__FEED,
              Literals.ARRAY_SPEC__CALIBRATION);
          form.heading("Elements");
          form.otherFields(array);
          form.heading("Study");
          form.otherFields(Part.of(study));
        });
  }

  void goal(Form form) {
    withStudy(form, study -> goal.fill(form, study));
  }

  void tasks(Form form) {
    withStudy(
        form,
        study -> {
          form.heading("Tasks");
          if (form.watch(study.getTasks()::isEmpty)) {
            form.note(
                "Without a task, each scenario is corrected by the convex optimizer. Add a run to choose another.");
          } else if (form.watch(
              () -> session.task().filter(study.getTasks()::contains).isEmpty())) {
            form.note(
                "No task uses the chosen scenario, so it has a default run. Add a run to change that.");
          }
          new ListField(
                  Part.of(study),
                  Literals.STUDY__TASKS,
                  session::task,
                  task -> session.select((Task) task))
              .addTo(
                  form,
                  task("Run", Literals.RUN),
                  task("Trade-off", Literals.TRADEOFF_TASK),
                  task("Compare", Literals.COMPARISON_TASK),
                  task("Sweep", Literals.SWEEP_TASK),
                  task("Analyse", Literals.ANALYSIS))
              .ifPresent(task -> task(form, (Task) task));
        });
  }

  private void task(Form form, Task task) {
    Part part = Part.of(task);
    form.fields(part, Literals.TASK__NAME, Literals.TASK__SCENARIO);
    form.fields(part, task.eClass().getEAttributes().toArray(EStructuralFeature[]::new));
    form.fields(part, Literals.TASK__EXPORT);
    if (task instanceof OptimizerTask optimized) {
      method(form, optimized);
    }
    form.otherFields(part);
    form.heading("Expectations");
    form.note("A batch run fails where one is missed.");
    lists.add(form, task, Literals.TASK__EXPECTATIONS, "Expectation", StudyForms::newExpectation);
  }

  private static void method(Form form, OptimizerTask task) {
    Part part = Part.of(task);
    form.heading("Method");
    form.fields(part, Literals.OPTIMIZER_TASK__OPTIMIZER);
    if (task instanceof ComparisonTask || form.watch(() -> task.getEvaluations() != null)) {
      form.note(
          "The budget, under Search, sets the length of a run in place of the generations or iterations here.");
    }
    for (String named : form.watch(() -> Procedure.optimizersOf(task))) {
      if (named.contains(":")) {
        form.note(named + " keeps the settings in its name, whatever the fields below say.");
      }
    }
    for (String id :
        form.watch(
            () ->
                Procedure.optimizersOf(task).stream()
                    .map(ComparisonEdits::idOf)
                    .distinct()
                    .toList())) {
      Engine.find(Engine.catalog().optimizers(), id)
          .ifPresent(
              entry ->
                  form.settings(
                      part,
                      Literals.OPTIMIZER_TASK__SETTINGS,
                      task instanceof ComparisonTask ? id + "." : "",
                      entry));
    }
    if (task instanceof ComparisonTask
        && form.watch(
            () ->
                task.getSettings().stream()
                    .anyMatch(s -> !String.valueOf(s.getName()).contains(".")))) {
      form.heading("For every optimizer that has the setting");
    }
    form.otherSettings(part, Literals.OPTIMIZER_TASK__SETTINGS);
    form.heading("Search");
    form.fields(part, Literals.OPTIMIZER_TASK__OBJECTIVE);
    Engine.find(
            Engine.catalog().objectives(),
            form.watch(() -> Objects.toString(task.getObjective(), "")))
        .ifPresent(
            entry -> form.settings(part, Literals.OPTIMIZER_TASK__OBJECTIVE_SETTINGS, "", entry));
    form.otherSettings(part, Literals.OPTIMIZER_TASK__OBJECTIVE_SETTINGS);
  }

  private ListField.Addition task(String label, EClass kind) {
    return new ListField.Addition(label, () -> session.edits().addTask(kind));
  }

  private void withStudy(Form form, Consumer<Study> content) {
    form.watch(session::study)
        .ifPresentOrElse(
            content,
            () -> form.note("The text cannot be read as a study. Mend it on the Source page."));
  }

  private static EObject newFault() {
    FaultSpec fault = ModelFactory.eINSTANCE.createFaultSpec();
    Relevance.follow(fault, Literals.FAULT_SPEC__KIND);
    return fault;
  }

  private static EObject newExpectation() {
    Expectation expectation = ModelFactory.eINSTANCE.createExpectation();
    expectation.setAtMost(-20.0);
    return expectation;
  }
}
