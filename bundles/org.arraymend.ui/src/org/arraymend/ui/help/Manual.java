package org.arraymend.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The manual's window: its pages on the left, with a search over them, and one on the right. */
public final class Manual {
  private static final String TOPIC = "org.arraymend.ui.topic";

  private final List<ManualPage> pages = ManualPage.all();
  private final Shell shell;
  private final Table contents;
  private final PageText text;

  private Manual(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText("ArrayMend Manual");
    shell.setData(this);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
    var search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage("Search; Enter finds the next");
    search.addListener(
        SWT.DefaultSelection,
        event -> search.setForeground(find(search.getText().strip()) ? null : Palette.ERROR));
    GridDataFactory.fillDefaults().applyTo(search);
    text = new PageText(shell, this::show);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(1, 2)
        .hint(100, 100)
        .applyTo(text.control());
    contents = new Table(shell, SWT.BORDER | SWT.SINGLE);
    pages.forEach(page -> new TableItem(contents, SWT.NONE).setText(page.title()));
    contents.addListener(SWT.Selection, event -> show(current(), ""));
    GridDataFactory.fillDefaults().grab(false, true).hint(210, 100).applyTo(contents);
    Rectangle screen = parent.getMonitor().getClientArea();
    shell.setSize(Math.min(1040, screen.width), Math.min(820, screen.height - 40));
    shell.layout();
  }

  /** Shows a topic, such as "studies.md#the-format". Each parent has one such window. */
  public static void open(Shell parent, String topic) {
    Ui.attempt(
        parent,
        "The manual cannot be opened",
        () -> {
          Manual manual =
              Stream.of(parent.getShells())
                  .map(Shell::getData)
                  .filter(Manual.class::isInstance)
                  .map(Manual.class::cast)
                  .findAny()
                  .orElseGet(() -> new Manual(parent));
          manual.shell.open();
          manual.show(topic);
          manual.text.control().setFocus();
        });
  }

  /** Makes a topic the help of a control and of all that it holds. */
  public static void offer(Control control, String topic) {
    control.setData(TOPIC, topic);
    control.addListener(SWT.Help, event -> open(control.getShell(), topic));
  }

  /** The topic that is offered for the control with the focus. */
  public static Optional<String> topicInFocus(Display display) {
    return Stream.iterate(display.getFocusControl(), Objects::nonNull, Control::getParent)
        .map(control -> control.getData(TOPIC))
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .findFirst();
  }

  private int current() {
    return Math.max(0, contents.getSelectionIndex());
  }

  private void show(String topic) {
    String[] parts = topic.split("#", 2);
    int index =
        parts[0].isEmpty()
            ? current()
            : pages.stream().map(ManualPage::name).toList().indexOf(parts[0]);
    show(Math.max(0, index), parts.length == 2 ? parts[1] : "");
  }

  private void show(int index, String anchor) {
    if (index < pages.size()) {
      contents.setSelection(index);
      text.show(pages.get(index), anchor);
    }
  }

  /** Goes on from the selection, through the pages that follow and round to this one. */
  private boolean find(String words) {
    if (words.isEmpty() || text.findNext(words)) {
      return true;
    }
    int start = current();
    for (int step = 1; step <= pages.size(); step++) {
      int index = (start + step) % pages.size();
      if (pages
          .get(index)
          .markdown()
          .toLowerCase(Locale.ROOT)
          .contains(words.toLowerCase(Locale.ROOT))) {
        show(index, "");
        if (text.findNext(words)) {
          return true;
        }
      }
    }
    return false;
  }
}
