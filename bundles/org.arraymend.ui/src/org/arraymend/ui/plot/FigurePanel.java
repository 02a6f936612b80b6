package org.arraymend.ui.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.Csv;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.runtime.CoreException;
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
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** A figure with its options above it, and under it its tools and a read-out of the pointer. */
public final class FigurePanel<F extends Figure> {
  /** The key under which a figure's control holds its panel. */
  public static final String KEY = "org.arraymend.ui.figure";

  private final Composite root;
  private final Composite options;
  private final Composite footer;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final F figure;
  private final Label readOut;
  private final String usualHint;
  private final List<Action> standard;
  private Optional<Point> pointer = Optional.empty();
  private final List<BiFunction<Integer, Integer, List<Action>>> pointActions = new ArrayList<>();
  private final Map<String, Supplier<List<Action>>> menus = new LinkedHashMap<>();
  private final MenuManager menu = new MenuManager();
  private String hint;
  private Optional<Keys> keys = Optional.empty();
  private Writer writer =
      (file, bytes) -> OutputFile.at(file, List.of()).write(FileContent.of(bytes));

  /** Puts an export on the disk. */
  @FunctionalInterface
  public interface Writer {
    void write(Path file, byte[] bytes) throws CoreException;
  }

  /**
   * Builds the panel.
   *
   * @param hint what the pointer can do, shown while there is nothing to read out
   * @param stem the suggested path of exports, without an extension
   */
  public FigurePanel(
      Composite parent, Function<Composite, F> create, String hint, Supplier<Path> stem) {
    usualHint = hint;
    this.hint = hint;
    root = new Composite(parent, SWT.NONE);
    root.setBackground(Palette.PAPER);
    root.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(4, 0).applyTo(root);
    options = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).wrap(false).applyTo(options);
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).exclude(true).applyTo(options);
    options.setBackground(Palette.PAPER);
    figure = create.apply(root);
    figure.control().setData(KEY, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(figure.control());

    footer = new Composite(root, SWT.NONE);
    footer.setBackground(Palette.PAPER);
    footer.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(footer);
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(footer);
    readOut = new Label(footer, SWT.NONE);
    readOut.setFont(Fonts.small());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(readOut);
    tools.createControl(footer).setBackground(Palette.PAPER);
    tools.getControl().setLayoutData(new GridData());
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
    addContextMenu(surface);
  }

  public F figure() {
    return figure;
  }

  public Control control() {
    return root;
  }

  /** Hands the read-out and the tools to another parent, which is then to place them. */
  public Control moveFooterTo(Composite parent) {
    footer.setParent(parent);
    footer.setLayoutData(null);
    root.addListener(SWT.Dispose, event -> footer.dispose());
    return footer;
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
    tools.insert(menus.size(), new ActionContributionItem(action));
    tools.update(true);
  }

  /** Offers actions on the pixel where the context menu is opened. */
  public void offer(BiFunction<Integer, Integer, List<Action>> actions) {
    pointActions.add(actions);
  }

  /** A menu that drops from the row of tools, and is also in the context menu. */
  public void addMenu(String title, Supplier<List<Action>> entries) {
    Action drop =
        new Action(title + " ▾") {
          @Override
          public void runWithEvent(@Nullable Event event) {
            var item = (ToolItem) requireNonNull(event).widget;
            menu.removeAll();
            entries.get().forEach(menu::add);
            openMenu(item.getParent().toDisplay(item.getBounds().x, item.getBounds().height));
          }
        };
    tools.insert(0, new ActionContributionItem(drop));
    tools.update(true);
    footer.layout();
    menus.put(title, entries);
  }

  /** The entries of one of the menus, as they are now. */
  public List<Action> menu(String title) {
    return requireNonNull(menus.get(title)).get();
  }

  /** What is offered at a pixel, as it is now. */
  public List<Action> actionsAt(Point at) {
    return pointActions.stream().flatMap(actions -> actions.apply(at.x, at.y).stream()).toList();
  }

  /** Lets the figure be worked from the keyboard, from the first call on. */
  public Keys keys() {
    if (keys.isEmpty()) {
      keys =
          Optional.of(
              new Keys(
                  figure,
                  at -> point(Optional.of(at)),
                  at -> {
                    fillMenu(at);
                    openMenu(figure.surface().toDisplay(at));
                  }));
      figure
          .surface()
          .addListener(
              SWT.Traverse,
              event -> {
                if (event.detail == SWT.TRAVERSE_TAB_NEXT) {
                  point(Optional.empty());
                }
              });
      figure.surface().addListener(SWT.FocusOut, event -> point(Optional.empty()));
      showReadOut("");
    }
    return keys.orElseThrow();
  }

  /** Shows another hint, or with none the usual one again. */
  public void hint(Optional<String> other) {
    if (!hint.equals(other.orElse(usualHint))) {
      hint = other.orElse(usualHint);
      point(pointer);
    }
  }

  /** Has the exports written by another. */
  public void writeWith(Writer other) {
    writer = other;
  }

  /** Does what the pointer asked for, or says under the figure why not. */
  public void attempt(Runnable effect) {
    try {
      effect.run();
    } catch (InvalidInputException e) {
      point(Optional.empty());
      showReadOut(String.valueOf(e.getMessage()));
      readOut.setForeground(Palette.ERROR);
    }
  }

  public void writePng(Path file) throws CoreException {
    var loader = new ImageLoader();
    loader.data = new ImageData[] {figure.picture()};
    var bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    writer.write(file, bytes.toByteArray());
  }

  public void writeCsv(Path file) throws CoreException {
    writer.write(
        file,
        figure.table().stream()
            .map(row -> Csv.line(row.toArray()))
            .collect(Collectors.joining())
            .getBytes(UTF_8));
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
    String text = at.map(p -> figure.readOut(p.x, p.y)).orElse("");
    showReadOut(text);
    showTools(text.isEmpty() || (menus.isEmpty() && footer.getParent() == root));
  }

  /**
   * Beside menus or tabs there is too little room for a read-out, so it takes theirs while it
   * lasts.
   */
  private void showTools(boolean shown) {
    var data = (GridData) tools.getControl().getLayoutData();
    if ((data.widthHint == 0) == shown) {
      data.heightHint = shown ? SWT.DEFAULT : tools.getControl().getSize().y;
      data.widthHint = shown ? SWT.DEFAULT : 0;
      tools.getControl().setVisible(shown);
      footer.layout();
    }
  }

  private void readAgain() {
    if (!root.isDisposed() && pointer.isPresent()) {
      point(pointer);
    }
  }

  private void showReadOut(String text) {
    Ui.setText(readOut, text.isEmpty() ? hint : text);
    readOut.setToolTipText(
        text.isEmpty() ? hint + (keys.isPresent() ? "\n" + Keys.HINT : "") : text);
    readOut.setForeground(text.isEmpty() ? Palette.MUTED : Palette.INK);
  }

  private void addContextMenu(Control surface) {
    surface.setMenu(menu.createContextMenu(surface));
    surface.addListener(
        SWT.MenuDetect,
        event ->
            fillMenu(
                keys.filter(own -> event.detail == SWT.MENU_KEYBOARD)
                    .map(Keys::position)
                    .orElse(surface.toControl(event.x, event.y))));
    surface.addListener(SWT.Dispose, event -> menu.dispose());
  }

  private void fillMenu(Point at) {
    menu.removeAll();
    actionsAt(at).forEach(menu::add);
    menu.add(new Separator());
    menus.forEach(
        (title, entries) -> {
          var inner = new MenuManager(title);
          entries.get().forEach(inner::add);
          menu.add(inner);
        });
    menu.add(new Separator());
    standard.forEach(menu::add);
    menu.update(true);
  }

  private void openMenu(Point onScreen) {
    menu.update(true);
    menu.getMenu().setLocation(onScreen);
    menu.getMenu().setVisible(true);
  }
}
