package org.arraymend.ui.forms;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arraymend.study.file.Values;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes the controls of one field in a grid of three columns: label, value, unit. */
final class Rows {
  private static final int NARROWEST = 110;

  private Rows() {}

  /**
   * The widgets' side of a binding.
   *
   * @param control takes the focus
   * @param value as the field reads and writes it
   */
  record Row(Control control, IObservableValue<String> value) {}

  static Row add(Composite grid, Field field, Editing editing) {
    Caption caption = field.caption();
    var label = new Label(grid, SWT.NONE);
    Ui.setText(label, field.kind() == Field.Kind.FLAG ? "" : caption.label());
    label.setToolTipText(caption.help());
    Row row =
        switch (field.kind()) {
          case TEXT -> text(grid, caption, SWT.SINGLE);
          case PARAGRAPH -> text(grid, caption, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
          case CHOICE -> choice(grid, field);
          case SEVERAL -> several(grid, field);
          case SUGGESTED -> suggested(grid, field);
          case FLAG -> flag(grid, caption);
        };
    boolean wide =
        List.of(Field.Kind.PARAGRAPH, Field.Kind.SEVERAL, Field.Kind.FLAG).contains(field.kind());
    row.control().setToolTipText(caption.help());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(wide ? 2 : 1, 1)
        .hint(NARROWEST, field.kind() == Field.Kind.PARAGRAPH ? 54 : SWT.DEFAULT)
        .applyTo(field.kind() == Field.Kind.SUGGESTED ? row.control().getParent() : row.control());
    if (field.isPath()) {
      browse(
          grid,
          editing::folder,
          path -> {
            row.value().setValue(path);
            editing.endTyping();
          });
    } else if (!wide) {
      var unit = new Label(grid, SWT.NONE);
      unit.setText(caption.unit());
      unit.setForeground(Palette.MUTED);
    }
    return row;
  }

  private static Row text(Composite grid, Caption caption, int style) {
    var text = new Text(grid, SWT.BORDER | style);
    text.setMessage(caption.hint());
    text.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
    return new Row(text, WidgetProperties.text(SWT.Modify).observe(text));
  }

  /** A text with a menu beside it, since an editable combo cannot show a hint. */
  private static Row suggested(Composite grid, Field field) {
    var pair = new Composite(grid, SWT.NONE);
    pair.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pair);
    Row row = text(pair, field.caption(), SWT.SINGLE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .applyTo(row.control());
    Supplier<List<Action>> suggestions =
        () ->
            field.choices().keySet().stream()
                .map(
                    word ->
                        Actions.of(
                            word,
                            () -> {
                              row.control().setFocus();
                              row.value().setValue(word);
                            }))
                .toList();
    var tools = new ToolBarManager(SWT.FLAT);
    tools.add(Actions.menu("Suggestions", Icon.MORE, suggestions));
    tools.createControl(pair).setBackground(Palette.PAPER);
    return row;
  }

  /** A value that is not among the choices is shown all the same. */
  private static Row choice(Composite grid, Field field) {
    var combo = new Combo(grid, SWT.READ_ONLY);
    // Scrolling the page over a list must not change the study.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    List<String> values = new ArrayList<>(field.choices().keySet());
    combo.setItems(field.choices().values().toArray(String[]::new));
    var value = new WritableValue<String>("\0", String.class);
    value.addChangeListener(
        event -> {
          if (!values.contains(value.getValue())) {
            values.add(value.getValue());
            combo.add(value.getValue());
          }
          combo.select(values.indexOf(value.getValue()));
        });
    combo.addListener(
        SWT.Selection, event -> value.setValue(values.get(combo.getSelectionIndex())));
    return new Row(combo, value);
  }

  private static Row flag(Composite grid, Caption caption) {
    var box = new Button(grid, SWT.CHECK | SWT.WRAP);
    box.setText(caption.label());
    var value = new WritableValue<String>("false", String.class);
    value.addChangeListener(event -> box.setSelection(Boolean.parseBoolean(value.getValue())));
    box.addListener(SWT.Selection, event -> value.setValue(String.valueOf(box.getSelection())));
    return new Row(box, value);
  }

  private static Row several(Composite grid, Field field) {
    var panel = new Composite(grid, SWT.NONE);
    panel.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(panel);
    var value = new WritableValue<String>("", String.class);
    Map<String, String> choices = new LinkedHashMap<>(field.choices());
    Values.items(field.read()).forEach(word -> choices.putIfAbsent(word, word));
    for (String choice : choices.keySet()) {
      var box = new Button(panel, SWT.CHECK);
      box.setText(choice);
      value.addChangeListener(
          event -> box.setSelection(Values.items(value.getValue()).contains(choice)));
      box.addListener(
          SWT.Selection,
          event -> {
            List<String> chosen = new ArrayList<>(Values.items(value.getValue()));
            chosen.remove(choice);
            if (box.getSelection() || (chosen.isEmpty() && !field.mayBeEmpty())) {
              box.setSelection(true);
              chosen.add(choice);
            }
            value.setValue(String.join(",", chosen));
          });
    }
    return new Row(panel, value);
  }

  private static void browse(Composite grid, Supplier<Path> folder, Consumer<String> chosen) {
    var button = new Button(grid, SWT.PUSH);
    button.setText("File…");
    button.addListener(
        SWT.Selection,
        event -> {
          Optional<Path> answer = Ui.askToOpen(grid.getShell(), "Choose a File", folder.get());
          if (answer.isPresent()) {
            Path file = answer.get();
            boolean sameDrive = file.getRoot().equals(folder.get().getRoot());
            Path path = sameDrive ? folder.get().relativize(file) : file;
            chosen.accept(path.toString().replace(File.separatorChar, '/'));
          }
        });
  }
}
