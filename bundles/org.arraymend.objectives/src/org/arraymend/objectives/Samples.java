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

  private final List<Vector3> directions = new ArrayList<>();
  private final Range mask;
  private final Range mainLobe;
  private final Range[] nulls;
  private final double[] nullDepths;

  /** The directions from index {@code from} up to, but without, {@code to}. */
  record Range(int from, int to) {
    int size() {
      return to - from;
    }

    /** The largest |F|²; 0 in an empty range. */
    double highest(Trial trial) {
      double highest = 0;
      for (int k = from; k < to; k++) {
        highest = Math.max(highest, trial.power(k));
      }
      return highest;
    }
  }

  Samples(Problem problem, Settings settings) {
    boolean onCut = problem.healthy().sky().coverage() == Coverage.CUT;
    int density = settings.integer(onCut ? CUT_DENSITY : AREA_DENSITY);
    directions.add(problem.steering());
    mask = add(problem.mask().samples(density));
    mainLobe = add(problem.mainLobe().samples(density));
    nulls = new Range[problem.nulls().size()];
    nullDepths = new double[nulls.length];
    for (int k = 0; k < nulls.length; k++) {
      NullConstraint constraint = problem.nulls().get(k);
      // The lobes within a sector that is pressed down are narrower than ordinary ones.
      nulls[k] = add(problem.zoneOf(constraint).samples(4.0 * density));
      nullDepths[k] = Decibels.toField(constraint.depthDb());
    }
  }

  List<Vector3> directions() {
    return directions;
  }

  Range mask() {
    return mask;
  }

  Range mainLobe() {
    return mainLobe;
  }

  /** |F|² in the steering direction, kept above zero so that it can divide. */
  static double steered(Trial trial) {
    return Math.max(trial.power(0), 1e-200);
  }

  /** The sum of the nulls' highest |F|², relative to the steering direction. */
  double nullPower(Trial trial) {
    double sum = 0;
    for (Range range : nulls) {
      sum += range.highest(trial);
    }
    return sum / steered(trial);
  }

  /** The sum of the fields by which the nulls miss their depths, relative to the steered field. */
  double nullExcess(Trial trial) {
    double sum = 0;
    for (int k = 0; k < nulls.length; k++) {
      sum += Math.max(0, Math.sqrt(nulls[k].highest(trial) / steered(trial)) - nullDepths[k]);
    }
    return sum;
  }

  private Range add(List<Vector3> samples) {
    directions.addAll(samples);
    return new Range(directions.size() - samples.size(), directions.size());
  }
}
