package org.arraymend.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.arraymend.core.problem.Problem;

/** Finds the narrowest region at which the mask level reaches a target. */
final class RegionSearch {
  /** Past this width any level is reached by leaving no mask, which helps nobody. */
  static final double WIDEST_DEG = 120;

  private static final int MOST_TRIALS = 24;
  private static final double LEVEL_WINDOW_DB = 0.008;
  private static final double PLATEAU_DB = 0.1;

  private final Problem start;
  private final Function<Problem, Attempt> solver;
  private final List<Trial> trials = new ArrayList<>();

  private record Trial(double widthDeg, double levelDb, Attempt attempt) {
    boolean reaches(double targetDb) {
      return levelDb <= targetDb;
    }

    boolean isRough() {
      return attempt.bound().map(bound -> bound.fromRelaxation()).orElse(true);
    }

    /** The search need not be finer than the solver. */
    double windowDb() {
      double gap = attempt.bound().map(bound -> levelDb - bound.levelDb()).orElse(0.0);
      return Math.clamp(gap / 2, LEVEL_WINDOW_DB, 0.1);
    }
  }

  RegionSearch(Problem start, Function<Problem, Attempt> solver) {
    this.start = start;
    this.solver = solver;
  }

  /** Where no region reaches the target: the narrowest that comes within 0.1 dB of the best. */
  Attempt narrowest(double targetDb) {
    solveAt(Math.min(start.region().widthDeg(), WIDEST_DEG));
    return close(targetDb)
        .or(() -> close(lowest().levelDb() + PLATEAU_DB))
        .orElse(lowest())
        .attempt();
  }

  private Optional<Trial> close(double targetDb) {
    for (int round = 0;
        round < MOST_TRIALS && !trials.getLast().attempt().host().stopped();
        round++) {
      Optional<Trial> wide = narrowestReaching(targetDb);
      double limit = wide.map(Trial::widthDeg).orElse(Double.POSITIVE_INFINITY);
      Optional<Trial> narrow =
          trials.stream()
              .filter(trial -> trial.widthDeg() < limit)
              .max(Comparator.comparingDouble(Trial::widthDeg));
      if (wide.isEmpty()) {
        if (narrow.orElseThrow().widthDeg() >= WIDEST_DEG) {
          break;
        }
        solveAt(outward(narrow.orElseThrow(), targetDb));
      } else if (isSettled(narrow, wide.get(), targetDb)) {
        break;
      } else {
        solveAt(
            narrow.isEmpty()
                ? outward(wide.get(), targetDb)
                : between(narrow.get(), wide.get(), targetDb));
      }
    }
    return narrowestReaching(targetDb);
  }

  /** A level close under the target settles it, unless the curve is too flat to fix the width. */
  private static boolean isSettled(Optional<Trial> narrow, Trial wide, double targetDb) {
    if (narrow.isEmpty()) {
      return false;
    }
    double span = wide.widthDeg() - narrow.get().widthDeg();
    double slack = targetDb - wide.levelDb();
    double drop = narrow.get().levelDb() - wide.levelDb();
    boolean steep = drop / span * wide.widthDeg() > 3;
    return span <= wide.widthDeg() * (wide.isRough() ? 0.01 : 2e-4)
        || (slack <= wide.windowDb() && steep && span < 0.1 * wide.widthDeg());
  }

  /** Levels in dB grow about in proportion to the width; each further step is bolder. */
  private double outward(Trial from, double targetDb) {
    double ratio = from.levelDb() < -1 ? targetDb / from.levelDb() : 2;
    double least = 0.02 * trials.size() * trials.size();
    double factor =
        from.reaches(targetDb)
            ? Math.max(0.5, Math.min(ratio, 1 - least))
            : Math.min(2, Math.max(ratio, 1 + least));
    return Math.min(WIDEST_DEG, from.widthDeg() * factor);
  }

  /** A secant through the last two trials; the middle where that leaves the bracket or stalls. */
  private double between(Trial narrow, Trial wide, double targetDb) {
    Trial last = trials.getLast();
    Trial before = trials.get(trials.size() - 2);
    double aim = targetDb - wide.windowDb() / 2;
    double slope = (last.levelDb() - before.levelDb()) / (last.widthDeg() - before.widthDeg());
    double guess = last.widthDeg() + (aim - last.levelDb()) / slope;
    double span = wide.widthDeg() - narrow.widthDeg();
    double margin = span * (wide.isRough() ? 0.2 : 0.002);
    boolean trusted = trials.size() < 7 || trials.size() % 2 == 0;
    if (targetDb - wide.levelDb() <= wide.windowDb() && span >= 0.1 * wide.widthDeg()) {
      return 0.95 * wide.widthDeg();
    }
    return trusted && guess > narrow.widthDeg() && guess < wide.widthDeg()
        ? Math.clamp(guess, narrow.widthDeg() + margin, wide.widthDeg() - margin)
        : narrow.widthDeg() + span / 2;
  }

  private Optional<Trial> narrowestReaching(double targetDb) {
    return trials.stream()
        .filter(trial -> trial.reaches(targetDb))
        .min(Comparator.comparingDouble(Trial::widthDeg));
  }

  private Trial lowest() {
    return trials.stream().min(Comparator.comparingDouble(Trial::levelDb)).orElseThrow();
  }

  private void solveAt(double widthDeg) {
    Attempt attempt = solver.apply(start.withRegion(start.region().scaledTo(widthDeg)));
    trials.add(new Trial(widthDeg, attempt.maskDb(), attempt));
  }
}
