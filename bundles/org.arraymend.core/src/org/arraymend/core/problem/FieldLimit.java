package org.arraymend.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Zone;

/**
 * A limit on |F| over a zone at one frequency, relative to the {@link Reference} there. Whatever
 * constrains a pattern reaches the optimizers in this form. Immutable.
 *
 * @since 1.1
 */
public final class FieldLimit {
  private final Problem view;
  private final Role role;
  private final Zone zone;
  private final Function<List<Vector3>, double[]> levelsDb;
  private final boolean isFlat;
  private final boolean isPoint;
  private final BiConsumer<List<Vector3>, double[]> rating = this::rate;

  /** How a limit counts. */
  public enum Role {
    /** |F| ≤ t × limit, where t is the level to be lowered. */
    SIDELOBE,
    /** |F| ≤ limit, as in a null. */
    UPPER,
    /** |F| ≥ limit / t, at the scale that suits these and the sidelobe limits best. */
    LOWER
  }

  private FieldLimit(
      Problem view,
      Role role,
      Zone zone,
      Function<List<Vector3>, double[]> levelsDb,
      boolean isFlat,
      boolean isPoint) {
    this.view = view;
    this.role = role;
    this.zone = zone;
    this.levelsDb = levelsDb;
    this.isFlat = isFlat;
    this.isPoint = isPoint;
  }

  /** One level in dB for the whole zone, which may be a single direction. */
  public static FieldLimit flat(
      Problem view, Role role, Zone zone, double levelDb, boolean isPoint) {
    Function<List<Vector3>, double[]> everywhere =
        directions -> {
          double[] levels = new double[directions.size()];
          Arrays.fill(levels, levelDb);
          return levels;
        };
    return new FieldLimit(view, role, zone, everywhere, true, isPoint);
  }

  /** A level in dB for each unit vector, without a step within the zone. */
  public static FieldLimit varying(
      Problem view, Role role, Zone zone, Function<List<Vector3>, double[]> levelsDb) {
    return new FieldLimit(view, role, zone, levelsDb, false, false);
  }

  /** The problem at this limit's frequency, which gives the responses and the reference. */
  public Problem view() {
    return view;
  }

  public Role role() {
    return role;
  }

  public Zone zone() {
    return zone;
  }

  /** Whether the zone is a single direction. */
  public boolean isPoint() {
    return isPoint;
  }

  /** The limit toward each unit vector, as a ratio of fields. */
  public double[] fields(List<Vector3> directions) {
    return Arrays.stream(levelsDb.apply(directions)).map(Decibels::toField).toArray();
  }

  /**
   * Where a pattern of the view comes nearest to the limit or passes it, worst first. Each peak's
   * power is the ratio |F|²/limit², or its inverse for a lower limit, with F not normalised.
   *
   * @param leastRatio the ratio under which peaks are left out
   */
  public List<Peak> peaks(Pattern pattern, double leastRatio) {
    if (role == Role.LOWER) {
      // A notch can be far deeper than the samples beside it, so every one is refined.
      return zone.peaks(pattern.rated(rating), 0).stream()
          .filter(peak -> peak.power() >= leastRatio)
          .toList();
    }
    return isFlat
        ? zone.peaks(pattern, leastRatio * flatPower()).stream().map(this::overFlat).toList()
        : zone.peaks(pattern.rated(rating), leastRatio);
  }

  /** The worst of {@link #peaks}; empty where the zone is. */
  public Optional<Peak> worst(Pattern pattern) {
    if (role == Role.LOWER) {
      return peaks(pattern, 0).stream().findFirst();
    }
    return isFlat ? zone.highest(pattern).map(this::overFlat) : zone.highest(pattern.rated(rating));
  }

  private double flatPower() {
    return Decibels.toPower(levelsDb.apply(List.of(view.steering()))[0]);
  }

  private Peak overFlat(Peak peak) {
    return new Peak(peak.direction(), peak.power() / flatPower());
  }

  private void rate(List<Vector3> directions, double[] powers) {
    double[] levels = levelsDb.apply(directions);
    for (int k = 0; k < levels.length; k++) {
      double limit = Math.exp(levels[k] * (Math.log(10) / 10));
      powers[k] = role == Role.LOWER ? limit / Math.max(powers[k], 1e-200) : powers[k] / limit;
    }
  }
}
