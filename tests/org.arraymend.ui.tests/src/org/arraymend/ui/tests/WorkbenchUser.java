package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.find;
import static org.arraymend.ui.tests.Screen.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.arraymend.study.Plan;
import org.arraymend.ui.aperture.ApertureDrawing;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.session.Worker;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What tests do with studies. A test fails if it leaves anything in the error log. */
abstract class WorkbenchUser {
  /** A Chebyshev line with three dead elements. */
  static final String LINE =
      """
      <array shape="linear" elements="32"/>
      <!-- A comment that must stay. -->
      <excitation taper="chebyshev"><setting name="sll" value="30"/></excitation>
      <scenario name="storm" failed="1,2,9"/>
      """;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  Path folder = Path.of("");

  @BeforeEach
  void watchTheLog(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    Platform.addLogListener(listener);
    act(() -> page().closeAllEditors(false));
  }

  @AfterEach
  void closeAndCheckTheLog() throws IOException {
    act(
        () ->
            Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(Shell::isVisible)
                .forEach(Shell::close));
    act(() -> page().closeAllEditors(false));
    await("every run to end", () -> Job.getJobManager().find(Worker.class).length == 0);
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged);
    Path log = Platform.getLogFileLocation().toPath();
    String sinceStart = Files.exists(log) ? Files.readString(log) : "";
    // The test harness notes its own start there.
    assertTrue(
        sinceStart
            .lines()
            .noneMatch(line -> line.startsWith("!ENTRY") && !line.contains("tycho.surefire")),
        sinceStart);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static String study(String content) {
    return "<study version=\"1\">\n" + content + "</study>\n";
  }

  Path open(String content) throws IOException {
    return open(Files.writeString(folder.resolve("test.study"), study(content)));
  }

  static Path open(Path file) {
    act(() -> Workspace.open(page(), file));
    return file;
  }

  static StudySession session() {
    return get(() -> page().getActiveEditor().getAdapter(StudySession.class));
  }

  static boolean isDirty() {
    return get(() -> page().getActiveEditor().isDirty());
  }

  /** The editor's text, saved or not. */
  static String text() {
    return get(
        () ->
            page()
                .getActiveEditor()
                .getAdapter(AbstractTextEditor.class)
                .getAdapter(ITextViewer.class)
                .getDocument()
                .get());
  }

  /** Chooses an entry of the menu bar, and does not wait for what it does. */
  static void menu(String title, String entry) {
    MenuItem item =
        find(
            entry,
            () ->
                entries(title).stream()
                    .filter(one -> one.isEnabled() && Screen.plain(one.getText()).startsWith(entry))
                    .findFirst());
    Screen.begin(() -> item.notifyListeners(SWT.Selection, new Event()));
    act(() -> {});
  }

  /** Call it on the display's thread. */
  static List<MenuItem> entries(String title) {
    Menu menu =
        Stream.of(page().getWorkbenchWindow().getShell().getMenuBar().getItems())
            .filter(item -> Screen.plain(item.getText()).equals(title))
            .findFirst()
            .orElseThrow()
            .getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
    return List.of(menu.getItems());
  }

  static void show(String view) {
    get(() -> page().showView(view, null, IWorkbenchPage.VIEW_ACTIVATE));
    act(() -> Optional.ofNullable(page().getActiveEditor()).ifPresent(page()::activate));
  }

  /** The answer to the chosen task as it is now. */
  static Finished finished() {
    StudySession session = session();
    return find(
        "an answer",
        () ->
            session
                .order()
                .filter(order -> !session.isInspecting())
                .flatMap(session.runs()::answer));
  }

  /** The visible figure whose table has a heading that starts so, once it has rows. */
  static FigurePanel<?> figure(String heading) {
    return find(
        "a figure of " + heading,
        () ->
            Screen.visible(Control.class)
                .map(control -> control.getData(FigurePanel.KEY))
                .filter(FigurePanel.class::isInstance)
                .<FigurePanel<?>>map(panel -> (FigurePanel<?>) panel)
                .filter(
                    panel ->
                        panel.figure().table().size() > 1
                            && panel.figure().table().getFirst().stream()
                                .anyMatch(cell -> cell.toString().startsWith(heading)))
                .findFirst());
  }

  /** Clicks one element of the aperture, or drags from one to another. */
  static void dragOver(int first, int last) {
    var drawing = (ApertureDrawing) figure("element").figure();
    act(
        () -> {
          drawing.picture();
          Screen.drag(drawing.surface(), drawing.pixelOf(first), drawing.pixelOf(last), 0);
        });
  }

  static List<String> markers() {
    return get(
        () ->
            Stream.of(
                    ((IFileEditorInput) page().getActiveEditor().getEditorInput())
                        .getFile()
                        .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(
                    marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0)
                            + ": "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList());
  }

  /** Opens a study with Live off, for a test that needs no result. */
  void openIdle(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("test.study"), study(content));
    act(
        () -> {
          Workspace.open(page(), file);
          page().getActiveEditor().getAdapter(StudySession.class).setLive(false);
        });
  }

  /** What the chosen task would run, as the study is now. */
  static Plan plan() {
    StudySession session = session();
    return find(
            "a task without errors", () -> session.order().filter(order -> !session.isInspecting()))
        .plan();
  }

  static void awaitText(String part) {
    await(part + " in the source", () -> text().contains(part));
  }
}
