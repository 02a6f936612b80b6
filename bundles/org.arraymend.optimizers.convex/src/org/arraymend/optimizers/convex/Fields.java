package org.arraymend.optimizers.convex;

import java.util.List;

/**
 * The matrix A that gives the fields F = Aw in a growing list of directions. A row may lack a
 * factor of magnitude 1, since only |F| is constrained.
 */
interface Fields {
  /**
   * For each direction, a quadratic form on its field: {@code along} times the square of the part
   * along a unit phasor, plus {@code across} times the square of the other part.
   */
  record Forms(Phasors axes, double[] along, double[] across) {}

  /** Fields whose Gram matrix is written out, to be factored. */
  interface Explicit extends Fields {
    /** Writes the upper triangle of the forms' sum, as a matrix on the parts of the weights. */
    void writeGram(Forms forms, double[][] h);

    /** The memory that each direction takes. */
    long bytesPerDirection();
  }

  void add(List<Probe> probes);

  /** Aw. */
  Phasors of(Phasors weights);

  /** The most by which {@link #adjoint} can miss Aᴴy, in length, beyond rounding. */
  default double error(Phasors y) {
    return 0;
  }

  /** Aᴴy. */
  Phasors adjoint(Phasors y);
}
