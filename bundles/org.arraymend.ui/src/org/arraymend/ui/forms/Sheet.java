package org.arraymend.ui.forms;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A page that is as wide as its place, wraps its text, and scrolls downward. */
public final class Sheet {
  private final ScrolledComposite scroller;
  private final Composite body;

  public Sheet(Composite parent) {
    scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          /** The first field in sight takes it: the very first would scroll the page to its top. */
          @Override
          public boolean setFocus() {
            return Stream.of(((Composite) getContent()).getChildren())
                    .filter(child -> child.getLocation().y >= getOrigin().y)
                    .anyMatch(Control::setFocus)
                || forceFocus();
          }
        };
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(Palette.PAPER);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  /** Adds text across a whole row of a grid. */
  public static Label paragraph(Composite grid, String text, Color color) {
    var label = new Label(grid, SWT.WRAP);
    Ui.setText(label, text);
    label.setForeground(color);
    wide(grid).applyTo(label);
    return label;
  }

  /** Adds a title with a rule under it. */
  public static void heading(Composite grid, String text) {
    boolean first = grid.getChildren().length == 0;
    Label label = paragraph(grid, text, Palette.CORRECTED);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    wide(grid).indent(0, first ? 0 : 14).applyTo(label);
    var rule = new Composite(grid, SWT.NO_FOCUS);
    rule.setBackground(Palette.GRID);
    rule.setEnabled(false);
    wide(grid).hint(100, 1).applyTo(rule);
  }

  /** The layout of a control that fills a row of a grid. */
  public static GridDataFactory wide(Composite grid) {
    int columns = ((GridLayout) grid.getLayout()).numColumns;
    return GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).hint(100, SWT.DEFAULT);
  }

  public Control control() {
    return scroller;
  }

  /** Fills the page anew, and stays scrolled to the same place. */
  void refill(Consumer<Composite> content) {
    Point origin = scroller.getOrigin();
    scroller.setRedraw(false);
    scroller.setShowFocusedControl(false);
    try {
      content.accept(clear());
      reflow();
    } finally {
      scroller.setShowFocusedControl(true);
      // After that, which scrolls to where the focused control was before it was laid out.
      scroller.setOrigin(origin);
      scroller.setRedraw(true);
    }
  }

  /** Empties the page, and returns it to be filled. */
  public Composite clear() {
    for (Control child : body.getChildren()) {
      child.dispose();
    }
    return body;
  }

  /**
   * Lays the page out. Measuring wrapped text is slow, so only new and changed controls are
   * measured.
   */
  public void reflow(Control... changed) {
    if (changed.length > 0) {
      body.layout(changed, SWT.DEFER);
    }
    Point origin = scroller.getOrigin();
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT, false).y);
    body.layout(false);
    scroller.setOrigin(origin);
  }
}
