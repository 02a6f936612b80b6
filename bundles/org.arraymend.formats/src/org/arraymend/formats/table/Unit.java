package org.arraymend.formats.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit in a heading or after a number. */
public enum Unit {
  NONE(Kind.NONE, 1, " -"),
  METRE(Kind.LENGTH, 1, "m meter meters metre metres"),
  KILOMETRE(Kind.LENGTH, 1e3, "km"),
  CENTIMETRE(Kind.LENGTH, 1e-2, "cm centimeters centimetres"),
  MILLIMETRE(Kind.LENGTH, 1e-3, "mm millimeter millimeters millimetre millimetres"),
  MICROMETRE(Kind.LENGTH, 1e-6, "um µm μm micron microns micrometers micrometres"),
  INCH(Kind.LENGTH, 0.0254, "in inch inches"),
  MIL(Kind.LENGTH, 0.0254e-3, "mil mils"),
  FOOT(Kind.LENGTH, 0.3048, "ft foot feet"),
  WAVELENGTH(Kind.WAVELENGTHS, 1, "wavelength wavelengths wl λ λ0 lambda lambda0 lambdas"),
  // The last two are the degree signs of the DOS and Macintosh code pages, read as Windows-1252.
  DEGREE(Kind.ANGLE, 1, "deg degs degree degrees ° º ˚ ø ¡"),
  RADIAN(Kind.ANGLE, 180 / Math.PI, "rad rads radian radians"),
  DECIBEL(Kind.DECIBELS, 1, "db dbi dbd dbc dbm dbw dbv dbv/m dbuv dbµv dbuv/m dbµv/m"),
  LINEAR(Kind.FIELD, 1, "linear lin norm normalized normalised rel relative au 1 v v/m a/m"),
  MILLIVOLT(Kind.FIELD, 1e-3, "mv mv/m"),
  PERCENT(Kind.FIELD, 1e-2, "% percent"),
  WATT(Kind.POWER, 1, "w watt watts"),
  MILLIWATT(Kind.POWER, 1e-3, "mw"),
  HERTZ(Kind.FREQUENCY, 1, "hz"),
  KILOHERTZ(Kind.FREQUENCY, 1e3, "khz"),
  MEGAHERTZ(Kind.FREQUENCY, 1e6, "mhz"),
  GIGAHERTZ(Kind.FREQUENCY, 1e9, "ghz"),
  TERAHERTZ(Kind.FREQUENCY, 1e12, "thz");

  private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

  static {
    for (Unit unit : values()) {
      for (String spelling : unit.spellings.split(" ")) {
        BY_SPELLING.put(spelling, unit);
      }
    }
  }

  private final Kind kind;
  private final double factor;
  private final String spellings;

  /** What a unit measures. */
  public enum Kind {
    NONE,
    LENGTH,
    WAVELENGTHS,
    ANGLE,
    DECIBELS,
    FIELD,
    POWER,
    FREQUENCY
  }

  Unit(Kind kind, double factor, String spellings) {
    this.kind = kind;
    this.factor = factor;
    this.spellings = spellings;
  }

  /** In any letter case, with or without brackets. No text at all is {@link #NONE}. */
  public static Optional<Unit> parse(String text) {
    String key = text.toLowerCase(Locale.ROOT).replaceAll("[\\s.()\\[\\]]", "");
    return Optional.ofNullable(BY_SPELLING.get(key));
  }

  public Kind kind() {
    return kind;
  }

  /** One of this unit in metres, degrees, volts, watts or hertz. */
  public double factor() {
    return factor;
  }

  @Override
  public String toString() {
    return this == DECIBEL ? "dB" : spellings.split(" ")[0];
  }
}
