package org.arraymend.study.edit;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arraymend.compare.Contender;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Expectation;
import org.arraymend.study.file.Values;
import org.arraymend.study.task.Procedure;

/**
 * Changes a comparison's list of contenders. Each is an optimizer's id, perhaps with settings of
 * its own, as in {@code pso:boundary=reflect}.
 */
public final class ComparisonEdits {
  private ComparisonEdits() {}

  /** The optimizer that a contender runs. */
  public static String idOf(String contender) {
    return contender.split(":", -1)[0];
  }

  /** The value that a contender's own text gives a setting. */
  public static Optional<String> ownSetting(String contender, String name) {
    return Optional.ofNullable(ownSettings(contender).get(name));
  }

  /**
   * Writes a setting into a contender's own text. No value takes it out.
   *
   * @throws InvalidInputException as {@link #setContenders} does
   */
  public static void setOwnSetting(
      ComparisonTask task, String contender, String name, String value, Catalog catalog) {
    require(!value.matches("(?s).*[\\s,:].*"), "'%s' is not one value.", value);
    Map<String, String> settings = ownSettings(contender);
    settings.put(name, value);
    settings.remove(name, "");
    var text = new StringBuilder(idOf(contender));
    settings.forEach((key, given) -> text.append(':').append(key).append('=').append(given));
    List<String> all = new ArrayList<>(Procedure.optimizersOf(task));
    all.set(all.indexOf(contender), text.toString());
    setContenders(task, String.join(",", all), catalog);
  }

  /**
   * Replaces the list. Settings stay while any contender takes them. An expectation follows a
   * contender whose own settings have changed, and goes with one that has left.
   *
   * @throws InvalidInputException for an unknown optimizer or setting, or a contender that is named
   *     twice; then nothing has changed
   */
  public static void setContenders(ComparisonTask task, String text, Catalog catalog) {
    List<String> after = Values.items(text);
    require(!after.isEmpty(), "A comparison needs its optimizers, such as convex,pso.");
    Set<String> taken = new HashSet<>();
    for (String contender : after) {
      require(
          after.indexOf(contender) == after.lastIndexOf(contender),
          "The comparison would have %s twice.",
          contender);
      var entry = catalog.optimizers().get(idOf(contender));
      entry.settings(Contender.parse(contender).settings());
      for (Setting setting : entry.settings()) {
        taken.add(setting.name());
        taken.add(entry.id() + "." + setting.name());
      }
    }
    List<String> before = Procedure.optimizersOf(task);
    task.setOptimizer(text.strip());
    task.getSettings().removeIf(given -> !taken.contains(Values.format(given.getName()).strip()));
    for (Expectation expectation : List.copyOf(task.getExpectations())) {
      String named = Values.format(expectation.getOptimizer()).strip();
      if (before.contains(named) && !after.contains(named)) {
        after.stream()
            .filter(fresh -> !before.contains(fresh) && idOf(fresh).equals(idOf(named)))
            .findFirst()
            .ifPresentOrElse(
                expectation::setOptimizer, () -> task.getExpectations().remove(expectation));
      }
    }
  }

  /** In the order written. What is no setting is passed over; validation reports it. */
  private static Map<String, String> ownSettings(String contender) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String part : contender.split(":")) {
      String[] sides = part.split("=", 2);
      if (sides.length == 2) {
        settings.put(sides[0], sides[1]);
      }
    }
    return settings;
  }
}
