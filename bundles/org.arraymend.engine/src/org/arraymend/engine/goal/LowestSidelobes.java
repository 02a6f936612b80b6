package org.arraymend.engine.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.GainAim.Gain;

/**
 * Finds the region with the lowest sidelobe level, where the mask level alone has not led to the
 * target. The two fall together as the region widens, until a lobe splits off the beam inside it.
 * "No such lobe" is not a convex constraint, so that width is bracketed by measuring.
 */
final class LowestSidelobes {
  /** The ratio of neighbouring widths at which a bracket is narrow enough. */
  private static final double CLOSE = 1.012;

  /** The same for a search on the hardware's own values, whose levels scatter. */
  private static final double ROUGHLY = 1.06;

  private static final int MOST_TRIALS = 12;

  /**
   * A hole in the aperture narrows the main lobe, so that even the healthy region can hide a lobe.
   * The mask then moves inward by this factor, to this share of that region, which stays the one
   * that the result states.
   */
  private static final double INWARD = 0.8;

  private static final double NARROWEST = 0.45;

  /** Levels this close count as equal, and then the narrower region or the higher gain wins. */
  private static final double SAME_LEVEL_DB = 0.04;

  /** The gain for which that much level is given up. */
  private static final double WORTH_DB = 0.3;

  private final Solver solver;
  private final Problem start;
  private final double targetDb;
  private final List<Trial> trials;
  private final List<Trial> exact = new ArrayList<>();

  LowestSidelobes(Solver solver, Problem start, double targetDb, List<Trial> known) {
    this.solver = solver;
    this.start = start;
    this.targetDb = targetDb;
    trials = new ArrayList<>(known);
  }

  /** Never weights that are worse than the damaged array's, unless those break a constraint. */
  Choice find() {
    for (int round = 0; round < MOST_TRIALS && !solver.isStopped(); round++) {
      OptionalDouble next = nextWidth();
      if (next.isEmpty()) {
        break;
      }
      solveAt(next.getAsDouble());
    }
    Trial best = best();
    if (!solver.isStopped() && !exact.contains(best) && !RegionSearch.isRough(best)) {
      solveAt(best.widthDeg());
      best = best();
    }
    Trial chosen = best.meets(targetDb) ? best : stronger(best);
    Trial uncorrected = Trial.uncorrected(start);
    boolean noBetter =
        uncorrected.meetsConstraints()
            && (uncorrected.sllDb() < chosen.sllDb() || !chosen.meetsConstraints());
    if (noBetter) {
      return new Choice(Restoration.aroundOwnBeam(uncorrected), Optional.<Bound>empty());
    }
    return chosen.widthDeg() < start.region().widthDeg()
        ? new Choice(chosen.under(start), trials.getFirst().bound())
        : new Choice(chosen, best.bound());
  }

  /** Halves the bracket about the best width, on the side where a better one can lie. */
  private OptionalDouble nextWidth() {
    Trial best = best();
    double width = best.widthDeg();
    double below = widths().filter(w -> w < width).max().orElse(width);
    double above = widths().filter(w -> w > width).min().orElse(width);
    double least = widths().min().orElseThrow();
    if (trials.stream().allMatch(Trial::hasInnerLobe)
        && least > NARROWEST * start.region().widthDeg()) {
      return OptionalDouble.of(INWARD * least);
    }
    // Where the level lies flat, a narrower trial that ended early may be just as good.
    Optional<Trial> unfinished =
        trials.stream()
            .filter(trial -> trial.widthDeg() < width && !RegionSearch.isRough(trial))
            .filter(
                trial -> exact.stream().noneMatch(again -> again.widthDeg() == trial.widthDeg()))
            .filter(trial -> trial.bound().orElseThrow().levelDb() <= best.sllDb() + SAME_LEVEL_DB)
            .min(Comparator.comparingDouble(Trial::widthDeg));
    if (unfinished.isPresent() && !best.meets(targetDb) && !best.hasInnerLobe()) {
      return OptionalDouble.of(unfinished.get().widthDeg());
    }
    boolean narrower = best.meets(targetDb) || best.hasInnerLobe() || isLevelBeyond(best);
    if (RegionSearch.isRough(best) && !best.meets(targetDb)) {
      // A search's levels scatter, so they say little about the side.
      narrower = width / below > above / width;
    }
    double other = narrower ? below : above;
    return Math.max(width / other, other / width) > (RegionSearch.isRough(best) ? ROUGHLY : CLOSE)
        ? OptionalDouble.of(Math.sqrt(width * other))
        : OptionalDouble.empty();
  }

  /** Whether the next wider region has no lower mask, so that the level has stopped falling. */
  private boolean isLevelBeyond(Trial trial) {
    return trials.stream()
        .filter(other -> other.widthDeg() > trial.widthDeg())
        .min(Comparator.comparingDouble(Trial::widthDeg))
        .map(next -> next.maskDb() > trial.maskDb() - SAME_LEVEL_DB)
        .orElse(true);
  }

  private DoubleStream widths() {
    return trials.stream().mapToDouble(Trial::widthDeg);
  }

  /** The narrowest that meets the target, or else that comes close to the lowest level. */
  private Trial best() {
    List<Trial> sound = trials.stream().filter(Trial::meetsConstraints).toList();
    List<Trial> pool = sound.isEmpty() ? trials : sound;
    double lowest = pool.stream().mapToDouble(Trial::sllDb).min().orElseThrow();
    boolean met = pool.stream().anyMatch(trial -> trial.meets(targetDb));
    return pool.stream()
        .filter(trial -> met ? trial.meets(targetDb) : trial.sllDb() <= lowest + SAME_LEVEL_DB)
        .min(Comparator.comparingDouble(Trial::widthDeg).thenComparingDouble(Trial::sllDb))
        .orElseThrow();
  }

  /** The last hundredths of a dB of a lowest level can cost many dB of EIRP. */
  private Trial stronger(Trial best) {
    if (solver.isStopped() || RegionSearch.isRough(best)) {
      return best;
    }
    double level = Math.max(best.maskDb(), best.sllDb()) + SAME_LEVEL_DB;
    Trial strong = Gains.at(solver, best.problem(), Gain.BOTH, level, best);
    return strong.meets(best.sllDb() + SAME_LEVEL_DB) && Gains.wonDb(strong, best) >= WORTH_DB
        ? strong
        : best;
  }

  private void solveAt(double widthDeg) {
    // A search on the hardware's own values counts the lobes inside the region if it has an aim.
    boolean aimed =
        RegionSearch.isRough(trials.getFirst()) && start.healthy().kind() == BeamKind.SUM;
    OptionalDouble aimDb = aimed ? OptionalDouble.of(targetDb) : OptionalDouble.empty();
    Trial trial = solver.lowest(Gains.atWidth(start, widthDeg), aimDb);
    trials.add(trial);
    exact.add(trial);
  }
}
