package org.arraymend.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Fonts;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Sets a page of the manual in a text widget, with links that can be clicked. */
final class PageText {
  private static final Pattern MARK =
      Pattern.compile(
          "`([^`]+)`|\\[([^\\]]+)\\]\\(([^)]+)\\)|\\*\\*(.+?)\\*\\*|(?<![\\w*])\\*(\\S[^*]*)\\*");
  private static final int INDENT = 18;

  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  /** In pixels: the space above it, where its continuations start, and its tab stops. */
  private record Line(int above, int wrapIndent, int[] tabs, boolean shaded) {}

  PageText(Composite parent, Consumer<String> follow) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    widget.setMargins(16, 8, 16, 8);
    widget.setBackground(Palette.PAPER);
    widget.setForeground(Palette.INK);
    widget.setMarginColor(Palette.PAPER);
    widget.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && widget.getSelectionCount() == 0) {
            linkAt(widget.getOffsetAtPoint(new Point(event.x, event.y))).ifPresent(follow);
          }
        });
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            linkAt(widget.getCaretOffset()).ifPresent(follow);
          }
        });
    widget.addListener(
        SWT.MouseMove,
        event -> {
          boolean onLink = linkAt(widget.getOffsetAtPoint(new Point(event.x, event.y))).isPresent();
          widget.setCursor(
              widget.getDisplay().getSystemCursor(onLink ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
        });
  }

  Control control() {
    return widget;
  }

  /** Shows the page from the heading with this anchor, or else from its start. */
  void show(ManualPage page, String anchor) {
    text.setLength(0);
    styles.clear();
    lines.clear();
    anchors.clear();
    page.blocks().forEach(this::add);
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    for (int k = 0; k < lines.size(); k++) {
      Line line = lines.get(k);
      widget.setLineVerticalIndent(k, line.above);
      widget.setLineWrapIndent(k, 1, line.wrapIndent);
      widget.setLineTabStops(k, 1, line.tabs);
      widget.setLineBackground(k, 1, line.shaded ? Palette.themed(0xf3f5f8, 0x2f333a) : null);
    }
    int first = anchors.getOrDefault(anchor, 0);
    widget.setCaretOffset(widget.getOffsetAtLine(first));
    widget.setTopIndex(first);
  }

  /** Selects the next place that has these words, and returns whether there is one. */
  boolean findNext(String words) {
    Matcher found =
        Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(text);
    boolean more = found.find(widget.getSelection().y);
    if (more) {
      widget.setSelection(found.start(), found.end());
    }
    return more;
  }

  private Optional<String> linkAt(int offset) {
    return styles.stream()
        .filter(style -> style.start <= offset && offset < style.start + style.length)
        .map(style -> style.data)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .findAny();
  }

  private void add(ManualPage.Block block) {
    switch (block) {
      case ManualPage.Heading heading -> {
        anchors.put(heading.anchor(), lines.size());
        StyleRange style = append(heading.text().replace("`", ""));
        style.font = Fonts.larger(Math.max(1, 10 - 3 * heading.level()));
        style.foreground = Palette.CORRECTED;
        endLine(18, false);
      }
      case ManualPage.Paragraph(String bullet, String words) -> {
        appendMarked(bullet.isEmpty() ? words : bullet + "\t" + words, SWT.NORMAL);
        endLine(
            bullet.isEmpty() ? 10 : 4, false, bullet.isEmpty() ? new int[0] : new int[] {INDENT});
      }
      case ManualPage.Code(List<String> code) -> {
        endLine(0, false);
        for (String line : code) {
          append(line).font = JFaceResources.getTextFont();
          endLine(0, true);
        }
      }
      case ManualPage.Rows(List<List<String>> cells) -> addTable(cells);
    }
  }

  /** Only the last column can wrap, so a table with wide ones before it becomes a list. */
  private void addTable(List<List<String>> rows) {
    List<String> headings = rows.getFirst();
    int[] tabs = tabsOf(rows);
    boolean fits = tabs.length == 0 || tabs[tabs.length - 1] < 0.6 * widget.getSize().x;
    endLine(0, false);
    for (int r = fits ? 0 : 1; r < rows.size(); r++) {
      List<String> row = rows.get(r);
      if (fits) {
        appendMarked(String.join("\t", row), r == 0 ? SWT.BOLD : SWT.NORMAL);
        endLine(0, r % 2 == 1, tabs);
        continue;
      }
      appendMarked(row.getFirst(), SWT.BOLD);
      endLine(0, r % 2 == 1);
      for (int c = 1; c < Math.min(row.size(), headings.size()); c++) {
        if (!row.get(c).isEmpty()) {
          appendMarked(
              "\t"
                  + (headings.size() > 2 && !headings.get(c).isEmpty()
                      ? headings.get(c) + ": "
                      : "")
                  + row.get(c),
              SWT.NORMAL);
          endLine(0, r % 2 == 1, INDENT);
        }
      }
    }
  }

  private int[] tabsOf(List<List<String>> rows) {
    int[] tabs = new int[rows.getFirst().size() - 1];
    var gc = new GC(widget);
    // The font of code is the wider one.
    gc.setFont(JFaceResources.getTextFont());
    for (int c = 0; c < tabs.length; c++) {
      for (List<String> row : rows) {
        String plain = c < row.size() ? row.get(c).replaceAll("\\]\\([^)]*\\)|[`*\\[]", "") : "";
        tabs[c] = Math.max(tabs[c], (c == 0 ? 0 : tabs[c - 1]) + gc.stringExtent(plain).x + INDENT);
      }
    }
    gc.dispose();
    return tabs;
  }

  private void appendMarked(String marked, int weight) {
    Matcher mark = MARK.matcher(marked);
    int done = 0;
    while (mark.find()) {
      append(marked.substring(done, mark.start())).fontStyle = weight;
      done = mark.end();
      if (mark.group(1) != null) {
        append(mark.group(1)).font = JFaceResources.getTextFont();
      } else if (mark.group(2) != null) {
        appendLink(mark.group(2).replace("`", ""), mark.group(3));
      } else if (mark.group(4) != null) {
        appendMarked(mark.group(4), SWT.BOLD);
      } else {
        appendMarked(mark.group(5), SWT.ITALIC);
      }
    }
    append(marked.substring(done)).fontStyle = weight;
  }

  /** A link that leaves the manual shows its address. */
  private void appendLink(String words, String target) {
    if (target.matches("(\\.\\./|docs/)?([a-z-]+\\.md|README\\.md)?(#.*)?")) {
      StyleRange link = append(words);
      link.foreground = Palette.CORRECTED;
      link.underline = true;
      link.data = target.replaceFirst("^(\\.\\./|docs/)", "");
    } else {
      append(target.startsWith("http") ? words + " (" + target + ")" : words);
    }
  }

  private StyleRange append(String words) {
    var style = new StyleRange(text.length(), words.length(), null, null);
    text.append(words);
    if (!words.isEmpty()) {
      styles.add(style);
    }
    return style;
  }

  private void endLine(int above, boolean shaded, int... tabs) {
    text.append('\n');
    lines.add(new Line(above, tabs.length == 0 ? 0 : tabs[tabs.length - 1], tabs, shaded));
  }
}
