package org.arraymend.tapers;

import java.util.function.IntToDoubleFunction;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** The inner zeros that both of Taylor's tapers move, so that the first sidelobes are equal. */
final class TaylorZeros {
  static final Setting NBAR =
      Setting.integer("nbar", 4, 2, 100, "n̄: the first n̄ − 1 sidelobes are held near the level.");

  private final int nbar;
  private final double a;
  private final IntToDoubleFunction uniformZero;

  /** {@code uniformZero} gives the uniform aperture's zero number n, from 1. */
  TaylorZeros(Settings settings, IntToDoubleFunction uniformZero) {
    this(settings, settings.integer(NBAR), uniformZero);
  }

  TaylorZeros(Settings settings, int nbar, IntToDoubleFunction uniformZero) {
    this.nbar = nbar;
    a = DesignLevel.acoshRatio(settings) / Math.PI;
    this.uniformZero = uniformZero;
  }

  int nbar() {
    return nbar;
  }

  /**
   * The product over the moved zeros at the uniform zero m, over that of the other uniform ones.
   */
  double ratioAt(int m) {
    double stretch = uniformZero.applyAsDouble(nbar) / Math.hypot(a, nbar - 0.5);
    double u = uniformZero.applyAsDouble(m);
    double ratio = 1;
    for (int n = 1; n < nbar; n++) {
      ratio *= 1 - Math.pow(u / (stretch * Math.hypot(a, n - 0.5)), 2);
      if (n != m) {
        ratio /= 1 - Math.pow(u / uniformZero.applyAsDouble(n), 2);
      }
    }
    return ratio;
  }

  /** Why the level may be missed. Taylor's rule asks for n̄ ≥ 2A² + ½. */
  String causeOfMiss() {
    int least = (int) Math.ceil(2 * a * a + 0.5);
    return nbar < least
        ? "nbar is too small, so try " + least + " or more"
        : "the elements are too few or too uneven to sample it";
  }
}
