package org.arraymend.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;

/** The contributions that load, with their settings. */
public final class CatalogListing {
  private static final int WIDTH = 100;

  private final Map<String, List<Entry<?>>> shelves = new LinkedHashMap<>();

  /** Loads every contribution, and reports each that fails. */
  public CatalogListing(Catalog catalog, Consumer<String> problems) {
    shelves.put("optimizers", List.copyOf(catalog.optimizers().working(problems)));
    shelves.put("tapers", List.copyOf(catalog.tapers().working(problems)));
    shelves.put("objectives", List.copyOf(catalog.objectives().working(problems)));
  }

  public JsonObject json() {
    JsonObject json = Json.document();
    shelves.forEach((kind, entries) -> json.add(kind, Json.array(entries, e -> entry(e))));
    return json;
  }

  public String text() {
    List<String> sections = new ArrayList<>();
    shelves.forEach(
        (kind, entries) -> {
          var text = new StringBuilder(kind.toUpperCase(Locale.ROOT)).append('\n');
          entries.forEach(entry -> describe(entry, text));
          sections.add(text.toString());
        });
    return String.join("\n", sections);
  }

  private static void describe(Entry<?> entry, StringBuilder text) {
    wrap("  " + entry.id(), 16, entry.description(), text);
    for (Setting setting : entry.settings()) {
      wrap(
          " ".repeat(18) + setting.name() + "=" + setting.defaultText(),
          42,
          setting.description() + " (" + setting.allowed() + ")",
          text);
    }
  }

  /** Appends a label, and words that hang from a column beside it. */
  private static void wrap(String label, int column, String words, StringBuilder text) {
    var line = new StringBuilder(TextTable.printable(label)).append(' ');
    for (String word : TextTable.printable(words).split(" +")) {
      if (line.length() >= column && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, column - line.length()))).append(word);
    }
    text.append(line).append('\n');
  }

  private static JsonElement entry(Entry<?> entry) {
    var json = new JsonObject();
    json.addProperty("id", entry.id());
    json.addProperty("description", entry.description());
    json.addProperty("plugin", entry.plugin());
    json.addProperty("version", entry.version());
    json.add("settings", Json.array(entry.settings(), CatalogListing::setting));
    return json;
  }

  private static JsonElement setting(Setting setting) {
    var json = new JsonObject();
    json.addProperty("name", setting.name());
    json.addProperty("type", setting.type().name().toLowerCase(Locale.ROOT));
    json.addProperty("description", setting.description());
    switch (setting.type()) {
      case INTEGER, NUMBER -> {
        json.add("default", new JsonPrimitive(new BigDecimal(setting.defaultText())));
        json.add("min", Json.number(setting.least()));
        json.add("max", Json.number(setting.most()));
      }
      case FLAG -> json.addProperty("default", Boolean.valueOf(setting.defaultText()));
      case CHOICE -> {
        json.addProperty("default", setting.defaultText());
        json.add("choices", Json.strings(setting.choices()));
      }
    }
    return json;
  }
}
