package org.arraymend.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.spi.Objective.Trial;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * The directions that a cost looks at, in groups: the reference, each limit of the goal, the main
 * lobe, and each limit of a constraint. The problem is at one frequency.
 */
final class Samples {
  static final Setting CUT_DENSITY =
      Setting.integer(
          "cut-density", 10, 2, 64, "Samples across a sidelobe, where one cut is evaluated.");
  static final Setting AREA_DENSITY =
      Setting.integer(
          "area-density",
          4,
          2,
          16,
          "Samples across a sidelobe each way, where an area is evaluated.");

  static final int REFERENCE = 0;

  /** Powers that divide are kept above this. */
  private static final double LEAST_POWER = 1e-200;

  private final List<List<Vector3>> groups = new ArrayList<>();
  private final Reference reference;
  private final Limit[] sidelobes;
  private final Limit[] lower;
  private final Limit[] constraints;
  private final int mainLobe;

  /**
   * A limit on one group.
   *
   * @param field the limit as a ratio of fields; the lowest where it varies
   * @param scales what takes each |F|² to the scale of that limit; empty where it is flat
   */
  record Limit(int group, boolean isLower, double field, double[] scales) {
    /** The group's worst |F|², scaled: the highest, or under a lower limit the lowest. */
    double worstPower(Trial trial) {
      if (scales.length == 0 && !isLower) {
        return trial.highestPower(group);
      }
      double[] re = trial.fieldRe(group);
      double[] im = trial.fieldIm(group);
      double worst = isLower ? Double.POSITIVE_INFINITY : 0;
      for (int k = 0; k < re.length; k++) {
        double power = (re[k] * re[k] + im[k] * im[k]) * scale(k);
        worst = isLower == power < worst ? power : worst;
      }
      return worst;
    }

    double scale(int sample) {
      return scales.length == 0 ? 1 : scales[sample];
    }
  }

  Samples(Problem problem, Settings settings) {
    boolean onCut = problem.healthy().sky().coverage() == Coverage.CUT;
    int density = settings.integer(onCut ? CUT_DENSITY : AREA_DENSITY);
    reference = problem.reference();
    groups.add(reference.directions());
    List<Requirement> requirements = problem.requirements();
    List<Limit> goal =
        problem.fieldLimits(requirements.getFirst()).stream().map(l -> add(l, density)).toList();
    sidelobes = goal.stream().filter(limit -> !limit.isLower).toArray(Limit[]::new);
    lower = goal.stream().filter(Limit::isLower).toArray(Limit[]::new);
    mainLobe = groups.size();
    groups.add(problem.mainLobe().samples(density));
    // The lobes within a sector that is pressed down are narrower than ordinary ones.
    constraints =
        requirements.stream()
            .skip(1)
            .flatMap(requirement -> problem.fieldLimits(requirement).stream())
            .map(limit -> add(limit, 4 * density))
            .toArray(Limit[]::new);
  }

  List<List<Vector3>> groups() {
    return groups;
  }

  /** The goal's upper limits. */
  List<Limit> sidelobes() {
    return List.of(sidelobes);
  }

  /** The group of the main-lobe region. */
  int mainLobe() {
    return mainLobe;
  }

  /** The reference's power, kept above zero so that it can divide. */
  double reference(Trial trial) {
    return Math.max(
        isPencilBeam()
            ? trial.highestPower(REFERENCE)
            : reference.power(trial.fieldRe(REFERENCE), trial.fieldIm(REFERENCE)),
        LEAST_POWER);
  }

  /** {@link Problem#levelDb} on the samples, as a ratio of fields. */
  double level(Trial trial, double referencePower) {
    double over = 0;
    for (Limit limit : sidelobes) {
      over = Math.max(over, limit.worstPower(trial) / (limit.field * limit.field));
    }
    double under = 0;
    for (Limit limit : lower) {
      double lowest = Math.max(limit.worstPower(trial), LEAST_POWER);
      under = Math.max(under, limit.field * limit.field / lowest);
    }
    return Math.sqrt(under > 0 ? Math.sqrt(over * under) : over / referencePower);
  }

  /** The sum of the nulls' highest |F|², relative to the reference. */
  double nullPower(Trial trial, double referencePower) {
    double sum = 0;
    for (Limit limit : constraints) {
      sum += limit.isLower ? 0 : limit.worstPower(trial);
    }
    return sum / referencePower;
  }

  /** The sum of the fields by which the constraints are missed, relative to the reference. */
  double excess(Trial trial, double referencePower) {
    double sum = 0;
    for (Limit limit : constraints) {
      double over = Math.sqrt(limit.worstPower(trial) / referencePower) - limit.field;
      sum += Math.max(0, limit.isLower ? -over : over);
    }
    return sum;
  }

  /** Whether the beam must peak in its steering direction. */
  boolean isPencilBeam() {
    return reference.kind() == Reference.Kind.FIELD;
  }

  private Limit add(FieldLimit limit, double density) {
    List<Vector3> directions = limit.zone().samples(density);
    groups.add(directions);
    double[] fields = limit.fields(directions);
    double least = Arrays.stream(fields).min().orElse(1);
    double[] scales =
        Arrays.stream(fields).allMatch(field -> field == least)
            ? new double[0]
            : Arrays.stream(fields).map(field -> least * least / (field * field)).toArray();
    return new Limit(groups.size() - 1, limit.role() == Role.LOWER, least, scales);
  }
}
