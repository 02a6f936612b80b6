package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Zone;
import org.jspecify.annotations.Nullable;

/**
 * What an optimizer solves: weights for a damaged array that bring the highest level in the mask as
 * low as it goes, relative to the field in the steering direction, while the nulls and limits hold
 * and the beam peaks in that direction. Immutable.
 *
 * <p>Weights are what each element is set to: zero where it is dead, the stuck value where it is
 * stuck. A reduced gain belongs to the element, so {@link #response} and {@link #pattern} apply it.
 */
public final class Problem {
  /** The most nulls that a problem may have. */
  public static final int MAX_NULLS = 1000;

  private final HealthyArray healthy;
  private final List<Fault> faults;
  private final List<NullConstraint> nulls;
  private final Limits limits;
  private final Region region;
  private final Drives drives;
  private volatile @Nullable Zone mask;
  private volatile @Nullable Zone mainLobe;

  /** Refuses a fault on an element that does not exist, or two faults on one element. */
  public Problem(
      HealthyArray healthy,
      List<Fault> faults,
      List<NullConstraint> nulls,
      Limits limits,
      Region region) {
    this.healthy = healthy;
    this.faults = faults.stream().sorted(Comparator.comparingInt(Fault::index)).toList();
    this.nulls = List.copyOf(nulls);
    this.limits = limits;
    this.region = region;
    checkFaults();
    checkNulls();
    drives = new Drives(healthy, this.faults, limits);
  }

  private Problem(Problem same, Region region) {
    healthy = same.healthy;
    faults = same.faults;
    nulls = same.nulls;
    limits = same.limits;
    drives = same.drives;
    this.region = region;
  }

  /** No faults, no nulls, the default limits, and the healthy main lobe as its region. */
  public static Problem of(HealthyArray healthy) {
    return new Problem(healthy, List.of(), List.of(), Limits.DEFAULT, healthy.region());
  }

  public Problem withFaults(List<Fault> other) {
    var problem = new Problem(healthy, other, nulls, limits, region);
    problem.mask = mask();
    return problem;
  }

  public Problem withNulls(List<NullConstraint> other) {
    return new Problem(healthy, faults, other, limits, region);
  }

  public Problem withLimits(Limits other) {
    return new Problem(healthy, faults, nulls, other, region);
  }

  public Problem withRegion(Region other) {
    return other.equals(region) ? this : new Problem(this, other);
  }

  public HealthyArray healthy() {
    return healthy;
  }

  public AntennaArray array() {
    return healthy.array();
  }

  /** The number of elements, failed ones included. */
  public int size() {
    return array().size();
  }

  /** The unit vector of the steering direction. */
  public Vector3 steering() {
    return healthy.sky().steering();
  }

  /** In the order of their elements. */
  public List<Fault> faults() {
    return faults;
  }

  public List<NullConstraint> nulls() {
    return nulls;
  }

  public Limits limits() {
    return limits;
  }

  public Region region() {
    return region;
  }

  /** The directions whose highest level is to be lowered. */
  public Zone mask() {
    Zone known = mask;
    if (known == null) {
      known = healthy.sky().mask(region);
      mask = known;
    }
    return known;
  }

  /** The directions in which the field must stay under its value in the steering direction. */
  public Zone mainLobe() {
    Zone known = mainLobe;
    if (known == null) {
      known = healthy.sky().mainLobe(region);
      mainLobe = known;
    }
    return known;
  }

  /** The directions that a null covers. */
  public Zone zoneOf(NullConstraint constraint) {
    return healthy.sky().sector(constraint.from(), constraint.to());
  }

  /** What a correction may do with the element at this index. */
  public Drive drive(int index) {
    return drives.get(index);
  }

  /** Whether all weights may be scaled together: not where an element keeps its amplitude. */
  public boolean scaleIsFree() {
    return drives.scaleIsFree();
  }

  /** The healthy weights as the faults leave them; normalised, unless an amplitude is stuck. */
  public Weights damagedWeights() {
    return drives.damaged();
  }

  /**
   * The nearest weights that the hardware can take: each element held to its {@link #drive},
   * normalised where the scale is free and else clipped at 1, then rounded to the hardware's grid.
   */
  public Weights realizable(Weights wanted) {
    return drives.nearest(wanted);
  }

  /** Writes aₙ to re[n] and im[n], such that the field toward a unit vector is Σ wₙ aₙ. */
  public void response(Vector3 direction, double[] re, double[] im) {
    array().response(direction, re, im);
    for (Fault fault : faults) {
      re[fault.index()] *= drive(fault.index()).gain();
      im[fault.index()] *= drive(fault.index()).gain();
    }
  }

  /** The damaged array's far field under these weights. */
  public Pattern pattern(Weights weights) {
    return array().pattern(Weights.of(size(), n -> weights.get(n).times(drive(n).gain())));
  }

  /** The least |F|²/Σ|w|² in the steering direction that the limits allow; 0 without a limit. */
  public double leastEfficiency() {
    double power = damagedWeights().power();
    double field = pattern(damagedWeights()).field(steering()).power();
    return power == 0 ? 0 : field / power * Decibels.toPower(-limits.maxEfficiencyLossDb());
  }

  /** The least |F| in the steering direction, at amplitudes up to 1; 0 without a limit. */
  public double leastField() {
    return healthy.pattern().field(steering()).abs() * Decibels.toField(-limits.maxEirpLossDb());
  }

  private void checkFaults() {
    var seen = new BitSet();
    for (Fault fault : faults) {
      int index = fault.index();
      require(
          index >= 0 && index < size(),
          "There is no element %d: the array's are numbered 1 to %d.",
          index + 1,
          size());
      require(!seen.get(index), "Element %d is given two faults.", index + 1);
      seen.set(index);
    }
  }

  private void checkNulls() {
    require(
        nulls.size() <= MAX_NULLS, "%d nulls are past the limit of %d.", nulls.size(), MAX_NULLS);
    if (array().onlyCut().isPresent()) {
      for (NullConstraint constraint : nulls) {
        require(
            zoneOf(constraint).samples(1).stream().allMatch(healthy.sky()::covers),
            "The null %s lies off the cut on which the element patterns are known.",
            constraint.place());
      }
    }
  }
}
