package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Finds widgets, answers dialogs and lets the workbench catch up. */
final class Screen {
  private static final long PATIENCE_NANOS = 90_000_000_000L;

  private Screen() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static void settle() {
    for (int round = 0; round < 5; round++) {
      while (Display.getCurrent().readAndDispatch()) {
        Thread.onSpinWait();
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Waited in vain for " + what);
      settle();
    }
  }

  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** Picks an id in the list that is about to open. */
  static void willChoose(String id) {
    willAnswer(
        dialog -> {
          Table list = all(dialog, Table.class).getFirst();
          Stream.of(list.getItems())
              .filter(item -> item.getText().startsWith(id + ":"))
              .forEach(list::setSelection);
        });
  }

  /** The list gets the labels of the dialog that is about to open. */
  static List<String> willRead() {
    List<String> labels = new ArrayList<>();
    willAnswer(dialog -> all(dialog, Label.class).forEach(label -> labels.add(label.getText())));
    return labels;
  }

  /** Cancels the dialog that is about to open. */
  static void willCancel() {
    willAnswer(Shell::close);
  }

  static void press(Button button) {
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static void willAnswer(Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Stream.of(display.getShells())
                .filter(shell -> shell != window() && shell.isVisible())
                .filter(shell -> shell.getDefaultButton() != null)
                .findFirst()
                .ifPresentOrElse(
                    dialog -> {
                      answer.accept(dialog);
                      if (!dialog.isDisposed()) {
                        press(dialog.getDefaultButton());
                      }
                    },
                    () -> willAnswer(answer)));
  }
}
