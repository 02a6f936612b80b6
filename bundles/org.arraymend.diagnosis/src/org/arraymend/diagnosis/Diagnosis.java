package org.arraymend.diagnosis;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.formats.MeasuredField;

/**
 * Which elements have failed, from a near or far field that was measured under the healthy weights.
 * Elements are indexed from 0.
 *
 * @param elements how many the array has
 * @param samples how many directions or probe positions were measured
 * @param hasPhase false where only magnitudes were measured
 * @param isNear whether the samples are of the near field
 * @param knownDead the elements that were taken as dead beforehand
 * @param findings the likeliest faults, in the order of their elements
 * @param offset of the array from the origin of the measured phase, in wavelengths; zero unless the
 *     data clearly show one
 * @param residualDb the power that these faults leave unexplained, over the measured power
 * @param healthyResidualDb the same with no faults
 * @param alternatives other sets of elements that fit about as well, the likeliest first
 * @param unseen the elements whose death would not show in these data
 * @param doubts a sentence for each reason why the data cannot decide
 * @param calibration of the channels without a fault
 */
public record Diagnosis(
    int elements,
    int samples,
    boolean hasPhase,
    boolean isNear,
    List<Integer> knownDead,
    List<Finding> findings,
    Vector3 offset,
    double residualDb,
    double healthyResidualDb,
    List<List<Integer>> alternatives,
    List<Integer> unseen,
    List<String> doubts,
    Calibration calibration) {

  /** The fewest far-field samples: one fixes the gain, and the rest tell a fault from noise. */
  public static final int MIN_SAMPLES = 4;

  /** The most samples times elements. */
  public static final long MAX_SIZE = 8_000_000;

  /** The most samples times elements squared, for embedded patterns in the near field. */
  private static final long MAX_EMBEDDED_SIZE = 500_000_000;

  /** So many faults that are not deaths may be the peaks of the channels' ordinary scatter. */
  private static final int MANY_ALIVE = 3;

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
    Evidence even = Evidence.of(healthy, knownDead, field, cancelled);
    require(
        Samples.power(even.healthy()) > 0,
        "The healthy array radiates nothing where it was measured.");
    Layout layout = healthy.array().layout();
    List<String> scanDoubts = ScanDoubts.of(field, layout, even);
    Optional<String> obstacle = ChannelFit.obstacle(even);
    // In the far field, errors in every channel cannot be told from a shifted origin.
    Optional<ChannelFit> nearFit =
        field.isNear() && obstacle.isEmpty() && scanDoubts.isEmpty()
            ? Optional.of(new ChannelFit(even, cancelled))
            : Optional.empty();
    Optional<Uncalibrated> uncalibrated = nearFit.flatMap(Uncalibrated::of);
    if (uncalibrated.isPresent()) {
      return of(uncalibrated.get(), even, healthy, knownDead);
    }
    Inquiry inquiry = Inquiry.of(even, field, layout, cancelled);
    FaultSearch search = inquiry.search();
    search.consider(mirrored(search.best().suspects(), layout));
    BitSet sound =
        nearFit
            .filter(
                fit ->
                    !search.rivals().isEmpty()
                        || search.best().suspects().stream().filter(s -> !s.isDead()).count()
                            >= MANY_ALIVE)
            .map(fit -> fit.withinTolerance(search.best().suspects()))
            .orElseGet(BitSet::new);
    Supplier<Calibration> calibration =
        () ->
            obstacle
                .map(Calibration::unknown)
                .orElseGet(
                    () ->
                        nearFit
                            .orElseGet(() -> new ChannelFit(inquiry.even(), cancelled))
                            .calibration(without(sound, search.best().suspects())));
    return of(inquiry, healthy, knownDead, field.isNear(), scanDoubts, sound, calibration);
  }

  /** The most samples that an array of so many elements may have. */
  public static int mostSamples(int elements) {
    return (int) (MAX_SIZE / elements);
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

  private static Diagnosis of(
      Uncalibrated found, Evidence evidence, HealthyArray healthy, List<Integer> knownDead) {
    List<Integer> unseen =
        IntStream.range(0, evidence.elements())
            .filter(
                n ->
                    evidence.sharePower(n) == 0
                        ? !knownDead.contains(n)
                        : found.doubtful().contains(n))
            .boxed()
            .toList();
    return new Diagnosis(
        evidence.elements(),
        evidence.samples(),
        true,
        true,
        List.copyOf(knownDead),
        found.dead().stream()
            .map(dead -> Finding.of(dead, healthy.weights().get(dead.index()), true))
            .toList(),
        Vector3.ZERO,
        found.estimate().residualDb(),
        evidence.healthyResidualDb(),
        List.of(),
        unseen,
        Doubts.ofUndetermined(unseen).stream().toList(),
        found.estimate().without(Set.of()));
  }

  private static Diagnosis of(
      Inquiry inquiry,
      HealthyArray healthy,
      List<Integer> knownDead,
      boolean isNear,
      List<String> scanDoubts,
      BitSet sound,
      Supplier<Calibration> calibration) {
    FaultSearch search = inquiry.search();
    Evidence evidence = search.evidence();
    Explanation best = search.best();
    List<BitSet> rivals =
        Stream.concat(Stream.of(best), search.rivals().stream())
            .map(Explanation::elements)
            .map(
                elements -> {
                  elements.andNot(sound);
                  return elements;
                })
            .distinct()
            .skip(1)
            .toList();
    boolean trusted =
        scanDoubts.isEmpty()
            && inquiry.residualDb() <= Doubts.POOR_FIT_DB
            && evidence.samples() >= Doubts.samplesNeeded(evidence, best.suspects().size());
    List<Finding> findings =
        without(sound, best.suspects()).stream()
            .sorted(Comparator.comparingInt(Suspect::index))
            .map(
                suspect ->
                    Finding.of(
                        suspect,
                        healthy.weights().get(suspect.index()),
                        trusted && rivals.stream().allMatch(rival -> rival.get(suspect.index()))))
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
    List<String> doubts = new ArrayList<>(scanDoubts);
    doubts.addAll(
        Doubts.of(evidence, findings.size(), inquiry.residualDb(), rivals, mirror, unseen));
    Doubts.ofOffset(inquiry.offset(), best.elements(), healthy.array().layout())
        .ifPresent(doubts::add);
    return new Diagnosis(
        evidence.elements(),
        evidence.samples(),
        evidence.hasPhase(),
        isNear,
        List.copyOf(knownDead),
        findings,
        inquiry.offset(),
        inquiry.residualDb(),
        inquiry.even().healthyResidualDb(),
        rivals.stream().limit(MOST_ALTERNATIVES).map(set -> set.stream().boxed().toList()).toList(),
        List.copyOf(unseen),
        List.copyOf(doubts),
        trusted ? calibration.get() : Calibration.unknown("the diagnosis is inconclusive"));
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

  private static List<Suspect> without(BitSet sound, List<Suspect> suspects) {
    return suspects.stream().filter(suspect -> !sound.get(suspect.index())).toList();
  }

  private static void requireUsable(HealthyArray healthy, MeasuredField field) {
    int count = field.points().size();
    int elements = healthy.array().size();
    require(
        count >= MIN_SAMPLES || (field.isNear() && count > 0),
        "A diagnosis needs at least %d samples, not %d.",
        MIN_SAMPLES,
        count);
    require(
        (long) count * elements <= MAX_SIZE,
        "%,d samples are past the limit of %,d for %,d elements: thin the measurement.",
        count,
        MAX_SIZE / elements,
        elements);
    long most = MAX_EMBEDDED_SIZE / elements / elements;
    require(
        !field.isNear() || healthy.array().embeddedPatterns().isEmpty() || count <= most,
        "%,d probe positions are past the limit of %,d for %,d embedded patterns: thin the scan, or give one element pattern.",
        count,
        most,
        elements);
  }
}
