package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky;

/**
 * Chooses the program's samples from the problem's field limits: a coarse grid at first, then the
 * peaks that rise between its points.
 */
final class Sampler {
  /** Samples across one lobe in a sector null, on a cut and on an area. */
  private static final double IN_ARC = 8;

  private static final double IN_AREA = 6;

  /** A sector is held to this share of its limit, since its peaks move between samples. */
  private static final double IN_SECTOR = 0.999;

  /** Peaks at different frequencies count as one within so many parts of a lobe. */
  private static final double PEAKS_PER_LOBE = 10;

  /** A sparse array has far more lobes than can bind. */
  private static final int MOST_PER_UNKNOWN = 8;

  private static final int NEVER_THINNED = 400;

  /** Distances from the steering direction, as shares of the region, that hold the beam on it. */
  private static final double[] BESIDE_BEAM = {0.003, 0.012, 0.05};

  /** How far a measured main lobe may pass its ceiling: 0.001 dB. */
  private static final double CEILING_TOLERANCE = 1e-4;

  private final Unknowns unknowns;
  private final Spectrum spectrum;
  private final Problem problem;
  private final Problem design;
  private final double ceiling;
  private final List<FieldLimit> mask;
  private final List<FieldLimit> nulls;
  private final Set<FieldLimit> sampledPoints = new HashSet<>();
  private boolean beamIsPinned;

  /**
   * What some weights give in all directions and at all frequencies.
   *
   * @param level the highest field in the mask over its limit; 0 where the mask is empty
   * @param excess how many times its limit the worst other field is; at most 1 if all hold
   * @param missed peaks that the program's samples have let through
   */
  record Survey(double level, double excess, List<Sample> missed) {}

  /** A peak, with its field over its limit. */
  private record Rated(Sample sample, double ratio) {}

  /** {@code ceiling} is the most that the main lobe may reach; infinity leaves it free. */
  Sampler(Unknowns unknowns, Spectrum spectrum, double ceiling) {
    this.unknowns = unknowns;
    this.spectrum = spectrum;
    this.ceiling = ceiling;
    problem = unknowns.problem();
    design = problem.views().getFirst().problem();
    List<FieldLimit> limits = problem.fieldLimits();
    mask = limits.stream().filter(limit -> limit.role() == Role.SIDELOBE).toList();
    nulls = limits.stream().filter(limit -> limit.role() == Role.UPPER).toList();
  }

  Spectrum spectrum() {
    return spectrum;
  }

  /** Whether the beam must peak exactly in the steering direction. */
  boolean isOnPeak() {
    return ceiling <= Relaxation.ON_PEAK;
  }

  /** The samples to start with. */
  List<Sample> first() {
    boolean onCut = problem.healthy().sky().coverage() == Sky.Coverage.CUT;
    List<Sample> wide = new ArrayList<>();
    List<Sample> near = new ArrayList<>();
    for (Problem view : bandEdges()) {
      var grid = new InitialGrid(view);
      for (FieldLimit limit : mask) {
        if (limit.view() == view) {
          wide.addAll(samples(limit, grid.wide(limit.zone())));
          near.addAll(samples(limit, grid.nearBeam(limit.zone())));
        }
      }
    }
    List<Sample> grid = thinned(wide, onCut ? InitialGrid.ON_CUT : InitialGrid.ON_AREA);
    List<Sample> samples = new ArrayList<>();
    double share = (double) mostAtOnce() / grid.size();
    for (int k = 0; k < grid.size(); k++) {
      // Multiples of the golden ratio spread evenly, whatever the length of the grid's rows.
      if (k * 0.6180339887498949 % 1 < share) {
        samples.add(grid.get(k));
      }
    }
    samples.addAll(thinned(near, InitialGrid.ON_AREA));
    samples.addAll(firstInNulls(onCut ? IN_ARC : IN_AREA));
    return samples;
  }

  /** Measures weights. Peaks in the mask count as missed from the level {@code threshold} up. */
  Survey survey(Weights weights, double threshold) {
    Map<Problem, Pattern> known = new IdentityHashMap<>();
    Function<Problem, Pattern> patterns =
        view -> known.computeIfAbsent(view, there -> there.pattern(weights));
    double reference = Math.sqrt(design.reference().power(patterns.apply(design)));
    if (!(reference > 0)) {
      return new Survey(Double.MAX_VALUE, Double.MAX_VALUE, List.of());
    }
    List<Rated> peaks = new ArrayList<>();
    for (int i = 0; Double.isFinite(threshold) && i < mask.size(); i++) {
      peaks.addAll(peaks(mask.get(i), patterns, reference, threshold));
    }
    double level = peaks.isEmpty() ? highest(patterns, reference) : worst(peaks);
    List<Sample> missed = new ArrayList<>(worstFirst(peaks));
    double excess = surveyMainLobe(patterns.apply(design), reference, missed);
    return new Survey(level, Math.max(excess, surveyNulls(patterns, reference, missed)), missed);
  }

  /** The lowest frequency has the widest main lobe, and the highest sees the most of the rest. */
  private List<Problem> bandEdges() {
    List<View> views =
        problem.views().stream().sorted(Comparator.comparingDouble(View::frequencyRatio)).toList();
    return Stream.of(views.getFirst(), views.getLast()).map(View::problem).distinct().toList();
  }

  private List<Sample> firstInNulls(double perLobe) {
    List<Problem> edges = bandEdges();
    var thinning = new Thinning(problem.array().layout(), perLobe);
    List<Sample> samples = new ArrayList<>();
    // The design frequency's come first, so none of them gives way to another frequency's.
    for (FieldLimit limit :
        nulls.stream().sorted(Comparator.comparing(l -> l.view() != design)).toList()) {
      if (limit.isPoint() || limit.view() == design || edges.contains(limit.view())) {
        for (Sample sample : samples(limit, limit.zone().samples(perLobe))) {
          if (thinning.admits(sample) || limit.view() == design) {
            samples.add(sample);
            sampledPoints.add(limit);
          }
        }
      }
    }
    return samples;
  }

  private double highest(Function<Problem, Pattern> patterns, double reference) {
    double level = 0;
    for (FieldLimit limit : mask) {
      double power = limit.worst(patterns.apply(limit.view())).map(Peak::power).orElse(0.0);
      level = Math.max(level, Math.sqrt(power) / (reference * spectrum.scale(limit.view())));
    }
    return level;
  }

  private double surveyNulls(
      Function<Problem, Pattern> patterns, double reference, List<Sample> missed) {
    double excess = 0;
    List<Rated> unsampled = new ArrayList<>();
    Map<Sample, FieldLimit> points = new IdentityHashMap<>();
    for (FieldLimit limit : nulls) {
      List<Rated> peaks = peaks(limit, patterns, reference, limit.isPoint() ? 1 : IN_SECTOR);
      excess = Math.max(excess, worst(peaks));
      if (!limit.isPoint()) {
        unsampled.addAll(peaks);
      } else if (!peaks.isEmpty() && !sampledPoints.contains(limit)) {
        unsampled.add(peaks.getFirst());
        points.put(peaks.getFirst().sample(), limit);
      }
    }
    for (Sample sample : worstFirst(unsampled)) {
      missed.add(sample);
      Optional.ofNullable(points.get(sample)).ifPresent(sampledPoints::add);
    }
    return excess;
  }

  private double surveyMainLobe(Pattern pattern, double reference, List<Sample> missed) {
    if (Double.isInfinite(ceiling)) {
      return 0;
    }
    double tolerated = (ceiling + CEILING_TOLERANCE) * reference;
    List<Peak> peaks = design.mainLobe().peaks(pattern, tolerated * tolerated);
    if (peaks.isEmpty()) {
      return 0;
    }
    missed.addAll(
        worstFirst(
            peaks.stream().map(p -> new Rated(underCeiling(p.direction()), p.power())).toList()));
    if (!beamIsPinned) {
      beamIsPinned = true;
      besideBeam().forEach(direction -> missed.add(underCeiling(direction)));
    }
    return Math.sqrt(peaks.getFirst().power()) / tolerated;
  }

  /**
   * Directions close to the steering direction on each principal cut. They pin the beam at once,
   * where the peaks of a squinting beam would only halve its squint in each round.
   */
  private List<Vector3> besideBeam() {
    List<Vector3> places = new ArrayList<>();
    for (Cut cut : problem.healthy().sky().cuts()) {
      for (double share : BESIDE_BEAM) {
        for (int side = -1; side <= 1; side += 2) {
          double offset = side * share * problem.region().widthDeg() / 2;
          Vector3 place = cut.at(cut.angleOf(problem.steering()) + offset);
          if (problem.healthy().sky().covers(place) && design.mainLobe().contains(place)) {
            places.add(place);
          }
        }
      }
    }
    return places;
  }

  /** The peaks whose field is at least {@code least} times their limit. */
  private List<Rated> peaks(
      FieldLimit limit, Function<Problem, Pattern> patterns, double reference, double least) {
    double unit = reference * spectrum.scale(limit.view());
    List<Peak> peaks = limit.peaks(patterns.apply(limit.view()), Math.pow(least * unit, 2));
    List<Sample> samples = samples(limit, peaks.stream().map(Peak::direction).toList());
    return IntStream.range(0, peaks.size())
        .mapToObj(k -> new Rated(samples.get(k), Math.sqrt(peaks.get(k).power()) / unit))
        .toList();
  }

  private List<Sample> samples(FieldLimit limit, List<Vector3> directions) {
    double[] fields = limit.fields(directions);
    double scale = spectrum.scale(limit.view());
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < fields.length; k++) {
      Probe probe = probe(limit.view(), directions.get(k));
      double field = scale * fields[k];
      // A point keeps a margin for weights that are printed.
      double aim =
          limit.isPoint() ? Math.max(0.9999 * field - 1e-7, DeepNulls.AIM) : IN_SECTOR * field;
      samples.add(
          limit.role() == Role.SIDELOBE
              ? Sample.inMask(probe, field)
              : Sample.under(probe, field, aim));
    }
    return samples;
  }

  private Sample underCeiling(Vector3 direction) {
    return Sample.under(probe(design, direction), ceiling, ceiling);
  }

  private Probe probe(Problem view, Vector3 direction) {
    return spectrum.probe(view, unknowns.symmetry().map(s -> s.fold(direction)).orElse(direction));
  }

  private List<Sample> worstFirst(List<Rated> peaks) {
    List<Sample> sorted =
        peaks.stream()
            .sorted(Comparator.comparingDouble(peak -> -peak.ratio()))
            .map(Rated::sample)
            .toList();
    List<Sample> distinct = thinned(sorted, PEAKS_PER_LOBE);
    return distinct.subList(0, Math.min(distinct.size(), mostAtOnce()));
  }

  private List<Sample> thinned(List<Sample> samples, double perLobe) {
    var thinning = new Thinning(problem.array().layout(), perLobe);
    return samples.stream().filter(thinning::admits).toList();
  }

  private int mostAtOnce() {
    return Math.max(NEVER_THINNED, MOST_PER_UNKNOWN * unknowns.parts());
  }

  private static double worst(List<Rated> peaks) {
    return peaks.stream().mapToDouble(Rated::ratio).max().orElse(0);
  }
}
