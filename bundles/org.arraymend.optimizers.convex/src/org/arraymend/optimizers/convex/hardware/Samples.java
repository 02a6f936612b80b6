package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.sky.Zone;

/**
 * The directions on which the search judges weights, in groups: the mask, the main lobe, then each
 * null. Sample 0, before all groups, is the steering direction. Immutable.
 */
final class Samples {
  static final int MASK = 0;
  static final int MAIN_LOBE = 1;
  static final int FIRST_NULL = 2;

  /** Peaks this close under a group's highest, in power, become samples: 1 dB. */
  private static final double NEAR_TOP = 0.8;

  private final Problem problem;
  private final List<Zone> zones;
  private final List<List<Vector3>> groups;
  private final int[] starts;
  private final Responses responses;
  private final double leastEfficiency;
  private final double leastField;

  private Samples(Problem problem, List<Zone> zones, List<List<Vector3>> groups) {
    this.problem = problem;
    this.zones = zones;
    this.groups = groups;
    List<Vector3> all = new ArrayList<>(List.of(problem.steering()));
    starts = new int[groups.size() + 1];
    for (int g = 0; g < groups.size(); g++) {
      starts[g] = all.size();
      all.addAll(groups.get(g));
    }
    starts[groups.size()] = all.size();
    responses = Responses.of(problem, all);
    leastEfficiency = problem.leastEfficiency();
    leastField = problem.leastField();
  }

  static Samples of(Problem problem) {
    boolean cut = problem.healthy().sky().coverage() == Coverage.CUT;
    List<Zone> zones = new ArrayList<>(List.of(problem.mask(), problem.mainLobe()));
    List<List<Vector3>> groups = new ArrayList<>();
    groups.add(problem.mask().samples(cut ? 6 : 3));
    groups.add(nearPeak(problem, problem.mainLobe().samples(cut ? 32 : 16)));
    for (NullConstraint constraint : problem.nulls()) {
      zones.add(problem.zoneOf(constraint));
      boolean area =
          constraint.from().thetaDeg() != constraint.to().thetaDeg()
              && constraint.from().phiDeg() != constraint.to().phiDeg();
      groups.add(zones.getLast().samples(area ? 6 : 24));
    }
    return new Samples(problem, zones, groups);
  }

  /** These samples and the highest peaks that these weights have between them. */
  Samples withPeaksOf(Weights weights) {
    Pattern pattern = problem.pattern(weights);
    List<List<Vector3>> more = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Vector3> group = new ArrayList<>(groups.get(g));
      double top = zones.get(g).highest(pattern).map(Peak::power).orElse(0.0);
      zones.get(g).peaks(pattern, top * NEAR_TOP).forEach(peak -> group.add(peak.direction()));
      more.add(group);
    }
    return new Samples(problem, zones, more);
  }

  Problem problem() {
    return problem;
  }

  Responses responses() {
    return responses;
  }

  int count() {
    return starts[groups.size()];
  }

  /** Products for one evaluation of all samples. */
  double work() {
    return (double) count() * problem.size();
  }

  int groupCount() {
    return groups.size();
  }

  int start(int group) {
    return starts[group];
  }

  int end(int group) {
    return starts[group + 1];
  }

  /** The highest level allowed in a group other than the mask. */
  double limitDb(int group) {
    return group == MAIN_LOBE ? Merit.SQUINT_DB : problem.nulls().get(group - FIRST_NULL).depthDb();
  }

  /** The least |F|² in the steering direction that the limits allow at this Σ|w|². */
  double leastSteered(double weightPower) {
    return Math.max(leastEfficiency * weightPower, leastField * leastField);
  }

  /** Far down its skirt the main lobe cannot overtake the steering direction unnoticed. */
  private static List<Vector3> nearPeak(Problem problem, List<Vector3> directions) {
    double[] levels = problem.healthy().pattern().levelsDb(directions, problem.steering());
    List<Vector3> near = new ArrayList<>();
    for (int k = 0; k < levels.length; k++) {
      if (Decibels.toPower(levels[k]) > 0.5 || k % 5 == 0) {
        near.add(directions.get(k));
      }
    }
    return near;
  }
}
