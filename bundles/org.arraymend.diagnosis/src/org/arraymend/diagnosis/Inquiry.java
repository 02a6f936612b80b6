package org.arraymend.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.MeasuredField;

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

  /** The peaks of the scan for the origin at which faults are searched for. */
  private static final int ORIGINS_TRIED = 12;

  /** In wavelengths: an offset this small is found by refinement, without the scan. */
  private static final double SMALL_OFFSET = 0.2;

  /** Samples times elements that the searches at the scan's peaks may go through together. */
  private static final int ORIGIN_WORK = 1_000_000;

  /** A residual's share of the power, with the main beam weighted down, that needs no offset. */
  private static final double CLOSE_FIT = 0.1;

  /** Past this share of the most faults that can be told, they may be standing in for an offset. */
  private static final double FEW_FAULTS = 0.3;

  static Inquiry of(Evidence given, MeasuredField field, Layout layout, BooleanSupplier cancelled) {
    List<Vector3> directions = field.points();
    Inquiry unmoved = at(Vector3.ZERO, given, directions, cancelled);
    if (!given.hasPhase() || field.isNear()) {
      return unmoved;
    }
    Inquiry best =
        unmoved
            .distantOrigin(directions, layout, cancelled)
            .map(offset -> unmoved.orLikelier(at(offset, given, directions, cancelled)))
            .orElse(unmoved);
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      Evidence evidence = best.search.evidence();
      double[] model =
          Samples.plus(evidence.measured(), new Complex(-1, 0), best.search.best().residual());
      var fit = new OriginFit(directions, evidence.measured(), model);
      Vector3 step = fit.refine(Vector3.ZERO, cancelled);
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

  /**
   * The likeliest of the scan's peaks, unless the array fits where it is said to be. Faults lower
   * the true peak, so each of the highest is judged by the faults that it needs.
   */
  private Optional<Vector3> distantOrigin(
      List<Vector3> directions, Layout layout, BooleanSupplier cancelled) {
    // The main beam is alike for any offset, so it must not outweigh the sidelobes.
    Evidence flat = even.withNoiseGrowingAbove(1);
    int count = Math.clamp(ORIGIN_WORK / flat.samples() / flat.elements(), 1, ORIGINS_TRIED);
    List<Vector3> peaks = OriginScan.peaks(flat, directions, layout, count, cancelled);
    boolean fitsSidelobes =
        Samples.power(Explanation.of(flat, search.best().suspects()).residual())
            < CLOSE_FIT * Samples.power(flat.measured());
    boolean fewFaults = search.best().suspects().size() <= FEW_FAULTS * flat.mostFaults();
    if (fitsSidelobes && (fewFaults || peaks.getFirst().length() < SMALL_OFFSET)) {
      return Optional.empty();
    }
    var fit = new OriginFit(directions, flat.measured(), flat.healthy());
    Vector3 best = Vector3.ZERO;
    double least = Double.POSITIVE_INFINITY;
    for (Vector3 peak : peaks) {
      Vector3 offset = fit.refine(peak, cancelled);
      Evidence moved = flat.turnedBy(m -> -360 * offset.dot(directions.get(m)));
      double cost = new FaultSearch(moved, cancelled).best().cost();
      // Evenly spaced directions repeat a peak, and the first of those is the shortest.
      if (cost < least - 1) {
        least = cost;
        best = offset;
      }
    }
    return Optional.of(best);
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
