package org.arraymend.ui.forms;

import java.util.Optional;
import java.util.function.Consumer;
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
  private boolean rebuildPending;

  /** The form is first built on {@link #refresh}. */
  public FormPage(Composite parent, Editing editing, Consumer<Form> content) {
    sheet = new Sheet(parent);
    this.editing = editing;
    this.content = content;
    sheet.control().addListener(SWT.Dispose, event -> form.ifPresent(Form::dispose));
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

  void reflow(Control changed) {
    sheet.reflow(changed);
  }

  private void rebuild() {
    rebuildPending = false;
    if (control().isDisposed()) {
      return;
    }
    Optional<Control> focus =
        form.flatMap(f -> f.focusable().stream().filter(Control::isFocusControl).findAny());
    Optional<Object> key = focus.map(control -> control.getData(Form.KEY));
    Point caret =
        focus.isPresent() && focus.get() instanceof Text text
            ? text.getSelection()
            : new Point(0, 0);
    control().setRedraw(false);
    form.ifPresent(Form::dispose);
    var next = new Form(sheet.clear(), editing, this);
    form = Optional.of(next);
    content.accept(next);
    next.refresh();
    sheet.reflow();
    control().setRedraw(true);
    for (Control control : next.focusable()) {
      if (key.equals(Optional.of(control.getData(Form.KEY)))) {
        control.setFocus();
        if (control instanceof Text text) {
          text.setSelection(caret);
        }
      }
    }
  }
}
