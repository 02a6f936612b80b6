package org.arraymend.diagnosis;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;

/**
 * A search for faults under the likeliest account of the measurement itself: how its noise grows
 * with the level, and where the array stood.
 *
 * @param offset of the array's origin from that of the measured phase, in wavelengths
 * @param even the evidence without that offset's phase, under even noise
 */
record Inquiry(Vector3 offset, Evidence even, FaultSearch search) {
  /** The levels, in medians, above which the noise may grow with the field. */
  private static final double[] KNEES = {4, 1};

  /** Nats against noise that is not the same everywhere. */
  private static final double DOUBT_OF_UNEVEN_NOISE = 3;

  /** Nats against an array that is not where it is said to be. */
  private static final double DOUBT_OF_OFFSET = 15;

  private static final int MOST_REFINEMENTS = 6;

  static Inquiry of(Evidence given, List<Vector3> directions, BooleanSupplier cancelled) {
    Inquiry unmoved = at(Vector3.ZERO, given, directions, cancelled);
    if (!given.hasPhase()) {
      return unmoved;
    }
    Inquiry best = unmoved;
    if (unmoved.residualDb() > Doubts.POOR_FIT_DB) {
      // The main beam is alike for any offset, so it must not outweigh the sidelobes.
      Evidence flat = given.withNoiseGrowingAbove(1);
      var fit = new OriginFit(directions, flat.measured(), flat.healthy());
      best = best.orLikelier(at(fit.refine(fit.scan()), given, directions, cancelled));
    }
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      Evidence evidence = best.search.evidence();
      double[] model =
          Samples.plus(evidence.measured(), new Complex(-1, 0), best.search.best().residual());
      var fit = new OriginFit(directions, evidence.measured(), model);
      Vector3 step = fit.refine(Vector3.ZERO);
      double promise = evidence.natsBetween(fit.misfit(Vector3.ZERO), fit.misfit(step));
      // False faults hide a part of an offset, so a third of its price is worth a search.
      if (!(promise > (best == unmoved ? DOUBT_OF_OFFSET / 3 : 1))) {
        break;
      }
      Inquiry before = best;
      best = best.orLikelier(at(best.offset.plus(step), given, directions, cancelled));
      if (best == before) {
        break;
      }
    }
    boolean moved =
        best.cost() + DOUBT_OF_OFFSET < unmoved.cost() && best.residualDb() <= Doubts.POOR_FIT_DB;
    return moved ? best : unmoved;
  }

  /** The power that the likeliest faults leave, over the measured power. */
  double residualDb() {
    return Decibels.ofPower(search.evidence().relativePower(search.best().residual()));
  }

  /** The same with no faults. */
  double healthyResidualDb() {
    return Decibels.ofPower(even.relativePower(Explanation.of(even, List.of()).residual()));
  }

  private static Inquiry at(
      Vector3 offset, Evidence given, List<Vector3> directions, BooleanSupplier cancelled) {
    Evidence even = given.turnedBy(m -> -360 * offset.dot(directions.get(m)));
    var search = new FaultSearch(even, cancelled);
    double doubt = DOUBT_OF_UNEVEN_NOISE;
    for (double knee : KNEES) {
      var other = new FaultSearch(even.withNoiseGrowingAbove(knee), cancelled);
      other.consider(search.best().suspects());
      search.consider(other.best().suspects());
      if (other.best().cost() + doubt < search.best().cost()) {
        search = other;
        doubt = 0;
      }
    }
    return new Inquiry(offset, even, search);
  }

  private double cost() {
    return search.best().cost();
  }

  private Inquiry orLikelier(Inquiry other) {
    return other.cost() < cost() ? other : this;
  }
}
