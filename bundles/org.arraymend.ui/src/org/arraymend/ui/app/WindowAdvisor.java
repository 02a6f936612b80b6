package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.PartChanges;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.jspecify.annotations.Nullable;

/** Sizes the window, and keeps the active study's name in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "ArrayMend";

  private final IPropertyListener onRename = (part, property) -> updateTitle();

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer configurer) {
    return new Menus(requireNonNull(configurer));
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1200)));
    // On a low screen the plots need the room, and the menus hold all that the toolbar does.
    configurer.setShowCoolBar(screen.height > 800);
    configurer.setShowPerspectiveBar(false);
    configurer.setShowProgressIndicator(true);
    configurer.setTitle(PRODUCT);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    window.getShell().setImage(Icon.LOGO.image());
    window.getPartService().addPartListener(new PartChanges(this::updateTitle));
    updateTitle();
  }

  private void updateTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    if (editor == null || editor instanceof Welcome) {
      getWindowConfigurer().setTitle(PRODUCT);
    } else {
      editor.addPropertyListener(onRename);
      getWindowConfigurer().setTitle(editor.getTitle() + " - " + PRODUCT);
    }
  }
}
