package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.arraymend.model.Study;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.session.ForeignStudy;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.modelingproject.AbstractRepresentationsFileJob;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.tools.api.project.ModelingProjectManager;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A fresh copy of the example project for each test, which fails if an error is logged. */
final class Example implements BeforeEachCallback, AfterEachCallback {
  static final String STUDY = "Study";
  static final String APERTURE = "Aperture of corner-module";
  static final String FAILURES = "Failures";
  static final String NULLS = "Nulls";
  static final String MASKS = "Masks";
  static final String TASKS = "Tasks";

  private static int copies;

  private final IProject project =
      ResourcesPlugin.getWorkspace().getRoot().getProject("example-" + ++copies);
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          logged.add(status.toString());
        }
      };

  @Override
  public void beforeEach(@Nullable ExtensionContext context) throws CoreException, IOException {
    Platform.addLogListener(log);
    // Views repaint after every edit, so a test opens those that it looks at.
    Stream.of(Screen.page().getViewReferences()).forEach(Screen.page()::hideView);
    Path copy = Platform.getLocation().append(project.getName()).toPath();
    Files.createDirectories(copy);
    Path root = Path.of(System.getProperty("arraymend.root"));
    try (Stream<Path> files = Files.list(root.resolve("examples/sirius"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    project.create(null);
    project.open(null);
    load();
  }

  @Override
  public void afterEach(@Nullable ExtensionContext context) throws CoreException {
    close();
    Platform.removeLogListener(log);
    project.delete(true, true, null);
    assertEquals(List.of(), logged);
  }

  IProject project() {
    return project;
  }

  Session session() {
    return SessionManager.INSTANCE.getExistingSession(representationsFile());
  }

  Study study() {
    return (Study) session().getSemanticResources().iterator().next().getContents().getFirst();
  }

  Path file() {
    return project.getFile("panel.study").getLocation().toPath();
  }

  /** Edits the study's file as another program would. */
  void rewrite(String text, String replacement) throws IOException, CoreException {
    Files.writeString(file(), Files.readString(file()).replace(text, replacement));
    project.refreshLocal(IResource.DEPTH_ONE, null);
  }

  Collection<DRepresentationDescriptor> representations() {
    return DialectManager.INSTANCE.getAllRepresentationDescriptors(session());
  }

  DialectEditor open(String name) {
    DRepresentationDescriptor descriptor =
        representations().stream().filter(d -> d.getName().equals(name)).findFirst().orElseThrow();
    var editor =
        (DialectEditor)
            DialectUIManager.INSTANCE.openEditor(
                session(), descriptor.getRepresentation(), new NullProgressMonitor());
    Screen.settle();
    return editor;
  }

  void saveAndReopen() {
    session().save(new NullProgressMonitor());
    close();
    load();
  }

  CommandStack stack() {
    return session().getTransactionalEditingDomain().getCommandStack();
  }

  void execute(Command command) {
    assertTrue(command.canExecute(), "The tool refuses");
    stack().execute(command);
    Screen.settle();
  }

  void edit(Command command) {
    edit(() -> execute(command));
  }

  /** The gesture must change the study and leave it valid; undo and redo must be exact. */
  void edit(Runnable gesture) {
    String before = StudyFiles.text(study());
    gesture.run();
    Screen.settle();
    String after = StudyFiles.text(study());
    assertNotEquals(before, after);
    Diagnostic verdict = Diagnostician.INSTANCE.validate(study());
    assertTrue(verdict.getSeverity() < Diagnostic.ERROR, verdict::toString);
    stack().undo();
    Screen.settle();
    assertEquals(before, StudyFiles.text(study()));
    stack().redo();
    Screen.settle();
    assertEquals(after, StudyFiles.text(study()));
  }

  private URI representationsFile() {
    return URI.createPlatformResourceURI(project.getName() + "/representations.aird", true);
  }

  /**
   * In Sirius's own job, which the explorer may have started already. The session is open before
   * that job opens the study diagram, which would then displace the test's editor.
   */
  void load() {
    ModelingProjectManager.INSTANCE.loadAndOpenRepresentationsFile(representationsFile());
    Screen.await("the project", () -> session() != null && session().isOpen());
    Screen.await(
        "the study diagram",
        () -> Job.getJobManager().find(AbstractRepresentationsFileJob.FAMILY).length == 0);
    // Or else the charts would correct the array after every edit.
    ForeignStudy.sessionOf(study()).setLive(false);
  }

  void close() {
    Screen.page().closeAllEditors(false);
    Screen.settle();
    session().close(new NullProgressMonitor());
    Screen.settle();
  }
}
