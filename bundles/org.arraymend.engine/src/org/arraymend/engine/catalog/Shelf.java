package org.arraymend.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.spi.Contribution;

/** The contributions of one kind. */
public final class Shelf<T extends Contribution> {
  private final String kind;
  private final Map<String, Entry<T>> entries = new LinkedHashMap<>();

  Shelf(String kind, List<Entry<T>> offered, Consumer<String> problems) {
    this.kind = kind;
    for (Entry<T> entry : offered) {
      Entry<T> first = entries.putIfAbsent(entry.id(), entry);
      if (first != null) {
        problems.accept(
            new PluginException(entry, "is skipped: " + first.plugin() + " has that id already")
                .getMessage());
      }
    }
  }

  /** Every id, without loading any class. */
  public List<String> ids() {
    return List.copyOf(entries.keySet());
  }

  /** Refuses an unknown id, and suggests the nearest. */
  public Entry<T> get(String id) {
    Entry<T> entry = entries.get(id);
    if (entry == null) {
      throw new InvalidInputException(
          "There is no " + kind + " '" + id + "'" + Spelling.advice(id, entries.keySet()));
    }
    return entry;
  }

  /** Loads them all. One that fails to load is reported and left out. */
  public List<Entry<T>> working(Consumer<String> problems) {
    List<Entry<T>> working = new ArrayList<>();
    for (Entry<T> entry : entries.values()) {
      try {
        entry.description();
        entry.settings();
        working.add(entry);
      } catch (PluginException e) {
        problems.accept(e.getMessage());
      } catch (InvalidInputException e) {
        problems.accept(new PluginException(entry, e).getMessage());
      }
    }
    return working;
  }
}
