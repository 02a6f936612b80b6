package org.arraymend.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.study.Aperture;
import org.arraymend.ui.aperture.ApertureDrawing;
import org.arraymend.ui.aperture.Face;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Picker;
import org.arraymend.ui.common.Preferences;
import org.arraymend.ui.forms.Editing;
import org.arraymend.ui.forms.FormPage;
import org.arraymend.ui.forms.Page;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.results.Exporter;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** The picture of the elements, above the form of the scenarios. */
final class AperturePage implements Page {
  private final StudySession session;
  private final SashForm sash;
  private final ApertureDrawing drawing;
  private final Picker<Scene.Stage> stage;
  private final Picker<Boolean> byPhase;
  private final FormPage form;
  private Optional<Face> face = Optional.empty();
  private Scene.Stage wanted = Scene.Stage.CORRECTED;

  AperturePage(Composite parent, IWorkbenchPage page, StudySession session, Editing editing) {
    this.session = session;
    sash =
        new SashForm(parent, SWT.VERTICAL) {
          /**
           * So that the arrow keys work on the elements at once, and not on the picker above them.
           */
          @Override
          public boolean setFocus() {
            return drawing.control().setFocus();
          }
        };
    sash.setBackground(Palette.GRID);
    var panel =
        new FigurePanel<>(
            sash,
            ApertureDrawing::new,
            "Click, drag, or use the arrows and Space to fail and restore.",
            () -> session.beside("aperture"));
    panel.writeWith((file, bytes) -> new Exporter(page, session).write(Map.of(file, bytes)));
    drawing = panel.figure();
    stage =
        new Picker<>(
            panel.options(),
            List.of(Scene.Stage.values()).reversed(),
            Scene.Stage::label,
            this::chooseStage);
    byPhase =
        new Picker<>(
            panel.options(),
            List.of(false, true),
            phase -> phase ? "Phase" : "Amplitude",
            this::refresh);
    drawing.onPick(numbers -> panel.attempt(() -> session.edits().toggle(numbers)));
    form = new FormPage(sash, editing, new StudyForms(session)::scenarios);
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public void refresh() {
    drawing.show(
        session
            .inspection()
            .aperture()
            .filter(known -> session.study().isPresent())
            .map(this::content));
    form.refresh();
  }

  @Override
  public Optional<String> refusal() {
    return form.refusal();
  }

  @Override
  public void discardRefused() {
    form.discardRefused();
  }

  private void chooseStage() {
    wanted = stage.value();
    refresh();
  }

  private ApertureDrawing.Content content(Aperture aperture) {
    Optional<Scene.Drive> drive = session.scene().map(scene -> scene.upTo(wanted));
    // The picker names what is drawn, which is an earlier stage until the wanted one exists.
    stage.show(drive.map(Scene.Drive::stage).orElse(Scene.Stage.HEALTHY));
    Layout layout = drive.map(Scene.Drive::layout).orElse(aperture.layout());
    if (face.filter(known -> known.layout() == layout).isEmpty()) {
      boolean wasLine = face.map(Face::isLine).orElse(false);
      boolean first = face.isEmpty();
      face = Optional.of(new Face(layout));
      if (first || wasLine != face.get().isLine()) {
        sash.setWeights(face.get().isLine() ? new int[] {45, 55} : new int[] {70, 30});
      }
    }
    Map<Integer, Fault> faults = new HashMap<>();
    session.faults().forEach(fault -> faults.put(fault.index(), fault));
    IPreferenceStore preferences = Preferences.store();
    return new ApertureDrawing.Content(
        face.orElseThrow(),
        faults,
        drive.map(Scene.Drive::weights),
        drive.map(shown -> shown.stage().label()).orElse("No"),
        byPhase.value(),
        preferences.getBoolean(Preferences.SUBARRAY_OUTLINES)
                && aperture.layout().size() == layout.size()
            ? aperture.subarrays()
            : List.of(),
        preferences.getBoolean(Preferences.LATTICE_NUMBERS));
  }
}
