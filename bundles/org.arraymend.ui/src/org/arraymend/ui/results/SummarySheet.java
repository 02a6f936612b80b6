package org.arraymend.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.forms.Sheet;
import org.arraymend.ui.plot.Fonts;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;

/**
 * Shows a summary under a row of tools. Its controls are used again, so that live figures do not
 * flicker.
 */
public final class SummarySheet {
  private static final int CELL_MARGIN = 20;

  private final Composite root;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final Sheet sheet;
  private final List<Control> controls = new ArrayList<>();
  private final Composite body;
  private Summary summary = new Summary();
  private boolean outdated;

  public SummarySheet(Composite parent, List<Action> actions) {
    root = new Composite(parent, SWT.NONE);
    root.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    for (Action action : actions) {
      tools.add(Actions.labelled(action));
    }
    tools.add(Actions.labelled(Actions.of("Copy", Icon.TABLE, this::copy)));
    ToolBar bar = tools.createControl(root);
    bar.setBackground(Palette.PAPER);

    sheet = new Sheet(root);
    // A click in a long table would scroll to its top.
    ((ScrolledComposite) sheet.control()).setShowFocusedControl(false);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(sheet.control());
    body = sheet.clear();
    GridLayoutFactory.fillDefaults().margins(8, 2).spacing(0, 6).applyTo(body);
  }

  public Control control() {
    return root;
  }

  public void show(Summary next) {
    summary = next;
    outdated = false;
    List<Summary.Block> blocks = next.blocks();
    List<Control> changed = new ArrayList<>();
    int same = 0;
    while (same < Math.min(blocks.size(), controls.size())
        && fits(controls.get(same), blocks.get(same))) {
      same++;
    }
    while (controls.size() > same) {
      controls.removeLast().dispose();
    }
    for (int k = 0; k < blocks.size(); k++) {
      switch (blocks.get(k)) {
        case Summary.Words words -> {
          Label label =
              k < same ? (Label) controls.get(k) : keep(Sheet.paragraph(body, "", Palette.INK));
          if (!label.getText().equals(words.text())) {
            changed.add(label);
          }
          Ui.setText(label, words.text());
          label.setForeground(words.color());
        }
        case Summary.Cells cells ->
            fill(k < same ? (Table) controls.get(k) : keep(newTable()), cells);
      }
    }
    sheet.reflow(changed.toArray(Control[]::new));
  }

  /** Greys the figures out, until new ones come. */
  public void outdate() {
    if (!outdated) {
      outdated = true;
      controls.forEach(control -> control.setForeground(Palette.GRID));
    }
  }

  private static boolean fits(Control control, Summary.Block block) {
    return (control instanceof Table) == (block instanceof Summary.Cells);
  }

  private <C extends Control> C keep(C control) {
    controls.add(control);
    return control;
  }

  private Table newTable() {
    var table = new Table(body, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL);
    table.setHeaderVisible(true);
    table.setFont(Fonts.small());
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            ((IntConsumer) table.getData()).accept(table.getSelectionIndex());
          }
        });
    return table;
  }

  private void fill(Table table, Summary.Cells cells) {
    List<List<String>> rows = cells.rows();
    int columns = rows.stream().mapToInt(List::size).max().orElseThrow();
    while (table.getColumnCount() > columns) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < columns) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
    }
    table.setData(cells.onChoice());
    table.setForeground(Palette.INK);
    table.setItemCount(rows.size() - 1);
    var gc = new GC(table);
    int total = 0;
    for (int c = 0; c < columns; c++) {
      int width = 0;
      for (int r = 0; r < rows.size(); r++) {
        String cell = c < rows.get(r).size() ? rows.get(r).get(c) : "";
        width = Math.max(width, gc.stringExtent(cell).x * (r == 0 ? 12 : 10) / 10);
        if (r == 0) {
          table.getColumn(c).setText(cell);
        } else {
          table.getItem(r - 1).setText(c, cell);
        }
      }
      if (table.getColumn(c).getWidth() != width + CELL_MARGIN) {
        table.getColumn(c).setWidth(width + CELL_MARGIN);
      }
      total += width + CELL_MARGIN;
    }
    gc.dispose();
    int height = table.getHeaderHeight() + (rows.size() - 1) * table.getItemHeight();
    // New layout data would have the table measured again.
    if (!(table.getLayoutData() instanceof GridData old
        && old.widthHint == total
        && old.heightHint == height)) {
      GridDataFactory.swtDefaults()
          .grab(true, false)
          .hint(total, height)
          .minSize(50, SWT.DEFAULT)
          .applyTo(table);
    }
  }

  private void copy() {
    if (!outdated) {
      var clipboard = new Clipboard(root.getDisplay());
      clipboard.setContents(
          new Object[] {summary.toString()}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
