package org.arraymend.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arraymend.ui.common.Latest;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.plot.Figure;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.results.Exporter;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewSite;

/** Shows either a view's content, or a notice that says why there is none and what to do. */
final class ViewFrame {
  private final IViewSite site;
  private final ActiveStudy active;
  private final StackLayout stack = new StackLayout();
  private final Composite content;
  private final Composite notice;
  private final Label text;
  private final Button button;
  private final Latest drawing = new Latest("Drawing");
  private Optional<Action> remedy = Optional.empty();
  private final List<Control> figures = new ArrayList<>();
  private List<?> drawn = List.of();
  private boolean pending;
  private Runnable afterDrawing = () -> {};

  ViewFrame(Composite parent, IViewSite site, ActiveStudy active) {
    this.site = site;
    this.active = active;
    parent.setLayout(stack);
    content = new Composite(parent, SWT.NONE);
    content.setLayout(new FillLayout());
    notice = new Composite(parent, SWT.NONE);
    notice.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().margins(24, 8).spacing(0, 12).applyTo(notice);
    text = new Label(notice, SWT.WRAP | SWT.CENTER);
    text.setForeground(Palette.MUTED);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.END)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    button = new Button(notice, SWT.PUSH);
    GridDataFactory.fillDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, true)
        .applyTo(button);
    button.addListener(SWT.Selection, event -> remedy.ifPresent(Action::run));
    parent.addListener(SWT.Dispose, event -> drawing.cancel());
  }

  IViewSite site() {
    return site;
  }

  Composite content() {
    return content;
  }

  Optional<StudySession> session() {
    return active.session();
  }

  /** A figure whose exports are named after the study and the view. */
  <F extends Figure> FigurePanel<F> figure(
      Composite parent, Function<Composite, F> create, String hint) {
    String view = site.getId().substring(site.getId().lastIndexOf('.') + 1);
    var panel =
        new FigurePanel<>(
            parent, create, hint, () -> session().map(s -> s.beside(view)).orElse(Path.of(view)));
    panel.writeWith((file, bytes) -> exporter().write(Map.of(file, bytes)));
    panel.keys();
    figures.add(panel.figure().surface());
    return panel;
  }

  Viewing viewing() {
    return Viewing.of(site.getWorkbenchWindow());
  }

  /** For the active study, of which there must be one. */
  Exporter exporter() {
    return new Exporter(site.getPage(), session().orElseThrow());
  }

  /** Gives the keyboard to the figure that is shown, or else to the first control that takes it. */
  void focus() {
    figures.removeIf(Control::isDisposed);
    figures.stream()
        .filter(Control::isVisible)
        .findFirst()
        .ifPresentOrElse(
            Control::forceFocus,
            () -> {
              if (stack.topControl == null || !stack.topControl.setFocus()) {
                content.getParent().forceFocus();
              }
            });
  }

  /** The session's scene. Where it has none, the notice says why. */
  Optional<Scene> sceneOf(StudySession session) {
    if (session.scene().isEmpty()) {
      showNotice(session.trouble().orElse("Setting the array up…"));
    }
    return session.scene();
  }

  /**
   * Computes in the background and then shows the content, unless these inputs are shown already.
   */
  <T> void draw(List<?> inputs, Supplier<T> work, Consumer<T> show) {
    if (!inputs.equals(drawn)) {
      drawn = inputs;
      pending = true;
      drawing.request(
          work,
          answer -> {
            pending = false;
            show.accept(answer);
            afterDrawing.run();
            raise(content);
          });
    }
  }

  /** Runs now, or else with the drawing that is under way, so that words never outrun a picture. */
  void onceDrawn(Runnable work) {
    afterDrawing = work;
    if (!pending) {
      work.run();
    }
  }

  /** Whether the content was drawn from this input, among others. */
  boolean isShowing(Object input) {
    return drawn.contains(input);
  }

  /** Brings the form of the tasks to the front, where the active editor has one. */
  void showTasks() {
    if (site.getPage().getActiveEditor() instanceof TaskForms editor) {
      editor.showTasks();
    }
  }

  void showContent() {
    raise(content);
  }

  void showNotice(String message) {
    showNotice(message, Optional.empty());
  }

  void showNotice(String message, Optional<Action> action) {
    drawing.cancel();
    pending = false;
    drawn = List.of();
    remedy = action;
    Ui.setText(text, message);
    button.setText(action.map(Action::getText).orElse(""));
    button.setVisible(action.isPresent());
    notice.layout(true);
    raise(notice);
  }

  private void raise(Control page) {
    if (stack.topControl != page) {
      stack.topControl = page;
      page.getParent().layout();
    }
  }
}
