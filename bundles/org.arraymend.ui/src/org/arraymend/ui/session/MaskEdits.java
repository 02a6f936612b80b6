package org.arraymend.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskScale;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The changes that the plots make to the chosen task's mask: its own, or else the study's. Each is
 * one step for Undo.
 */
public final class MaskEdits {
  private final StudySession session;
  private final BiConsumer<String, Runnable> editor;

  MaskEdits(StudySession session, BiConsumer<String, Runnable> editor) {
    this.session = session;
    this.editor = editor;
  }

  /** The mask that holds for the chosen task. */
  public Optional<MaskSpec> current() {
    return session.task().flatMap(task -> Studies.maskOf(session.study().orElseThrow(), task));
  }

  /** Makes these the mask's rows, in place of its file, preset or rows. */
  public void setRows(String change, MaskTable table) {
    boolean fromBroadside =
        table.angle() == MaskTable.Angle.THETA
            && session.study().orElseThrow().getAngles() == AngleConvention.BROADSIDE;
    List<MaskTable.Row> rows = fromBroadside ? table.rows().reversed() : table.rows();
    replace(
        change,
        spec -> {
          MaskAxis axis = MaskAxis.valueOf(table.angle().name());
          if (axis != spec.getAxis()) {
            spec.setAxis(axis);
          }
          if (table.inDbi()) {
            spec.setScale(MaskScale.DBI);
          }
          for (MaskTable.Row row : rows) {
            MaskRow copy = ModelFactory.eINSTANCE.createMaskRow();
            copy.setAngle(tidy(fromBroadside ? 90 - row.angleDeg() : row.angleDeg()));
            if (table.angle() == MaskTable.Angle.THETA_PHI) {
              copy.setPhi(row.phiDeg());
            }
            row.upperDb().ifPresent(db -> copy.setUpper(tidy(db)));
            row.lowerDb().ifPresent(db -> copy.setLower(tidy(db)));
            spec.getRows().add(copy);
          }
        });
  }

  public void setPreset(MaskPreset preset) {
    replace("Choose a Mask", spec -> spec.setPreset(preset));
  }

  public void remove() {
    current().ifPresent(spec -> editor.accept("Remove the Mask", () -> EcoreUtil.remove(spec)));
  }

  /** Empties the mask and fills it anew. It keeps its place, and so any comment on it. */
  private void replace(String change, Consumer<MaskSpec> fill) {
    Study study = session.study().orElseThrow();
    Optional<MaskSpec> known =
        session.task().map(Task::getMask).or(() -> Optional.ofNullable(study.getMask()));
    editor.accept(
        change,
        () -> {
          MaskSpec spec = known.orElseGet(ModelFactory.eINSTANCE::createMaskSpec);
          spec.eClass().getEStructuralFeatures().forEach(spec::eUnset);
          fill.accept(spec);
          if (known.isEmpty()) {
            study.setMask(spec);
          }
        });
  }

  /** Without the last digits that a subtraction leaves. */
  private static double tidy(double value) {
    return Math.round(value * 1e6) / 1e6 + 0.0;
  }
}
