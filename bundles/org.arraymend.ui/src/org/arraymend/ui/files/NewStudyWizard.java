package org.arraymend.ui.files;

import static java.util.Objects.requireNonNull;
import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;

/** Asks for a file, an array and its healthy weights, and opens the new study. */
public final class NewStudyWizard extends Wizard implements INewWizard {
  private final NewStudyPage page = new NewStudyPage();
  private Optional<IWorkbenchWindow> window = Optional.empty();

  public static void open(IWorkbenchWindow window) {
    var wizard = new NewStudyWizard();
    wizard.init(
        window.getWorkbench(),
        window.getSelectionService().getSelection() instanceof IStructuredSelection chosen
            ? chosen
            : StructuredSelection.EMPTY);
    var dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Study");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    window = Optional.of(requireNonNull(workbench).getActiveWorkbenchWindow());
    if (selection != null && selection.getFirstElement() instanceof IResource chosen) {
      IResource folder = chosen instanceof IFile ? chosen.getParent() : chosen;
      if (!Workspace.holdsLinks(folder) && folder.getLocation() != null) {
        page.suggest(folder.getLocation().toPath());
      }
    }
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path file = page.file();
    return Ui.attempt(
        getShell(),
        "The study cannot be created",
        () -> {
          page.requireValid();
          if (file.startsWith(NewStudyPage.usualFolder())) {
            Workspace.project(Workspace.STUDIES);
          }
          require(!Files.exists(file), "%s exists already.", file);
          StudyFiles.save(page.study(), page.folder(), file);
          Workspace.open(window.orElseThrow().getActivePage(), file);
        });
  }
}
