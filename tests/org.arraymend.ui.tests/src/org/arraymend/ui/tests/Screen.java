package org.arraymend.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.ui.forms.Form;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ImageHyperlink;

/** Finds and works widgets from a test's own thread. Every step waits for a condition. */
final class Screen {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("arraymend.patience", 300));

  private Screen() {}

  /** Computes on the display's thread. */
  static <T> T get(Callable<T> query) {
    var task = new FutureTask<>(query);
    display().syncExec(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  static void act(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** For an action that opens a modal dialog, and so does not return. */
  static void begin(Runnable action) {
    display().asyncExec(action);
  }

  static <T> T find(String what, Callable<Optional<T>> query) {
    Instant end = Instant.now().plus(PATIENCE);
    Optional<T> found = get(query);
    while (found.isEmpty()) {
      assertTrue(
          Instant.now().isBefore(end),
          () -> "Waited in vain for " + what + ". On the screen:\n" + get(Screen::words));
      LockSupport.parkNanos(10_000_000);
      found = get(query);
    }
    return found.get();
  }

  static void await(String what, Callable<Boolean> condition) {
    find(what, () -> Optional.of(condition.call()).filter(holds -> holds));
  }

  /** Waits until a label, a table or a dialog shows this. */
  static void see(String text) {
    await("'" + text + "'", () -> words().contains(text));
  }

  /** Works the first visible control that fits, as soon as there is one. */
  static <C extends Control> void use(
      String what, Class<C> type, Predicate<C> fits, Consumer<C> action) {
    find(
        what,
        () -> {
          Optional<C> control = visible(type).filter(fits).filter(Control::isEnabled).findFirst();
          control.ifPresent(action);
          return control;
        });
  }

  /** Replaces a field's text, a character at a time. */
  static void type(String key, String text) {
    for (int length = Math.min(1, text.length()); length <= text.length(); length++) {
      String typed = text.substring(0, length);
      use(key, Text.class, named(key), field -> field.setText(typed));
    }
  }

  static void choose(String key, String item) {
    use(
        key + " with " + item,
        Combo.class,
        Screen.<Combo>named(key).and(combo -> combo.indexOf(item) >= 0),
        combo -> {
          combo.select(combo.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Presses a button, or switches a check box. */
  static void press(String label) {
    use(
        label,
        Button.class,
        button -> plain(button.getText()).equals(label),
        button -> {
          button.setSelection(!button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void pressTool(String label) {
    use(
        label,
        ToolBar.class,
        bar -> toolOf(bar, label).isPresent(),
        bar -> toolOf(bar, label).orElseThrow().notifyListeners(SWT.Selection, new Event()));
  }

  static void openTab(String title) {
    Function<CTabFolder, Optional<CTabItem>> item =
        tabs -> Stream.of(tabs.getItems()).filter(tab -> tab.getText().equals(title)).findFirst();
    use(
        title,
        CTabFolder.class,
        tabs -> item.apply(tabs).isPresent(),
        tabs -> {
          var event = new Event();
          event.item = item.apply(tabs).orElseThrow();
          tabs.setSelection((CTabItem) event.item);
          tabs.notifyListeners(SWT.Selection, event);
        });
  }

  /**
   * Presses the first button at one point and lets go at another. Call it on the display's thread.
   */
  static void drag(Control surface, Point from, Point to, int modifiers) {
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      var event = new Event();
      event.x = type == SWT.MouseDown ? from.x : to.x;
      event.y = type == SWT.MouseDown ? from.y : to.y;
      event.button = 1;
      event.count = 1;
      event.stateMask = modifiers;
      surface.notifyListeners(type, event);
    }
  }

  /** Those of a dialog come first. Call it on the display's thread. */
  static <C extends Control> Stream<C> visible(Class<C> type) {
    return List.of(display().getShells()).reversed().stream()
        .sorted(Comparator.comparing(shell -> shell.getParent() == null))
        .flatMap(Screen::within)
        .filter(type::isInstance)
        .map(type::cast);
  }

  static <C extends Control> Predicate<C> named(String key) {
    return control -> key.equals(control.getData(Form.KEY));
  }

  /** All that labels and tables show, with a bar between cells. Call it on the display's thread. */
  static String words() {
    var text = new StringJoiner("\n");
    visible(Label.class).forEach(label -> text.add(label.getText()));
    visible(Button.class).forEach(button -> text.add(plain(button.getText())));
    visible(Table.class)
        .flatMap(table -> Stream.of(table.getItems()))
        .forEach(
            row ->
                text.add(
                    IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
                        .mapToObj(row::getText)
                        .collect(Collectors.joining("|"))));
    return text.toString();
  }

  static String plain(String label) {
    return label.replace("&", "").replaceFirst("\t.*", "");
  }

  private static Stream<Control> within(Control control) {
    if (!control.getVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Screen::within));
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Waits until a text field shows this. */
  static void awaitField(String key, String value) {
    use(
        key + " = " + value,
        Text.class,
        Screen.<Text>named(key).and(field -> field.getText().equals(value)),
        field -> {});
  }

  /** Waits until a drop-down list shows this. */
  static void awaitChoice(String key, String item) {
    use(
        key + " = " + item,
        Combo.class,
        Screen.<Combo>named(key).and(combo -> combo.getText().equals(item)),
        combo -> {});
  }

  /** Leaves a field, as Tab does. */
  static void leave(String key) {
    use(key, Control.class, named(key), field -> field.notifyListeners(SWT.FocusOut, new Event()));
  }

  /** Clicks a list's row, from 0. */
  static void chooseRow(String key, int row) {
    use(
        key,
        Table.class,
        Screen.<Table>named(key).and(table -> table.getItemCount() > row),
        table -> {
          table.select(row);
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Presses a button under a list, and does not wait for a question that it may ask. */
  static void pressUnder(String list, String label) {
    use(
        label,
        ToolBar.class,
        Screen.<ToolBar>named(list + ".tools").and(bar -> toolOf(bar, label).isPresent()),
        bar ->
            begin(
                () ->
                    toolOf(bar, label).orElseThrow().notifyListeners(SWT.Selection, new Event())));
    act(() -> {});
  }

  /** Presses one of SWT's keys, or a character. */
  static void key(Control control, int code, int modifiers) {
    var event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    event.stateMask = modifiers;
    act(() -> control.notifyListeners(SWT.KeyDown, event));
  }

  private static Optional<ToolItem> toolOf(ToolBar bar, String label) {
    return Stream.of(bar.getItems())
        .filter(tool -> tool.getEnabled() && tool.getText().equals(label))
        .findFirst();
  }

  /** Follows a link of the first screen, and does not wait for what it opens. */
  static void follow(String label) {
    var enter = new Event();
    enter.character = SWT.CR;
    use(
        label,
        ImageHyperlink.class,
        link -> plain(link.getText()).equals(plain(label)),
        link -> begin(() -> link.notifyListeners(SWT.KeyDown, enter)));
  }
}
