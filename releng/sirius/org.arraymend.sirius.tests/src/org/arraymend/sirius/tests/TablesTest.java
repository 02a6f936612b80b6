package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.model.Run;
import org.arraymend.model.Study;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.sirius.table.business.api.helper.TableHelper;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.description.CrossTableDescription;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TablesTest {
  @RegisterExtension final Example example = new Example();

  @Test
  void theFailureTableEditsScenarios() {
    var table = (DTable) example.open(Example.FAILURES).getRepresentation();
    Study study = example.study();
    assertEquals(64, table.getLines().size());
    assertEquals(List.of("dead", ""), line(table, 0));
    assertEquals(List.of("", "stuck at phase 90°"), line(table, 45));

    example.edit(type(table, 2, 0, "x"));
    example.edit(type(table, 0, 0, ""));
    example.edit(type(table, 45, 1, "ok"));
    assertEquals("2,3,9,10", study.getScenarios().getFirst().getFailed());
    assertEquals(List.of(), study.getScenarios().getLast().getFaults());
    example.edit(type(table, 20, 1, "-3 dB"));
    assertEquals(List.of("", "down by 3.00 dB"), line(table, 20));

    var description = (CrossTableDescription) table.getDescription();
    example.edit(
        commands()
            .buildCreateColumnCommandFromTool(table, description.getCreateColumn().getFirst()));
    assertEquals(List.of("dead", "", ""), line(table, 2));
    Screen.willRead();
    example.edit(commands().buildDeleteTableElement(table.getColumns().getFirst()));
    assertEquals(List.of("", ""), line(table, 2));
    example.execute(commands().buildDeleteTableElement(table.getLines().getFirst()));
    assertEquals(1, study.getElements().getFirst().getNumber(), "An element cannot be deleted");
  }

  @Test
  void theNullTableEditsNulls() {
    var table = (DTable) example.open(Example.NULLS).getRepresentation();
    example.edit(
        commands()
            .buildCreateLineCommandFromTool(
                table, table.getDescription().getOwnedCreateLine().getFirst()));
    example.edit(type(table, 1, 0, "mast"));
    example.edit(type(table, 1, 1, "50:90"));
    example.edit(type(table, 1, 4, "-70"));
    assertEquals(List.of("mast", "50:90", "", "", "-70", "every task", ""), line(table, 1));

    type(table, 1, 2, "50:80").run();
    assertTrue(line(table, 1).getLast().length() > 10, "A point with half a sector is a problem");
    type(table, 1, 3, "55:100").run();
    example.edit(type(table, 1, 1, ""));
    assertEquals(List.of("mast", "", "50:80", "55:100", "-70", "every task", ""), line(table, 1));

    example.edit(tool(table, 1, "Move up"));
    assertEquals("mast", line(table, 0).getFirst());
    example.edit(commands().buildDeleteTableElement(table.getLines().getLast()));
    assertEquals("mast", example.study().getNulls().getLast().getName());
  }

  @Test
  void theMaskTableEditsRows() {
    var table = (DTable) example.open(Example.MASKS).getRepresentation();
    assertEquals("Mask of under-mask: off axis", table.getLines().getFirst().getLabel());
    example.edit(tool(table, 1, "Add row"));
    example.edit(type(table, 2, 2, "-25.5"));
    assertEquals(List.of("36", "", "-25.5", "", ""), line(table, 2));

    List<String> dialog = Screen.willRead();
    type(table, 2, 2, "low").run();
    assertTrue(dialog.toString().contains("must be a number, not 'low'"), dialog::toString);
    example.execute(tool(table, 2, "Move up"));
    assertTrue(line(table, 0).getLast().contains("must not fall"));
    example.edit(commands().buildDeleteTableElement(lineAt(table, 1)));
    example.edit(
        commands()
            .buildCreateLineCommandFromTool(
                table, table.getDescription().getOwnedCreateLine().getFirst()));
    assertEquals(2, example.study().getMask().getRows().size());
  }

  @Test
  void theTaskTableEditsAndReordersTasks() {
    var table = (DTable) example.open(Example.TASKS).getRepresentation();
    example.edit(type(table, 0, 1, "scattered"));
    example.edit(type(table, 0, 4, "npy"));
    example.edit(tool(table, 0, "Move down"));
    assertEquals(List.of("mend-corner", "scattered", "convex", "", "npy", ""), line(table, 1));
    example.edit(type(table, 2, 3, "0:0,10:0"));
    assertEquals("0:0,10:0", ((Run) example.study().getTasks().getLast()).getBeams());
  }

  /** From the line's context menu. */
  private Command tool(DTable table, int number, String name) {
    DLine line = lineAt(table, number);
    return commands()
        .buildCreateLineCommandFromTool(
            line,
            line.getOriginMapping().getCreate().stream()
                .filter(tool -> tool.getName().equals(name))
                .findFirst()
                .orElseThrow());
  }

  private ITableCommandFactory commands() {
    ITableCommandFactory commands =
        TableCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(example.session().getTransactionalEditingDomain());
    commands.setModelAccessor(example.session().getModelAccessor());
    return commands;
  }

  /** Through the cell's own editor, in the table that was opened last. */
  private static Runnable type(DTable table, int line, int column, String text) {
    return () -> {
      var viewer = (TreeViewer) ((IViewerProvider) Screen.page().getActiveEditor()).getViewer();
      viewer.editElement(lineAt(table, line), column + 1);
      Screen.all(viewer.getTree(), Text.class).getLast().setText(text);
      viewer.applyEditorValue();
      Screen.settle();
    };
  }

  /** Counted from the top, with the lines under a line. */
  private static DLine lineAt(DTable table, int number) {
    return table.getLines().stream()
        .flatMap(line -> Stream.concat(Stream.of(line), line.getLines().stream()))
        .toList()
        .get(number);
  }

  private static List<String> line(DTable table, int line) {
    return IntStream.range(0, table.getColumns().size())
        .mapToObj(
            column -> TableHelper.getCell(lineAt(table, line), table.getColumns().get(column)))
        .map(cell -> cell.some() ? cell.get().getLabel() : "")
        .toList();
  }
}
