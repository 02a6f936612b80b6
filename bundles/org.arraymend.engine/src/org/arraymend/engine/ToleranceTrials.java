package org.arraymend.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.sky.Zone;
import org.arraymend.engine.Spread.Range;
import org.arraymend.numerics.Parallel;

/** Levels under random errors of the weights. Every state meets the same errors. */
final class ToleranceTrials {
  /** The first batch, which runs even after a stop, and gives the least that has quantiles. */
  private static final int FIRST_BATCH = 2;

  /** Batches grow until one takes this long, so that a stop is noticed soon. */
  private static final long BATCH_NANOS = 100_000_000;

  private final Tolerances tolerances;
  private final long[] seeds;
  private final List<Subject> subjects = new ArrayList<>();
  private int done;

  /** {@code levels} has a row for the mask and one for each null, and a column for each trial. */
  private record Subject(Problem problem, Weights weights, double[][] levels) {}

  ToleranceTrials(Tolerances tolerances, long seed) {
    this.tolerances = tolerances;
    seeds = new SplittableRandom(seed).longs(tolerances.trials()).toArray();
  }

  /** Adds weights to be disturbed, and returns their number for {@link #spread}. */
  int add(Problem problem, Weights weights) {
    subjects.add(
        new Subject(problem, weights, new double[1 + problem.nulls().size()][seeds.length]));
    return subjects.size() - 1;
  }

  /** Runs the trials in order, and returns whether all were run. */
  boolean run(Monitor monitor) {
    int batch = FIRST_BATCH;
    while (done < seeds.length && (done == 0 || !monitor.shouldStop())) {
      long start = System.nanoTime();
      int first = done;
      int count = Math.min(batch, seeds.length - done);
      for (Subject subject : subjects) {
        List<List<Zone>> zones =
            subject.problem().views().stream().map(ToleranceTrials::zones).toList();
        Parallel.range(count, 1, (trial, end) -> measure(subject, zones, first + trial));
      }
      done += count;
      batch = System.nanoTime() - start < BATCH_NANOS ? 2 * count : count;
    }
    return done == seeds.length;
  }

  Spread spread(int subject) {
    List<Range> ranges =
        Arrays.stream(subjects.get(subject).levels())
            .map(all -> range(Arrays.copyOf(all, done)))
            .toList();
    return new Spread(
        tolerances,
        done,
        Optional.of(ranges.getFirst()).filter(range -> !Double.isNaN(range.median())),
        ranges.subList(1, ranges.size()));
  }

  /** Errors fill a null evenly over a band, so its principal frequencies are enough. */
  private static List<Zone> zones(View view) {
    Problem there = view.problem();
    List<Zone> zones = new ArrayList<>();
    if (view.isPrincipal()) {
      zones.add(there.mask());
      there.nulls().forEach(constraint -> zones.add(there.zoneOf(constraint)));
    }
    return zones;
  }

  private void measure(Subject subject, List<List<Zone>> zones, int trial) {
    Weights weights = disturbed(subject.weights(), seeds[trial]);
    for (int v = 0; v < zones.size(); v++) {
      if (zones.get(v).isEmpty()) {
        continue;
      }
      Problem there = subject.problem().views().get(v).problem();
      Pattern pattern = there.pattern(weights);
      double unit = pattern.field(there.healthy().mainDirection(pattern)).power();
      for (int z = 0; z < zones.get(v).size(); z++) {
        double power = zones.get(v).get(z).highest(pattern).map(Peak::power).orElse(Double.NaN);
        double level = Decibels.ofPower(power / unit);
        subject.levels()[z][trial] = v == 0 ? level : Math.max(level, subject.levels()[z][trial]);
      }
    }
  }

  private Weights disturbed(Weights weights, long seed) {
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
