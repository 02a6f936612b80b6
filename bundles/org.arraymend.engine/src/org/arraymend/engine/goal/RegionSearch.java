package org.arraymend.engine.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.spi.Bound;

/**
 * Finds the narrowest region at which the mask level reaches a target. The solver is told that aim,
 * so a trial far from it ends as soon as its side is certain.
 */
public final class RegionSearch {
  /** Past this width any level is reached by leaving no mask, which helps nobody. */
  public static final double WIDEST_DEG = 120;

  private static final int MOST_TRIALS = 24;

  /** A level this far under the target is as good as on it. */
  private static final double LEVEL_WINDOW_DB = 0.016;

  /** The same where a solve for gain follows, and takes up what is left. */
  static final double GAIN_WINDOW_DB = 0.034;

  /** Where the target is out of reach, a level this close to the best is as good. */
  private static final double PLATEAU_DB = 0.1;

  /** A miss that is under the accuracy of a measured level, and so counts as none. */
  private static final double NEAR_MISS_DB = 0.9 * Requirement.TOLERANCE_DB;

  /** The share to which a width is found where the level hardly depends on it. */
  private static final double FLAT_SPAN = 0.01;

  /** In dB for each share of the width: on a flatter curve, the level does not fix the width. */
  private static final double STEEP = 3;

  /** A bound is seldom farther under the optimum than this, however high the level still is. */
  private static final double BOUND_SHORTFALL_DB = 0.2;

  /** The shares to which a width is found where its level is close under the target, or is not. */
  private static final double CLOSE_SPAN = 0.005;

  private static final double FINEST_SPAN = 2e-4;

  /** A bracket wider than this share of the width says nothing about the slope at its end. */
  private static final double WIDE_SPAN = 0.2;

  /** So many trials may follow the secant. Then the steps grow, or alternate with halving. */
  private static final int TRUSTED_TRIALS = 6;

  /** A secant is trusted where its step is between these multiples of the proportional one. */
  private static final double LEAST_STRETCH = 0.3;

  private static final double MOST_STRETCH = 2;

  /** An untrusted step outward is at least this share of the width, times the trials squared. */
  private static final double BOLDNESS = 0.02;

  /** No step outward changes the width by more than this factor. */
  private static final double LONGEST_STEP = 2;

  /** The same where every lobe counts, since a long step would pass the best width unseen. */
  private static final double CAREFUL_STEP = 1.35;

  /**
   * A guess keeps this share of a bracket from its ends: for a search's level, and an optimum's.
   */
  private static final double ROUGH_MARGIN = 0.2;

  private static final double EXACT_MARGIN = 0.002;

  /** A trial that ended early with a gap under this lies close over its optimum. */
  private static final double SMALL_GAP_DB = 0.4;

  /** A lobe this far over the mask will not sink again in a wider region. */
  private static final double RISEN_LOBE_DB = 1;

  private final Problem start;
  private final Solver solver;
  private final List<Point> points = new ArrayList<>();
  private final List<Trial> trials = new ArrayList<>();
  private boolean countsEveryLobe;

  /** {@code aimDb} is what the solver was told. */
  private record Point(
      double widthDeg, double levelDb, OptionalDouble aimDb, double leastWindowDb, Trial trial) {
    boolean reaches(double targetDb) {
      return levelDb <= targetDb;
    }

    boolean isRough() {
      return RegionSearch.isRough(trial);
    }

    private boolean isDifference() {
      return trial.problem().healthy().kind() != BeamKind.SUM;
    }

    double gapDb() {
      return isRough() || isDifference() ? 0 : levelDb - trial.bound().orElseThrow().levelDb();
    }

    /** The search need not be finer than the solver. */
    double windowDb() {
      return Math.clamp(gapDb(), leastWindowDb, PLATEAU_DB);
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

  /** The problem's region is where the search starts, and gives its shape to all others. */
  public RegionSearch(Problem start, Solver solver) {
    this.start = start;
    this.solver = solver;
  }

  /**
   * Where no region reaches the target: the narrowest, from the starting one on, that comes within
   * 0.1 dB of the best.
   */
  public Trial narrowest(double targetDb) {
    solveAt(Math.min(start.region().widthDeg(), WIDEST_DEG), OptionalDouble.of(targetDb));
    return finished(close(targetDb, false).or(this::plateau).orElseGet(this::lowest)).trial();
  }

  /**
   * The same from the starting region on, never narrower. Empty where none reaches the target
   * before a lobe has risen inside the region.
   */
  Optional<Trial> narrowestFromStart(double targetDb) {
    countsEveryLobe = true;
    solveAt(start.region().widthDeg(), OptionalDouble.of(targetDb));
    return close(targetDb, false).map(Point::trial);
  }

  /** Every solve so far. */
  List<Trial> trials() {
    return trials;
  }

  /** A small array's own main lobe may be wider than {@link #WIDEST_DEG}. */
  static double widestDeg(Problem start) {
    return Math.max(WIDEST_DEG, start.region().widthDeg());
  }

  private Optional<Point> plateau() {
    double targetDb = finished(lowest()).levelDb() + PLATEAU_DB;
    Point first = points.getFirst();
    if (isUndecided(first, targetDb)) {
      finished(first);
    }
    points.removeIf(point -> point != points.getFirst() && isUndecided(point, targetDb));
    return close(targetDb, true);
  }

  private static boolean isUndecided(Point point, double targetDb) {
    return !point.reaches(targetDb) && point.levelDb() - point.gapDb() <= targetDb;
  }

  private Optional<Point> close(double targetDb, boolean onPlateau) {
    for (int round = 0; round < MOST_TRIALS && !solver.isStopped(); round++) {
      if (!onPlateau && liesFlatJustOver(targetDb)) {
        return close(targetDb + NEAR_MISS_DB, true);
      }
      Optional<Point> wide = narrowestReaching(targetDb);
      double limit = wide.map(Point::widthDeg).orElse(Double.POSITIVE_INFINITY);
      Optional<Point> narrow =
          points.stream()
              .filter(point -> point.widthDeg() < limit)
              .max(Comparator.comparingDouble(Point::widthDeg));
      double next;
      if (wide.isEmpty() || narrow.isEmpty()) {
        Point end = wide.or(() -> narrow).orElseThrow();
        if (wide.isEmpty() ? isTooWide(end) : onPlateau || countsEveryLobe) {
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

  private boolean isTooWide(Point point) {
    return point.widthDeg() >= WIDEST_DEG
        || (countsEveryLobe
            && points.size() > 1
            && point.trial().sllDb() > point.levelDb() + RISEN_LOBE_DB);
  }

  /** As for a ring, whose first sidelobe no weights lower: widening would only chase rounding. */
  private boolean liesFlatJustOver(double targetDb) {
    DoubleSummaryStatistics widths =
        points.stream()
            .filter(point -> !point.reaches(targetDb) && point.reaches(targetDb + NEAR_MISS_DB))
            .mapToDouble(Point::widthDeg)
            .summaryStatistics();
    return widths.getCount() > 1 && widths.getMax() > (1 + FLAT_SPAN) * widths.getMin();
  }

  /** A level close under the target settles it, unless the curve is too flat to fix the width. */
  private static boolean isSettled(Point narrow, Point wide, double targetDb, boolean onPlateau) {
    double span = 1 - narrow.widthDeg() / wide.widthDeg();
    boolean close = targetDb - wide.levelDb() <= wide.windowDb();
    boolean steep = (narrow.likelyDb() - wide.likelyDb()) / span > STEEP;
    return span <= (wide.isRough() || onPlateau ? FLAT_SPAN : close ? CLOSE_SPAN : FINEST_SPAN)
        || (close && steep && span < WIDE_SPAN);
  }

  /** Levels in dB grow about in proportion to the width; each further step is bolder. */
  private double outward(Point from, double targetDb) {
    double ratio = from.likelyDb() < -1 ? aim(from, targetDb) / from.likelyDb() : LONGEST_STEP;
    double bySecant = secant(from, targetDb) / from.widthDeg();
    double stretch = (bySecant - 1) / (ratio - 1);
    boolean trusted =
        stretch > LEAST_STRETCH
            && stretch < MOST_STRETCH
            && points.size() < TRUSTED_TRIALS
            && !from.isRough();
    double least = trusted ? FINEST_SPAN : BOLDNESS * points.size() * points.size();
    double longest = countsEveryLobe && points.size() > 1 ? CAREFUL_STEP : LONGEST_STEP;
    double factor = trusted ? bySecant : ratio;
    return from.reaches(targetDb)
        ? from.widthDeg() * Math.max(1 / LONGEST_STEP, Math.min(factor, 1 - least))
        : Math.min(WIDEST_DEG, from.widthDeg() * Math.min(longest, Math.max(factor, 1 + least)));
  }

  /** A secant; the middle where that leaves the bracket or stalls. */
  private double between(Point narrow, Point wide, double targetDb, int round) {
    double span = wide.widthDeg() - narrow.widthDeg();
    if (targetDb - wide.levelDb() <= wide.windowDb() && span >= WIDE_SPAN * wide.widthDeg()) {
      return (1 - WIDE_SPAN / 2) * wide.widthDeg();
    }
    boolean wideIsNearer = targetDb - wide.likelyDb() < narrow.likelyDb() - targetDb;
    Point nearer = wideIsNearer ? wide : narrow;
    double guess = secant(nearer, targetDb);
    if (!(Math.abs(guess - nearer.widthDeg()) < span / 2)) {
      guess = chord(nearer, wideIsNearer ? narrow : wide, targetDb);
    }
    double margin = span * (wide.isRough() ? ROUGH_MARGIN : EXACT_MARGIN);
    boolean trusted = round < TRUSTED_TRIALS || round % 2 == 0;
    return trusted && guess > narrow.widthDeg() && guess < wide.widthDeg()
        ? Math.clamp(guess, narrow.widthDeg() + margin, wide.widthDeg() - margin)
        : narrow.widthDeg() + span / 2;
  }

  /** Through a trial and its neighbour in width; NaN where it has none. */
  private double secant(Point from, double targetDb) {
    return points.stream()
        .filter(other -> Math.abs(other.likelyDb() - from.likelyDb()) > from.gapDb())
        .min(Comparator.comparingDouble(other -> Math.abs(other.widthDeg() - from.widthDeg())))
        .map(other -> chord(from, other, targetDb))
        .orElse(Double.NaN);
  }

  private static double chord(Point from, Point other, double targetDb) {
    double slope = (other.widthDeg() - from.widthDeg()) / (other.likelyDb() - from.likelyDb());
    return from.widthDeg() + (aim(from, targetDb) - from.likelyDb()) * slope;
  }

  /** The middle of the window, for a measured level that lies a little over the optimum. */
  private static double aim(Point near, double targetDb) {
    double share = near.mayHaveEndedEarly() && near.gapDb() < SMALL_GAP_DB ? 0.1 : 0.8;
    return targetDb - Math.max(0.6 * near.leastWindowDb(), share * near.windowDb());
  }

  private Optional<Point> narrowestReaching(double targetDb) {
    return points.stream()
        .filter(point -> point.reaches(targetDb))
        .min(Comparator.comparingDouble(Point::widthDeg));
  }

  private Point lowest() {
    return points.stream().min(Comparator.comparingDouble(Point::likelyDb)).orElseThrow();
  }

  /** Replaces a trial that may have ended early by one that has run to the optimum. */
  private Point finished(Point point) {
    if (solver.isStopped() || !point.mayHaveEndedEarly()) {
      return point;
    }
    Point again = trial(point.widthDeg(), OptionalDouble.empty());
    Point better = solver.isStopped() && point.levelDb() < again.levelDb() ? point : again;
    points.set(points.indexOf(point), better);
    return better;
  }

  private void solveAt(double widthDeg, OptionalDouble aimDb) {
    points.add(trial(widthDeg, aimDb));
  }

  private Point trial(double widthDeg, OptionalDouble aimDb) {
    // A difference beam's solve is relative to its slope, so the target is no aim for it.
    OptionalDouble told = start.healthy().kind() == BeamKind.SUM ? aimDb : OptionalDouble.empty();
    Trial trial = solver.lowest(Gains.atWidth(start, widthDeg), told);
    trials.add(trial);
    return new Point(
        widthDeg, trial.maskDb(), told, countsEveryLobe ? GAIN_WINDOW_DB : LEVEL_WINDOW_DB, trial);
  }

  /** Whether the level is that of a search, and not the optimum. */
  static boolean isRough(Trial trial) {
    return trial.bound().map(Bound::fromRelaxation).orElse(true);
  }
}
