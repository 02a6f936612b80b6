package org.arraymend.tapers;

import java.util.function.Consumer;
import org.arraymend.core.spi.LineTaper;
import org.arraymend.core.spi.Settings;

/** A row of Pascal's triangle, built outward from its middle so that it cannot overflow. */
public final class Binomial implements LineTaper {
  @Override
  public String description() {
    return "Binomial: no sidelobes at half-wavelength spacing, and a wide beam.";
  }

  @Override
  public double[] line(int count, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = new double[count];
    double value = 1;
    for (int n = count / 2; n < count; n++) {
      amplitudes[n] = value;
      amplitudes[count - 1 - n] = value;
      value *= (count - 1.0 - n) / (n + 1);
    }
    return amplitudes;
  }
}
