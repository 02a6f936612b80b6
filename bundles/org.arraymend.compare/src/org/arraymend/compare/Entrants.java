package org.arraymend.compare;

import java.util.List;
import java.util.Map;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.PluginException;

/** Checks contenders against what is installed, and spells out their settings. */
final class Entrants {
  private Entrants() {}

  static List<Entrant> of(List<Contender> contenders, Catalog catalog) {
    return contenders.stream()
        .map(c -> new Entrant(c.label(), c.optimizer(), settings(c, catalog)))
        .toList();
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
