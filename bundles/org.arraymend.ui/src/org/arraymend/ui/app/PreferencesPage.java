package org.arraymend.ui.app;

import org.arraymend.core.array.Layout;
import org.arraymend.ui.common.Preferences;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;

/** The one page of the Preferences dialog. */
final class PreferencesPage extends FieldEditorPreferencePage {
  private PreferencesPage() {
    super("ArrayMend", GRID);
    setPreferenceStore(Preferences.store());
  }

  /** The platform's own dialog would add pages for programmers. */
  static void open(IWorkbenchWindow window) {
    var pages = new PreferenceManager();
    pages.addToRoot(new PreferenceNode("org.arraymend.ui", new PreferencesPage()));
    if (new PreferenceDialog(window.getShell(), pages).open() == Window.OK) {
      ActiveStudy.of(window).session().ifPresent(StudySession::reinspect);
    }
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            Preferences.LIVE, "Open studies with &Live on", getFieldEditorParent()));
    var most =
        new IntegerFieldEditor(
            Preferences.MOST_LIVE_ELEMENTS, "Most &elements for Live", getFieldEditorParent());
    most.setValidRange(1, Layout.MAX_ELEMENTS);
    addField(most);
    addField(
        new BooleanFieldEditor(
            Preferences.LATTICE_NUMBERS,
            "&Number the aperture's rows and columns",
            getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Preferences.SUBARRAY_OUTLINES, "Outline its &subarrays", getFieldEditorParent()));
  }
}
