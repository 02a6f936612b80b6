package org.arraymend.numerics.cone;

import java.util.Optional;

/**
 * Minimise the last entry of x, such that h + Mx lies in the cones and Ax = b. The dual maximises
 * b·ν − h·z, such that z lies in the cones and Mᵀz + Aᵀν is the last unit vector.
 */
public interface ConeProgram {
  Cones cones();

  /** h. */
  double[] offsets();

  /** Mx, in a new array. */
  double[] times(double[] x);

  /** Mᵀz, in a new array. */
  double[] transposedTimes(double[] z);

  /** The upper triangle of MᵀW⁻²M. The caller may overwrite it. */
  double[][] normalMatrix(Scaling scaling);

  /**
   * MᵀW⁻²M without its entries, where conjugate gradients are to stand in for a factorisation. It
   * may be damped in proportion to the duality gap.
   */
  default Optional<NormalOperator> normalOperator(Scaling scaling, double gap) {
    return Optional.empty();
  }

  /** The rows of A: a few, and independent. */
  double[][] equalityRows();

  /** b. */
  double[] equalityValues();
}
