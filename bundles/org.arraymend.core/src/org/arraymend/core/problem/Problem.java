package org.arraymend.core.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Zone;

/**
 * What an optimizer solves: weights for a damaged array that bring {@link #levelDb} as low as it
 * goes, while the other {@link #requirements} hold and a pencil beam peaks in its steering
 * direction. Without {@link #features}, that is the highest level outside the main-lobe region,
 * under nulls and limits on loss. Immutable.
 *
 * <p>Weights are what each element is set to: zero where it is dead, the stuck value where it is
 * stuck. A reduced gain and a calibration belong to the element, so {@link #response} and {@link
 * #pattern} apply them. Parts added in release 1.1 say so.
 */
public final class Problem {
  /** The most nulls that a problem may have. */
  public static final int MAX_NULLS = 1000;

  private final Draft parts;
  private final Hardware hardware;
  private final Lazy<List<Views.Sample>> frequencies;
  private final Lazy<Zone> mask;
  private final Lazy<Zone> mainLobe;
  private final Lazy<List<View>> views = new Lazy<>(this::makeViews);
  private final Lazy<Reference> reference;
  private final Lazy<Double> leastEfficiency = new Lazy<>(this::measureLeastEfficiency);
  private final Lazy<Double> leastField = new Lazy<>(this::measureLeastField);
  private final Map<Requirement, List<FieldLimit>> fieldLimits = new ConcurrentHashMap<>();

  /** Refuses a fault on an element that does not exist, or two faults on one element. */
  public Problem(
      HealthyArray healthy,
      List<Fault> faults,
      List<NullConstraint> nulls,
      Limits limits,
      Region region) {
    this(new Draft(healthy, faults, nulls, limits, region), Optional.empty(), Optional.empty());
  }

  /** What a similar problem has worked out is kept, wherever the parts behind it are the same. */
  private Problem(Draft parts, Optional<Problem> similar, Optional<Hardware> known) {
    this.parts = parts;
    parts.faults = parts.faults.stream().sorted(Comparator.comparingInt(Fault::index)).toList();
    parts.nulls = List.copyOf(parts.nulls);
    Specification.checkNulls(parts);
    hardware = known.orElseGet(() -> new Hardware(parts));
    Optional<Problem> sameArray = similar.filter(other -> other.healthy() == parts.healthy);
    Optional<Problem> sameRegion = sameArray.filter(other -> other.region().equals(parts.region));
    HealthyArray healthy = parts.healthy;
    Region region = parts.region;
    mask =
        sameRegion.map(p -> p.mask).orElseGet(() -> new Lazy<>(() -> healthy.sky().mask(region)));
    mainLobe =
        sameRegion
            .map(p -> p.mainLobe)
            .orElseGet(() -> new Lazy<>(() -> healthy.sky().mainLobe(region)));
    frequencies =
        sameArray
            .filter(other -> Views.areAlike(other.parts, parts))
            .map(p -> p.frequencies)
            .orElseGet(() -> new Lazy<>(() -> Views.of(parts)));
    reference = new Lazy<>(() -> Specification.reference(parts));
  }

  /** No faults, no nulls, the default limits, and the healthy main lobe as its region. */
  public static Problem of(HealthyArray healthy) {
    return new Problem(healthy, List.of(), List.of(), Limits.DEFAULT, healthy.region());
  }

  public Problem withFaults(List<Fault> other) {
    return rebuilt(draft -> draft.faults = other);
  }

  public Problem withNulls(List<NullConstraint> other) {
    return respecified(draft -> draft.nulls = other);
  }

  public Problem withLimits(Limits other) {
    return rebuilt(draft -> draft.limits = other);
  }

  public Problem withRegion(Region other) {
    return other.equals(region()) ? this : respecified(draft -> draft.region = other);
  }

  /**
   * With the greatest margin under a mask as its goal, in place of the lowest flat level.
   *
   * @param liftedInRegion whether the upper limits are left out within the main-lobe region
   * @since 1.1
   */
  public Problem withMask(Mask other, boolean liftedInRegion) {
    MaskRequirement requirement = Specification.under(other, liftedInRegion, healthy());
    return respecified(draft -> draft.mask = Optional.of(requirement));
  }

  /**
   * With its requirements on the pattern held over a band.
   *
   * @since 1.1
   */
  public Problem withBand(Band other) {
    return respecified(draft -> draft.band = Optional.of(other));
  }

  /**
   * Refuses healthy weights that the feed cannot make: {@link Feed#steered} gives such weights.
   *
   * @since 1.1
   */
  public Problem withFeed(Feed other) {
    return rebuilt(draft -> draft.feed = other);
  }

  /**
   * With the complex gain by which each element's channel multiplies its setting. The healthy array
   * stays free of errors, and the damaged one has them uncompensated.
   *
   * @since 1.1
   */
  public Problem withCalibration(Weights gains) {
    return rebuilt(draft -> draft.calibration = Optional.of(gains));
  }

  /**
   * With gain codes of 1 to 16 bits that are linear in amplitude, or 0 for none.
   *
   * @since 1.1
   */
  public Problem withAmplitudeBits(int bits) {
    return rebuilt(draft -> draft.amplitudeBits = bits);
  }

  /**
   * With one more constraint, of any kind.
   *
   * @since 1.1
   */
  public Problem with(Requirement constraint) {
    return respecified(
        draft ->
            draft.further = Stream.concat(draft.further.stream(), Stream.of(constraint)).toList());
  }

  /** Without a constraint that {@link #with(Requirement)} has added. Since 1.1. */
  public Problem without(Requirement constraint) {
    return respecified(
        draft ->
            draft.further = draft.further.stream().filter(r -> !r.equals(constraint)).toList());
  }

  public HealthyArray healthy() {
    return parts.healthy;
  }

  public AntennaArray array() {
    return healthy().array();
  }

  /** The number of elements, failed ones included. */
  public int size() {
    return array().size();
  }

  /** The unit vector of the steering direction. */
  public Vector3 steering() {
    return healthy().sky().steering();
  }

  /** In the order of their elements. */
  public List<Fault> faults() {
    return parts.faults;
  }

  public List<NullConstraint> nulls() {
    return parts.nulls;
  }

  public Limits limits() {
    return parts.limits;
  }

  public Region region() {
    return parts.region;
  }

  /** The limits that vary with direction, if it has any. Since 1.1. */
  public Optional<Mask> specifiedMask() {
    return parts.mask.map(MaskRequirement::mask);
  }

  /** Since 1.1. */
  public Optional<Band> band() {
    return parts.band;
  }

  /** Since 1.1. */
  public Feed feed() {
    return parts.feed;
  }

  /** Each channel's measured complex gain, if it was given. Since 1.1. */
  public Optional<Weights> calibration() {
    return parts.calibration;
  }

  /** What it has that release 1.0's problems did not. Since 1.1. */
  public Set<Feature> features() {
    return Specification.features(parts);
  }

  /** The goal first, then each constraint. Since 1.1. */
  public List<Requirement> requirements() {
    return Specification.requirements(parts, this);
  }

  /** The design frequency first, which is all that a problem without a band has. Since 1.1. */
  public List<View> views() {
    return views.get();
  }

  /** What a requirement asks of the pattern, at every frequency. Since 1.1. */
  public List<FieldLimit> fieldLimits(Requirement requirement) {
    return fieldLimits.computeIfAbsent(
        requirement, r -> views().stream().flatMap(view -> r.fieldLimits(view).stream()).toList());
  }

  /** What all requirements ask of the pattern, in their order. Since 1.1. */
  public List<FieldLimit> fieldLimits() {
    return requirements().stream().flatMap(r -> fieldLimits(r).stream()).toList();
  }

  /** What is held at 1, at the design frequency. Since 1.1. */
  public Reference reference() {
    return reference.get();
  }

  /** What the hardware can set. Since 1.1. */
  public Channels channels() {
    return hardware.channels;
  }

  /** The amplitudes that a channel can take; empty where it takes any. Since 1.1. */
  public Optional<AmplitudeGrid> amplitudeGrid() {
    return hardware.amplitudeGrid;
  }

  /** Whether phases or amplitudes come in steps. Since 1.1. */
  public boolean isQuantized() {
    return limits().quantization().hasPhaseSteps() || amplitudeGrid().isPresent();
  }

  /**
   * The same text for the same requirements and hardware, and empty for a problem without {@link
   * #features}. The healthy array, the faults, the limits and the region are not in it. Since 1.1.
   */
  public String key() {
    return features().isEmpty() ? "" : Specification.key(parts, requirements());
  }

  /** Whether a reflection of the directions keeps the beam and every requirement. Since 1.1. */
  public boolean isKeptBy(UnaryOperator<Vector3> reflection) {
    return reflection.apply(steering()).minus(steering()).length() < 1e-12
        && requirements().stream().allMatch(r -> r.isKeptBy(this, reflection));
  }

  /**
   * What an optimizer lowers, and a bound is for: in dB, the worst ratio of the field to its
   * sidelobe limits over the band, relative to the reference. That is {@code maskDb} for a pencil
   * beam, and minus {@code marginDb} under a relative mask. Since 1.1.
   */
  public double levelDb(Weights weights) {
    return Levels.of(fieldLimits(requirements().getFirst()), weights);
  }

  /** The directions outside the main-lobe region and its copies about the grating lobes. */
  public Zone mask() {
    return mask.get();
  }

  /** The directions in which a pencil beam must stay under its value in the steering direction. */
  public Zone mainLobe() {
    return mainLobe.get();
  }

  /** The directions that a null covers. */
  public Zone zoneOf(NullConstraint constraint) {
    return healthy().sky().sector(constraint.from(), constraint.to());
  }

  /** What a correction may do with the element at this index. See also {@link #channels}. */
  public Drive drive(int index) {
    return hardware.drives.get(index);
  }

  /** What an element does to its weight: its reduced gain, calibration and delay. Since 1.1. */
  public Complex gain(int index) {
    return hardware.gains.get(index);
  }

  /** Whether all weights may be scaled together: not where an element keeps its amplitude. */
  public boolean scaleIsFree() {
    return hardware.drives.scaleIsFree();
  }

  /** The healthy weights as the faults leave them; normalised, unless an amplitude is stuck. */
  public Weights damagedWeights() {
    return hardware.drives.damaged();
  }

  /**
   * The damaged weights as the hardware takes them, with a calibration's errors taken out: where a
   * search starts. Since 1.1.
   */
  public Weights compensatedWeights() {
    return hardware.compensated(true);
  }

  /**
   * The nearest weights that the hardware can take: each channel held to its drive, normalised
   * where the scale is free and else clipped at 1, then rounded to the hardware's grid.
   */
  public Weights realizable(Weights wanted) {
    return hardware.realizable(wanted);
  }

  /** Writes aₙ to re[n] and im[n], such that the field toward a unit vector is Σ wₙ aₙ. */
  public void response(Vector3 direction, double[] re, double[] im) {
    array().response(direction, re, im);
    for (int n = 0; hardware.hasGains && n < size(); n++) {
      Complex response = gain(n).times(new Complex(re[n], im[n]));
      re[n] = response.re();
      im[n] = response.im();
    }
  }

  /** The damaged array's far field under these weights, at the design frequency. */
  public Pattern pattern(Weights weights) {
    return array().pattern(Weights.of(size(), n -> weights.get(n).times(gain(n))));
  }

  /** The least |F|²/Σ|w|² that the limits allow, with F the reference; 0 without a limit. */
  public double leastEfficiency() {
    return leastEfficiency.get();
  }

  /**
   * The least |F| that the limits allow the reference, at amplitudes up to 1; 0 without a limit.
   */
  public double leastField() {
    return leastField.get();
  }

  Optional<MaskRequirement> maskRequirement() {
    return parts.mask;
  }

  private double measureLeastEfficiency() {
    // Uncompensated phase errors leave no beam, which would make any loss acceptable.
    Weights weights = calibration().isPresent() ? hardware.compensated(false) : damagedWeights();
    double field = reference().power(pattern(weights));
    return weights.power() == 0
        ? 0
        : field / weights.power() * Decibels.toPower(-limits().maxEfficiencyLossDb());
  }

  private double measureLeastField() {
    return Math.sqrt(reference().power(healthy().pattern()))
        * Decibels.toField(-limits().maxEirpLossDb());
  }

  private List<View> makeViews() {
    if (band().isEmpty()) {
      return List.of(new View(1, this, true));
    }
    Draft design = parts.copy();
    design.band = Optional.empty();
    List<View> all = new ArrayList<>();
    all.add(new View(1, new Problem(design, Optional.of(this), Optional.of(hardware)), true));
    for (Views.Sample sample : frequencies.get()) {
      Draft there = design.copy();
      there.healthy = sample.healthy();
      var delayed = Optional.of(new Hardware(hardware, sample.delays()));
      all.add(
          new View(
              sample.ratio(), new Problem(there, Optional.empty(), delayed), sample.isPrincipal()));
    }
    return List.copyOf(all);
  }

  private Problem rebuilt(Consumer<Draft> change) {
    Draft draft = parts.copy();
    change.accept(draft);
    return new Problem(draft, Optional.of(this), Optional.empty());
  }

  private Problem respecified(Consumer<Draft> change) {
    Draft draft = parts.copy();
    change.accept(draft);
    return new Problem(draft, Optional.of(this), Optional.of(hardware));
  }
}
