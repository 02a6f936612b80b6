package org.arraymend.ui.plot;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.Csv;
import org.arraymend.store.AtomicFiles;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A figure with its options above it, and under it its tools and a read-out of the pointer. */
public final class FigurePanel<F extends Figure> {
  /** The key under which a figure's control holds its panel. */
  public static final String KEY = "org.arraymend.ui.figure";

  private final Composite root;
  private final Composite options;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);
  private final F figure;
  private final Label readOut;
  private final String hint;
  private final List<Action> standard;
  private Optional<Point> pointer = Optional.empty();
  private BiFunction<Integer, Integer, List<Action>> pointActions = (x, y) -> List.of();

  /**
   * Builds the panel.
   *
   * @param hint what the pointer can do, shown while there is nothing to read out
   * @param stem the suggested path of exports, without an extension
   */
  public FigurePanel(
      Composite parent, Function<Composite, F> create, String hint, Supplier<Path> stem) {
    this.hint = hint;
    root = new Composite(parent, SWT.NONE);
    root.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(4, 0).applyTo(root);
    options = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).wrap(false).applyTo(options);
    GridDataFactory.fillDefaults().span(2, 1).hint(50, SWT.DEFAULT).exclude(true).applyTo(options);
    options.setBackground(Palette.PAPER);
    figure = create.apply(root);
    figure.control().setData(KEY, this);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(50, 50)
        .applyTo(figure.control());
    readOut = new Label(root, SWT.NONE);
    readOut.setFont(Fonts.small());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(readOut);
    tools.createControl(root).setBackground(Palette.PAPER);
    showReadOut("");
    standard =
        List.of(
            Actions.of("Reset the Zoom", Icon.FIT, figure::resetZoom),
            Actions.of("Export as PNG…", Icon.PICTURE, () -> export(stem.get(), ".png")),
            Actions.of("Export as CSV…", Icon.TABLE, () -> export(stem.get(), ".csv")));
    standard.forEach(tools::add);
    tools.update(true);
    Control surface = figure.surface();
    surface.addListener(SWT.MouseMove, event -> point(Optional.of(new Point(event.x, event.y))));
    surface.addListener(SWT.MouseExit, event -> point(Optional.empty()));
    // The values under a pointer that rests change with the figure.
    surface.addListener(SWT.Paint, event -> pointer.ifPresent(at -> Ui.later(this::readAgain)));
    addMenu(surface);
  }

  public F figure() {
    return figure;
  }

  public Control control() {
    return root;
  }

  /** The row for controls that choose what is drawn. */
  public Composite options() {
    showOptions(true);
    return options;
  }

  /** Without its options, the figure gets their room. */
  public void showOptions(boolean shown) {
    var data = (GridData) options.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      options.setVisible(shown);
      root.layout();
    }
  }

  public void addTool(Action action) {
    tools.insert(0, new ActionContributionItem(action));
    tools.update(true);
  }

  /** Offers actions on the pixel where the context menu is opened. */
  public void offer(BiFunction<Integer, Integer, List<Action>> actions) {
    pointActions = actions;
  }

  /** Does what the pointer asked for, or says under the figure why not. */
  public void attempt(Runnable effect) {
    try {
      effect.run();
    } catch (InvalidInputException e) {
      pointer = Optional.empty();
      showReadOut(String.valueOf(e.getMessage()));
      readOut.setForeground(Palette.ERROR);
    }
  }

  public void writePng(Path file) {
    var loader = new ImageLoader();
    loader.data = new ImageData[] {figure.picture()};
    var bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    AtomicFiles.write(file, bytes.toByteArray());
  }

  public void writeCsv(Path file) {
    AtomicFiles.write(
        file,
        figure.table().stream().map(row -> Csv.line(row.toArray())).collect(Collectors.joining()));
  }

  private void export(Path stem, String extension) {
    Ui.askToSave(root.getShell(), "Export", Path.of(stem + extension))
        .ifPresent(
            file ->
                Ui.attempt(
                    root.getShell(),
                    "The figure cannot be exported",
                    extension.equals(".png") ? () -> writePng(file) : () -> writeCsv(file)));
  }

  private void point(Optional<Point> at) {
    pointer = at;
    showReadOut(at.map(p -> figure.readOut(p.x, p.y)).orElse(""));
  }

  private void readAgain() {
    if (!root.isDisposed() && pointer.isPresent()) {
      point(pointer);
    }
  }

  private void showReadOut(String text) {
    Ui.setText(readOut, text.isEmpty() ? hint : text);
    readOut.setToolTipText(text.isEmpty() ? hint : text);
    readOut.setForeground(text.isEmpty() ? Palette.MUTED : Palette.INK);
  }

  private void addMenu(Control surface) {
    var menu = new MenuManager();
    surface.setMenu(menu.createContextMenu(surface));
    surface.addListener(
        SWT.MenuDetect,
        event -> {
          Point at = surface.toControl(event.x, event.y);
          menu.removeAll();
          pointActions.apply(at.x, at.y).forEach(menu::add);
          menu.add(new Separator());
          standard.forEach(menu::add);
          menu.update(true);
        });
    surface.addListener(SWT.Dispose, event -> menu.dispose());
  }
}
