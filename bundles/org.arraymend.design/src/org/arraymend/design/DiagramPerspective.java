package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import org.arraymend.ui.views.Views;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/** A wide editor above the charts, with the properties beside it. */
public final class DiagramPerspective implements IPerspectiveFactory {
  private static final String MODEL_EXPLORER = "org.eclipse.sirius.ui.tools.views.model.explorer";

  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = requireNonNull(given);
    String editors = layout.getEditorArea();
    fill(layout, layout.createFolder("files", IPageLayout.LEFT, 0.26f, editors), MODEL_EXPLORER);
    fill(
        layout,
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.36f, "files"),
        IPageLayout.ID_PROP_SHEET,
        IPageLayout.ID_PROBLEM_VIEW);
    fill(
        layout,
        layout.createFolder("charts", IPageLayout.BOTTOM, 0.58f, editors),
        Views.PATTERN,
        Views.POLAR,
        Views.MAP,
        Views.WEIGHTS,
        Views.CONVERGENCE);
    fill(
        layout,
        layout.createFolder("figures", IPageLayout.RIGHT, 0.52f, "charts"),
        Views.RESULTS,
        Views.TRADEOFF,
        Views.COMPARISON,
        Views.SWEEP);
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
