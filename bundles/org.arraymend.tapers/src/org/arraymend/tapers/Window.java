package org.arraymend.tapers;

import java.util.function.Consumer;
import org.arraymend.core.spi.LineTaper;
import org.arraymend.core.spi.Settings;

/** A symmetric window whose ends fall on the end elements. */
abstract class Window implements LineTaper {
  /** Under this a value is the rounding error of a zero. */
  private static final double DARK = 1e-15;

  /** The amplitude at a distance from the centre, where 1 is the end. */
  abstract double at(double distance, Settings settings);

  @Override
  public double[] line(int count, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = new double[count];
    for (int n = 0; n < count; n++) {
      double value = at(Math.abs(2.0 * n - (count - 1)) / (count - 1), settings);
      amplitudes[n] = value < DARK ? 0 : value;
    }
    return amplitudes;
  }
}
