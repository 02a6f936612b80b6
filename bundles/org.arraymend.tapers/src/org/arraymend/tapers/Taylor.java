package org.arraymend.tapers;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.LineTaper;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** Taylor's line source (IRE Trans. AP-3, 1955), sampled at the centres of N equal cells. */
public final class Taylor implements LineTaper {
  @Override
  public String description() {
    return "Taylor: the first sidelobes at one level, and the far ones falling away.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(DesignLevel.SETTING, TaylorZeros.NBAR);
  }

  @Override
  public double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = LineTaper.super.amplitudes(layout, settings, warnings);
    DesignLevel.warnIfMissed(layout, amplitudes, settings, zeros(settings).causeOfMiss(), warnings);
    return amplitudes;
  }

  @Override
  public double[] line(int count, Settings settings, Consumer<String> warnings) {
    return line(count, zeros(settings));
  }

  static double[] line(int count, TaylorZeros zeros) {
    double[] amplitudes = new double[count];
    for (int m = 0; m < zeros.nbar(); m++) {
      double term = m == 0 ? 1 : (m % 2 == 1 ? 1 : -1) * zeros.ratioAt(m);
      for (int n = 0; n < count; n++) {
        amplitudes[n] += term * Math.cos(Math.PI * m * (2 * n - count + 1) / count);
      }
    }
    return amplitudes;
  }

  private static TaylorZeros zeros(Settings settings) {
    return new TaylorZeros(settings, n -> n);
  }
}
