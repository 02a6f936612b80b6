package org.arraymend.objectives;

import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Setting;

/** The nulls that an objective leaves to the host, as the zeros of its cost. */
final class ExactNulls {
  /** A shallower null leaves room that is worth the search. */
  private static final double DEEP_DB = -60;

  private ExactNulls() {}

  static Setting setting(boolean byDefault) {
    return Setting.flag(
        "exact-nulls",
        byDefault,
        "Whether the host places deep point nulls, and not the optimizer.");
  }

  static List<Vector3> of(Problem problem, boolean wanted) {
    return problem.fieldLimits().stream()
        .filter(limit -> wanted && limit.isPoint() && limit.role() == FieldLimit.Role.UPPER)
        .flatMap(limit -> limit.zone().samples(1).stream().limit(1).filter(d -> isDeep(limit, d)))
        .toList();
  }

  private static boolean isDeep(FieldLimit limit, Vector3 direction) {
    return limit.fields(List.of(direction))[0] <= Decibels.toField(DEEP_DB);
  }
}
