package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.Run;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PropertiesTest {
  @RegisterExtension final Example example = new Example();

  @Test
  void aPlugInsSettingIsTyped() throws PartInitException {
    Excitation taper = example.study().getExcitation();
    PropertySheet sheet = select(taper);
    assertEquals("25", field(sheet, "sll", StyledText.class).getText());
    type(sheet, "sll", "32");
    assertEquals("32", taper.getSettings().getFirst().getValue());
  }

  @Test
  void anInstalledOptimizerIsPickedAndBringsItsSettings() throws PartInitException {
    var run = (Run) example.study().getTasks().getFirst();
    PropertySheet sheet = select(run);
    Combo list = field(sheet, "Optimizer", Combo.class);
    assertTrue(List.of(list.getItems()).containsAll(List.of("convex", "pso")));
    example.edit(
        () -> {
          list.select(list.indexOf("pso"));
          list.notifyListeners(SWT.Selection, new Event());
        });
    assertEquals("pso", run.getOptimizer());
    assertEquals("", field(sheet, "population", StyledText.class).getText());
  }

  @Test
  void eachOptimizerOfAComparisonHasItsSettings() throws PartInitException {
    Screen.willChoose("pso");
    example.execute(new OpenDiagram(example, Example.STUDY).create("Comparison"));
    var task = (ComparisonTask) example.study().getTasks().getLast();
    type(select(task), "pso: population", "12");
    assertEquals("pso.population", task.getSettings().getFirst().getName());
  }

  @Test
  void aBandIsTypedAndTheSpacingStaysInWavelengths() throws PartInitException {
    ArraySpec array = example.study().getArray();
    type(select(array), "Spacing", "0.45");
    type(select(array), "Frequency", "10 GHz");
    type(select(array), "Band", "9.8GHz..10.2GHz");
    assertEquals("0.45 λ", field(select(array), "Spacing", StyledText.class).getText());
    assertEquals("9.8GHz..10.2GHz", array.getBand());
  }

  private void type(PropertySheet sheet, String label, String text) {
    StyledText field = field(sheet, label, StyledText.class);
    example.edit(
        () -> {
          field.setText(text);
          field.notifyListeners(SWT.FocusOut, new Event());
        });
  }

  private PropertySheet select(EObject part) throws PartInitException {
    var sheet = (PropertySheet) Screen.page().showView(IPageLayout.ID_PROP_SHEET);
    new OpenDiagram(example, Example.STUDY).select(part);
    return sheet;
  }

  private static <T> T field(PropertySheet sheet, String label, Class<T> type) {
    Screen.await("the field " + label, () -> find(sheet, label, type).isPresent());
    return find(sheet, label, type).orElseThrow();
  }

  /** The first widget of the type after the label. */
  private static <T> Optional<T> find(PropertySheet sheet, String label, Class<T> type) {
    return Screen.all(sheet.getCurrentPage().getControl(), Control.class).stream()
        .dropWhile(control -> !labelOf(control).startsWith(label))
        .filter(type::isInstance)
        .skip(type == StyledText.class ? 1 : 0)
        .map(type::cast)
        .findFirst();
  }

  private static String labelOf(Control control) {
    return control instanceof StyledText label ? label.getText() : "";
  }
}
