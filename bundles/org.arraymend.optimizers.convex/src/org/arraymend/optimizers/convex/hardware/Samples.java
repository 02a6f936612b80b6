package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky.Coverage;

/**
 * The directions in which the search evaluates a problem's field limits, numbered in one sequence.
 * Each frequency has a block: its reference's directions, its sidelobe samples, its lower limits'
 * samples, then a group for each constraint. The design frequency comes first. Immutable.
 */
final class Samples {
  /** The constraint that a pencil beam peaks in its steering direction. Requirements follow it. */
  static final int MAIN_LOBE = 0;

  /** Peaks this close under a limit's worst, in power, become samples: 1 dB. */
  private static final double NEAR_TOP = 0.8;

  private final Problem problem;
  private final Controls controls;
  private final List<Sampled> sampled;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Requirement> gainLimits;
  private final double[] limits;
  private final double[] inverseSquares;
  private final Responses responses;

  /** The samples from {@code from} up to, but without, {@code to}. */
  record Range(int from, int to) {
    boolean isEmpty() {
      return from == to;
    }
  }

  /** The samples of one constraint at one frequency. */
  record Group(int constraint, boolean isLower, Range range) {}

  /** The samples of one frequency. The reference's directions start at {@code first}. */
  record Block(Reference reference, int first, Range sidelobes, Range lower, List<Group> groups) {}

  /** A limit, the number of its constraint or −1 for the goal, and its directions. */
  private record Sampled(FieldLimit limit, int constraint, List<Vector3> directions) {
    Sampled with(List<Vector3> more) {
      return new Sampled(
          limit, constraint, Stream.concat(directions.stream(), more.stream()).toList());
    }

    Sampled nearWorst(List<Weights> states, double share) {
      double[] fields = limit.fields(directions);
      double exponent = limit.role() == Role.LOWER ? -1 : 1;
      var kept = new BitSet();
      for (Weights weights : states) {
        double[] ratios = limit.view().pattern(weights).powers(directions);
        Arrays.setAll(ratios, k -> Math.pow(ratios[k] / (fields[k] * fields[k]), exponent));
        double least = share * Arrays.stream(ratios).max().orElse(0);
        IntStream.range(0, ratios.length).filter(k -> ratios[k] >= least).forEach(kept::set);
      }
      return new Sampled(limit, constraint, kept.stream().mapToObj(directions::get).toList());
    }

    boolean isGoal(Role role) {
      return constraint < 0 && limit.role() == role;
    }
  }

  private Samples(Problem problem, Controls controls, List<Sampled> sampled) {
    this.problem = problem;
    this.controls = controls;
    this.sampled = sampled;
    gainLimits =
        problem.requirements().stream()
            .filter(r -> r.gainExcessDb(problem, 1, 1) > Double.NEGATIVE_INFINITY)
            .toList();
    Map<Problem, List<Sampled>> byView = new IdentityHashMap<>();
    sampled.forEach(s -> byView.computeIfAbsent(s.limit.view(), v -> new ArrayList<>()).add(s));
    List<Responses.Rows> rows = new ArrayList<>();
    List<Double> fields = new ArrayList<>();
    for (View view : problem.views()) {
      List<Sampled> here = byView.getOrDefault(view.problem(), List.of());
      if (blocks.isEmpty() || !here.isEmpty()) {
        rows.add(addBlock(view.problem(), here, fields));
      }
    }
    limits = fields.stream().mapToDouble(Double::doubleValue).toArray();
    inverseSquares = Arrays.stream(limits).map(limit -> 1 / (limit * limit)).toArray();
    responses = Responses.of(rows);
  }

  static Samples of(Problem problem, Controls controls) {
    boolean cut = problem.healthy().sky().coverage() == Coverage.CUT;
    Map<Problem, Boolean> isPrincipal = new IdentityHashMap<>();
    problem.views().forEach(view -> isPrincipal.put(view.problem(), view.isPrincipal()));
    List<Sampled> all = new ArrayList<>();
    List<Requirement> requirements = problem.requirements();
    for (int r = 0; r < requirements.size(); r++) {
      boolean isGoal = requirements.get(r).isGoal();
      for (FieldLimit limit : problem.fieldLimits(requirements.get(r))) {
        // Between the principal frequencies it is the edges that matter, and those are sampled.
        List<Vector3> directions =
            !isPrincipal.getOrDefault(limit.view(), true)
                ? limit.zone().samples(isGoal ? 0.25 : 2)
                : isGoal
                    ? limit.zone().samples(cut ? 6 : limit.role() == Role.LOWER ? 5 : 3)
                    : overConstraint(limit, cut);
        all.add(new Sampled(limit, isGoal ? -1 : r + 1, directions));
      }
    }
    if (problem.reference().kind() == Reference.Kind.FIELD) {
      Problem design = problem.views().getFirst().problem();
      FieldLimit ceiling = FieldLimit.flat(design, Role.UPPER, design.mainLobe(), 0, false);
      all.add(new Sampled(ceiling, MAIN_LOBE, nearPeak(design, cut ? 32 : 16)));
    }
    return new Samples(problem, controls, all);
  }

  /**
   * These samples and the worst peaks that these weights have between them.
   *
   * @param innerLobes directions within the main-lobe region, at the design frequency, that count
   *     as sidelobes from now on
   */
  Samples withPeaksOf(Weights weights, List<Vector3> innerLobes) {
    Map<Problem, Pattern> patterns = new IdentityHashMap<>();
    Function<Problem, Pattern> radiate = view -> view.pattern(weights);
    Problem design = problem.views().getFirst().problem();
    List<Sampled> more = new ArrayList<>();
    for (Sampled old : sampled) {
      FieldLimit limit = old.limit;
      List<Vector3> found = new ArrayList<>();
      if (!limit.isPoint()) {
        Pattern pattern = patterns.computeIfAbsent(limit.view(), radiate);
        double top = limit.worst(pattern).map(Peak::power).orElse(0.0);
        limit.peaks(pattern, top * NEAR_TOP).forEach(peak -> found.add(peak.direction()));
      }
      if (old.isGoal(Role.SIDELOBE) && limit.view() == design) {
        found.addAll(innerLobes);
      }
      more.add(old.with(found));
    }
    return new Samples(problem, controls, more);
  }

  /**
   * The samples that a sharp norm sees under any of these settings: those of the goal and the main
   * lobe that reach this share of their limit's worst power, and all others.
   */
  Samples activeUnder(List<Weights> settings, double share) {
    List<Weights> states = settings.stream().map(controls::weightsOf).toList();
    return new Samples(
        problem,
        controls,
        sampled.stream()
            .map(s -> s.constraint > MAIN_LOBE ? s : s.nearWorst(states, share))
            .toList());
  }

  Problem problem() {
    return problem;
  }

  Controls controls() {
    return controls;
  }

  Responses responses() {
    return responses;
  }

  List<Block> blocks() {
    return blocks;
  }

  int count() {
    return limits.length;
  }

  /** One more than the highest number of a constraint. */
  int constraintCount() {
    return 1 + sampled.stream().mapToInt(Sampled::constraint).reduce(MAIN_LOBE, Math::max);
  }

  /** Each sample's limit, as a ratio of fields. Do not change the array. */
  double[] limits() {
    return limits;
  }

  /** 1/limit² for each sample. Do not change the array. */
  double[] inverseSquares() {
    return inverseSquares;
  }

  /** Sample-channel products for one evaluation of all samples by the matrix. */
  double work() {
    return (double) count() * controls.size();
  }

  /** The worst excess in dB over the limits on gain; negative infinity where there is none. */
  double gainExcessDb(double referencePower, double weightPower) {
    double worst = Double.NEGATIVE_INFINITY;
    for (Requirement limit : gainLimits) {
      worst = Math.max(worst, limit.gainExcessDb(problem, referencePower, weightPower));
    }
    return worst;
  }

  private Responses.Rows addBlock(Problem view, List<Sampled> here, List<Double> fields) {
    List<Vector3> directions = new ArrayList<>(view.reference().directions());
    int first = fields.size();
    directions.forEach(direction -> fields.add(1.0));
    Function<Stream<Sampled>, Range> append =
        some -> {
          int from = fields.size();
          some.forEach(
              s -> {
                directions.addAll(s.directions);
                Arrays.stream(s.limit.fields(s.directions)).forEach(fields::add);
              });
          return new Range(from, fields.size());
        };
    Range sidelobes = append.apply(here.stream().filter(s -> s.isGoal(Role.SIDELOBE)));
    Range lower = append.apply(here.stream().filter(s -> s.isGoal(Role.LOWER)));
    List<Group> groups = new ArrayList<>();
    for (Sampled s : here) {
      if (s.constraint >= 0) {
        boolean isLower = s.limit.role() == Role.LOWER;
        groups.add(new Group(s.constraint, isLower, append.apply(Stream.of(s))));
      }
    }
    blocks.add(new Block(view.reference(), first, sidelobes, lower, groups));
    return new Responses.Rows(view, directions);
  }

  /** A deep null needs many samples, which only an arc can afford. */
  private static List<Vector3> overConstraint(FieldLimit limit, boolean cut) {
    List<Vector3> coarse = limit.zone().samples(6);
    boolean isArea = !cut && limit.zone().samples(12).size() > 2 * coarse.size();
    return isArea ? coarse : limit.zone().samples(24);
  }

  /** Far down its skirt the main lobe cannot overtake the steering direction unnoticed. */
  private static List<Vector3> nearPeak(Problem problem, double perLobe) {
    List<Vector3> directions = problem.mainLobe().samples(perLobe);
    double[] levels = problem.healthy().pattern().levelsDb(directions, problem.steering());
    List<Vector3> near = new ArrayList<>();
    for (int k = 0; k < levels.length; k++) {
      if (Decibels.toPower(levels[k]) > 0.5 || k % 5 == 0) {
        near.add(directions.get(k));
      }
    }
    return near;
  }
}
