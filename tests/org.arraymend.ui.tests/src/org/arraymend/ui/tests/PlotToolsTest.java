package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Result;
import org.arraymend.plots.pattern.Camera;
import org.arraymend.plots.pattern.CutPlot;
import org.arraymend.report.Numbers;
import org.arraymend.ui.plot.Figure;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.plot.SolidDrawing;
import org.arraymend.ui.results.Exporter;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What can be done on the plots, and with their exports. */
class PlotToolsTest extends WorkbenchUser {
  /** Scales and pins belong to the window, and would outlast a test. */
  @AfterEach
  void drawAsAtFirst() throws IOException {
    open(Files.writeString(folder.resolve("last.study"), study(LINE)));
    show(Views.PATTERN);
    FigurePanel<?> panel = figure("θ");
    choose(panel, "Scale", "Relative to each beam");
    act(() -> panel.menu("Pin").stream().skip(1).forEach(Action::run));
  }

  @Test
  void theCostStandsAboveThePatternAndShowsAgainstAPin() throws IOException {
    open(LINE);
    show(Views.PATTERN);
    Figures first = corrected();
    see("Goal met: sidelobes at -30.0");
    see("EIRP " + Numbers.signed(first.eirpDb().orElseThrow()) + " dB against healthy");
    FigurePanel<?> panel = figure("θ");
    var chart = (PlotChart) panel.figure();
    choose(panel, "Pin", "Pin This Result");
    dragOver(5, 5);
    see("dead elements 1,2,5,9");
    Figures second = corrected();

    choose(panel, "Scale", "Directivity");
    await(
        "dBi",
        () -> Math.abs(peak(chart, "Corrected") - second.directivityDbi().orElseThrow()) < 0.01);
    assertEquals(first.directivityDbi().orElseThrow(), get(() -> peak(chart, "Pin 1")), 0.01);
    choose(panel, "Scale", "EIRP");
    await("EIRP", () -> Math.abs(peak(chart, "Corrected") - second.eirpDb().orElseThrow()) < 0.01);
    assertEquals(first.eirpDb().orElseThrow(), get(() -> peak(chart, "Pin 1")), 0.01);
  }

  @Test
  void aMaskIsDrawnDraggedMovedByKeysAndUndone() throws IOException {
    open(LINE);
    show(Views.PATTERN);
    finished();
    see("Goal met");
    FigurePanel<?> panel = figure("θ");
    var chart = (PlotChart) panel.figure();
    choose(panel, "Mask", "Draw a Mask");
    see("Goal met: a margin of");
    assertTrue(text().contains("<row angle=\"0\" upper=\"-30\"/>"), text());

    double before = get(() -> chart.xAt(0) + chart.yAt(0));
    act(() -> Screen.drag(chart.surface(), chart.pixelOf(40, -30), chart.pixelOf(40, -45), 0));
    assertEquals(before, get(() -> chart.xAt(0) + chart.yAt(0)), "the drag does not zoom");
    assertEquals(-45, upperOfFirstRow(), 0.5);
    see("Goal NOT MET: a margin of");
    await("the marks", () -> !chart.plot().named(CutPlot.BROKEN).isEmpty());

    double dragged = upperOfFirstRow();
    key(chart, ']', 0);
    key(chart, '\0', SWT.ARROW_UP);
    assertEquals(dragged + 0.5, upperOfFirstRow(), 1e-9);
    act(() -> page().activate(page().findView(Views.PATTERN)));
    menu("Edit", "Undo");
    await("the undo", () -> upperOfFirstRow() == dragged);

    choose(panel, "Mask", "The Healthy Pattern");
    assertTrue(text().contains("preset=\"healthy\"") && !text().contains("<row"), text());
    choose(panel, "Mask", "Remove the Mask");
    see("Goal met: sidelobes at");
  }

  @Test
  void theKeysReadZoomAndTurn() throws IOException {
    open(LINE);
    show(Views.PATTERN);
    see("Goal met");
    var chart = (PlotChart) figure("θ").figure();
    key(chart, '\0', SWT.ARROW_RIGHT);
    see("At 90.");
    key(chart, '+', 0);
    assertEquals(18, get(() -> chart.xAt(0)), 0.5);
    key(chart, '0', 0);
    assertEquals(0, get(() -> chart.xAt(0)), 1e-9);

    show(Views.SOLID);
    var solid = (SolidDrawing) figure("theta_deg").figure();
    List<Byte> before = pixels(solid);
    key(solid, '\0', SWT.ARROW_DOWN);
    assertEquals(Camera.START.turned(0, 10), get(solid::camera));
    assertNotEquals(before, pixels(solid));
  }

  @Test
  void thePickerOffersNoCorrectionThatThereIsNot() throws IOException {
    open(
        "<array shape=\"planar\" columns=\"4\" rows=\"4\"/>\n<scenario name=\"one\" failed=\"6\"/>\n<analysis/>\n");
    show(Views.MAP);
    Composite panel = (Composite) figure("Damaged: Level").control();
    List<String> choices =
        get(
            () ->
                Screen.visible(Combo.class)
                    .filter(combo -> combo.getParent().getParent() == panel)
                    .findFirst()
                    .map(combo -> List.of(combo.getItems()))
                    .orElseThrow());
    assertEquals(List.of("Damaged", "Healthy"), choices);
  }

  @Test
  void anExportLosesNoFileAndOpensFromTheExplorer() throws IOException {
    Path layout = Files.writeString(folder.resolve("line.csv"), "0,0,0\n0,0,0.5\n0,0,1\n0,0,1.5\n");
    open("<array shape=\"layout\" file=\"line.csv\"/>\n");
    show(Views.PATTERN);
    Finished answer = finished();
    FigurePanel<?> panel = figure("θ");
    var refusal = assertThrows(AssertionError.class, () -> export(panel, layout));
    assertTrue(refusal.getCause().getCause() instanceof InvalidInputException, refusal::toString);
    assertTrue(Files.readString(layout).startsWith("0,0,0"));

    StudySession session = session();
    Screen.begin(() -> new Exporter(page(), session).report(answer, folder.resolve("out")));
    see("The report and its tables are in " + folder.resolve("out"));
    press("Close");
    assertEquals(1, filesAt(folder.resolve("out/report.html")).length);

    Path table = folder.resolve("pattern.csv");
    export(panel, table);
    IFile known = filesAt(table)[0];
    assertTrue(get(() -> IDE.openEditor(page(), known)) instanceof AbstractTextEditor);
  }

  private static void export(FigurePanel<?> panel, Path file) {
    get(
        () -> {
          panel.writeCsv(file);
          return true;
        });
  }

  private static IFile[] filesAt(Path file) {
    return ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
  }

  private static Figures corrected() {
    return finished().result().flatMap(Result::correction).orElseThrow().state().figures();
  }

  private static double upperOfFirstRow() {
    StudySession session = session();
    return get(() -> session.maskEdits().current().orElseThrow().getRows().getFirst().getUpper());
  }

  private static void choose(FigurePanel<?> panel, String menu, String entry) {
    Action action =
        Screen.find(
            entry,
            () ->
                panel.menu(menu).stream()
                    .filter(one -> one.isEnabled() && one.getText().startsWith(entry))
                    .findFirst());
    act(action::run);
  }

  private static void key(Figure figure, char character, int code) {
    var event = new Event();
    event.character = character;
    event.keyCode = code;
    act(() -> figure.surface().notifyListeners(SWT.KeyDown, event));
  }

  private static double peak(PlotChart chart, String name) {
    return chart.plot().series().stream()
        .filter(series -> series.name().startsWith(name))
        .flatMapToDouble(series -> Arrays.stream(series.y()))
        .max()
        .orElse(Double.NaN);
  }

  private static List<Byte> pixels(Figure figure) {
    byte[] data = get(figure::picture).data;
    return IntStream.range(0, data.length / 97).mapToObj(k -> data[97 * k]).toList();
  }
}
