package org.arraymend.ui.views;

import java.util.Arrays;
import java.util.Optional;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Trace;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses one of the patterns that there are: the latest, unless an earlier one was picked. */
final class TracePicker {
  private final Combo combo;
  private Optional<String> picked = Optional.empty();

  TracePicker(Composite parent, Runnable onChoice) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(Patterns.CORRECTED);
    combo.setLayoutData(new RowData(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT)));
    combo.addListener(
        SWT.Selection,
        event -> {
          picked = Optional.of(combo.getText()).filter(label -> combo.getSelectionIndex() > 0);
          onChoice.run();
        });
  }

  Optional<String> picked() {
    return picked;
  }

  static Trace traceOf(Patterns patterns, Optional<String> picked) {
    return patterns.traces().stream()
        .filter(trace -> picked.equals(Optional.of(trace.label())))
        .findFirst()
        .orElse(patterns.subject());
  }

  /** Lists the patterns, and names the one that is drawn. */
  void show(Patterns patterns, Trace drawn) {
    String[] labels =
        patterns.traces().reversed().stream().map(Trace::label).toArray(String[]::new);
    if (!Arrays.equals(labels, combo.getItems())) {
      combo.setItems(labels);
    }
    combo.select(combo.indexOf(drawn.label()));
  }
}
