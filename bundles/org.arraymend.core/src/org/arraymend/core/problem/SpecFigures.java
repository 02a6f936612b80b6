package org.arraymend.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Zone;

/**
 * The figures beside {@link Figures} that only some problems have. Each is the worst over the band,
 * and empty where it does not apply or nothing is radiated.
 *
 * @param gratingLobeDb the highest visible level of the lobes that the mask leaves out
 * @param marginDb the least of limit minus level under a mask, grating lobes included. With lower
 *     limits it is taken at the best common scale
 * @param rippleDb the highest minus the lowest level where there is a lower limit
 * @param boresightDb a difference beam's level in the steering direction, under its higher lobe
 * @param nullShiftDeg how far its null lies from the steering direction: the boresight error
 * @param slopeDb its slope there over the healthy array's, both at full drive
 * @since 1.1
 */
public record SpecFigures(
    OptionalDouble gratingLobeDb,
    OptionalDouble marginDb,
    OptionalDouble rippleDb,
    OptionalDouble boresightDb,
    OptionalDouble nullShiftDeg,
    OptionalDouble slopeDb) {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  /** Measures the damaged array under these weights. */
  public static SpecFigures of(Problem problem, Weights weights) {
    return weights.power() == 0
        ? new SpecFigures(NONE, NONE, NONE, NONE, NONE, NONE)
        : of(problem, view -> view.pattern(weights));
  }

  /** Measures the healthy array. */
  public static SpecFigures ofHealthy(Problem problem) {
    return of(problem, view -> view.healthy().pattern());
  }

  private static SpecFigures of(Problem problem, Function<Problem, Pattern> radiate) {
    List<SpecFigures> all = new ArrayList<>();
    List<FieldLimit> goal = problem.fieldLimits(problem.requirements().getFirst());
    for (View view : problem.views()) {
      Problem there = view.problem();
      List<FieldLimit> limits = goal.stream().filter(limit -> limit.view() == there).toList();
      if (!limits.isEmpty()) {
        all.add(at(there, radiate.apply(there), limits));
      }
    }
    return new SpecFigures(
        each(all, SpecFigures::gratingLobeDb).max(),
        each(all, SpecFigures::marginDb).min(),
        each(all, SpecFigures::rippleDb).max(),
        each(all, SpecFigures::boresightDb).max(),
        each(all, SpecFigures::nullShiftDeg).max(),
        each(all, SpecFigures::slopeDb).min());
  }

  private static SpecFigures at(Problem view, Pattern pattern, List<FieldLimit> limits) {
    HealthyArray healthy = view.healthy();
    Sky sky = healthy.sky();
    Vector3 main = healthy.mainDirection(pattern);
    double unit = pattern.field(main).power();
    OptionalDouble grating = decibels(sky.gratingZone(view.region()).highest(pattern), unit);
    OptionalDouble margin =
        view.maskRequirement().stream()
            .flatMapToDouble(mask -> margin(mask, view, pattern, main, limits).stream())
            .findAny();
    if (healthy.kind() == BeamKind.SUM) {
      return new SpecFigures(grating, margin, ripple(limits, pattern), NONE, NONE, NONE);
    }
    Vector3 valley = healthy.differenceBeamOf(pattern).nullDirection();
    double slope = view.reference().power(pattern) / view.reference().power(healthy.pattern());
    return new SpecFigures(
        grating,
        margin,
        NONE,
        OptionalDouble.of(Decibels.ofPower(pattern.field(sky.steering()).power() / unit)),
        OptionalDouble.of(valley.angleDegTo(sky.steering())),
        OptionalDouble.of(Decibels.ofPower(slope)));
  }

  private static OptionalDouble margin(
      MaskRequirement mask, Problem view, Pattern pattern, Vector3 main, List<FieldLimit> limits) {
    List<FieldLimit> all = new ArrayList<>(limits);
    all.addAll(mask.overGratingLobes(view));
    double over = Levels.worst(all, FieldLimit.Role.SIDELOBE, pattern);
    double under = Levels.worst(all, FieldLimit.Role.LOWER, pattern);
    double unit = pattern.field(main).power();
    if (under > 0) {
      return OptionalDouble.of(Math.max(Decibels.FLOOR, -Decibels.ofPower(over * under) / 2));
    }
    if (unit == 0) {
      return NONE;
    }
    double gainDb = mask.mask().inDbi() ? pattern.directivityDbi(main).orElseThrow() : 0;
    return OptionalDouble.of(mask.offsetDb() - gainDb - Decibels.ofPower(over / unit));
  }

  private static OptionalDouble ripple(List<FieldLimit> limits, Pattern pattern) {
    double highest = 0;
    double inverseOfLowest = 0;
    for (FieldLimit limit : limits) {
      if (limit.role() == FieldLimit.Role.LOWER) {
        Zone zone = limit.zone();
        FieldLimit level = FieldLimit.flat(limit.view(), limit.role(), zone, 0, false);
        highest = Math.max(highest, zone.highest(pattern).map(Peak::power).orElse(0.0));
        inverseOfLowest =
            Math.max(inverseOfLowest, level.worst(pattern).map(Peak::power).orElse(0.0));
      }
    }
    return highest > 0
        ? OptionalDouble.of(Math.min(-Decibels.FLOOR, Decibels.ofPower(highest * inverseOfLowest)))
        : NONE;
  }

  private static OptionalDouble decibels(Optional<Peak> peak, double unit) {
    return peak.isPresent() && unit > 0
        ? OptionalDouble.of(Decibels.ofPower(peak.get().power() / unit))
        : NONE;
  }

  private static DoubleStream each(
      List<SpecFigures> all, Function<SpecFigures, OptionalDouble> figure) {
    return all.stream().flatMapToDouble(figures -> figure.apply(figures).stream());
  }
}
