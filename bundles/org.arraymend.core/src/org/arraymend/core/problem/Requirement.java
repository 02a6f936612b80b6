package org.arraymend.core.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Peak;

/**
 * One thing that the weights must achieve. The optimizers, the verdict, a sweep's identity and
 * every use of symmetry go through a problem's requirements, and know no kind by name. Immutable.
 *
 * @since 1.1
 */
public interface Requirement {
  /** The accuracy of a measured level, in dB: a smaller excess is none. */
  double TOLERANCE_DB = 0.02;

  /** For use within a sentence, such as "the null at θ = 50.00°". */
  String name();

  /** A text that is the same, on any machine, exactly for requirements that are the same. */
  String key();

  /** Whether it states the level to be lowered, and is thus the goal rather than a constraint. */
  default boolean isGoal() {
    return false;
  }

  /** What it asks of the pattern at one frequency. */
  default List<FieldLimit> fieldLimits(View view) {
    return List.of();
  }

  /**
   * By how many dB weights fall short of the gain that it asks for; negative where they do not.
   *
   * @param referencePower the {@link Reference}'s power under those weights
   * @param weightPower their Σ|w|², with amplitudes of at most 1
   */
  default double gainExcessDb(Problem problem, double referencePower, double weightPower) {
    return Double.NEGATIVE_INFINITY;
  }

  /** By how many dB weights miss a constraint, at worst over the band; negative where it holds. */
  default double excessDb(Problem problem, Weights weights) {
    double power = problem.reference().power(problem.pattern(weights));
    double excess = gainExcessDb(problem, power, weights.power());
    for (FieldLimit limit : problem.fieldLimits(this)) {
      Pattern pattern = limit.view().pattern(weights);
      double ratio = limit.worst(pattern).map(Peak::power).orElse(0.0);
      double reference = limit.view().reference().power(pattern);
      excess =
          Math.max(
              excess,
              Decibels.ofPower(
                  limit.role() == FieldLimit.Role.LOWER ? ratio * reference : ratio / reference));
    }
    return excess;
  }

  /** The sentence for weights that miss it by so many dB. */
  String shortfall(double excessDb);

  /** What a user can change to ease it, as a phrase such as "raise --max-eirp-loss". */
  String remedy();

  /** The problem without it, for finding the requirement to blame; empty where it cannot go. */
  default Optional<Problem> droppedFrom(Problem problem) {
    return Optional.of(problem.without(this)).filter(rest -> !rest.requirements().contains(this));
  }

  /**
   * Whether a reflection of the directions, which keeps the steering direction, provably maps it
   * onto itself. A wrong "yes" gives a false bound.
   */
  default boolean isKeptBy(Problem problem, UnaryOperator<Vector3> reflection) {
    return false;
  }
}
