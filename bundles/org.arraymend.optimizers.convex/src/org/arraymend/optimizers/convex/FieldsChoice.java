package org.arraymend.optimizers.convex;

import java.util.Optional;
import org.arraymend.core.array.AntennaArray;

/** Chooses between a factored Newton matrix and conjugate gradients, by the work of one step. */
final class FieldsChoice {
  /** With fewer unknowns a stored matrix is the faster. */
  private static final int LEAST_PARTS_FOR_MOMENTS = 48;

  /** A factored step of fewer operations is never beaten. */
  private static final double LEAST_WORK = 1e9;

  /** An iterative step takes about as long as so many operations, for each place of its grid. */
  private static final double WORK_PER_PLACE = 4e5;

  /**
   * An iterative bound pays for its residual in proportion to the weights' greatest size. Where the
   * limits let that pass so many times the least, a factorisation is surer.
   */
  private static final double WIDEST_RADIUS = 30;

  private FieldsChoice() {}

  /** Without directions yet. Refuses a program that, from so many samples, outgrows the memory. */
  static Fields fastest(Unknowns unknowns, int samples) {
    Optional<Lattice> lattice = lattice(unknowns);
    Fields.Explicit explicit =
        lattice.isPresent()
            ? new LatticeFields(unknowns, lattice.get())
            : new DenseFields(unknowns);
    double parts = unknowns.parts();
    double work = parts * parts * (parts / 3 + (lattice.isPresent() ? 0 : 2.0 * samples));
    double bytes = Memory.of(unknowns, explicit, samples);
    boolean fits = Memory.holds(bytes);
    boolean isTight = DriveCones.radiusOf(unknowns) * unknowns.referenceNorm() <= WIDEST_RADIUS;
    Optional<FourierFields> fourier =
        !fits || (isTight && work > LEAST_WORK) ? FourierFields.of(unknowns) : Optional.empty();
    if (fourier.isPresent() && (!fits || work > WORK_PER_PLACE * fourier.get().places())) {
      double fewer = Memory.of(unknowns, fourier.get(), samples);
      if (Memory.holds(fewer)) {
        return fourier.get();
      }
      bytes = Math.min(bytes, fewer);
    }
    Memory.require(unknowns, bytes);
    return explicit;
  }

  private static Optional<Lattice> lattice(Unknowns unknowns) {
    AntennaArray array = unknowns.problem().array();
    return unknowns.parts() >= LEAST_PARTS_FOR_MOMENTS
            && unknowns.ports().areElements()
            && array.embeddedPatterns().isEmpty()
            && array.coupling().isEmpty()
        ? Lattice.of(array.layout())
        : Optional.empty();
  }
}
