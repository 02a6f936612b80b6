package org.arraymend.core.mask;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.mask.MaskTable.Row;

/**
 * Regulators' limits on an earth station's gain, in dBi against the angle off axis. Each is applied
 * all around the beam. Diameters are in wavelengths.
 *
 * @since 1.1
 */
public final class Envelopes {
  /** Rows this far apart in ratio follow 25 log φ to 0.001 dB. */
  private static final double ROW_RATIO = 1.02;

  /** Both ITU-R recommendations divide antennas at this diameter. */
  private static final double LARGE_DIAMETER = 50;

  private final List<Row> rows = new ArrayList<>();

  private Envelopes() {}

  /** ITU-R S.465-6: 32 − 25 log φ from φmin to 48°, then −10 dBi. */
  public static MaskTable ituS465(double diameter) {
    double start =
        diameter < LARGE_DIAMETER
            ? Math.max(2, 114 * Math.pow(diameter, -1.09))
            : Math.max(1, 100 / diameter);
    require(
        start < 48,
        "ITU-R S.465 would begin %.0f° off axis for an array %.1f wavelengths across: too small.",
        start,
        diameter);
    return new Envelopes().falling(32, start, 48).flat(-10, 48, 180).named("ITU-R S.465-6");
  }

  /** ITU-R S.580-6: 29 − 25 log φ from φmin to 20°, −3.5 dBi to 26.3°, then as S.465. */
  public static MaskTable ituS580(double diameter) {
    require(
        diameter >= LARGE_DIAMETER,
        "ITU-R S.580 is for antennas from 50 wavelengths across, and this one has %.1f: use S.465.",
        diameter);
    return new Envelopes()
        .falling(29, Math.max(1, 100 / diameter), 20)
        .flat(-3.5, 20, 26.3)
        .falling(32, 26.3, 48)
        .flat(-10, 48, 180)
        .named("ITU-R S.580-6");
  }

  /** 47 CFR 25.209(a)(2) of 2016, for the Ku band along the geostationary arc, from 1.5° on. */
  public static MaskTable fcc25209() {
    return new Envelopes()
        .falling(29, 1.5, 7)
        .flat(8, 7, 9.2)
        .falling(32, 9.2, 19.1)
        .flat(0, 19.1, 180)
        .named("FCC 25.209(a)(2)");
  }

  private Envelopes falling(double atOneDegreeDbi, double fromDeg, double toDeg) {
    for (double angle = fromDeg; angle < toDeg; angle *= ROW_RATIO) {
      add(angle, atOneDegreeDbi - 25 * Math.log10(angle));
    }
    add(toDeg, atOneDegreeDbi - 25 * Math.log10(toDeg));
    return this;
  }

  private Envelopes flat(double dbi, double fromDeg, double toDeg) {
    add(fromDeg, dbi);
    add(toDeg, dbi);
    return this;
  }

  private void add(double angleDeg, double dbi) {
    rows.add(new Row(angleDeg, 0, OptionalDouble.of(dbi), OptionalDouble.empty()));
  }

  private MaskTable named(String name) {
    return new MaskTable(name, MaskTable.Angle.OFF_AXIS, true, rows, row -> name);
  }
}
