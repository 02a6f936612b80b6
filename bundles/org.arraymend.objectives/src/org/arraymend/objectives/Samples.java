package org.arraymend.objectives;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** The directions that a cost looks at: the steering direction, mask, main lobe and each null. */
final class Samples {
  static final Setting CUT_DENSITY =
      Setting.integer(
          "cut-density", 10, 2, 64, "Samples across a sidelobe, where one cut is judged.");
  static final Setting AREA_DENSITY =
      Setting.integer(
          "area-density", 4, 2, 16, "Samples across a sidelobe each way, where an area is judged.");

  static final int STEERING = 0;
  static final int MASK = 1;
  static final int MAIN_LOBE = 2;
  private static final int FIRST_NULL = 3;

  private final List<List<Vector3>> groups = new ArrayList<>();
  private final double[] nullDepths;

  Samples(Problem problem, Settings settings) {
    boolean onCut = problem.healthy().sky().coverage() == Coverage.CUT;
    int density = settings.integer(onCut ? CUT_DENSITY : AREA_DENSITY);
    groups.add(List.of(problem.steering()));
    groups.add(problem.mask().samples(density));
    groups.add(problem.mainLobe().samples(density));
    for (NullConstraint constraint : problem.nulls()) {
      // The lobes within a sector that is pressed down are narrower than ordinary ones.
      groups.add(problem.zoneOf(constraint).samples(4.0 * density));
    }
    nullDepths = problem.nulls().stream().mapToDouble(n -> Decibels.toField(n.depthDb())).toArray();
  }

  List<List<Vector3>> groups() {
    return groups;
  }

  /** |F|² in the steering direction, kept above zero so that it can divide. */
  static double steered(Trial trial) {
    return Math.max(trial.highestPower(STEERING), 1e-200);
  }

  /** The sum of the nulls' highest |F|², relative to the steering direction. */
  double nullPower(Trial trial) {
    double sum = 0;
    for (int k = 0; k < nullDepths.length; k++) {
      sum += trial.highestPower(FIRST_NULL + k);
    }
    return sum / steered(trial);
  }

  /** The sum of the fields by which the nulls miss their depths, relative to the steered field. */
  double nullExcess(Trial trial) {
    double sum = 0;
    for (int k = 0; k < nullDepths.length; k++) {
      double field = Math.sqrt(trial.highestPower(FIRST_NULL + k) / steered(trial));
      sum += Math.max(0, field - nullDepths[k]);
    }
    return sum;
  }
}
