package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import org.arraymend.ui.views.Views;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/** A wide editor above the properties, the charts and the results. */
public final class DiagramPerspective implements IPerspectiveFactory {
  private static final String MODEL_EXPLORER = "org.eclipse.sirius.ui.tools.views.model.explorer";

  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = requireNonNull(given);
    String editors = layout.getEditorArea();
    fill(
        layout,
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.58f, editors),
        IPageLayout.ID_PROP_SHEET,
        IPageLayout.ID_PROBLEM_VIEW);
    fill(
        layout,
        layout.createFolder("charts", IPageLayout.RIGHT, 0.38f, "properties"),
        Views.PATTERN,
        Views.POLAR,
        Views.MAP,
        Views.SOLID,
        Views.WEIGHTS,
        Views.CONVERGENCE);
    fill(
        layout,
        layout.createFolder("figures", IPageLayout.RIGHT, 0.5f, "charts"),
        Views.RESULTS,
        Views.BEAMS,
        Views.TRADEOFF,
        Views.COMPARISON,
        Views.SWEEP);
    fill(layout, layout.createFolder("files", IPageLayout.LEFT, 0.2f, editors), MODEL_EXPLORER);
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
