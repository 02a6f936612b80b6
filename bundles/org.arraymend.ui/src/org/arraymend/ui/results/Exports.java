package org.arraymend.ui.results;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.engine.Result;
import org.arraymend.store.AtomicFiles;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.session.Worker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Asks where results are to go, and writes them. */
public final class Exports {
  private Exports() {}

  /** One file of weights. */
  public static void weights(
      Shell shell, StudySession session, Result result, WeightsFormat format) {
    Ui.attempt(
        shell,
        "The weights cannot be exported",
        () -> {
          String text = format.text(result, session.order().orElseThrow().plan());
          Ui.askToSave(shell, "Export Weights", session.beside(format.fileName()))
              .ifPresent(file -> AtomicFiles.write(file, text));
        });
  }

  /** A folder with what {@code --out} writes on the command line. */
  public static void report(Shell shell, StudySession session, Finished answer) {
    Ui.askForFolder(shell, "A Folder for the Report and Its Tables", session.folder())
        .filter(
            folder ->
                !Files.exists(folder.resolve("result.json"))
                    || MessageDialog.openConfirm(
                        shell, "Replace a Result", folder + " holds a result already. Replace it?"))
        .ifPresent(
            folder ->
                Ui.attempt(
                    shell, "The report cannot be written", () -> write(shell, answer, folder)));
  }

  private static void write(Shell shell, Finished answer, Path folder) throws IOException {
    List<String> warnings = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Writing the report", IProgressMonitor.UNKNOWN);
                warnings.addAll(answer.write(folder));
              });
      if (!warnings.isEmpty()) {
        MessageDialog.openWarning(shell, "The report is written", String.join("\n", warnings));
      }
      Workspace.refreshLater();

    } catch (InvocationTargetException e) {
      throw new IOException(Worker.explain(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
