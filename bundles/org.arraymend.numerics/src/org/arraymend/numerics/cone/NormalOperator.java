package org.arraymend.numerics.cone;

import java.util.List;

/**
 * The block of MᵀW⁻²M among the first unknowns, as B + Σ uuᵀ, where only products with B are known.
 * The few unknowns after them are left to the solver. Arguments and results have an entry for every
 * unknown; past the block those are ignored, and zero.
 */
public interface NormalOperator {
  /** The number of unknowns in the block. */
  int size();

  /** The greatest length that the block's unknowns can have, which prices a dual residual. */
  double radius();

  /** Bx, in a new array. */
  double[] times(double[] x);

  /** Roughly B⁻¹r, in a new array. The map must be symmetric and positive definite. */
  double[] precondition(double[] r);

  /** The u: a few terms that would dwarf the rest. */
  List<double[]> stiffRows();

  /** Hears how many iterations a solve took, so that later steps can be preconditioned better. */
  void took(int iterations);

  /** Whether to make do with the solution so far. */
  boolean shouldStop();
}
