package org.arraymend.tapers;

import java.util.List;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** p + (1 − p) cosⁿ(πx/2). */
public final class CosineOnPedestal extends Window {
  private static final Setting PEDESTAL =
      Setting.number("pedestal", 0.3, 0, 1, "The end elements' amplitude, as a share of the peak.");
  private static final Setting POWER = Setting.number("power", 1, 0, 10, "The cosine's exponent.");

  @Override
  public String description() {
    return "A cosine on a pedestal.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(PEDESTAL, POWER);
  }

  @Override
  double at(double distance, Settings settings) {
    double pedestal = settings.number(PEDESTAL);
    // As a sine, so that it is exactly zero at the end whatever the exponent.
    double cosine = Math.sin(Math.PI / 2 * (1 - distance));
    return pedestal + (1 - pedestal) * Math.pow(cosine, settings.number(POWER));
  }
}
