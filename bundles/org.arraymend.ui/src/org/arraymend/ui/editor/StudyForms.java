package org.arraymend.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.file.Values;
import org.arraymend.ui.forms.CommonFields;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.forms.ListField;
import org.arraymend.ui.forms.Part;
import org.arraymend.ui.forms.Relevance;
import org.arraymend.ui.session.Engine;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each of the editor's forms holds. */
final class StudyForms {
  private final StudySession session;
  private final Map<EReference, Integer> chosen = new HashMap<>();

  StudyForms(StudySession session) {
    this.session = session;
  }

  void scenarios(Form form) {
    withStudy(
        form,
        study -> {
          form.heading("Failure scenarios");
          new ListField(
                  study,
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
                    list(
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
          form.heading("Elements");
          form.otherFields(Part.in(study, Literals.STUDY__ARRAY));
          form.heading("Study");
          form.otherFields(Part.of(study));
        });
  }

  void goal(Form form) {
    withStudy(
        form,
        study -> {
          form.heading("Goal");
          form.note(
              "With a beamwidth, the lowest level at that width. Without one, the narrowest beam that reaches the target.");
          form.otherFields(Part.in(study, Literals.STUDY__GOAL));
          form.heading("Nulls");
          nulls(form, study, Literals.STUDY__NULLS);
          form.heading("Hardware limits");
          form.otherFields(Part.in(study, Literals.STUDY__LIMITS));
          form.heading("Tolerances");
          form.otherFields(Part.in(study, Literals.STUDY__TOLERANCES));
        });
  }

  void tasks(Form form) {
    withStudy(
        form,
        study -> {
          form.heading("Tasks");
          if (form.watch(study.getTasks()::isEmpty)) {
            form.note(
                "Without a task, each scenario is corrected by the convex optimizer. Add a run to choose another.");
          }
          new ListField(
                  study, Literals.STUDY__TASKS, session::task, task -> session.select((Task) task))
              .addTo(
                  form,
                  task("Run", Literals.RUN),
                  task("Trade-off", Literals.TRADEOFF_TASK),
                  task("Compare", Literals.COMPARISON_TASK),
                  task("Sweep", Literals.SWEEP_TASK),
                  task("Analyse", Literals.ANALYSIS))
              .ifPresent(task -> task(form, study, (Task) task));
        });
  }

  private void task(Form form, Study study, Task task) {
    Part part = Part.of(task);
    form.fields(part, Literals.TASK__NAME, Literals.TASK__SCENARIO);
    form.fields(part, task.eClass().getEAttributes().toArray(EStructuralFeature[]::new));
    if (task instanceof OptimizerTask optimized) {
      method(form, optimized);
    }
    form.otherFields(part);
    form.heading("For this task alone");
    form.override(
            "A goal of its own", task, Literals.TASK__GOAL, Optional.ofNullable(study.getGoal()))
        .ifPresent(form::otherFields);
    form.override(
            "Hardware limits of its own",
            task,
            Literals.TASK__LIMITS,
            Optional.ofNullable(study.getLimits()))
        .ifPresent(form::otherFields);
    nulls(form, task, Literals.TASK__NULLS);
    form.heading("Expectations");
    form.note("A batch run fails where one is missed.");
    list(form, task, Literals.TASK__EXPECTATIONS, "Expectation", StudyForms::newExpectation);
  }

  private static void method(Form form, OptimizerTask task) {
    Part part = Part.of(task);
    form.heading("Method");
    form.fields(part, Literals.OPTIMIZER_TASK__OPTIMIZER);
    for (String id : form.watch(() -> Values.items(Objects.toString(task.getOptimizer(), "")))) {
      Engine.find(Engine.catalog().optimizers(), id)
          .ifPresent(
              entry ->
                  form.settings(
                      part,
                      Literals.OPTIMIZER_TASK__SETTINGS,
                      task instanceof ComparisonTask ? id + "." : "",
                      entry));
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

  private void nulls(Form form, EObject owner, EReference holder) {
    list(form, owner, holder, "Null", ModelFactory.eINSTANCE::createNullSpec);
  }

  /** The choice is kept as an index, which outlasts the objects when the text is read again. */
  private void list(
      Form form, EObject owner, EReference holder, String noun, Supplier<EObject> create) {
    List<EObject> items = ListField.itemsOf(owner, holder);
    Consumer<EObject> choose =
        item -> {
          chosen.put(holder, items.indexOf(item));
          form.refreshPage();
        };
    Runnable add =
        () -> {
          chosen.put(holder, items.size());
          form.editing().edit(() -> items.add(create.get()));
        };
    new ListField(
            owner,
            holder,
            () -> items.stream().skip(chosen.getOrDefault(holder, 0)).findFirst(),
            choose)
        .addTo(form, new ListField.Addition(noun, add))
        .ifPresent(item -> form.otherFields(Part.of(item)));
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
