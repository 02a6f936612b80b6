package org.arraymend.core.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Beam.Widths;
import org.arraymend.core.sky.Peak;

/**
 * What is measured on one set of weights, with peaks refined between samples: levels to 0.02 dB and
 * angles to 0.02°. A figure that does not exist is empty, as all are where nothing is radiated.
 * Over a band each is the worst. For a difference beam, read "the higher lobe" for the steering
 * direction. A shaped beam's EIRP and efficiency are those of the rms field over its coverage.
 *
 * @param maskDb the highest level in the mask, relative to the steering direction
 * @param sllDb the highest sidelobe, relative to the peak
 * @param widths the main lobe's widths on each principal cut
 * @param directivityDbi in the steering direction, over the whole sphere
 * @param eirpDb the field in the steering direction, relative to the healthy array's
 * @param efficiencyDb |F|²/Σ|w|² in the steering direction, relative to the healthy array's
 * @param nullDepthsDb the highest level in each null, relative to the steering direction
 * @param peak where the beam peaks
 * @param scanLossDb how far the steering direction lies under that peak: 0 or more
 */
public record Figures(
    OptionalDouble maskDb,
    OptionalDouble sllDb,
    List<Widths> widths,
    OptionalDouble directivityDbi,
    OptionalDouble eirpDb,
    OptionalDouble efficiencyDb,
    List<OptionalDouble> nullDepthsDb,
    Optional<Direction> peak,
    OptionalDouble scanLossDb) {

  /** Measures the damaged array under these weights, as they are: nothing is normalised. */
  public static Figures of(Problem problem, Weights weights) {
    if (weights.power() == 0) {
      return ofSilence(problem);
    }
    if (problem.band().isPresent()) {
      return BandFigures.worst(problem, view -> view.pattern(weights), view -> of(view, weights));
    }
    Pattern pattern = problem.pattern(weights);
    return of(problem, weights, pattern, problem.healthy().beamOf(pattern));
  }

  /** Measures the healthy array against the problem's mask and nulls. */
  public static Figures ofHealthy(Problem problem) {
    HealthyArray healthy = problem.healthy();
    return problem.band().isPresent()
        ? BandFigures.worst(problem, view -> view.healthy().pattern(), Figures::ofHealthy)
        : of(problem, healthy.weights(), healthy.pattern(), healthy.beam());
  }

  /** {@code maskDb} alone, at a fraction of the cost of all figures. */
  public static OptionalDouble maskDb(Problem problem, Weights weights) {
    return problem.views().stream()
        .filter(View::isPrincipal)
        .map(View::problem)
        .flatMapToDouble(
            view -> {
              Pattern pattern = view.pattern(weights);
              double unit = pattern.field(view.healthy().mainDirection(pattern)).power();
              return level(view.mask().highest(pattern), unit).stream();
            })
        .max();
  }

  /** The width between the first minima, on the cut where it is greatest. */
  public OptionalDouble fnbwDeg() {
    return widest(Widths::firstNullDeg);
  }

  /** The half-power width, on the cut where it is greatest. */
  public OptionalDouble hpbwDeg() {
    return widest(Widths::halfPowerDeg);
  }

  private static Figures of(Problem problem, Weights weights, Pattern pattern, Beam beam) {
    HealthyArray healthy = problem.healthy();
    Vector3 main = healthy.mainDirection(beam);
    double steered = pattern.field(main).power();
    double eirp =
        switch (problem.reference().kind()) {
          case SLOPE -> steered / healthy.beam().peak().power();
          case FIELD, COVERAGE ->
              problem.reference().power(pattern) / problem.reference().power(healthy.pattern());
        };
    return new Figures(
        level(problem.mask().highest(pattern), steered),
        level(beam.sidelobe(), beam.peak().power()),
        beam.widths(),
        pattern.directivityDbi(main),
        OptionalDouble.of(Decibels.ofPower(eirp)),
        OptionalDouble.of(Decibels.ofPower(eirp * healthy.weights().power() / weights.power())),
        nullDepths(problem, pattern, steered),
        Optional.of(Direction.of(beam.peak().direction())),
        level(Optional.of(beam.peak()), steered).stream().map(db -> Math.max(0, db)).findAny());
  }

  static List<OptionalDouble> nullDepths(Problem problem, Pattern pattern, double unit) {
    return problem.nulls().stream()
        .map(constraint -> level(problem.zoneOf(constraint).highest(pattern), unit))
        .toList();
  }

  private static Figures ofSilence(Problem problem) {
    OptionalDouble none = OptionalDouble.empty();
    List<OptionalDouble> depths = problem.nulls().stream().map(constraint -> none).toList();
    return new Figures(none, none, List.of(), none, none, none, depths, Optional.empty(), none);
  }

  private static OptionalDouble level(Optional<Peak> peak, double reference) {
    return peak.isPresent() && reference > 0
        ? OptionalDouble.of(Decibels.ofPower(peak.get().power() / reference))
        : OptionalDouble.empty();
  }

  private OptionalDouble widest(Function<Widths, OptionalDouble> width) {
    return widths.stream().flatMapToDouble(w -> width.apply(w).stream()).max();
  }
}
