package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.arraymend.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.model.Study;
import org.arraymend.report.ResultText;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.ui.files.Example;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.session.Engine;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

/** From an empty workbench to a saved study and its weights. */
class JourneyTest extends WorkbenchUser {

  @Test
  void newStudyFailuresNullRunUndoSaveAndReopen() throws IOException {
    menu("File", "New Study");
    type("Folder", folder.toString());
    type("File name", "mast");
    type("settings.sll", "35");
    press("Finish");
    await(
        "the title",
        () -> page().getWorkbenchWindow().getShell().getText().startsWith("mast.study"));
    show(Views.PATTERN);
    show(Views.RESULTS);
    see("Sidelobe level (dB)|-35.00");
    press("Live");

    dragOver(1, 3);
    dragOver(9, 9);
    dragOver(2, 2);
    assertTrue(text().contains("failed=\"1,3,9\""), text());
    assertTrue(isDirty());
    see("3 failed (1, 3, 9)");

    var chart = (PlotChart) figure("θ").figure();
    act(
        () -> {
          int pixel =
              IntStream.range(0, 4000).filter(x -> chart.xAt(x) >= 40).findFirst().orElseThrow();
          Screen.drag(chart.surface(), new Point(pixel, 20), new Point(pixel, 20), SWT.MOD1);
        });
    assertTrue(text().contains("<null at=\"40"), text());
    see("Not run yet");

    press("Run");
    Figures corrected =
        finished().result().orElseThrow().correction().orElseThrow().state().figures();
    assertEquals(-35, corrected.maskDb().orElseThrow(), 0.02);
    assertTrue(corrected.nullDepthsDb().getFirst().orElseThrow() <= -99.98);
    see("Bound: ");

    String withNull = text();
    menu("Edit", "Undo");
    await("the null to go", () -> !text().contains("<null"));
    menu("Edit", "Redo");
    await("the null to return", () -> text().equals(withNull));
    menu("Edit", "Undo");
    menu("File", "Save");
    await("the save", () -> !isDirty());
    // Without a window manager, the menu entry stays disabled after the wizard.
    act(() -> page().closeAllEditors(true));
    await("no editor", () -> page().getActiveEditor() == null);

    Path file = open(folder.resolve("mast.study"));
    assertEquals(Files.readString(file), text());
    see("3 failed (1, 3, 9)");
    assertFalse(text().contains("<null"));
    Study saved = StudyFiles.load(file);
    Plan plan = new Resolver(Engine.catalog()).resolve(saved, folder, saved.getTasks().getFirst());
    var headless =
        (ResultAnswer)
            new StudyRunner(new Runner(Engine.catalog(), 1)).run(plan, Monitor.NONE).answer();
    ResultText.figures(headless.result(), plan.angles()).rows().stream()
        .skip(1)
        .forEach(row -> see(String.join("|", row)));
  }

  @Test
  void examplesOpenFromTheFirstScreen() {
    List<Example> examples = Example.all();
    assertFalse(examples.isEmpty());
    for (Example example :
        List.of(
            examples.getFirst(),
            examples.stream()
                .filter(e -> e.path().endsWith("adar1000.study"))
                .findAny()
                .orElseThrow(),
            examples.getLast())) {
      menu("Help", "Welcome");
      Screen.follow(example.title());
      await(
          example.title(),
          () ->
              page().getActiveEditor().getTitle().equals(example.path().getFileName().toString()));
      StudySession session = session();
      act(() -> session.setLive(false));
      await("its check", () -> !session.isInspecting());
      assertEquals(
          List.of(),
          get(session::problems).stream().filter(StudyProblem::error).toList(),
          example.title());
      act(() -> page().closeAllEditors(false));
    }
  }

  @Test
  void theMenusHoldOnlyWhatMeansSomethingHere() throws IOException {
    open(LINE);
    openTab("Source");
    Map<String, List<String>> menus = new LinkedHashMap<>();
    act(
        () ->
            Stream.of(page().getWorkbenchWindow().getShell().getMenuBar().getItems())
                .map(item -> Screen.plain(item.getText()))
                .forEach(
                    title ->
                        menus.put(
                            title,
                            entries(title).stream()
                                .map(item -> Screen.plain(item.getText()).replaceAll("[.…]", ""))
                                // The Sirius editors add their layouts, where they are installed.
                                .filter(text -> !text.isEmpty() && !text.startsWith("Layout for"))
                                .toList())));
    assertEquals(
        Map.of(
            "File",
                List.of(
                    "New Study",
                    "Open Study",
                    "Open Recent",
                    "Close Editor",
                    "Save",
                    "Save As",
                    "Save All",
                    "Import",
                    "Exit"),
            "Edit",
                List.of(
                    "Undo", "Redo", "Cut", "Copy", "Paste", "Delete", "Select All", "Find/Replace"),
            "Study", List.of("Run", "Cancel"),
            "Window", List.of("Show View", "Reset Perspective", "Preferences"),
            "Help", List.of("Help on This", "Manual", "Welcome and Examples", "About ArrayMend")),
        menus);
  }
}
