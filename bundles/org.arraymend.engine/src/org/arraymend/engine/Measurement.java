package org.arraymend.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Zone;
import org.arraymend.engine.Spread.Range;
import org.arraymend.numerics.Parallel;

/** Turns weights into measured states. */
final class Measurement {
  private final Job job;
  private final Problem problem;

  Measurement(Job job) {
    this.job = job;
    problem = job.problem();
  }

  State healthy() {
    HealthyArray healthy = problem.healthy();
    return new State(
        healthy.array().layout(),
        healthy.weights(),
        healthy.pattern(),
        Figures.ofHealthy(problem),
        job.tolerances().map(t -> spread(healthy.array()::pattern, healthy.weights(), t)));
  }

  State of(Weights weights) {
    return new State(
        problem.array().layout(),
        weights,
        problem.pattern(weights),
        Figures.of(problem, weights),
        weights.power() == 0
            ? Optional.empty()
            : job.tolerances().map(t -> spread(problem::pattern, weights, t)));
  }

  Correction of(Outcome outcome, Outcome.Found found) {
    Weights weights = found.weights();
    State state =
        found
            .movedTo()
            .map(layout -> Redesign.measure(job, layout, weights))
            .orElseGet(() -> of(weights));
    return new Correction(
        state,
        found.movedTo().isPresent(),
        outcome.bound(),
        found.evaluations(),
        found.history(),
        outcome.stoppedEarly());
  }

  private Spread spread(
      Function<Weights, Pattern> radiate, Weights weights, Tolerances tolerances) {
    List<Zone> zones = new ArrayList<>(List.of(problem.mask()));
    problem.nulls().forEach(constraint -> zones.add(problem.zoneOf(constraint)));
    long[] seeds = new SplittableRandom(job.method().seed()).longs(tolerances.trials()).toArray();
    double[][] levels = new double[zones.size()][seeds.length];
    Parallel.range(
        seeds.length,
        1,
        (trial, end) -> {
          Pattern pattern = radiate.apply(disturbed(weights, tolerances, seeds[trial]));
          double steered = pattern.field(problem.steering()).power();
          for (int z = 0; z < zones.size(); z++) {
            double power = zones.get(z).highest(pattern).map(p -> p.power()).orElse(Double.NaN);
            levels[z][trial] = Decibels.ofPower(power / steered);
          }
        });
    List<Range> ranges = Arrays.stream(levels).map(Measurement::range).toList();
    return new Spread(
        tolerances,
        Optional.of(ranges.getFirst()).filter(range -> !Double.isNaN(range.median())),
        ranges.subList(1, ranges.size()));
  }

  private static Weights disturbed(Weights weights, Tolerances tolerances, long seed) {
    var random = new SplittableRandom(seed);
    return Weights.of(
        weights.size(),
        n ->
            weights
                .get(n)
                .times(
                    Complex.polar(
                        Decibels.toField(random.nextGaussian() * tolerances.amplitudeDb()),
                        random.nextGaussian() * tolerances.phaseDeg())));
  }

  private static Range range(double[] levels) {
    Arrays.sort(levels);
    return new Range(quantile(levels, 0.05), quantile(levels, 0.5), quantile(levels, 0.95));
  }

  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }
}
