package org.arraymend.study.check;

import static org.arraymend.model.ModelPackage.Literals.SETTING_VALUE__NAME;
import static org.arraymend.model.ModelPackage.Literals.SETTING_VALUE__VALUE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.SettingValue;
import org.arraymend.study.file.Values;

/** Checks a study's settings against what plug-ins declare, each at its own place. */
public final class SettingValues {
  private SettingValues() {}

  public static Map<String, String> of(
      List<SettingValue> given, Entry<?> entry, Diagnostics diagnostics) {
    Map<String, String> values = new LinkedHashMap<>();
    for (SettingValue setting : named(given, diagnostics)) {
      put(values, setting.getName().strip(), setting, entry, diagnostics);
    }
    return values;
  }

  /**
   * The values for each of several optimizers. A name goes to all that have it, and one like {@code
   * bsa.population} to that optimizer alone, where it outranks the other.
   */
  public static List<Map<String, String>> shared(
      List<SettingValue> given, List<Entry<?>> entries, Diagnostics diagnostics) {
    List<Map<String, String>> values = new ArrayList<>();
    entries.forEach(entry -> values.add(new LinkedHashMap<>()));
    for (SettingValue setting : named(given, diagnostics)) {
      String name = setting.getName().strip();
      List<String> known = new ArrayList<>();
      for (int k = 0; k < entries.size(); k++) {
        Entry<?> entry = entries.get(k);
        for (String own :
            diagnostics.attempt(setting, null, () -> namesOf(entry)).orElse(List.of())) {
          String full = entry.id() + "." + own;
          known.add(name.contains(".") ? full : own);
          if (name.equals(full) || (name.equals(own) && !values.get(k).containsKey(own))) {
            put(values.get(k), own, setting, entry, diagnostics);
          }
        }
      }
      if (!known.contains(name)) {
        diagnostics.error(
            setting,
            SETTING_VALUE__NAME,
            "None of the optimizers has a setting '"
                + name
                + "'"
                + Spelling.advice(name, known.stream().distinct().toList()));
      }
    }
    return values;
  }

  private static List<SettingValue> named(List<SettingValue> given, Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    List<SettingValue> named = new ArrayList<>();
    for (SettingValue setting : given) {
      String name = Values.format(setting.getName()).strip();
      if (diagnostics.require(
              !name.isEmpty(), setting, SETTING_VALUE__NAME, "A setting needs a name.")
          && diagnostics.require(
              seen.add(name),
              setting,
              SETTING_VALUE__NAME,
              "The setting '%s' is given twice.",
              name)) {
        named.add(setting);
      }
    }
    return named;
  }

  private static void put(
      Map<String, String> values,
      String name,
      SettingValue setting,
      Entry<?> entry,
      Diagnostics diagnostics) {
    String value = Values.format(setting.getValue());
    diagnostics
        .attempt(setting, SETTING_VALUE__NAME, () -> namesOf(entry))
        .map(names -> names.contains(name) ? SETTING_VALUE__VALUE : SETTING_VALUE__NAME)
        .filter(
            blamed -> diagnostics.check(setting, blamed, () -> entry.settings(Map.of(name, value))))
        .ifPresent(blamed -> values.put(name, value));
  }

  private static List<String> namesOf(Entry<?> entry) {
    return entry.settings().stream().map(setting -> setting.name()).toList();
  }
}
