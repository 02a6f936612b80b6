package org.arraymend.diagnosis;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.formats.Cuts;
import org.arraymend.formats.MeasuredField;

/**
 * Which elements have failed, from a far field that was measured under the healthy weights.
 * Elements are indexed from 0.
 *
 * @param elements how many the array has
 * @param samples how many directions were measured
 * @param hasPhase false where only magnitudes were measured
 * @param knownDead the elements that were taken as dead beforehand
 * @param findings the likeliest faults, in the order of their elements
 * @param offset of the array from the origin of the measured phase, in wavelengths; zero unless the
 *     data clearly show one
 * @param residualDb the power that these faults leave unexplained, over the measured power
 * @param healthyResidualDb the same with no faults
 * @param alternatives other sets of elements that fit about as well, the likeliest first
 * @param unseen the elements whose death would not show in these data
 * @param doubts a sentence for each reason why the data cannot decide
 */
public record Diagnosis(
    int elements,
    int samples,
    boolean hasPhase,
    List<Integer> knownDead,
    List<Finding> findings,
    Vector3 offset,
    double residualDb,
    double healthyResidualDb,
    List<List<Integer>> alternatives,
    List<Integer> unseen,
    List<String> doubts) {

  /** The fewest samples: one fixes the gain, and the rest tell a fault from noise. */
  public static final int MIN_SAMPLES = 4;

  /** The most samples times elements. */
  public static final long MAX_SIZE = 8_000_000;

  private static final int MOST_ALTERNATIVES = 8;

  /**
   * Finds the faults. The same input gives the same answer.
   *
   * @param knownDead the elements that are taken as dead whatever the data say, from 0
   * @param cancelled asked often; once it is true, a {@code CancellationException} is thrown
   */
  public static Diagnosis of(
      HealthyArray healthy,
      List<Integer> knownDead,
      MeasuredField field,
      BooleanSupplier cancelled) {
    requireUsable(healthy, field);
    Evidence even = Evidence.of(healthy, knownDead, field);
    require(
        Samples.power(even.healthy()) > 0,
        "The healthy array radiates nothing in the measured directions.");
    Inquiry inquiry = Inquiry.of(even, field.directions(), cancelled);
    FaultSearch search = inquiry.search();
    search.consider(mirrored(search.best().suspects(), healthy.array().layout()));
    return of(inquiry, healthy, knownDead);
  }

  /** The faults that were found, as a correction takes them. */
  public List<Fault> faults() {
    return findings.stream().map(Finding::fault).toList();
  }

  /** Every element with a fault of any kind, found or known beforehand, in ascending order. */
  public List<Integer> faulty() {
    return Stream.concat(knownDead.stream(), faults().stream().map(Fault::index)).sorted().toList();
  }

  /** Whether there is nothing in doubt. */
  public boolean isConclusive() {
    return doubts.isEmpty();
  }

  private static Diagnosis of(Inquiry inquiry, HealthyArray healthy, List<Integer> knownDead) {
    FaultSearch search = inquiry.search();
    Evidence evidence = search.evidence();
    Explanation best = search.best();
    List<BitSet> rivals = search.rivals().stream().map(Explanation::elements).toList();
    List<Finding> findings =
        best.suspects().stream()
            .sorted(Comparator.comparingInt(Suspect::index))
            .map(
                suspect ->
                    Finding.of(
                        suspect,
                        healthy.weights().get(suspect.index()),
                        rivals.stream().allMatch(rival -> rival.get(suspect.index()))))
            .toList();
    List<Integer> unseen = new ArrayList<>();
    // A death shows if it changes the fit by more than it costs to claim one.
    double shows = best.cost() + 2 * evidence.costOfFault();
    best.offerFaults(
        (suspect, cost) -> {
          if (suspect.isDead() && cost < shows && !knownDead.contains(suspect.index())) {
            unseen.add(suspect.index());
          }
        });
    var mirror = new BitSet();
    mirrored(best.suspects(), healthy.array().layout()).forEach(s -> mirror.set(s.index()));
    List<String> doubts =
        new ArrayList<>(
            Doubts.of(evidence, findings.size(), inquiry.residualDb(), rivals, mirror, unseen));
    Doubts.ofOffset(inquiry.offset(), best.elements(), healthy.array().layout())
        .ifPresent(doubts::add);
    return new Diagnosis(
        evidence.elements(),
        evidence.samples(),
        evidence.hasPhase(),
        List.copyOf(knownDead),
        findings,
        inquiry.offset(),
        inquiry.residualDb(),
        inquiry.healthyResidualDb(),
        rivals.stream().limit(MOST_ALTERNATIVES).map(set -> set.stream().boxed().toList()).toList(),
        List.copyOf(unseen),
        List.copyOf(doubts));
  }

  /**
   * The faults that give a symmetric array the same magnitudes; none if an element has no mirror.
   */
  private static List<Suspect> mirrored(List<Suspect> suspects, Layout layout) {
    List<Suspect> mirrored = new ArrayList<>();
    for (Suspect suspect : suspects) {
      OptionalInt opposite = layout.mirrorOf(suspect.index());
      if (opposite.isEmpty()) {
        return suspects;
      }
      mirrored.add(new Suspect(opposite.getAsInt(), suspect.isDead(), suspect.gain().conjugate()));
    }
    return mirrored;
  }

  private static void requireUsable(HealthyArray healthy, MeasuredField field) {
    int count = field.directions().size();
    int elements = healthy.array().size();
    require(
        count >= MIN_SAMPLES, "A diagnosis needs at least %d samples, not %d.", MIN_SAMPLES, count);
    require(
        (long) count * elements <= MAX_SIZE,
        "%,d samples are past the limit of %,d for %,d elements: thin the measurement.",
        count,
        MAX_SIZE / elements,
        elements);
    healthy
        .array()
        .onlyCut()
        .ifPresent(
            cut -> {
              for (Vector3 direction : field.directions()) {
                require(
                    Cuts.passesThrough(cut, direction),
                    "The sample at %s lies off the cut on which the element patterns are known.",
                    Direction.of(direction));
              }
            });
  }
}
