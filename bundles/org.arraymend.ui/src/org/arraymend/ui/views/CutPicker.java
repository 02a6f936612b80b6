package org.arraymend.ui.views;

import java.util.List;
import org.arraymend.ui.common.Picker;
import org.arraymend.ui.session.CutChoice;
import org.arraymend.ui.session.CutChoice.Kind;
import org.arraymend.ui.session.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** Chooses the session's cut, which all its views share. */
final class CutPicker {
  private final ViewFrame frame;
  private final Picker<Kind> kind;
  private final Spinner phi;
  private boolean showing;

  CutPicker(Composite parent, ViewFrame frame) {
    this.frame = frame;
    kind = new Picker<>(parent, List.of(Kind.values()), Kind::label, this::choose);
    phi = new Spinner(parent, SWT.BORDER | SWT.WRAP);
    phi.setValues(0, 0, 3599, 1, 50, 150);
    phi.setToolTipText("φ of the cut, in degrees");
    phi.addListener(SWT.Selection, event -> choose());
  }

  void show(Scene scene, CutChoice choice) {
    showing = true;
    kind.show(choice.kind());
    int tenths = (int) Math.round(10 * choice.phiDeg());
    if (phi.getSelection() != tenths) {
      phi.setSelection(tenths);
    }
    showing = false;
    kind.control().setVisible(CutChoice.matters(scene));
    phi.setVisible(CutChoice.matters(scene) && choice.kind() == Kind.AT_PHI);
  }

  private void choose() {
    if (!showing) {
      frame
          .session()
          .ifPresent(s -> s.chooseCut(new CutChoice(kind.value(), phi.getSelection() / 10.0)));
    }
  }
}
