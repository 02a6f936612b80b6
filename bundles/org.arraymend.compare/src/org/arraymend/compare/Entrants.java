package org.arraymend.compare;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.PluginException;

/** Checks contenders against what is installed, and spells out their settings. */
final class Entrants {
  private Entrants() {}

  static List<Entrant> of(List<Contender> contenders, Catalog catalog) {
    List<Entrant> entrants = new ArrayList<>();
    for (Contender contender : contenders) {
      String id = contender.optimizer();
      Map<String, String> settings = settings(contender, catalog);
      require(
          entrants.stream()
              .noneMatch(e -> e.optimizer().equals(id) && e.settings().equals(settings)),
          "The optimizer '%s' is entered twice with the same settings.",
          id);
      entrants.add(new Entrant(contender.label(), id, settings));
    }
    return List.copyOf(entrants);
  }

  private static Map<String, String> settings(Contender contender, Catalog catalog) {
    try {
      return catalog.optimizers().get(contender.optimizer()).settings(contender.settings()).asMap();
    } catch (PluginException e) {
      // Its runs will fail in the same way and say so, while the others go on.
      return contender.settings();
    }
  }
}
