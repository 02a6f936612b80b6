package org.arraymend.tapers;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.core.spi.LineTaper;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * Dolph's taper (Proc. IRE 34, 1946): the array factor T(x₀ cos(ψ/2)) of order N − 1, sampled at N
 * values of ψ and transformed back. That stays accurate where the explicit sums lose all digits.
 */
public final class Chebyshev implements LineTaper {
  @Override
  public String description() {
    return "Dolph-Chebyshev: equal sidelobes, and the narrowest beam for their level.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(DesignLevel.SETTING);
  }

  @Override
  public double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    double[] amplitudes = LineTaper.super.amplitudes(layout, settings, warnings);
    if (layout.frame().form() == Form.LINE) {
      String cause = "it needs equal spacing, well under a wavelength";
      DesignLevel.warnIfMissed(layout, amplitudes, settings, cause, warnings);
    }
    return amplitudes;
  }

  @Override
  public double[] line(int count, Settings settings, Consumer<String> warnings) {
    int order = count - 1;
    double x0 = Math.cosh(DesignLevel.acoshRatio(settings) / order);
    double[] cosines = new double[2 * count];
    for (int k = 0; k < cosines.length; k++) {
      cosines[k] = Math.cos(Math.PI * k / count);
    }
    double[] amplitudes = new double[count];
    for (int k = 0; k < count; k++) {
      double factor = polynomial(order, x0 * cosines[k]);
      for (int n = 0; 2 * n <= order; n++) {
        amplitudes[n] += factor * cosines[(order - 2 * n) * k % cosines.length];
      }
    }
    for (int n = 0; 2 * n < order; n++) {
      amplitudes[order - n] = amplitudes[n];
    }
    return amplitudes;
  }

  private static double polynomial(int order, double x) {
    if (Math.abs(x) <= 1) {
      return Math.cos(order * Math.acos(x));
    }
    double value = Math.cosh(order * Math.log(Math.abs(x) + Math.sqrt(x * x - 1)));
    return x < 0 && order % 2 == 1 ? -value : value;
  }
}
