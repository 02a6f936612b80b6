package org.arraymend.tapers;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Locale;
import java.util.function.Consumer;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** The sidelobe level for which a taper is designed. */
final class DesignLevel {
  static final Setting SETTING =
      Setting.number("sll", 30, -150, 150, "Sidelobe level in dB under the peak, of either sign.");

  private static final double MISS_DB = 0.5;

  private DesignLevel() {}

  /** In positive dB. */
  static double of(Settings settings) {
    double level = Math.abs(settings.number(SETTING));
    require(level >= 1, "The setting 'sll' must be at least 1 dB under the peak, not %s.", level);
    return level;
  }

  /** acosh of the ratio of the peak to the sidelobes. */
  static double acoshRatio(Settings settings) {
    double ratio = Decibels.toField(of(settings));
    return Math.log(ratio + Math.sqrt(ratio * ratio - 1));
  }

  /** Measures the taper on this layout at broadside, and warns where it misses its level. */
  static void warnIfMissed(
      Layout layout,
      double[] amplitudes,
      Settings settings,
      String cause,
      Consumer<String> warnings) {
    warnIfMissed(layout, amplitudes, BeamKind.SUM, settings, cause, warnings);
  }

  /** The same for either kind of beam. */
  static void warnIfMissed(
      Layout layout,
      double[] amplitudes,
      BeamKind kind,
      Settings settings,
      String cause,
      Consumer<String> warnings) {
    Direction broadside = Direction.of(layout.frame().broadside());
    AntennaArray array = AntennaArray.of(layout);
    Weights weights = array.steered(Weights.real(amplitudes), broadside.vector());
    Beam beam = new HealthyArray(array, weights, broadside, kind).beam();
    double level =
        beam.sidelobe()
            .map(lobe -> Decibels.ofPower(lobe.power() / beam.peak().power()))
            .orElse(Decibels.FLOOR);
    if (level > -of(settings) + MISS_DB) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "The taper gives sidelobes of %.1f dB, not the %.1f dB of its design: %s.",
              level,
              -of(settings),
              cause));
    }
  }
}
