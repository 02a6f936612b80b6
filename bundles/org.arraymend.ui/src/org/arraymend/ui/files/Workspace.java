package org.arraymend.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.progress.UIJob;

/**
 * Gives any file a place in the workspace, which the explorer and the Problems view need. A file
 * from elsewhere stays where it is, and gets a link.
 */
public final class Workspace {
  private static final String EDITOR = "org.arraymend.ui.studyEditor";
  static final String STUDIES = "Studies";
  private static final String LINKS = "Opened";

  private Workspace() {}

  /** Asks for a study and opens it. */
  public static void askToOpen(IWorkbenchWindow window) {
    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open Study");
    dialog.setFilterExtensions("*.study", "*");
    dialog.setFilterNames("Studies", "All files");
    String chosen = dialog.open();
    if (chosen != null) {
      open(window.getActivePage(), Path.of(chosen));
    }
  }

  /** Opens a file in its own editor, or else as a study; or tells the user why not. */
  public static void open(IWorkbenchPage page, Path path) {
    Ui.attempt(
        page.getWorkbenchWindow().getShell(),
        "The study cannot be opened",
        () -> {
          IFile file = fileAt(path);
          if (path.toString().endsWith(StudyFiles.EXTENSION)
              || !(IDE.getDefaultEditor(file) instanceof IEditorDescriptor other)
              || other.getId().equals(EditorsUI.DEFAULT_TEXT_EDITOR_ID)
              || !other.isInternal()) {
            page.openEditor(
                new FileEditorInput(file),
                EDITOR,
                true,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
          } else {
            // Under the workspace's rule, or Sirius would load a project twice: here and in a job.
            ICoreRunnable opening = monitor -> IDE.openEditor(page, file, other.getId());
            Job job = UIJob.create("Opening " + file.getName(), opening);
            job.setRule(root());
            job.schedule();
          }
          if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget tree) {
            tree.selectReveal(new StructuredSelection(file));
          }
        });
  }

  /** The workspace's file for one that exists on the disk. */
  public static IFile fileAt(Path path) throws CoreException {
    importProjectOf(path);
    for (IFile known : root().findFilesForLocationURI(path.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        return known;
      }
    }
    List<IFile> made = new ArrayList<>();
    ICoreRunnable linking = monitor -> made.add(linkTo(path));
    root().getWorkspace().run(linking, null);
    return made.getFirst();
  }

  private static IFile linkTo(Path path) throws CoreException {
    IProject links = project(LINKS);
    String name = path.getFileName().toString();
    IFile link = links.getFile(name);
    for (int copy = 2; link.exists(); copy++) {
      // A second file of one name keeps that name, in a folder.
      IFolder folder = links.getFolder("more " + copy);
      if (!folder.exists()) {
        folder.create(IResource.VIRTUAL, true, null);
      }
      link = folder.getFile(name);
    }
    link.createLink(IPath.fromPath(path), IResource.NONE, null);
    return link;
  }

  /**
   * Catches up with the disk, drops links to files that are gone, and gives a new workspace a
   * project.
   */
  public static void refreshLater() {
    ICoreRunnable refresh =
        monitor -> {
          IProject links = root().getProject(LINKS);
          if (root().getProjects().length == 0) {
            project(STUDIES);
          }
          if (links.isOpen()) {
            prune(links);
          }
          root().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        };
    Job job = Job.createSystem("Refreshing the workspace", refresh);
    // Or else it could prune a folder that another refresh is reading, or that awaits its link.
    job.setRule(root());
    job.schedule();
  }

  private static void prune(IContainer links) throws CoreException {
    for (IResource link : links.members()) {
      if (link instanceof IFolder folder && folder.isVirtual()) {
        prune(folder);
        if (folder.members().length == 0) {
          folder.delete(true, null);
        }
      } else if (link.isLinked() && !Files.exists(link.getLocation().toPath())) {
        link.delete(true, null);
      }
    }
  }

  /** A folder with a .project file, such as a modelling project, comes in whole. */
  private static void importProjectOf(Path file) throws CoreException {
    Path marker = file.resolveSibling(IProjectDescription.DESCRIPTION_FILE_NAME);
    if (Files.isRegularFile(marker) && root().findFilesForLocationURI(marker.toUri()).length == 0) {
      IProjectDescription description =
          root().getWorkspace().loadProjectDescription(IPath.fromPath(marker));
      IProject project = root().getProject(description.getName());
      if (!project.exists()
          && root()
              .getWorkspace()
              .validateProjectLocationURI(project, description.getLocationURI())
              .isOK()) {
        project.create(description, null);
        project.open(null);
      }
    }
  }

  /** Creates and opens the project where need be. */
  static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  static boolean holdsLinks(IResource folder) {
    return root().getProject(LINKS).equals(folder.getProject());
  }

  static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
