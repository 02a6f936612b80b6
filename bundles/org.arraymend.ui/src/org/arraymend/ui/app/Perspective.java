package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.arraymend.ui.views.Views;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/** Files and the editor on the left; patterns above figures on the right. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.arraymend.ui.perspective";

  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = requireNonNull(given);
    String editors = layout.getEditorArea();
    fill(
        layout,
        layout.createFolder("charts", IPageLayout.RIGHT, 0.5f, editors),
        List.of(
            Views.PATTERN, Views.POLAR, Views.MAP, Views.SOLID, Views.WEIGHTS, Views.CONVERGENCE));
    fill(
        layout,
        layout.createFolder("figures", IPageLayout.BOTTOM, 0.64f, "charts"),
        List.of(
            Views.RESULTS,
            Views.TRADEOFF,
            Views.COMPARISON,
            Views.SWEEP,
            Views.BEAMS,
            Views.DIAGNOSIS,
            IPageLayout.ID_PROBLEM_VIEW));
    IFolderLayout notes = layout.createFolder("notes", IPageLayout.BOTTOM, 0.72f, editors);
    // A folder of placeholders takes no room. Only the Sirius editors need the properties.
    if (Platform.getBundle("org.eclipse.sirius.diagram.ui") == null) {
      notes.addPlaceholder(IPageLayout.ID_PROP_SHEET);
    } else {
      fill(layout, notes, List.of(IPageLayout.ID_PROP_SHEET));
    }
    notes.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    fill(
        layout,
        layout.createFolder("files", IPageLayout.LEFT, 0.26f, editors),
        List.of(IPageLayout.ID_PROJECT_EXPLORER));
    layout.addNewWizardShortcut("org.arraymend.ui.newStudy");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, List<String> views) {
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
