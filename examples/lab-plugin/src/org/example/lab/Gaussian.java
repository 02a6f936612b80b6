package org.example.lab;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.Decibels;
import org.arraymend.core.spi.LineTaper;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** A bell curve. As a line taper it serves lattices too. */
public final class Gaussian implements LineTaper {
  private static final Setting EDGE =
      Setting.number("edge", 12, 0, 60, "How far the end elements lie under the centre, in dB.");

  @Override
  public String description() {
    return "A Gaussian taper.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(EDGE);
  }

  @Override
  public double[] line(int count, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = new double[count];
    for (int n = 0; n < count; n++) {
      double x = 2.0 * n / (count - 1) - 1;
      amplitudes[n] = Decibels.toField(-settings.number(EDGE) * x * x);
    }
    return amplitudes;
  }
}
