package org.arraymend.core.mask;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Sky;

/**
 * Upper and lower limits on a pattern, by direction. Upper limits alone are in dB relative to the
 * steering direction, or in dBi. With lower limits, both hold at one common scale that is free.
 * Immutable.
 *
 * @since 1.1
 */
public sealed interface Mask permits MaskTable, PatternMask {
  /**
   * A connected part of one limit.
   *
   * @param isLower whether the level must stay above it
   * @param covers whether a unit vector belongs to it, edges included
   * @param edges the circles on which it ends or bends, where the worst direction often lies
   * @param levelsDb the limit toward each unit vector, continued a little past the edges
   */
  record Part(
      boolean isLower,
      Predicate<Vector3> covers,
      List<Cut> edges,
      Function<List<Vector3>, double[]> levelsDb) {}

  /**
   * A pattern's own shape, give or take a positive tolerance in dB: within that much of its level
   * down to 6 dB under the peak, and elsewhere at most that much over its skirt or its highest
   * sidelobe.
   */
  static Mask around(Sky sky, Pattern pattern, double toleranceDb) {
    return new PatternMask(sky, pattern, toleranceDb);
  }

  /** What users call it: a preset's or a file's name. */
  String name();

  /** A text that differs between masks that differ, for one healthy array. */
  String key();

  /** Whether the limits are directivities. */
  boolean inDbi();

  /** Whether it asks for a shaped beam. */
  boolean hasLowerLimit();

  /** Its limits on a steered array's visible region. Refuses an array that it does not suit. */
  List<Part> parts(Sky sky);

  /** Whether a reflection that keeps the steering direction provably maps it onto itself. */
  boolean isKeptBy(Sky sky, UnaryOperator<Vector3> reflection);

  /** The upper limit toward each unit vector, or positive infinity where there is none. */
  default double[] upperDb(Sky sky, List<Vector3> directions) {
    return strictest(sky, directions, false);
  }

  /** The lower limit toward each unit vector, or negative infinity where there is none. */
  default double[] lowerDb(Sky sky, List<Vector3> directions) {
    return strictest(sky, directions, true);
  }

  private double[] strictest(Sky sky, List<Vector3> directions, boolean lower) {
    double[] limits = new double[directions.size()];
    Arrays.fill(limits, lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    for (Part part : parts(sky)) {
      if (part.isLower() == lower) {
        double[] levels = part.levelsDb().apply(directions);
        for (int k = 0; k < limits.length; k++) {
          if (part.covers().test(directions.get(k))) {
            limits[k] = lower ? Math.max(limits[k], levels[k]) : Math.min(limits[k], levels[k]);
          }
        }
      }
    }
    return limits;
  }
}
