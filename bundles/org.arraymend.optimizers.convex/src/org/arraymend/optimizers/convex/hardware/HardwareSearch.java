package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.Parallel;

/**
 * Takes the optimum of the convex relaxation to weights that the hardware can set. Phases go down a
 * smooth cost from several starts; weights on a grid are annealed on that grid. The effort depends
 * on the problem's size alone, so a seed gives the same weights on any machine.
 */
public final class HardwareSearch {
  /** Sample-element products that all starts may spend on one step each. */
  private static final double BREADTH = 400_000;

  private static final int MOST_STARTS = 24;
  private static final int MOST_ANNEALS = 4;
  private static final int EXCHANGES = 3;

  private final Problem problem;
  private final Host host;
  private final Quantization grid;
  private final SplittableRandom random;
  private Samples samples;

  private HardwareSearch(Problem problem, Host host) {
    this.problem = problem;
    this.host = host;
    grid = problem.limits().quantization();
    random = new SplittableRandom(host.random().nextLong());
    samples = Samples.of(problem);
  }

  /** Whether an element keeps its amplitude while its phase is free, or weights lie on a grid. */
  public static boolean isNeeded(Problem problem) {
    return hasPhaseOnlyElement(problem) || Annealing.hasGrid(problem);
  }

  /** The best weights found, never worse than the relaxed ones rounded. */
  public static Weights refine(Problem problem, Weights relaxed, Host host) {
    return new HardwareSearch(problem, host).from(relaxed);
  }

  private static boolean hasPhaseOnlyElement(Problem problem) {
    return IntStream.range(0, problem.size())
        .mapToObj(problem::drive)
        .anyMatch(drive -> drive.phaseIsFree() && !drive.amplitudeIsFree() && !drive.isOff());
  }

  private Weights from(Weights relaxed) {
    List<Weights> found = new ArrayList<>();
    found.add(problem.realizable(relaxed));
    found.add(problem.realizable(problem.damagedWeights()));
    Weights ideal = relaxed;
    if (hasPhaseOnlyElement(problem)) {
      ideal = polished(bestOfManyStarts(relaxed), Quantization.NONE);
      found.add(problem.realizable(ideal));
    }
    if (Annealing.hasGrid(problem)) {
      found.addAll(onGrid(ideal));
    }
    Weights best = best(found);
    Figures.maskDb(problem, best).ifPresent(level -> host.progress(level, OptionalDouble.empty()));
    return best;
  }

  /** The healthy phases are a saddle to which a blunt norm can lead back, so each leg is shaken. */
  private Weights bestOfManyStarts(Weights relaxed) {
    int starts = (int) Math.clamp(BREADTH / samples.work(), 1, MOST_STARTS);
    List<Weights> ends =
        inParallel(
            starts,
            (start, chance) -> {
              var cost = new SmoothCost(samples, Quantization.NONE);
              Weights centre = start % 4 == 0 ? relaxed : problem.damagedWeights();
              double spread = 0.05 + 0.6 * start / starts;
              if (start % 2 == 0) {
                centre = cost.roughOut(cost.shaken(centre, spread, chance), host);
                spread /= 3;
              }
              return cost.sharpen(cost.shaken(centre, spread, chance), host);
            });
    return best(ends);
  }

  private List<Weights> onGrid(Weights ideal) {
    int runs = (int) Math.clamp(BREADTH / samples.work(), 1, MOST_ANNEALS);
    Weights best =
        best(inParallel(runs, (run, chance) -> new Annealing(samples, chance).anneal(ideal, host)));
    List<Weights> found = new ArrayList<>(List.of(best));
    for (int round = 0; round < EXCHANGES && !host.shouldStop(); round++) {
      samples = samples.withPeaksOf(found.getLast());
      found.add(new Annealing(samples, random.split()).settle(found.getLast(), host));
    }
    if (new SmoothCost(samples, grid).hasVariables()) {
      found.add(problem.realizable(polished(best(found), grid)));
    }
    return found;
  }

  /** Adds the true peaks to the samples and descends again, holding what lies on the grid. */
  private Weights polished(Weights start, Quantization held) {
    Weights weights = start;
    for (int round = 0; round < EXCHANGES && !host.shouldStop(); round++) {
      samples = samples.withPeaksOf(weights);
      weights = new SmoothCost(samples, held).polish(weights, host);
    }
    return weights;
  }

  /** Judged on true peaks, not on the samples that the search could hide behind. */
  private Weights best(List<Weights> candidates) {
    double[] merit = candidates.stream().mapToDouble(w -> Merit.measured(problem, w)).toArray();
    return candidates.get(
        IntStream.range(0, merit.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> merit[k]))
            .orElseThrow());
  }

  private List<Weights> inParallel(int count, BiFunction<Integer, SplittableRandom, Weights> task) {
    long[] seeds = random.longs(count).toArray();
    Weights[] results = new Weights[count];
    Parallel.range(
        count, 1, (k, end) -> results[k] = task.apply(k, new SplittableRandom(seeds[k])));
    return List.of(results);
  }
}
