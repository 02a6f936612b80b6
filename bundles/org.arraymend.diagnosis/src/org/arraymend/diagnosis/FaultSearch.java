package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Sparse recovery by a beam search: orthogonal least squares that keeps many sets of faults at each
 * size, not one. The best is then improved by taking faults out and exchanging them.
 */
final class FaultSearch {
  /** Explanations within this many nats of the best, one twentieth as likely, are its rivals. */
  static final double RIVAL_NATS = 3;

  /** Samples times elements that one size of the search may go through. */
  private static final double WORK = 2e6;

  private static final int WIDEST_WITH_PHASE = 32;
  private static final int WIDEST_WITHOUT = 128;
  private static final int PATIENCE = 8;
  private static final int EXCHANGES_TRIED = 4;

  private final Evidence evidence;
  private final BooleanSupplier cancelled;
  private final Map<BitSet, Explanation> near = new LinkedHashMap<>();
  private Explanation best;

  private record Offer(Explanation base, Suspect suspect, double cost) {}

  /** Searches. Throws {@link CancellationException} once {@code cancelled} says so. */
  FaultSearch(Evidence evidence, BooleanSupplier cancelled) {
    this.evidence = evidence;
    this.cancelled = cancelled;
    best = Explanation.of(evidence, List.of());
    near.put(best.elements(), best);
    grow();
    polish();
  }

  Evidence evidence() {
    return evidence;
  }

  Explanation best() {
    return best;
  }

  /** The explanations with other elements that fit about as well as the best, likeliest first. */
  List<Explanation> rivals() {
    return near.values().stream()
        .filter(other -> other != best && other.cost() < best.cost() + RIVAL_NATS)
        .sorted(Comparator.comparingDouble(Explanation::cost))
        .toList();
  }

  /** Tries a set of faults from elsewhere. */
  void consider(List<Suspect> suspects) {
    Explanation before = best;
    keep(Explanation.of(evidence, suspects));
    if (best != before) {
      polish();
    }
  }

  private void grow() {
    int widest = evidence.hasPhase() ? WIDEST_WITH_PHASE : WIDEST_WITHOUT;
    int width = Math.clamp((long) (WORK / evidence.samples() / evidence.elements()), 1, widest);
    List<Explanation> beam = List.of(best);
    // While many faults are unexplained, each one that is found lowers the residual only a little.
    int patience = PATIENCE + Math.min(evidence.samples(), evidence.elements()) / 10;
    for (int size = 1;
        size <= Math.min(evidence.mostFaults(), best.suspects().size() + patience);
        size++) {
      beam = extended(beam, width);
    }
  }

  /** The best few explanations that have one more fault than one of these. */
  private List<Explanation> extended(List<Explanation> bases, int count) {
    var queue = new PriorityQueue<Offer>(Comparator.comparingDouble(Offer::cost));
    for (Explanation base : bases) {
      Shares.stopIf(cancelled);
      base.offerFaults(
          (suspect, cost) -> {
            if (Double.isFinite(cost)) {
              queue.add(new Offer(base, suspect, cost));
            }
          });
    }
    List<Explanation> next = new ArrayList<>();
    Set<BitSet> seen = new HashSet<>();
    while (next.size() < count && !queue.isEmpty()) {
      Offer offer = queue.remove();
      if (seen.add(key(offer))) {
        Shares.stopIf(cancelled);
        next.add(offer.base.with(offer.suspect));
        keep(next.getLast());
      }
    }
    return next;
  }

  private void polish() {
    Explanation before;
    do {
      before = best;
      for (int index : before.elements().stream().toArray()) {
        List<Suspect> others = best.suspects().stream().filter(s -> s.index() != index).toList();
        if (others.size() < best.suspects().size()) {
          Explanation without = Explanation.of(evidence, others);
          keep(without);
          keep(without.with(Suspect.dead(index)));
          extended(List.of(without), EXCHANGES_TRIED);
        }
      }
      if (best.suspects().size() < evidence.mostFaults()) {
        extended(List.of(best), EXCHANGES_TRIED);
      }
    } while (best != before);
  }

  private void keep(Explanation candidate) {
    double cost = candidate.cost();
    if (!(cost < best.cost() + RIVAL_NATS)) {
      return;
    }
    List<Suspect> suspects = candidate.suspects();
    if (suspects.stream().anyMatch(Suspect::isWithinTolerance)) {
      keep(
          Explanation.of(evidence, suspects.stream().filter(s -> !s.isWithinTolerance()).toList()));
      return;
    }
    // Equal fits, as of a fault and its mirror, must not take turns by their rounding.
    Explanation known = near.get(candidate.elements());
    if (known == null || cost < known.cost() - 1e-2) {
      near.put(candidate.elements(), candidate);
      best = known == best || cost < best.cost() - 1e-2 ? candidate : best;
    }
  }

  private static BitSet key(Offer offer) {
    var key = new BitSet();
    offer.base.suspects().forEach(suspect -> key.set(bit(suspect)));
    key.set(bit(offer.suspect));
    return key;
  }

  private static int bit(Suspect suspect) {
    return 2 * suspect.index() + (suspect.isDead() ? 0 : 1);
  }
}
