package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.session.Engine;
import org.arraymend.ui.session.Scratch;
import org.arraymend.ui.session.Worker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** What happens when the workbench starts and ends. */
final class Advisor extends WorkbenchAdvisor {
  /** The icons of the Problems view. The IDE's own application declares them, and we are not it. */
  private static final Map<String, String> PROBLEM_ICONS =
      Map.of(
          "IMG_OBJS_ERROR_PATH",
          "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH",
          "obj16/warn_tsk",
          "IMG_OBJS_INFO_PATH",
          "obj16/info_tsk",
          "IMG_ETOOL_PROBLEM_CATEGORY",
          "etool16/problem_category",
          "IMG_ETOOL_PROBLEMS_VIEW",
          "eview16/problems_view",
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
          "eview16/problems_view_error",
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
          "eview16/problems_view_warning",
          "IMG_ETOOL_PROBLEMS_VIEW_INFO",
          "eview16/problems_view_info");

  private final List<Path> files;
  private final List<String> notices;

  /** {@code notices} are sentences on plug-ins that could not be loaded. */
  Advisor(List<Path> files, List<String> notices) {
    this.files = files;
    this.notices = new ArrayList<>(notices);
  }

  @Override
  public void initialize(@Nullable IWorkbenchConfigurer given) {
    IWorkbenchConfigurer configurer = requireNonNull(given);
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    Scratch.clearAll();
    Bundle ide = FrameworkUtil.getBundle(IDE.class);
    PROBLEM_ICONS.forEach(
        (key, icon) ->
            configurer.declareImage(
                key,
                ImageDescriptor.createFromURL(ide.getEntry("icons/full/" + icon + ".svg")),
                true));
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icon.PROJECT.descriptor(), true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icon.PROJECT.descriptor(), true);
  }

  /** Where Sirius is installed, it must start on this thread: in a job, it deadlocks with it. */
  @Override
  public void preStartup() {
    Bundle diagrams = Platform.getBundle("org.eclipse.sirius.diagram.ui");
    try {
      if (diagrams != null) {
        diagrams.start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException e) {
      notices.add("Sirius cannot start: " + e.getMessage());
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(requireNonNull(configurer));
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    files.forEach(file -> Workspace.open(page, file));
    if (page.getEditorReferences().length == 0) {
      Welcome.open(page);
    }
    Workspace.refreshLater();
    notices.addAll(Engine.catalog().problems());
    if (!notices.isEmpty()) {
      window
          .getShell()
          .getDisplay()
          .asyncExec(
              () ->
                  MessageDialog.openWarning(
                      window.getShell(),
                      "Some plug-ins were skipped",
                      String.join("\n\n", notices)));
    }
  }

  @Override
  public void postShutdown() {
    Worker.cancelAll();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
