package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Zone;

/** Chooses the program's samples: a coarse net at first, then the peaks that slip through it. */
final class Sampler {
  /** Samples across one lobe in a sector null, on a cut and on an area. */
  private static final double IN_ARC = 8;

  private static final double IN_AREA = 6;

  /** A sparse array has far more lobes than can bind. */
  private static final int MOST_PER_UNKNOWN = 8;

  private static final int NEVER_THINNED = 400;

  /** Distances from the steering direction, as shares of the region, that hold the beam on it. */
  private static final double[] BESIDE_BEAM = {0.003, 0.012, 0.05};

  /** How far a measured main lobe may pass its ceiling: 0.001 dB. */
  private static final double CEILING_TOLERANCE = 1e-4;

  /** Directions this close, in lobes, count as one. */
  private static final double SAME_PLACE = 1e-3;

  private final Unknowns unknowns;
  private final Problem problem;
  private final double ceiling;
  private final Zone mainLobe;
  private final List<Zone> nullZones;
  private boolean beamIsHeld;

  /**
   * What some weights give on the whole sky. Fields are relative to the steered one.
   *
   * @param level the highest field in the mask; 0 where that is empty
   * @param excess how many times its limit the worst other field is; at most 1 if all hold
   * @param missed peaks that the program's samples have let through
   */
  record Survey(double level, double excess, List<Sample> missed) {}

  /** {@code ceiling} is the most that the main lobe may reach; infinity leaves it free. */
  Sampler(Unknowns unknowns, double ceiling) {
    this.unknowns = unknowns;
    this.ceiling = ceiling;
    problem = unknowns.problem();
    mainLobe = problem.mainLobe();
    nullZones = problem.nulls().stream().map(problem::zoneOf).toList();
  }

  List<Sample> first() {
    var firstNet = new FirstNet(problem);
    boolean onCut = problem.healthy().sky().coverage() == Sky.Coverage.CUT;
    List<Vector3> net = distinct(firstNet.wide());
    List<Sample> samples = new ArrayList<>();
    double share = (double) mostAtOnce() / net.size();
    for (int k = 0; k < net.size(); k++) {
      // Multiples of the golden ratio spread evenly, whatever the length of the net's rows.
      if (k * 0.6180339887498949 % 1 < share) {
        samples.add(Sample.inMask(net.get(k)));
      }
    }
    distinct(firstNet.nearBeam()).forEach(direction -> samples.add(Sample.inMask(direction)));
    for (int i = 0; i < nullZones.size(); i++) {
      for (Vector3 direction : nullZones.get(i).samples(onCut ? IN_ARC : IN_AREA)) {
        samples.add(inNull(problem.nulls().get(i), direction));
      }
    }
    return samples;
  }

  /** Measures weights. Peaks in the mask count as missed from {@code threshold} up. */
  Survey survey(Weights weights, double threshold) {
    Pattern pattern = problem.pattern(weights);
    double steered = pattern.field(problem.steering()).power();
    List<Peak> peaks =
        Double.isFinite(threshold)
            ? problem.mask().peaks(pattern, threshold * threshold * steered)
            : List.of();
    double level =
        peaks.isEmpty()
            ? problem.mask().highest(pattern).map(Peak::power).orElse(0.0)
            : peaks.getFirst().power();
    List<Sample> missed = new ArrayList<>();
    places(peaks).forEach(place -> missed.add(Sample.inMask(place)));
    double excess = surveyMainLobe(pattern, steered, missed);
    for (int i = 0; i < nullZones.size(); i++) {
      NullConstraint constraint = problem.nulls().get(i);
      Sample model = inNull(constraint, problem.steering());
      double least = Math.min(model.aim(), model.limit());
      peaks = nullZones.get(i).peaks(pattern, least * least * steered);
      if (!peaks.isEmpty()) {
        excess = Math.max(excess, Math.sqrt(peaks.getFirst().power() / steered) / model.limit());
      }
      if (!constraint.isPoint()) {
        peaks.forEach(peak -> missed.add(inNull(constraint, peak.direction())));
      }
    }
    return new Survey(Math.sqrt(level / steered), steered > 0 ? excess : Double.MAX_VALUE, missed);
  }

  private double surveyMainLobe(Pattern pattern, double steered, List<Sample> missed) {
    if (Double.isInfinite(ceiling)) {
      return 0;
    }
    double tolerated = ceiling + CEILING_TOLERANCE;
    List<Peak> peaks = mainLobe.peaks(pattern, tolerated * tolerated * steered);
    if (peaks.isEmpty()) {
      return 0;
    }
    List<Vector3> places = new ArrayList<>(places(peaks));
    if (!beamIsHeld) {
      beamIsHeld = true;
      places.addAll(besideBeam());
    }
    places.forEach(place -> missed.add(new Sample(place, ceiling, ceiling)));
    return Math.sqrt(peaks.getFirst().power() / steered) / tolerated;
  }

  /** Peaks alone would close in on the steering direction by halves. */
  private List<Vector3> besideBeam() {
    List<Vector3> places = new ArrayList<>();
    for (Cut cut : problem.healthy().sky().cuts()) {
      for (double share : BESIDE_BEAM) {
        for (int side = -1; side <= 1; side += 2) {
          double offset = side * share * problem.region().widthDeg() / 2;
          Vector3 place = cut.at(cut.angleOf(problem.steering()) + offset);
          if (problem.healthy().sky().covers(place) && mainLobe.contains(place)) {
            places.add(place);
          }
        }
      }
    }
    return places;
  }

  private static Sample inNull(NullConstraint constraint, Vector3 direction) {
    double limit = Decibels.toField(constraint.depthDb());
    // A sector's peaks move between samples; a point keeps a margin for weights that are printed.
    double aim = constraint.isPoint() ? 0.9999 * limit - 1e-7 : 0.999 * limit;
    return new Sample(direction, limit, constraint.isPoint() ? Math.max(aim, DeepNulls.AIM) : aim);
  }

  private List<Vector3> places(List<Peak> peaks) {
    List<Vector3> places = distinct(peaks.stream().map(Peak::direction).toList());
    return places.subList(0, Math.min(places.size(), mostAtOnce()));
  }

  private int mostAtOnce() {
    return Math.max(NEVER_THINNED, MOST_PER_UNKNOWN * unknowns.parts());
  }

  private List<Vector3> distinct(List<Vector3> directions) {
    double cells = Math.max(4, problem.array().layout().width()) / SAME_PLACE;
    Set<Long> seen = new HashSet<>();
    List<Vector3> distinct = new ArrayList<>();
    Mirror mirror = unknowns.mirror().orElse(null);
    for (Vector3 direction : directions) {
      Vector3 d = mirror == null ? direction : mirror.fold(direction);
      long key = Math.round(d.x() * cells);
      key = key * 1_000_000_007L + Math.round(d.y() * cells);
      if (seen.add(key * 1_000_000_007L + Math.round(d.z() * cells))) {
        distinct.add(d);
      }
    }
    return distinct;
  }
}
