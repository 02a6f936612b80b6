package org.arraymend.ui.forms;

import java.util.Objects;
import org.eclipse.core.databinding.observable.Diffs;
import org.eclipse.core.databinding.observable.value.AbstractObservableValue;
import org.jspecify.annotations.Nullable;

/** The model's side of a binding. Setting it is an edit that can be undone. */
final class FieldValue extends AbstractObservableValue<@Nullable String> {
  private final Field field;
  private final Editing editing;
  private String seen;

  FieldValue(Field field, Editing editing) {
    this.field = field;
    this.editing = editing;
    seen = field.read();
  }

  /** Passes on a change that was made elsewhere. */
  void refresh() {
    String old = seen;
    seen = field.read();
    if (!old.equals(seen)) {
      fireValueChange(Diffs.createValueDiff(old, seen));
    }
  }

  @Override
  public Object getValueType() {
    return String.class;
  }

  @Override
  protected String doGetValue() {
    return seen;
  }

  @Override
  protected void doSetValue(@Nullable String value) {
    Runnable change = () -> field.write(Objects.toString(value, ""));
    switch (field.kind()) {
      case TEXT, PARAGRAPH, SUGGESTED -> editing.type(this, change);
      case CHOICE, SEVERAL, FLAG -> editing.edit(change);
    }
  }
}
