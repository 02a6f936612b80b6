package org.arraymend.optimizers.convex;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.array.AntennaArray;

/**
 * The matrix A that gives the fields F = Aw in a growing list of directions. A row may lack a
 * factor of magnitude 1, since only |F| is constrained.
 */
interface Fields {
  /** With fewer unknowns a stored matrix is the faster. */
  int LEAST_PARTS_FOR_MOMENTS = 48;

  /**
   * For each direction, a quadratic form on its field: {@code along} times the square of the part
   * along a unit phasor, plus {@code across} times the square of the other part.
   */
  record Forms(Phasors axes, double[] along, double[] across) {}

  /** Without directions yet, in the form that is fastest for this array. */
  static Fields of(Unknowns unknowns) {
    AntennaArray array = unknowns.problem().array();
    Optional<Lattice> lattice =
        unknowns.parts() >= LEAST_PARTS_FOR_MOMENTS
                && unknowns.ports().areElements()
                && array.embeddedPatterns().isEmpty()
                && array.coupling().isEmpty()
            ? Lattice.of(array.layout())
            : Optional.empty();
    return lattice.isPresent()
        ? new LatticeFields(unknowns, lattice.get())
        : new DenseFields(unknowns);
  }

  void add(List<Probe> probes);

  /** Aw. */
  Phasors of(Phasors weights);

  /** Aᴴy. */
  Phasors adjoint(Phasors y);

  /** Writes the upper triangle of the forms' sum, as a matrix on the parts of the weights. */
  void writeGram(Forms forms, double[][] h);

  /** The memory that each direction takes. */
  long bytesPerDirection();
}
