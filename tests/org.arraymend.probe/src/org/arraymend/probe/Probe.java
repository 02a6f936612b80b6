package org.arraymend.probe;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.eclipse.ui.ide.IDE;

/**
 * Prints the menus and the views that the workbench offers, and closes it. Where the property
 * {@code probe.study} names a file, it also opens that in our perspective.
 */
public final class Probe implements IStartup {
  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> look(workbench));
  }

  private static void look(IWorkbench workbench) {
    try {
      IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
      print("menu", window.getShell().getMenuBar());
      Stream.of(workbench.getViewRegistry().getViews())
          .filter(view -> !WorkbenchActivityHelper.filterItem(view))
          .map(view -> "view " + view.getId())
          .sorted()
          .forEach(System.out::println);
      String study = System.getProperty("probe.study");
      if (study != null) {
        open(window, Path.of(study));
      }
    } catch (WorkbenchException e) {
      throw new IllegalStateException(e);
    } finally {
      workbench.close();
    }
  }

  private static void open(IWorkbenchWindow window, Path study) throws WorkbenchException {
    IEditorPart editor =
        IDE.openEditorOnFileStore(
            window.getWorkbench().showPerspective("org.arraymend.ui.perspective", window),
            EFS.getLocalFileSystem().getStore(study.toUri()));
    System.out.println("editor " + editor.getClass().getName());
    print("our menu", window.getShell().getMenuBar());
  }

  private static void print(String path, Menu menu) {
    // A menu is filled only when it is about to show.
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      // Eclipse adds or drops an entry's ellipsis once the active view has set its own action.
      String entry = path + " > " + item.getText().replace("&", "").replace("...", "");
      System.out.println(entry);
      if (item.getMenu() != null) {
        print(entry, item.getMenu());
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
  }
}
