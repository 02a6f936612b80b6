package org.arraymend.compare;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * An optimizer in a comparison. One may enter twice with different settings.
 *
 * @param label what the tables call it
 * @param optimizer its id
 * @param settings as text; the rest take their defaults
 */
public record Contender(String label, String optimizer, Map<String, String> settings) {
  /** Copies the settings. */
  public Contender {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Labelled with its id. */
  public Contender(String optimizer, Map<String, String> settings) {
    this(optimizer, optimizer, settings);
  }

  /** Reads an id with any settings after it, as in {@code pso:c1=2:boundary=reflect}. */
  public static Contender parse(String text) {
    String[] parts = text.split(":", -1);
    Map<String, String> settings = new HashMap<>();
    for (int k = 1; k < parts.length; k++) {
      String[] sides = parts[k].split("=", 2);
      require(sides.length == 2, "'%s' is not written as ID:NAME=VALUE.", text);
      require(settings.put(sides[0], sides[1]) == null, "'%s' sets '%s' twice.", text, sides[0]);
    }
    return new Contender(text, parts[0], settings);
  }

  /** With further settings, which its own outrank. */
  public Contender over(Map<String, String> shared) {
    Map<String, String> all = new HashMap<>(shared);
    all.putAll(settings);
    return new Contender(label, optimizer, all);
  }
}
