package org.arraymend.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction.Step;

/**
 * Finds the narrowest region at which the mask level reaches a target. The solver is told that aim,
 * so a trial far from it ends as soon as its side is certain.
 */
final class RegionSearch {
  /** Past this width any level is reached by leaving no mask, which helps nobody. */
  static final double WIDEST_DEG = 120;

  private static final int MOST_TRIALS = 24;
  private static final double LEVEL_WINDOW_DB = 0.016;
  private static final double PLATEAU_DB = 0.1;

  /** A miss that is under the accuracy of a measured level, and so counts as none. */
  private static final double NEAR_MISS_DB = 0.9 * Shortfalls.TOLERANCE_DB;

  /** The share to which a width is found where the level hardly depends on it. */
  private static final double FLAT_SPAN = 0.01;

  /** In dB for each share of the width: on a flatter curve, the level does not fix the width. */
  private static final double STEEP = 3;

  /** A bound is seldom farther under the optimum than this, however high the level still is. */
  private static final double BOUND_SHORTFALL_DB = 0.2;

  private final Problem start;
  private final BiFunction<Problem, OptionalDouble, Attempt> solver;
  private final List<Trial> trials = new ArrayList<>();
  private boolean stopped;

  /** {@code aimDb} is what the solver was told. */
  private record Trial(double widthDeg, double levelDb, OptionalDouble aimDb, Attempt attempt) {
    boolean reaches(double targetDb) {
      return levelDb <= targetDb;
    }

    boolean isRough() {
      return RegionSearch.isRough(attempt);
    }

    double gapDb() {
      return isRough() ? 0 : levelDb - attempt.bound().orElseThrow().levelDb();
    }

    /** The search need not be finer than the solver. */
    double windowDb() {
      return Math.clamp(gapDb(), LEVEL_WINDOW_DB, PLATEAU_DB);
    }

    /** The level that a trial ended early would about have come to. */
    double likelyDb() {
      return levelDb - gapDb() + Math.min(gapDb() / 2, BOUND_SHORTFALL_DB);
    }

    boolean mayHaveEndedEarly() {
      return gapDb() > LEVEL_WINDOW_DB / 2
          && Math.abs(levelDb - aimDb.orElse(levelDb)) > windowDb();
    }
  }

  RegionSearch(Problem start, BiFunction<Problem, OptionalDouble, Attempt> solver) {
    this.start = start;
    this.solver = solver;
  }

  /**
   * Where no region reaches the target: the narrowest, from the starting one on, that comes within
   * 0.1 dB of the best.
   */
  Attempt narrowest(double targetDb) {
    solveAt(Math.min(start.region().widthDeg(), WIDEST_DEG), OptionalDouble.of(targetDb));
    return finished(close(targetDb, false).or(this::plateau).orElseGet(this::lowest)).attempt();
  }

  private Optional<Trial> plateau() {
    double targetDb = finished(lowest()).levelDb() + PLATEAU_DB;
    Trial first = trials.getFirst();
    if (isUndecided(first, targetDb)) {
      finished(first);
    }
    trials.removeIf(trial -> trial != trials.getFirst() && isUndecided(trial, targetDb));
    return close(targetDb, true);
  }

  private static boolean isUndecided(Trial trial, double targetDb) {
    return !trial.reaches(targetDb) && trial.levelDb() - trial.gapDb() <= targetDb;
  }

  private Optional<Trial> close(double targetDb, boolean onPlateau) {
    for (int round = 0; round < MOST_TRIALS && !stopped; round++) {
      if (!onPlateau && liesFlatJustOver(targetDb)) {
        return close(targetDb + NEAR_MISS_DB, true);
      }
      Optional<Trial> wide = narrowestReaching(targetDb);
      double limit = wide.map(Trial::widthDeg).orElse(Double.POSITIVE_INFINITY);
      Optional<Trial> narrow =
          trials.stream()
              .filter(trial -> trial.widthDeg() < limit)
              .max(Comparator.comparingDouble(Trial::widthDeg));
      double next;
      if (wide.isEmpty() || narrow.isEmpty()) {
        Trial end = wide.or(() -> narrow).orElseThrow();
        if (wide.isEmpty() ? end.widthDeg() >= WIDEST_DEG : onPlateau) {
          break;
        }
        next = outward(end, targetDb);
      } else if (isSettled(narrow.get(), wide.get(), targetDb, onPlateau)) {
        break;
      } else {
        next = between(narrow.get(), wide.get(), targetDb, round);
      }
      solveAt(next, OptionalDouble.of(targetDb));
    }
    return narrowestReaching(targetDb);
  }

  /** As for a ring, whose first sidelobe no weights lower: widening would only chase rounding. */
  private boolean liesFlatJustOver(double targetDb) {
    DoubleSummaryStatistics widths =
        trials.stream()
            .filter(trial -> !trial.reaches(targetDb) && trial.reaches(targetDb + NEAR_MISS_DB))
            .mapToDouble(Trial::widthDeg)
            .summaryStatistics();
    return widths.getCount() > 1 && widths.getMax() > (1 + FLAT_SPAN) * widths.getMin();
  }

  /** A level close under the target settles it, unless the curve is too flat to fix the width. */
  private static boolean isSettled(Trial narrow, Trial wide, double targetDb, boolean onPlateau) {
    double span = 1 - narrow.widthDeg() / wide.widthDeg();
    boolean close = targetDb - wide.levelDb() <= wide.windowDb();
    boolean steep = (narrow.likelyDb() - wide.likelyDb()) / span > STEEP;
    return span <= (wide.isRough() || onPlateau ? FLAT_SPAN : close ? 0.005 : 2e-4)
        || (close && steep && span < 0.2);
  }

  /** Levels in dB grow about in proportion to the width; each further step is bolder. */
  private double outward(Trial from, double targetDb) {
    double ratio = from.likelyDb() < -1 ? aim(from, targetDb) / from.likelyDb() : 2;
    double bySecant = secant(from, targetDb) / from.widthDeg();
    double stretch = (bySecant - 1) / (ratio - 1);
    boolean trusted = stretch > 0.3 && stretch < 2 && trials.size() < 6 && !from.isRough();
    double least = trusted ? 2e-4 : 0.02 * trials.size() * trials.size();
    double factor = trusted ? bySecant : ratio;
    return from.reaches(targetDb)
        ? from.widthDeg() * Math.max(0.5, Math.min(factor, 1 - least))
        : Math.min(WIDEST_DEG, from.widthDeg() * Math.min(2, Math.max(factor, 1 + least)));
  }

  /** A secant; the middle where that leaves the bracket or stalls. */
  private double between(Trial narrow, Trial wide, double targetDb, int round) {
    double span = wide.widthDeg() - narrow.widthDeg();
    if (targetDb - wide.levelDb() <= wide.windowDb() && span >= 0.2 * wide.widthDeg()) {
      return 0.9 * wide.widthDeg();
    }
    boolean wideIsNearer = targetDb - wide.likelyDb() < narrow.likelyDb() - targetDb;
    Trial nearer = wideIsNearer ? wide : narrow;
    double guess = secant(nearer, targetDb);
    if (!(Math.abs(guess - nearer.widthDeg()) < span / 2)) {
      guess = chord(nearer, wideIsNearer ? narrow : wide, targetDb);
    }
    double margin = span * (wide.isRough() ? 0.2 : 0.002);
    boolean trusted = round < 6 || round % 2 == 0;
    return trusted && guess > narrow.widthDeg() && guess < wide.widthDeg()
        ? Math.clamp(guess, narrow.widthDeg() + margin, wide.widthDeg() - margin)
        : narrow.widthDeg() + span / 2;
  }

  /** Through a trial and its neighbour in width; NaN where it has none. */
  private double secant(Trial from, double targetDb) {
    return trials.stream()
        .filter(other -> Math.abs(other.likelyDb() - from.likelyDb()) > from.gapDb())
        .min(Comparator.comparingDouble(other -> Math.abs(other.widthDeg() - from.widthDeg())))
        .map(other -> chord(from, other, targetDb))
        .orElse(Double.NaN);
  }

  private static double chord(Trial from, Trial other, double targetDb) {
    double slope = (other.widthDeg() - from.widthDeg()) / (other.likelyDb() - from.likelyDb());
    return from.widthDeg() + (aim(from, targetDb) - from.likelyDb()) * slope;
  }

  /** The middle of the window, for a measured level that lies a little over the optimum. */
  private static double aim(Trial near, double targetDb) {
    double share = near.mayHaveEndedEarly() && near.gapDb() < 0.4 ? 0.1 : 0.8;
    return targetDb - Math.max(0.6 * LEVEL_WINDOW_DB, share * near.windowDb());
  }

  private Optional<Trial> narrowestReaching(double targetDb) {
    return trials.stream()
        .filter(trial -> trial.reaches(targetDb))
        .min(Comparator.comparingDouble(Trial::widthDeg));
  }

  private Trial lowest() {
    return trials.stream().min(Comparator.comparingDouble(Trial::likelyDb)).orElseThrow();
  }

  /** Replaces a trial that may have ended early by one that has run to the optimum. */
  private Trial finished(Trial trial) {
    if (stopped || !trial.mayHaveEndedEarly()) {
      return trial;
    }
    Trial again = trial(trial.widthDeg(), OptionalDouble.empty());
    Trial better = stopped && trial.levelDb() < again.levelDb() ? trial : again;
    trials.set(trials.indexOf(trial), better);
    return better;
  }

  private void solveAt(double widthDeg, OptionalDouble aimDb) {
    trials.add(trial(widthDeg, aimDb));
  }

  private Trial trial(double widthDeg, OptionalDouble aimDb) {
    Attempt attempt = solver.apply(start.withRegion(start.region().scaledTo(widthDeg)), aimDb);
    stopped |= attempt.host().stopped();
    return new Trial(widthDeg, levelDb(attempt), aimDb, attempt);
  }

  /** Where the weights are the cone program's own, it has just measured them on the whole mask. */
  private static double levelDb(Attempt attempt) {
    List<Step> history = attempt.host().history();
    return isRough(attempt) || history.isEmpty() ? attempt.maskDb() : history.getLast().cost();
  }

  /** Whether the level is that of a search, and not the optimum. */
  private static boolean isRough(Attempt attempt) {
    return attempt.bound().map(Bound::fromRelaxation).orElse(true);
  }
}
