package org.arraymend.ui.common;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of fixed values, with the first chosen. */
public final class Picker<T> {
  private final Combo combo;
  private final List<T> values;

  public Picker(Composite parent, List<T> values, Function<T, String> label, Runnable onChoice) {
    this.values = values;
    combo = new Combo(parent, SWT.READ_ONLY);
    values.forEach(value -> combo.add(label.apply(value)));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChoice.run());
  }

  public T value() {
    return values.get(combo.getSelectionIndex());
  }

  /** Changes the choice without a call back. */
  public void show(T value) {
    combo.select(values.indexOf(value));
  }

  public Combo control() {
    return combo;
  }
}
