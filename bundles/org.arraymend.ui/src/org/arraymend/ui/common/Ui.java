package org.arraymend.ui.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.arraymend.study.run.Failure;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Small things that many parts need. */
public final class Ui {
  private Ui() {}

  /** Work on files, which may fail for reasons that the user can mend. */
  @FunctionalInterface
  public interface FileWork {
    void run() throws IOException, CoreException;
  }

  /** Runs on the display's thread, later; not at all once the workbench has closed. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /** Formats in the root locale. */
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** Shows text as it is: an ampersand marks no shortcut. */
  public static void setText(Label label, String text) {
    String plain = LegacyActionTools.escapeMnemonics(text);
    if (!plain.equals(label.getText())) {
      label.setText(plain);
    }
  }

  /** Does the work, or tells the user why not. Returns whether it was done. */
  public static boolean attempt(Shell shell, String title, FileWork work) {
    try {
      work.run();
      return true;
    } catch (IOException | CoreException e) {
      MessageDialog.openError(shell, title, e.getMessage());
    } catch (RuntimeException e) {
      MessageDialog.openError(shell, title, explain(e));
    }
    return false;
  }

  /** A sentence for the user. A fault of ours also goes to the log. */
  public static String explain(Throwable thrown) {
    Failure failure = Failure.of(thrown);
    if (failure.cause() == Failure.Cause.BUG) {
      ILog.get().error(failure.sentence(), thrown);
    }
    return Wording.onScreen(failure.sentence());
  }

  /** Asks where to save, and before replacing a file. */
  public static Optional<Path> askToSave(Shell shell, String title, Path suggestion) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
    dialog.setFileName(suggestion.getFileName().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a folder, which the user may also create. */
  public static Optional<Path> askForFolder(Shell shell, String title, Path start) {
    var dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a file that exists. */
  public static Optional<Path> askToOpen(Shell shell, String title, Path start) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
