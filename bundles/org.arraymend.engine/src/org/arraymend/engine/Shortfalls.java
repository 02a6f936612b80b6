package org.arraymend.engine;

import static org.arraymend.core.problem.Requirement.TOLERANCE_DB;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.goal.RegionSearch;
import org.arraymend.engine.goal.Trial;

/** Says in sentences what a set of weights misses. */
public final class Shortfalls {
  private final Job job;
  private final OptionalDouble targetDb;
  private final Optional<Bound> bound;

  /** {@code bound} is on the level at the job's region, from a solve that ran to its end. */
  Shortfalls(Job job, OptionalDouble targetDb, Optional<Bound> bound) {
    this.job = job;
    this.targetDb = targetDb;
    this.bound = bound.filter(b -> job.problem().healthy().kind() == BeamKind.SUM);
  }

  /** Each null and limit that these weights miss. */
  public static List<String> ofConstraints(Problem problem, Weights weights) {
    List<String> missed = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      double excess = requirement.isGoal() ? 0 : requirement.excessDb(problem, weights);
      if (!(excess <= TOLERANCE_DB)) {
        missed.add(requirement.shortfall(excess));
      }
    }
    return missed;
  }

  /** The mask, if there is one and these weights break it. */
  static Optional<String> ofMask(Problem problem, OptionalDouble marginDb) {
    return marginDb.orElse(0) < -TOLERANCE_DB
        ? Optional.of(problem.requirements().getFirst().shortfall(-marginDb.getAsDouble()))
        : Optional.empty();
  }

  /** All that a trial misses of the goal and the constraints. A redesign is on its own array. */
  List<String> of(Trial trial, boolean redesigned) {
    Problem problem = trial.problem();
    List<String> missed = new ArrayList<>();
    if (problem.specifiedMask().isPresent()) {
      ofMask(problem, SpecFigures.of(problem, trial.weights()).marginDb()).ifPresent(missed::add);
    }
    targetDb.ifPresent(target -> ofTarget(target, trial).ifPresent(missed::add));
    if (redesigned) {
      missed.addAll(ofRedesign(trial));
      return missed;
    }
    if (!trial.meetsConstraints()) {
      missed.addAll(ofConstraints(problem, trial.weights()));
    }
    if (job.goal().holdsRegion() || !job.method().optimizer().equals(Method.CONVEX)) {
      bound.flatMap(proven -> ofSquint(trial, proven)).ifPresent(missed::add);
    }
    return missed;
  }

  static String sentence(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments).replace("-0.00 ", "0.00 ");
  }

  private Optional<String> ofTarget(double target, Trial trial) {
    boolean maskAlone = job.goal().minimizes(Goal.Minimize.LEVEL);
    double level = maskAlone ? trial.maskDb() : trial.sllDb();
    if (level <= target + TOLERANCE_DB) {
      return Optional.empty();
    }
    String reached = sentence("%.2f dB at a beamwidth of %.2f°", level, trial.widthDeg());
    String how;
    if (!maskAlone && level == 0) {
      how = "out of reach: the elements that are left form no beam";
    } else if (isProvenOutOfReach(target, trial)) {
      String where =
          job.goal().holdsRegion()
              ? "at this beamwidth"
              : sentence("at any beamwidth up to %.0f°", RegionSearch.WIDEST_DEG);
      how = "out of reach " + where + ": these weights give " + reached;
    } else if ((isConvex() && job.goal().restores()) || isUncorrected(trial)) {
      how = "missed: the lowest sidelobe level found is " + reached;
    } else {
      how = "missed: '" + job.method().optimizer() + "' reached " + reached;
    }
    return Optional.of(sentence("The target of %.2f dB is %s.", target, how));
  }

  /** A bound holds for one region, and for every narrower one. */
  private boolean isProvenOutOfReach(double target, Trial trial) {
    boolean triedWidest = job.goal().minimizes(Goal.Minimize.WIDTH) && isConvex();
    return bound.isPresent()
        && bound.get().levelDb() > target
        && (job.goal().holdsRegion() || trial.widthDeg() >= RegionSearch.WIDEST_DEG || triedWidest);
  }

  private boolean isUncorrected(Trial trial) {
    return trial.weights().equals(Trial.uncorrected(job.problem()).weights());
  }

  private boolean isConvex() {
    return job.method().optimizer().equals(Method.CONVEX);
  }

  /** Nulls are measured on the new array, and losses against the old one. */
  private List<String> ofRedesign(Trial trial) {
    Problem old = job.problem();
    Problem moved = trial.problem();
    Weights weights = trial.weights();
    double power = moved.reference().power(moved.pattern(weights));
    List<String> missed = new ArrayList<>();
    for (Requirement requirement : old.requirements()) {
      double excess =
          moved.fieldLimits(requirement).isEmpty()
              ? requirement.gainExcessDb(old, power, weights.power())
              : requirement.excessDb(moved, weights);
      if (!requirement.isGoal() && !(excess <= TOLERANCE_DB)) {
        missed.add(requirement.shortfall(excess));
      }
    }
    return missed;
  }

  /** The bound is for beams that peak where they are steered, so a squint can pass under it. */
  private static Optional<String> ofSquint(Trial trial, Bound bound) {
    Problem problem = trial.problem();
    double level = problem.features().isEmpty() ? trial.maskDb() : problem.levelDb(trial.weights());
    if (!(bound.levelDb() - level > TOLERANCE_DB) || level <= Decibels.FLOOR) {
      return Optional.empty();
    }
    Pattern pattern = problem.pattern(trial.weights());
    double steered = pattern.field(problem.steering()).power();
    return problem
        .mainLobe()
        .highest(pattern)
        .filter(peak -> peak.power() > steered * (1 + 1e-9))
        .map(
            peak ->
                sentence(
                    "The beam peaks at %s and not in the steering direction, so its level does not"
                        + " count against the bound.",
                    Direction.of(peak.direction())));
  }
}
