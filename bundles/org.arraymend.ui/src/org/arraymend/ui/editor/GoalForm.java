package org.arraymend.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Aperture;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.forms.ListField;
import org.arraymend.ui.forms.Part;
import org.arraymend.ui.forms.Relevance;
import org.arraymend.ui.session.StudySession;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The goal, the mask, the nulls and the limits that hold for the chosen task. */
final class GoalForm {
  private static final double FIRST_LIMIT_DB = -25;

  private final StudySession session;
  private final Lists lists = new Lists();

  GoalForm(StudySession session) {
    this.session = session;
  }

  void fill(Form form, Study study) {
    // A default run is made anew for each question, and has nothing of its own.
    Optional<Task> task = form.watch(() -> session.task().filter(study.getTasks()::contains));
    form.heading("Goal");
    form.note(
        "Without a beamwidth, the target level is restored at the least cost. With one, the level is made as low as it can be.");
    form.otherFields(inForce(form, study, task, Literals.STUDY__GOAL, Literals.TASK__GOAL));
    form.heading("Mask");
    form.note(
        "A preset, a file or rows. With a mask, the margin to it is made as large as it can be, in place of a target level.");
    mask(form, inForce(form, study, task, Literals.STUDY__MASK, Literals.TASK__MASK));
    form.heading("Nulls");
    lists.add(form, study, Literals.STUDY__NULLS, "Null", ModelFactory.eINSTANCE::createNullSpec);
    if (task.isPresent()
        && form.watch(() -> study.getTasks().size() > 1 || !task.get().getNulls().isEmpty())) {
      form.heading("Nulls of " + form.watch(() -> quoted(task.get())) + " alone");
      lists.add(
          form,
          task.get(),
          Literals.TASK__NULLS,
          "Null of this task",
          ModelFactory.eINSTANCE::createNullSpec);
    }
    form.heading("Hardware limits");
    form.otherFields(inForce(form, study, task, Literals.STUDY__LIMITS, Literals.TASK__LIMITS));
    form.heading("Tolerances");
    form.otherFields(Part.in(study, Literals.STUDY__TOLERANCES));
  }

  /** The task's own part, or else the study's; with a switch between them that says which it is. */
  private static Part inForce(
      Form form, Study study, Optional<Task> task, EReference shared, EReference own) {
    Optional<Part> ofTask = Optional.empty();
    if (task.isPresent()
        && form.watch(() -> study.getTasks().size() > 1 || task.get().eIsSet(own))) {
      ofTask =
          form.override(
              "For " + form.watch(() -> quoted(task.get())) + " alone",
              task.get(),
              own,
              () -> Optional.ofNullable((EObject) study.eGet(shared)));
    }
    String apart =
        form.watch(
            () ->
                study.getTasks().stream()
                    .filter(other -> other.eIsSet(own))
                    .map(GoalForm::quoted)
                    .collect(Collectors.joining(", ")));
    if (ofTask.isEmpty() && !apart.isEmpty()) {
      form.note("For every task but " + apart + ".");
    }
    return ofTask.orElse(Part.in(study, shared));
  }

  private void mask(Form form, Part mask) {
    form.fields(
        mask, Literals.MASK_SPEC__PRESET, Literals.MASK_SPEC__TOLERANCE, Literals.MASK_SPEC__FILE);
    form.otherFields(mask);
    List<EAttribute> columns = new ArrayList<>(Literals.MASK_ROW.getEAttributes());
    if (form.watch(() -> ((MaskSpec) mask.current()).getAxis()) != MaskAxis.THETA_PHI) {
      columns.remove(Literals.MASK_ROW__PHI);
    }
    lists
        .field(form, mask, Literals.MASK_SPEC__ROWS)
        .withColumns(columns)
        .ordered()
        .addTo(
            form,
            new ListField.Addition(
                "Row", () -> form.editing().edit(() -> addRow((MaskSpec) mask.writable()))))
        .ifPresent(row -> form.otherFields(Part.of(row)));
  }

  /** Repeats the chosen row. A limit needs two rows, so the first comes with a second. */
  private void addRow(MaskSpec mask) {
    List<MaskRow> rows = mask.getRows();
    if (rows.isEmpty()) {
      Stream.of(pastMainLobeDeg(), 180.0)
          .forEach(
              angle -> {
                MaskRow row = ModelFactory.eINSTANCE.createMaskRow();
                row.setAngle(angle);
                row.setUpper(FIRST_LIMIT_DB);
                rows.add(row);
              });
      List.of(Literals.MASK_SPEC__AXIS, Literals.MASK_SPEC__SCALE).forEach(mask::eUnset);
      lists.choose(Literals.MASK_SPEC__ROWS, 0);
    } else {
      int index = lists.index(Literals.MASK_SPEC__ROWS, rows.size());
      rows.add(index + 1, EcoreUtil.copy(rows.get(index)));
      lists.choose(Literals.MASK_SPEC__ROWS, index + 1);
    }
    Relevance.follow(mask, Literals.MASK_SPEC__ROWS);
  }

  /** Twice the angle of a uniform aperture's first null, which leaves room for a taper. */
  private double pastMainLobeDeg() {
    double width =
        session
            .inspection()
            .aperture()
            .map(Aperture::layout)
            .map(layout -> layout.extent(layout.frame().first()))
            .orElse(8.0);
    return Math.ceil(Math.toDegrees(Math.asin(Math.min(0.85, 2 / width))));
  }

  private static String quoted(Task task) {
    return "“" + Studies.nameOf(task) + "”";
  }
}
