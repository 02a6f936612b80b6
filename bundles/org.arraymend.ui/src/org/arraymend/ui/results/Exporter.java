package org.arraymend.ui.results;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.engine.Result;
import org.arraymend.report.ResultFiles;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;
import org.arraymend.study.run.TaskFiles;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.StudySession;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Asks where results are to go, writes them so that no file is lost, and shows them. */
public final class Exporter {
  private final IWorkbenchPage page;
  private final Shell shell;
  private final StudySession session;

  public Exporter(IWorkbenchPage page, StudySession session) {
    this.page = page;
    this.session = session;
    shell = page.getWorkbenchWindow().getShell();
  }

  /** Asks for a file, or for a folder where the format has several. */
  public void askForWeights(Result result, WeightsFormat format) {
    Ui.attempt(
        shell,
        "The weights cannot be exported",
        () -> {
          Map<String, byte[]> files = format.files(result, session.order().orElseThrow().plan());
          Map<Path, byte[]> placed = new TreeMap<>();
          if (files.size() == 1) {
            files.forEach(
                (name, bytes) ->
                    Ui.askToSave(shell, "Export Weights", session.beside(name))
                        .ifPresent(file -> placed.put(file, bytes)));
          } else {
            Ui.askForFolder(
                    shell, "A Folder for " + String.join(", ", files.keySet()), session.folder())
                .ifPresent(
                    folder ->
                        files.forEach((name, bytes) -> placed.put(folder.resolve(name), bytes)));
          }
          write(placed);
        });
  }

  /** Asks for a folder, for what {@code --out} writes on the command line. */
  public void askForReport(Finished answer) {
    Ui.askForFolder(shell, "A Folder for the Report and Its Tables", session.folder())
        .filter(
            folder ->
                !Files.exists(folder.resolve("result.json"))
                    || MessageDialog.openConfirm(
                        shell, "Replace a Result", folder + " holds a result already. Replace it?"))
        .ifPresent(folder -> report(answer, folder));
  }

  /** Writes the report and its tables, says so, and offers to open it. */
  public void report(Finished answer, Path folder) {
    Ui.attempt(
        shell,
        "The report cannot be written",
        () -> {
          List<String> warnings = writeInBackground(answer, folder);
          Path report = folder.resolve(HtmlReport.FILE);
          List<Path> shown = new ArrayList<>(List.of(report));
          Stream.of(ResultFiles.WEIGHTS, ResultFiles.CHANNELS, "beams.csv", "lookup.csv")
              .map(folder::resolve)
              .filter(Files::exists)
              .forEach(shown::add);
          reveal(shown);
          offerToOpen(report, warnings);
        });
  }

  /**
   * Writes files, and shows them in the explorer. One that the study reads is refused before any is
   * written, and other content that was there is kept as a backup.
   */
  public void write(Map<Path, byte[]> files) throws CoreException {
    List<Path> inputs = new ArrayList<>();
    session.inspection().tasks().stream()
        .flatMap(task -> task.order().stream())
        .forEach(order -> inputs.addAll(TaskFiles.readBy(order.plan())));
    session.diagnosing().report().ifPresent(report -> inputs.add(report.file()));
    List<OutputFile> outputs =
        files.keySet().stream().map(file -> OutputFile.at(file, inputs)).toList();
    List<byte[]> contents = List.copyOf(files.values());
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < outputs.size(); k++) {
      outputs.get(k).write(FileContent.of(contents.get(k))).ifPresent(warnings::add);
    }
    reveal(List.copyOf(files.keySet()));
    if (!warnings.isEmpty()) {
      MessageDialog.openInformation(shell, "Exported", String.join("\n", warnings));
    }
  }

  private void reveal(List<Path> files) throws CoreException {
    List<IFile> known = new ArrayList<>();
    for (Path file : files) {
      known.add(Workspace.fileAt(file.toAbsolutePath()));
    }
    Workspace.refreshLater();
    if (!known.isEmpty()
        && page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget tree) {
      tree.selectReveal(new StructuredSelection(known));
    }
  }

  private void offerToOpen(Path report, List<String> warnings) {
    String message =
        Stream.concat(
                Stream.of("The report and its tables are in " + report.getParent() + "."),
                warnings.stream())
            .collect(Collectors.joining("\n\n"));
    int kind = warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING;
    int choice =
        MessageDialog.open(
            kind, shell, "The report is written", message, SWT.NONE, "&Open the Report", "&Close");
    if (choice == 0 && !Program.launch(report.toString())) {
      MessageDialog.openError(
          shell,
          "The report cannot be opened",
          "No browser is set up for HTML files. Open " + report + " in one.");
    }
  }

  private static List<String> writeInBackground(Finished answer, Path folder) throws IOException {
    List<String> warnings = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Writing the report", IProgressMonitor.UNKNOWN);
                warnings.addAll(answer.write(folder));
              });
    } catch (InvocationTargetException e) {
      throw new IOException(Ui.explain(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("It was interrupted.", e);
    }
    return warnings;
  }
}
