package org.arraymend.compare;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An optimizer in a comparison. One may enter twice with different settings.
 *
 * @param optimizer its id
 * @param settings as text; the rest take their defaults
 */
public record Contender(String optimizer, Map<String, String> settings) {
  /** Copies the settings. */
  public Contender {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }
}
