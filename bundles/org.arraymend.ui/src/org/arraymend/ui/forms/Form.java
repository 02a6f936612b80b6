package org.arraymend.ui.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.SettingValue;
import org.arraymend.study.StudyProblem;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.plot.Fonts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * The controls of a page, bound to the model. It lasts until something that it {@link #watch}es
 * changes; then its page builds another.
 */
public final class Form {
  /** The key under which a control holds the name of its field, such as "ArraySpec.spacing". */
  public static final String KEY = "org.arraymend.ui.field";

  private final Composite grid;
  private final Editing editing;
  private final FormPage page;
  private final List<FieldBinding> bindings = new ArrayList<>();
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<BooleanSupplier> staleChecks = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final Map<Object, Control> focusable = new LinkedHashMap<>();
  private final Set<String> shown = new HashSet<>();

  Form(Composite grid, Editing editing, FormPage page) {
    this.grid = grid;
    this.editing = editing;
    this.page = page;
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(8, 4).applyTo(grid);
  }

  /** Returns a value on which the choice of controls depends. */
  public <T> T watch(Supplier<T> value) {
    T now = value.get();
    staleChecks.add(() -> !Objects.equals(now, value.get()));
    return now;
  }

  public void heading(String text) {
    Sheet.heading(grid, text);
  }

  public void note(String text) {
    Sheet.paragraph(grid, text, Palette.MUTED).setFont(Fonts.small());
  }

  /** Adds those of the features that apply, or have a value. */
  public void fields(Part part, EStructuralFeature... features) {
    for (EStructuralFeature feature : features) {
      var field = new FeatureField(part, feature, editing::folder);
      if (shown.add(field.key())) {
        boolean applies = watch(() -> Relevance.applies(part.current(), feature));
        staleChecks.add(() -> !applies && part.has(feature) && !fields.contains(field));
        if (applies || part.has(feature)) {
          add(field);
        }
      }
    }
  }

  /** Adds every attribute that is not there yet, and a line for the problems of no one field. */
  public void otherFields(Part part) {
    fields(part, part.type().getEAllAttributes().toArray(EStructuralFeature[]::new));
    problems(
        problem ->
            part.existing().filter(problem.object()::equals).isPresent()
                && fields.stream().noneMatch(field -> field.isCauseOf(problem)),
        () -> "");
    part.type().getEAllAttributes().forEach(a -> shown.remove(keyOf(a)));
  }

  /** Adds a plug-in's description of itself, and a field for each setting that it declares. */
  public void settings(Part part, EReference holder, String prefix, Entry<?> entry) {
    note((prefix.isEmpty() ? "" : entry.id() + ": ") + entry.description());
    for (Setting setting : entry.settings()) {
      var field = new SettingField(part, holder, prefix + setting.name(), Optional.of(setting));
      shown.add(field.key());
      add(field);
    }
  }

  /** Adds the settings that the study has and no field shows, so that they can be removed. */
  public void otherSettings(Part part, EReference holder) {
    Set<String> declared = Set.copyOf(shown);
    Supplier<List<SettingField>> others =
        () ->
            SettingField.valuesOf(part.current(), holder).stream()
                .map(SettingValue::getName)
                .filter(Objects::nonNull)
                .map(name -> new SettingField(part, holder, name, Optional.empty()))
                .filter(field -> !declared.contains(field.key()))
                .toList();
    watch(others).forEach(this::add);
  }

  /** Adds a switch that gives the owner its own copy of a part, and returns that if it is on. */
  public Optional<Part> override(
      String text, EObject owner, EReference holder, Supplier<Optional<EObject>> inherited) {
    Optional<EObject> own = watch(() -> Optional.ofNullable((EObject) owner.eGet(holder)));
    var box = new Button(grid, SWT.CHECK);
    box.setText(LegacyActionTools.escapeMnemonics(text));
    box.setSelection(own.isPresent());
    Sheet.wide(grid).applyTo(box);
    name(box, keyOf(holder));
    Supplier<EObject> fresh =
        () ->
            inherited
                .get()
                .map(EcoreUtil::copy)
                .orElseGet(() -> EcoreUtil.create(holder.getEReferenceType()));
    box.addListener(
        SWT.Selection,
        event -> editing.edit(() -> owner.eSet(holder, box.getSelection() ? fresh.get() : null)));
    return own.map(Part::of);
  }

  Composite grid() {
    return grid;
  }

  public Editing editing() {
    return editing;
  }

  /** Brings the page up to date after a choice that is no edit. */
  public void refreshPage() {
    page.refresh();
  }

  void onRefresh(Runnable refresher) {
    refreshers.add(refresher);
    refresher.run();
  }

  void name(Control control, String key) {
    control.setData(KEY, key);
    // A page may hold two fields of one name. Their order tells them apart, also after Undo.
    long earlier =
        focusable.values().stream().filter(other -> key.equals(other.getData(KEY))).count();
    focusable.put(List.of(key, earlier), control);
  }

  /** By a name that holds when the page is built again. */
  Map<Object, Control> focusable() {
    return focusable;
  }

  List<FieldBinding> bindings() {
    return bindings;
  }

  static String keyOf(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  boolean isStale() {
    return staleChecks.stream().anyMatch(BooleanSupplier::getAsBoolean);
  }

  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  private void add(Field field) {
    fields.add(field);
    watch(() -> List.of(field.caption(), field.choices()));
    Rows.Row row = Rows.add(grid, field, editing);
    name(row.control(), field.key());
    var binding = new FieldBinding(field, row.value(), editing, page.stateOf(field));
    bindings.add(binding);
    refreshers.add(binding::refresh);
    row.control()
        .addListener(
            SWT.FocusOut,
            event -> {
              if (field.isTyped() && !page.isRebuilding()) {
                binding.leave();
              }
            });
    row.control()
        .addListener(
            SWT.Traverse,
            event -> {
              if (event.detail == SWT.TRAVERSE_ESCAPE && binding.isAtOdds()) {
                event.doit = false;
                binding.discard();
              }
            });
    problems(field::isCauseOf, () -> refusalOf(binding));
  }

  /** Adds a line that is hidden while there is nothing to say. */
  private void problems(Predicate<StudyProblem> concerned, Supplier<String> refused) {
    Label line = Sheet.paragraph(grid, "", Palette.ERROR);
    line.setFont(Fonts.small());
    line.setVisible(false);
    ((GridData) line.getLayoutData()).exclude = true;
    Runnable update =
        () -> {
          List<StudyProblem> found =
              editing.problems().stream().filter(concerned).limit(3).toList();
          String refusal = refused.get();
          String text =
              refusal.isEmpty()
                  ? found.stream().map(Wording::of).collect(Collectors.joining("\n"))
                  : refusal;
          if (!text.equals(Objects.toString(line.getData(), ""))) {
            boolean error = !refusal.isEmpty() || found.stream().anyMatch(StudyProblem::error);
            line.setData(text);
            Ui.setText(line, (error ? "✖ " : "⚠ ") + text);
            line.setForeground(error ? Palette.ERROR : Palette.DAMAGED);
            line.setVisible(!text.isEmpty());
            ((GridData) line.getLayoutData()).exclude = text.isEmpty();
            page.reflow(line);
          }
        };
    refreshers.add(update);
  }

  private static String refusalOf(FieldBinding binding) {
    FieldBinding.State state = binding.state();
    if (!binding.isAtOdds()) {
      return state.refusal();
    }
    return state.refusal()
        + (state.value().isEmpty()
            ? " It was not taken."
            : " The study still has " + state.value() + ".");
  }
}
