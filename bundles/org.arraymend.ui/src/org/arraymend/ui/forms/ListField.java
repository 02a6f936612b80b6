package org.arraymend.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arraymend.study.StudyProblem;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Palette;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;

/** A list of objects, with buttons that add and remove them. One of them is chosen for editing. */
public final class ListField {
  private static final int MOST_ROWS = 6;

  private final EObject owner;
  private final EReference holder;
  private final Supplier<Optional<? extends EObject>> wanted;
  private final Consumer<EObject> choose;

  /**
   * A button that adds an object.
   *
   * @param label the kind of object
   * @param effect adds one, and chooses it
   */
  public record Addition(String label, Runnable effect) {}

  /** Where {@code wanted} gives none of its objects, the first is chosen. */
  public ListField(
      EObject owner,
      EReference holder,
      Supplier<Optional<? extends EObject>> wanted,
      Consumer<EObject> choose) {
    this.owner = owner;
    this.holder = holder;
    this.wanted = wanted;
    this.choose = choose;
  }

  /** Adds the list to a form, and returns the chosen object. */
  public Optional<EObject> addTo(Form form, Addition... additions) {
    List<EObject> items = form.watch(() -> List.copyOf(items()));
    Optional<EObject> chosen = form.watch(this::chosen);
    if (chosen.isPresent()) {
      addTable(form, items, chosen.get());
    }
    var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (Addition addition : additions) {
      Action add = Actions.of("+ " + addition.label(), addition.effect());
      add.setToolTipText("Add: " + addition.label());
      tools.add(add);
    }
    chosen.ifPresent(
        object ->
            tools.add(
                Actions.of(
                    "Remove", () -> form.editing().edit(() -> EcoreUtil.delete(object, true)))));
    ToolBar bar = tools.createControl(form.grid());
    bar.setBackground(Palette.PAPER);
    bar.setForeground(Palette.CORRECTED);

    Sheet.wide(form.grid()).applyTo(bar);
    form.name(bar, key() + ".tools");
    return chosen;
  }

  private void addTable(Form form, List<EObject> items, EObject chosen) {
    var table =
        new Table(
            form.grid(),
            SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    items.forEach(item -> new TableItem(table, SWT.NONE).setText(Summaries.of(item)));
    table.setSelection(items.indexOf(chosen));
    int height = table.getItemHeight() * Math.min(items.size(), MOST_ROWS);
    Sheet.wide(form.grid()).hint(100, height).applyTo(table);
    form.name(table, key());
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
            table.getItem(k).setText((wrong ? "✖ " : "") + Summaries.of(item));
            table.getItem(k).setForeground(wrong ? Palette.ERROR : null);
          }
        });
  }

  private Optional<EObject> chosen() {
    Optional<? extends EObject> object = wanted.get();
    return object.isPresent() && items().contains(object.get())
        ? Optional.of(object.get())
        : items().stream().findFirst();
  }

  private String key() {
    return holder.getEContainingClass().getName() + "." + holder.getName();
  }

  private List<EObject> items() {
    return itemsOf(owner, holder);
  }

  /** The model's own list. */
  @SuppressWarnings("unchecked")
  public static List<EObject> itemsOf(EObject owner, EReference holder) {
    return (List<EObject>) owner.eGet(holder);
  }
}
