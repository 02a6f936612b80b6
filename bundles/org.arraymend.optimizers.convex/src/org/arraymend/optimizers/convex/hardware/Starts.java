package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.Parallel;

/** Descents of the smooth cost from many starts, as many as the problem's size affords. */
final class Starts {
  /** Sample-channel products that all starts may spend on one step each. */
  private static final double BREADTH = 400_000;

  private static final int MOST_STARTS = 24;

  /** A shaped beam has far more local minima, so it gets more starts, and drops the poor ones. */
  private static final double SHAPED_BREADTH = 2_000_000;

  private static final int LEAST_SHAPED_STARTS = 4;
  private static final int MOST_SHAPED_STARTS = 240;
  private static final int SHARPENED_ONE_IN = 4;
  private static final int MOST_FINALISTS = 6;

  private final Samples samples;
  private final Merit merit;
  private final Host host;
  private final SplittableRandom random;

  /** Where a descent ended. */
  private record End(Weights settings, double cost) {}

  Starts(Samples samples, Merit merit, Host host, SplittableRandom random) {
    this.samples = samples;
    this.merit = merit;
    this.host = host;
    this.random = random;
  }

  /** How many runs of one kind a problem affords, up to a limit. */
  static int afforded(Samples samples, int most) {
    return (int) Math.clamp(BREADTH / samples.work(), 1, most);
  }

  /** Runs tasks on all threads, each with a source of chance that depends on its number alone. */
  static <T> List<T> inParallel(
      int count, SplittableRandom random, BiFunction<Integer, SplittableRandom, T> task) {
    long[] seeds = random.longs(count).toArray();
    List<List<T>> results = new ArrayList<>();
    while (results.size() < count) {
      results.add(new ArrayList<>());
    }
    Parallel.range(
        count, 1, (k, end) -> results.get(k).add(task.apply(k, new SplittableRandom(seeds[k]))));
    return results.stream().map(List::getFirst).toList();
  }

  /**
   * For phases alone, about the relaxed and the uncorrected settings. The healthy phases are a
   * saddle to which a blunt norm can lead back, so each leg is shaken.
   */
  List<Weights> about(Weights relaxed, Weights uncorrected) {
    int starts = afforded(samples, MOST_STARTS);
    return inParallel(
        starts,
        random,
        (start, chance) -> {
          var cost = new SmoothCost(samples, merit, false);
          Weights centre = start % 4 == 0 ? relaxed : uncorrected;
          double spread = 0.05 + 0.6 * start / starts;
          if (start % 2 == 0) {
            centre = cost.roughOut(shaken(centre, spread, chance), host);
            spread /= 3;
          }
          return cost.sharpen(shaken(centre, spread, chance), host);
        });
  }

  /**
   * For a shaped beam, from the settings given and from {@link Chirps}. The best ends come first.
   */
  List<Weights> shaped(Weights given) {
    int starts =
        (int) Math.clamp(SHAPED_BREADTH / samples.work(), LEAST_SHAPED_STARTS, MOST_SHAPED_STARTS);
    var chirps = new Chirps(samples.problem());
    Weights inPhase = samples.controls().settingsOf(chirps.inPhase());
    List<End> rough =
        inParallel(
            starts,
            random,
            (start, chance) -> {
              double noise = 0.05 + 0.9 * start / starts;
              if (host.shouldStop()) {
                return new End(given, Double.POSITIVE_INFINITY);
              }
              Weights from =
                  switch (start % 6) {
                    case 0 -> turned(given, noise, chance);
                    case 1 -> turned(inPhase, (double) (start - 1) / starts, chance);
                    default -> samples.controls().settingsOf(chirps.draw(noise, chance));
                  };
              var cost = new SmoothCost(samples, merit, false);
              return new End(cost.roughOut(from, host), cost.lastCost());
            });
    // The given settings may be all but right, which a blunt norm does not see.
    List<Weights> kept = new ArrayList<>(List.of(turned(given, 0.02, random)));
    kept.addAll(best(rough, Math.ceilDiv(starts, SHARPENED_ONE_IN)));
    List<End> sharp =
        inParallel(
            kept.size(),
            random,
            (start, chance) -> {
              var cost = new SmoothCost(samples, merit, false);
              return new End(cost.sharpen(kept.get(start), host), cost.lastCost());
            });
    return best(sharp, MOST_FINALISTS);
  }

  private static List<Weights> best(List<End> ends, int count) {
    return ends.stream()
        .sorted(Comparator.comparingDouble(End::cost))
        .limit(count)
        .map(End::settings)
        .toList();
  }

  /** With Gaussian noise of so many radians on the phases of the channels that have no more. */
  private Weights shaken(Weights centre, double spread, SplittableRandom chance) {
    Weights turned = turned(centre, spread, chance);
    return Weights.of(
        centre.size(),
        c -> (samples.controls().drive(c).amplitudeIsFree() ? centre : turned).get(c));
  }

  private static Weights turned(Weights centre, double spread, SplittableRandom chance) {
    return Weights.of(
        centre.size(),
        c -> centre.get(c).times(Complex.polar(1, Math.toDegrees(spread * chance.nextGaussian()))));
  }
}
