package org.arraymend.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.Shelf;
import org.arraymend.model.Excitation;
import org.arraymend.model.OptimizerTask;
import org.arraymend.study.edit.ComparisonEdits;
import org.arraymend.study.task.Procedure;
import org.arraymend.ui.session.Engine;
import org.eclipse.emf.ecore.EObject;

/** What the installed plug-ins offer. A broken one is left out; validation says what is wrong. */
final class Installed {
  /** The reference that holds a taper's or an optimizer's settings. */
  static final String SETTINGS = "settings";

  private Installed() {}

  static Catalog catalog() {
    return Engine.catalog();
  }

  /** The description of each id. */
  static Map<String, String> described(Shelf<?> shelf) {
    Map<String, String> described = new LinkedHashMap<>();
    working(shelf).forEach(entry -> described.put(entry.id(), entry.description()));
    return described;
  }

  /** The settings that may stand in one of a part's lists of settings. */
  static List<Setting> settings(EObject part, String list) {
    List<String> ids = ids(part, list);
    return working(shelf(part, list)).stream()
        .filter(entry -> ids.contains(entry.id()))
        .flatMap(entry -> entry.settings().stream())
        .toList();
  }

  /** The settings of one optimizer. */
  static List<Setting> settingsOf(String optimizer) {
    return working(catalog().optimizers()).stream()
        .filter(entry -> entry.id().equals(optimizer))
        .flatMap(entry -> entry.settings().stream())
        .toList();
  }

  private static List<String> ids(EObject part, String list) {
    if (part instanceof OptimizerTask task) {
      return list.equals(SETTINGS)
          ? Procedure.optimizersOf(task).stream().map(ComparisonEdits::idOf).toList()
          : List.of(Fields.text(task, "objective"));
    }
    return part instanceof Excitation && list.equals(SETTINGS)
        ? List.of(Fields.text(part, "taper"))
        : List.of();
  }

  private static Shelf<?> shelf(EObject part, String list) {
    if (part instanceof Excitation) {
      return catalog().tapers();
    }
    return list.equals(SETTINGS) ? catalog().optimizers() : catalog().objectives();
  }

  private static List<Entry<?>> working(Shelf<?> shelf) {
    return new ArrayList<>(shelf.working(problem -> {}));
  }
}
