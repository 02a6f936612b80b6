package org.arraymend.core.spi;

import java.util.function.Consumer;
import org.arraymend.core.array.Layout;

/** Healthy amplitudes, contributed to the extension point {@code org.arraymend.engine.tapers}. */
public interface Taper extends Contribution {
  /**
   * One real amplitude for each element, at any scale. The host adds the steering phases.
   *
   * @param warnings takes a sentence for the user wherever the taper will miss what it promises
   * @throws org.arraymend.core.InvalidInputException where the taper does not suit the layout
   */
  double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings);
}
