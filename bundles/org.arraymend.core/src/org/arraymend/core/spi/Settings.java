package org.arraymend.core.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.InvalidInputException;

/** A checked value for each setting of a contribution. Immutable. */
public final class Settings {
  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Takes the values given and the defaults of the rest. Refuses an unknown name or a bad value.
   */
  public static Settings of(List<Setting> declared, Map<String, String> given) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : declared) {
      values.put(
          setting.name(), setting.check(given.getOrDefault(setting.name(), setting.defaultText())));
    }
    for (String name : given.keySet()) {
      InvalidInputException.require(values.containsKey(name), "There is no setting '%s'.", name);
    }
    return new Settings(values);
  }

  public int integer(Setting setting) {
    return Integer.parseInt(text(setting));
  }

  public double number(Setting setting) {
    return Double.parseDouble(text(setting));
  }

  public boolean flag(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  /** The value of a choice, or of any setting as text. */
  public String text(Setting setting) {
    String value = values.get(setting.name());
    if (value == null) {
      throw new IllegalArgumentException("The setting '" + setting.name() + "' was not declared");
    }
    return value;
  }

  /** Every value by name, in the order of declaration. */
  public Map<String, String> asMap() {
    return values;
  }
}
