package org.arraymend.compare;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.PluginException;

/** Checks contenders against what is installed, and gives each a label of its own. */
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
      entrants.add(new Entrant(label(contender, contenders), id, settings));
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

  /** The id, and the given settings that set it apart from a namesake. */
  private static String label(Contender contender, List<Contender> all) {
    List<Contender> namesakes =
        all.stream().filter(other -> other.optimizer().equals(contender.optimizer())).toList();
    return contender.settings().entrySet().stream()
        .filter(own -> namesakes.stream().anyMatch(o -> !o.settings().entrySet().contains(own)))
        .map(own -> ":" + own.getKey() + "=" + own.getValue())
        .collect(Collectors.joining("", contender.optimizer(), ""));
  }
}
