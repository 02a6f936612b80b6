package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Taper;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginException;

/** Calls a taper and checks what it returns. */
public final class Tapering {
  private Tapering() {}

  /** The taper's amplitudes on a layout, without steering phases. */
  public static Weights amplitudes(
      Catalog catalog,
      String id,
      Map<String, String> given,
      Layout layout,
      Consumer<String> warnings) {
    Entry<Taper> entry = catalog.tapers().get(id);
    Settings settings = entry.settings(given);
    Weights weights =
        entry.call(
            taper ->
                Weights.real(
                    Objects.requireNonNull(
                        taper.amplitudes(layout, settings, warnings), "no result")));
    if (weights.size() != layout.size() || !weights.isFinite()) {
      throw new PluginException(entry, "did not return one finite amplitude for each element");
    }
    require(weights.power() > 0, "The taper '%s' leaves no element of this array radiating.", id);
    return weights.normalized();
  }
}
