package org.arraymend.ui.forms;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.ui.common.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Keeps a form in step with the model, and builds it again when it needs other controls. */
public final class FormPage implements Page {
  private final Sheet sheet;
  private final Editing editing;
  private final Consumer<Form> content;
  private Optional<Form> form = Optional.empty();
  private final Map<Object, FieldBinding.State> states = new HashMap<>();
  private boolean rebuildPending;
  private boolean rebuilding;

  /** The form is first built on {@link #refresh}. */
  public FormPage(Composite parent, Editing editing, Consumer<Form> content) {
    sheet = new Sheet(parent);
    this.editing = editing;
    this.content = content;
    sheet.control().addListener(SWT.Dispose, event -> rebuilding = true);
  }

  @Override
  public Control control() {
    return sheet.control();
  }

  @Override
  public void refresh() {
    if (form.isEmpty()) {
      rebuild();
    } else if (!form.get().isStale()) {
      form.get().refresh();
    } else if (!rebuildPending) {
      // The control that made the change is still handling its event.
      rebuildPending = true;
      Ui.later(this::rebuild);
    }
  }

  @Override
  public Optional<String> refusal() {
    return bindings()
        .filter(FieldBinding::isAtOdds)
        .map(binding -> binding.state().refusal())
        .findFirst();
  }

  @Override
  public void discardRefused() {
    bindings().toList().forEach(FieldBinding::discard);
  }

  void reflow(Control changed) {
    if (!rebuilding) {
      sheet.reflow(changed);
    }
  }

  /** Whether controls lose the focus only because they are being disposed. */
  boolean isRebuilding() {
    return rebuilding;
  }

  /** What the field's control showed before the page was built again. */
  Optional<FieldBinding.State> stateOf(Field field) {
    return Optional.ofNullable(states.get(field.identity()));
  }

  private Stream<FieldBinding> bindings() {
    return form.stream().flatMap(shown -> shown.bindings().stream());
  }

  private void rebuild() {
    rebuildPending = false;
    if (control().isDisposed()) {
      return;
    }
    Optional<Map.Entry<Object, Control>> focus =
        form.flatMap(
            f ->
                f.focusable().entrySet().stream()
                    .filter(e -> e.getValue().isFocusControl())
                    .findAny());
    Point caret =
        focus
            .map(entry -> entry.getValue() instanceof Text text ? text.getSelection() : null)
            .orElse(new Point(0, 0));
    Optional<String> refused = refusal();
    states.clear();
    bindings()
        .filter(b -> b.field().isTyped())
        .forEach(b -> states.put(b.field().identity(), b.state()));
    rebuilding = true;
    try {
      sheet.refill(
          grid -> {
            var next = new Form(grid, editing, this);
            form = Optional.of(next);
            content.accept(next);
            next.refresh();
            focus
                .map(entry -> next.focusable().get(entry.getKey()))
                .ifPresent(control -> restore(control, caret));
          });
    } finally {
      rebuilding = false;
    }
    if (!refused.equals(refusal())) {
      editing.refusalChanged();
    }
  }

  private static void restore(Control control, Point caret) {
    control.setFocus();
    if (control instanceof Text text) {
      text.setSelection(caret);
    }
  }
}
