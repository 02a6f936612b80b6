package org.arraymend.objectives;

import java.util.List;
import org.arraymend.core.Vector3;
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
    return problem.nulls().stream()
        .filter(constraint -> wanted && constraint.isPoint() && constraint.depthDb() <= DEEP_DB)
        .map(constraint -> constraint.from().vector())
        .toList();
  }
}
