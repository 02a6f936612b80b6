package org.arraymend.core.spi;

import java.util.List;

/**
 * What a plug-in adds: an optimizer, a taper or an objective. The class needs a public constructor
 * without arguments. One instance serves many runs at once, so it must keep no state.
 */
public interface Contribution {
  /** One sentence for {@code list} and the workbench, with the source of a published method. */
  String description();

  /** The settings that users may change. A taper's come in the order of {@code taylor:35:4}. */
  default List<Setting> settings() {
    return List.of();
  }
}
