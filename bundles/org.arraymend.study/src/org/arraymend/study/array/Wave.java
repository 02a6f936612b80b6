package org.arraymend.study.array;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__FREQUENCY;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__WAVE_SPEED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.LayoutFile;
import org.arraymend.formats.table.Unit;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.LengthUnit;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;

/**
 * The wave that an array is designed for, which relates its lengths to wavelengths.
 *
 * @param frequencyHz the design frequency, where one is known
 * @param speed in m/s
 */
public record Wave(OptionalDouble frequencyHz, double speed) {
  /** The speed of light, in m/s. */
  public static final double LIGHT = Frequency.SPEED_OF_LIGHT;

  /** Hardly any array works under this with light, so a smaller bare number has lost its unit. */
  private static final double LOWEST_BARE_RADIO_HZ = 1e5;

  private static final double LOWEST_BARE_SOUND_HZ = 100;

  /** Reads the frequency and the speed, and reports what is wrong or doubtful in them. */
  static Wave of(ArraySpec spec, Diagnostics diagnostics) {
    double speed = speedOf(spec);
    diagnostics.require(
        speed > 0 && speed <= 3e8,
        spec,
        ARRAY_SPEC__WAVE_SPEED,
        "The wave speed is in m/s, above 0 and up to that of light, not %s.",
        Values.format(speed));
    Optional<Double> hertz =
        Optional.ofNullable(spec.getFrequency())
            .filter(Values::given)
            .flatMap(
                text ->
                    diagnostics.attempt(
                        spec, ARRAY_SPEC__FREQUENCY, () -> Frequency.parseHz(text)));
    if (hertz.isPresent() && lacksUnit(spec.getFrequency(), speed)) {
      diagnostics.warn(
          spec,
          ARRAY_SPEC__FREQUENCY,
          "The frequency %1$s has no unit and is read as %1$s Hz: write %1$sGHz, %1$sMHz or %1$sHz."
              .formatted(spec.getFrequency().strip()));
    }
    return new Wave(hertz.stream().mapToDouble(Double::doubleValue).findAny(), speed);
  }

  /** The array's wave speed in m/s, given or not. */
  public static double speedOf(ArraySpec spec) {
    return spec.getWaveSpeed() == null ? LIGHT : spec.getWaveSpeed();
  }

  /** Whether a readable frequency is a bare number, too small to be meant as hertz. */
  public static boolean lacksUnit(String frequency, double speed) {
    return frequency.strip().matches("[-+\\d.,eE]+")
        && Frequency.parseHz(frequency)
            < (speed > 1e6 ? LOWEST_BARE_RADIO_HZ : LOWEST_BARE_SOUND_HZ);
  }

  /** The unit itself, or the one that {@code auto} stands for with this wave. */
  public LengthUnit resolve(LengthUnit unit) {
    if (unit != LengthUnit.AUTO) {
      return unit;
    }
    return frequencyHz.isPresent() ? LengthUnit.METRE : LengthUnit.WAVELENGTH;
  }

  /** A length in wavelengths. Refuses millimetres and metres without a frequency. */
  public double wavelengths(double length, LengthUnit unit) {
    LengthUnit actual = resolve(unit);
    if (actual == LengthUnit.WAVELENGTH) {
      return length;
    }
    require(frequencyHz.isPresent(), "A length in %s needs the frequency.", actual.getLiteral());
    return (actual == LengthUnit.MILLIMETRE ? length / 1000 : length) / wavelengthMetres();
  }

  /** For a layout file, whose bare numbers are in this unit. */
  LayoutFile.Scale scale(LengthUnit unit) {
    return new LayoutFile.Scale(
        frequencyHz,
        speed,
        unit == LengthUnit.AUTO ? Optional.empty() : Optional.of(Unit.valueOf(unit.getName())));
  }

  /** What to add to a refusal of the positions, whose cause is often a mistaken wavelength. */
  String hint() {
    return frequencyHz.isEmpty()
        ? ""
        : " At %s and %s the wavelength is %s m."
            .formatted(
                Frequency.format(frequencyHz.getAsDouble()),
                speed == LIGHT ? "the speed of light" : Values.format(speed) + " m/s",
                new BigDecimal(wavelengthMetres(), new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  private double wavelengthMetres() {
    return speed / frequencyHz.orElseThrow();
  }
}
