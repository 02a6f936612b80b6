package org.arraymend.tapers;

import java.util.List;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** I₀(β √(1 − x²)) / I₀(β). */
public final class Kaiser extends Window {
  private static final Setting BETA =
      Setting.number("beta", 4, 0, 30, "β: 0 is uniform, and 4 gives sidelobes near -30 dB.");

  @Override
  public String description() {
    return "Kaiser: one number trades beamwidth for sidelobes.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(BETA);
  }

  @Override
  double at(double distance, Settings settings) {
    double beta = settings.number(BETA);
    return besselI0(beta * Math.sqrt(1 - distance * distance)) / besselI0(beta);
  }

  /** The power series, whose terms are all positive. */
  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
