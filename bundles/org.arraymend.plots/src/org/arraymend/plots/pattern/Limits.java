package org.arraymend.plots.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Zone;

/**
 * What the goal allows one pattern in some directions, as raw levels. NaN where there is no limit.
 *
 * @param zeroDb the raw level at which the mask's 0 dB lies
 */
record Limits(double[] upperDb, double[] lowerDb, double zeroDb) {
  /** Those of the problem's mask, or else of a flat level outside the main-lobe region. */
  static Limits of(Radiation radiation, List<Vector3> directions, OptionalDouble flatDb) {
    Problem view = radiation.view();
    double[] upper = new double[directions.size()];
    double[] lower = new double[directions.size()];
    Arrays.fill(upper, Double.NaN);
    Arrays.fill(lower, Double.NaN);
    if (view.specifiedMask().isEmpty()) {
      if (flatDb.isPresent()) {
        Zone sidelobes = view.mask();
        double level = radiation.beamDb() + flatDb.getAsDouble();
        Arrays.setAll(upper, k -> sidelobes.contains(directions.get(k)) ? level : Double.NaN);
      }
      return new Limits(upper, lower, radiation.beamDb());
    }
    Mask mask = view.specifiedMask().get();
    Sky sky = view.healthy().sky();
    double zero = zeroDb(mask, radiation);
    double[] statedUpper = mask.upperDb(sky, directions);
    double[] statedLower = mask.lowerDb(sky, directions);
    List<Zone> held = goalOf(view).stream().filter(Limits::isUpper).map(FieldLimit::zone).toList();
    Zone gratingLobes = sky.gratingZone(view.region());
    for (int k = 0; k < upper.length; k++) {
      Vector3 direction = directions.get(k);
      if (Double.isFinite(statedUpper[k])
          && (held.stream().anyMatch(zone -> zone.contains(direction))
              || gratingLobes.contains(direction))) {
        upper[k] = statedUpper[k] + zero;
      }
      lower[k] = Double.isFinite(statedLower[k]) ? statedLower[k] + zero : Double.NaN;
    }
    return new Limits(upper, lower, zero);
  }

  /** Where a pattern is highest against the goal's upper limits. */
  static Optional<Peak> worst(Radiation radiation) {
    return worst(radiation, Role.SIDELOBE);
  }

  /** How far a raw level lies past the limits at an index, in dB; 0 where it keeps them. */
  double excessDb(int index, double rawDb) {
    double over = rawDb - upperDb[index];
    double under = lowerDb[index] - rawDb;
    return over > Requirement.TOLERANCE_DB ? over : under > Requirement.TOLERANCE_DB ? under : 0;
  }

  /** With lower limits the scale is free, and the margin is taken where both sides fare alike. */
  private static double zeroDb(Mask mask, Radiation radiation) {
    Optional<Peak> over = mask.hasLowerLimit() ? worst(radiation) : Optional.empty();
    Optional<Peak> under = over.flatMap(found -> worst(radiation, Role.LOWER));
    if (under.isPresent()) {
      return (Decibels.ofPower(over.get().power()) - Decibels.ofPower(under.get().power())) / 2;
    }
    return mask.inDbi() ? radiation.isotropicDb() : radiation.beamDb();
  }

  private static Optional<Peak> worst(Radiation radiation, Role role) {
    return goalOf(radiation.view()).stream()
        .filter(limit -> limit.role() == role)
        .flatMap(limit -> limit.worst(radiation.pattern()).stream())
        .max(Comparator.comparingDouble(Peak::power));
  }

  private static List<FieldLimit> goalOf(Problem view) {
    return view.fieldLimits(view.requirements().getFirst());
  }

  private static boolean isUpper(FieldLimit limit) {
    return limit.role() == Role.SIDELOBE;
  }
}
