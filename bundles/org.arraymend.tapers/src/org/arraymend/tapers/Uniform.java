package org.arraymend.tapers;

import java.util.Arrays;
import java.util.function.Consumer;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Taper;

/** Equal amplitudes. */
public final class Uniform implements Taper {
  @Override
  public String description() {
    return "Equal amplitudes, on any layout.";
  }

  @Override
  public double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = new double[layout.size()];
    Arrays.fill(amplitudes, 1);
    return amplitudes;
  }
}
