package org.arraymend.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arraymend.model.support.Studies;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.edit.StudyEdits;
import org.arraymend.study.file.Values;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Palette;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;

/** A list of objects, with buttons that add, move and remove them. One is chosen for editing. */
public final class ListField {
  private static final int MOST_ROWS = 6;

  private final Part owner;
  private final EReference holder;
  private final Supplier<Optional<? extends EObject>> wanted;
  private final Consumer<EObject> choose;
  private List<EAttribute> columns = List.of();
  private boolean ordered;

  /**
   * A button that adds an object.
   *
   * @param label the kind of object
   * @param effect adds one, and chooses it
   */
  public record Addition(String label, Runnable effect) {}

  /** Where {@code wanted} gives none of its objects, none is chosen. */
  public ListField(
      Part owner,
      EReference holder,
      Supplier<Optional<? extends EObject>> wanted,
      Consumer<EObject> choose) {
    this.owner = owner;
    this.holder = holder;
    this.wanted = wanted;
    this.choose = choose;
  }

  /** Shows these attributes under headings, in place of a line on each object. */
  public ListField withColumns(List<EAttribute> attributes) {
    columns = attributes;
    return this;
  }

  /** Lets the user move the objects up and down. */
  public ListField ordered() {
    ordered = true;
    return this;
  }

  /** Adds the list to a form, and returns the chosen object. */
  public Optional<EObject> addTo(Form form, Addition... additions) {
    List<EObject> items = form.watch(() -> List.copyOf(items()));
    Optional<EObject> chosen =
        form.watch(() -> wanted.get().<EObject>map(item -> item).filter(items()::contains));
    if (!items.isEmpty()) {
      addTable(form, items, chosen);
    }
    var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
    for (Addition addition : additions) {
      Action add = Actions.of("+ " + addition.label(), addition.effect());
      add.setToolTipText("Add: " + addition.label());
      tools.add(add);
    }
    chosen.ifPresent(
        object -> {
          tools.add(Actions.of("Remove", () -> remove(form, object)));
          if (ordered && items.size() > 1) {
            tools.add(mover(form, object, "↑", -1));
            tools.add(mover(form, object, "↓", 1));
          }
        });
    ToolBar bar = tools.createControl(form.grid());
    bar.setBackground(Palette.PAPER);
    bar.setForeground(Palette.CORRECTED);
    Sheet.wide(form.grid()).applyTo(bar);
    form.name(bar, Form.keyOf(holder) + ".tools");
    return chosen;
  }

  /** The model's own list. */
  @SuppressWarnings("unchecked")
  public static List<EObject> itemsOf(EObject owner, EReference holder) {
    return (List<EObject>) owner.eGet(holder);
  }

  /** Asks first where other parts of the study go with the object. */
  private void remove(Form form, EObject object) {
    Optional<String> consequence = StudyEdits.consequenceOfDeleting(object);
    if (consequence.isEmpty()
        || MessageDialog.open(
                MessageDialog.CONFIRM,
                form.grid().getShell(),
                "Remove",
                consequence.get(),
                SWT.NONE,
                "Remove",
                "Cancel")
            == Window.OK) {
      form.editing()
          .edit(
              () -> {
                EObject container = object.eContainer();
                StudyEdits.delete(object);
                Relevance.follow(container, holder);
                owner.tidy();
              });
    }
  }

  private Action mover(Form form, EObject object, String arrow, int step) {
    int place = items().indexOf(object) + step;
    Runnable move = () -> ECollections.move(items(), place, object);
    Action action =
        Actions.of(
            arrow,
            () -> {
              form.editing()
                  .edit(
                      () -> StudyEdits.keepingExpectations(Studies.of(object).orElseThrow(), move));
              choose.accept(object);
            });
    action.setToolTipText(step < 0 ? "Move up" : "Move down");
    action.setEnabled(place >= 0 && place < items().size());
    return action;
  }

  private void addTable(Form form, List<EObject> items, Optional<EObject> chosen) {
    var table =
        new Table(
            form.grid(),
            SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    addColumns(table);
    items.forEach(item -> new TableItem(table, SWT.NONE).setText(cellsOf(item, false)));
    int height =
        table.getItemHeight() * Math.min(items.size(), MOST_ROWS) + table.getHeaderHeight();
    Sheet.wide(form.grid()).hint(100, height).applyTo(table);
    chosen.ifPresent(
        object -> {
          table.select(items.indexOf(object));
          table.setTopIndex(Math.max(0, items.indexOf(object) - MOST_ROWS + 2));
        });
    form.name(table, Form.keyOf(holder));
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            choose.accept(items.get(table.getSelectionIndex()));
          }
        });
    form.onRefresh(
        () -> {
          List<StudyProblem> errors =
              form.editing().problems().stream().filter(StudyProblem::error).toList();
          for (int k = 0; k < items.size(); k++) {
            EObject item = items.get(k);
            boolean wrong = errors.stream().anyMatch(p -> EcoreUtil.isAncestor(item, p.object()));
            table.getItem(k).setText(cellsOf(item, wrong));
            table.getItem(k).setForeground(wrong ? Palette.ERROR : null);
          }
        });
  }

  private void addColumns(Table table) {
    table.setHeaderVisible(!columns.isEmpty());
    columns.forEach(column -> new TableColumn(table, SWT.NONE).setText(Caption.of(column).label()));
    table.addListener(
        SWT.Resize,
        event -> {
          for (TableColumn column : table.getColumns()) {
            column.setWidth((table.getClientArea().width - 2) / columns.size());
          }
        });
  }

  private String[] cellsOf(EObject item, boolean wrong) {
    String[] cells =
        columns.isEmpty()
            ? new String[] {Summaries.of(item)}
            : columns.stream()
                .map(column -> Values.shown(item.eGet(column)))
                .toArray(String[]::new);
    cells[0] = (wrong ? "✖ " : "") + cells[0];
    return cells;
  }

  private List<EObject> items() {
    return itemsOf(owner.current(), holder);
  }
}
