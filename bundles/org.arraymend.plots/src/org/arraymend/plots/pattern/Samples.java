package org.arraymend.plots.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.Vector3;
import org.arraymend.core.mask.Mask;

/** Patterns and their limits in a list of directions, on any scale. Each is computed once. */
final class Samples {
  private final Patterns patterns;
  private final List<Vector3> directions;
  private final Map<Radiation, double[]> raw = new HashMap<>();
  private final Map<Radiation, Limits> limits = new HashMap<>();

  /**
   * Where a trace passes its limits.
   *
   * @param excessDb by how much at the worst frequency, or 0
   * @param levelsDb its level at that frequency, or NaN
   */
  record Breaks(double[] excessDb, double[] levelsDb) {}

  Samples(Patterns patterns, List<Vector3> directions) {
    this.patterns = patterns;
    this.directions = directions;
  }

  double[] levelsDb(Trace trace, Radiation radiation, Scale scale) {
    return shifted(raw(radiation), trace, radiation, scale);
  }

  /** The highest level over the band. */
  double[] envelopeDb(Trace trace, Scale scale) {
    double[] highest = levelsDb(trace, trace.band().getFirst(), scale);
    for (Radiation radiation : trace.band().subList(1, trace.band().size())) {
      double[] levels = levelsDb(trace, radiation, scale);
      Arrays.setAll(highest, k -> Math.max(highest[k], levels[k]));
    }
    return highest;
  }

  /** The subject's upper limit at the design frequency. */
  double[] upperDb(Scale scale) {
    Radiation design = patterns.subject().design();
    return shifted(limits(design).upperDb(), patterns.subject(), design, scale);
  }

  double[] lowerDb(Scale scale) {
    Radiation design = patterns.subject().design();
    return shifted(limits(design).lowerDb(), patterns.subject(), design, scale);
  }

  /** The level on a scale of a trace's beam, at the design frequency. */
  double beamDb(Trace trace, Scale scale) {
    return trace.design().beamDb() - zeroDb(trace, trace.design(), scale);
  }

  /** The level on a scale of the mask's own 0 dB. */
  double maskZeroDb(Scale scale) {
    Radiation design = patterns.subject().design();
    return limits(design).zeroDb() - zeroDb(patterns.subject(), design, scale);
  }

  Breaks breaks(Trace trace, Scale scale) {
    var breaks = new Breaks(new double[directions.size()], new double[directions.size()]);
    Arrays.fill(breaks.levelsDb, Double.NaN);
    if (patterns.problem().specifiedMask().isEmpty() && patterns.missedTargetDb().isEmpty()) {
      return breaks;
    }
    for (Radiation radiation : trace.band()) {
      Limits allowed = limits(radiation);
      double[] levels = raw(radiation);
      double zero = zeroDb(trace, radiation, scale);
      for (int k = 0; k < levels.length; k++) {
        double excess = allowed.excessDb(k, levels[k]);
        if (excess > breaks.excessDb[k]) {
          breaks.excessDb[k] = excess;
          breaks.levelsDb[k] = levels[k] - zero;
        }
      }
    }
    return breaks;
  }

  private double[] shifted(double[] rawDb, Trace trace, Radiation radiation, Scale scale) {
    double zero = zeroDb(trace, radiation, scale);
    return Arrays.stream(rawDb).map(db -> db - zero).toArray();
  }

  private double zeroDb(Trace trace, Radiation radiation, Scale scale) {
    Radiation subject = patterns.subject().design();
    boolean shaped = patterns.problem().specifiedMask().filter(Mask::hasLowerLimit).isPresent();
    if (shaped && scale == Scale.OWN_BEAM) {
      // The patterns move and the mask stays, so that it reads as it was stated.
      Radiation fitted = patterns.overlays().contains(trace) ? subject : radiation;
      return radiation.beamDb() + limits(fitted).zeroDb() - fitted.beamDb();
    }
    Radiation reference = patterns.overlays().contains(trace) ? subject : radiation;
    return radiation.zeroDb(scale, reference.view().healthy());
  }

  private double[] raw(Radiation radiation) {
    return raw.computeIfAbsent(radiation, absent -> absent.rawDb(directions));
  }

  private Limits limits(Radiation radiation) {
    return limits.computeIfAbsent(
        radiation, absent -> Limits.of(absent, directions, patterns.missedTargetDb()));
  }
}
