package org.arraymend.core.spi;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;

/** A cost for heuristics, contributed to {@code org.arraymend.engine.objectives}. */
public interface Objective extends Contribution {
  /**
   * Prepares the cost for one run.
   *
   * @throws org.arraymend.core.InvalidInputException where the objective does not suit the problem
   */
  Cost cost(Problem problem, Settings settings);

  /**
   * The cost of one problem.
   *
   * @param directions the unit vectors toward which the host is to compute each trial's field
   * @param function lower is better, and NaN is a fault. It is called from several threads at once,
   *     and must depend on its trial alone
   * @param zeros unit vectors toward which the host cancels each trial's field first, by the least
   *     change of its weights. It does so where every live amplitude is free and enough variables
   *     remain; fixed phases and the hardware's grid may leave some field there
   */
  record Cost(List<Vector3> directions, ToDoubleFunction<Trial> function, List<Vector3> zeros) {
    /** Copies the directions. */
    public Cost {
      directions = List.copyOf(directions);
      zeros = List.copyOf(zeros);
    }

    /** Without zeros. */
    public Cost(List<Vector3> directions, ToDoubleFunction<Trial> function) {
      this(directions, function, List.of());
    }
  }

  /**
   * One set of weights and its field. The host uses the arrays again: do not keep or change them.
   *
   * @param weightRe for each element, as the hardware takes it: amplitudes up to 1, not all zero
   * @param weightIm the imaginary parts
   * @param fieldRe for each of the cost's directions, in their order
   * @param fieldIm the imaginary parts
   */
  record Trial(double[] weightRe, double[] weightIm, double[] fieldRe, double[] fieldIm) {
    /** |F|² toward the direction at this index. */
    public double power(int direction) {
      return fieldRe[direction] * fieldRe[direction] + fieldIm[direction] * fieldIm[direction];
    }
  }
}
