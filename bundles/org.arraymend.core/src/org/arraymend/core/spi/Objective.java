package org.arraymend.core.spi;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;

/** A cost for heuristics, contributed to {@code org.arraymend.engine.objectives}. */
public interface Objective extends Contribution {
  /**
   * Prepares the cost for one run. Under a band the host calls it for each frequency, with that
   * view's problem, and takes the worst cost.
   *
   * @throws org.arraymend.core.InvalidInputException where the objective does not suit the problem
   */
  Cost cost(Problem problem, Settings settings);

  /**
   * What its cost accounts for beyond release 1.0's problems. The host refuses any other problem.
   *
   * @since 1.1
   */
  default Set<Feature> supports() {
    return Set.of();
  }

  /**
   * The cost of one problem.
   *
   * @param groups the unit vectors toward which the host is to compute each trial's field, in
   *     groups such as the steering direction, the mask and each null
   * @param function lower is better, and NaN is a fault. It is called from several threads at once,
   *     and must depend on its trial alone
   * @param zeros unit vectors toward which the host cancels each trial's field first, by the least
   *     change of its weights. It does so where every live amplitude is free and enough variables
   *     remain; fixed phases and the hardware's grid may leave some field there
   */
  record Cost(List<List<Vector3>> groups, ToDoubleFunction<Trial> function, List<Vector3> zeros) {
    /** Copies the directions. */
    public Cost {
      groups = groups.stream().map(List::copyOf).toList();
      zeros = List.copyOf(zeros);
    }

    /** Without zeros. */
    public Cost(List<List<Vector3>> groups, ToDoubleFunction<Trial> function) {
      this(groups, function, List.of());
    }
  }

  /**
   * One set of weights and its field. The host implements it, and uses it and its arrays again for
   * the next set: keep neither. Groups, directions and elements are counted from 0.
   */
  interface Trial {
    /** The real part of the field F toward each direction of a group. Do not change the array. */
    double[] fieldRe(int group);

    /** The imaginary parts of the same. */
    double[] fieldIm(int group);

    /** The largest |F|² in a group, or 0 in an empty one. Much faster than a loop over fields. */
    double highestPower(int group);

    /** An element's weight as the hardware takes it: its amplitude is at most 1. */
    Complex weight(int element);

    /** Σ|w|² over all elements. It is above zero. */
    double weightPower();
  }
}
