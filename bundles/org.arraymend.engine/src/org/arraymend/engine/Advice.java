package org.arraymend.engine;

import static org.arraymend.core.problem.Requirement.TOLERANCE_DB;
import static org.arraymend.engine.Shortfalls.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.sky.Region;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.engine.goal.Gains;
import org.arraymend.engine.goal.RegionSearch;
import org.arraymend.engine.goal.Solver;
import org.arraymend.engine.goal.Trial;

/** What to change: the requirement to blame for a missed goal, and any much cheaper answer. */
final class Advice {
  /** Advice takes further solves, which are made up to so many elements. */
  private static final int MOST_ELEMENTS = 300;

  /** Where there are more nulls than this, they are dropped together. */
  private static final int MOST_NULLS = 4;

  /** A requirement shares the blame where dropping it wins this much. */
  private static final double BLAME_DB = 0.3;

  /** An answer is much cheaper where this much of the level buys {@link #MUCH_EIRP_DB}. */
  private static final double CONCESSION_DB = 1;

  private static final double MUCH_EIRP_DB = 3;

  /** Or where a region this much wider does. */
  private static final double WIDER = 1.2;

  private final Solver solver;
  private final Job given;
  private final OptionalDouble targetDb;
  private final Trial result;
  private final boolean masked;

  /** A problem with one thing eased, what that thing is, and how a user eases it. */
  private record Easing(String name, String remedy, Problem problem) {}

  /** {@code given} has the region from which the search began. */
  Advice(Solver solver, Job given, OptionalDouble targetDb, Trial result) {
    this.solver = solver;
    this.given = given;
    this.targetDb = targetDb;
    this.result = result;
    masked = given.problem().specifiedMask().isPresent();
  }

  List<String> sentences(State damaged, State corrected) {
    List<String> advice = new ArrayList<>();
    if (missDb(result) > TOLERANCE_DB && (masked || result.sllDb() < 0)) {
      advice.add(blame());
    }
    if (!result.meetsConstraints()) {
      Problem problem = result.problem();
      problem.requirements().stream()
          .filter(r -> !r.isGoal() && !(r.excessDb(problem, result.weights()) <= TOLERANCE_DB))
          .limit(1)
          .forEach(r -> advice.add(sentence("For %s, %s.", r.name(), r.remedy())));
    }
    double spent = damaged.figures().eirpDb().orElse(0) - corrected.figures().eirpDb().orElse(0);
    boolean sought = given.goal().gain().isPresent() || given.goal().minimizes(Goal.Minimize.LEVEL);
    if (spent > MUCH_EIRP_DB && !sought) {
      cheaper(spent).or(this::wider).ifPresent(advice::add);
    }
    return advice;
  }

  private double missDb(Trial trial) {
    if (masked) {
      return -SpecFigures.of(trial.problem(), trial.weights()).marginDb().orElse(0);
    }
    double level = given.goal().minimizes(Goal.Minimize.LEVEL) ? trial.maskDb() : trial.sllDb();
    return level - targetDb.orElse(level);
  }

  /** Drops each requirement in turn and solves again. The one whose loss helps most is to blame. */
  private String blame() {
    double miss = missDb(result);
    double least = miss - BLAME_DB;
    Optional<Easing> culprit = Optional.empty();
    boolean sought = given.problem().size() <= MOST_ELEMENTS;
    for (Easing easing : sought ? easings() : List.<Easing>of()) {
      double eased = solver.isStopped() ? miss : missWith(easing.problem(), given.goal(), miss);
      if (eased < least || (eased <= TOLERANCE_DB && least > TOLERANCE_DB)) {
        least = Math.max(eased, TOLERANCE_DB);
        culprit = Optional.of(easing);
      }
    }
    if (culprit.isPresent() && least <= TOLERANCE_DB) {
      return sentence(
          "To blame is %s, without which the goal is met: %s.",
          culprit.get().name(), culprit.get().remedy());
    }
    if (given.goal().holdsRegion() && !masked) {
      return "To blame is the beamwidth: hold a wider --beamwidth, or none to have it found.";
    }
    String fallback =
        masked
            ? given.problem().requirements().getFirst().remedy()
            : sentence("ask for --target-sll %.1f", Math.ceil(10 * result.sllDb()) / 10);
    if (culprit.isPresent()) {
      return sentence(
          "Of the miss, %.2f dB is due to %s: %s, or %s.",
          miss - least, culprit.get().name(), culprit.get().remedy(), fallback);
    }
    return sought && !solver.isStopped()
        ? sentence("No limit or null is to blame, but the array as it is: %s.", fallback)
        : sentence("Ease the limits and nulls, or %s.", fallback);
  }

  private double missWith(Problem eased, Goal goal, double otherwise) {
    try {
      return missDb(Goals.search(solver, eased, goal, targetDb).trial());
    } catch (InfeasibleException e) {
      return otherwise;
    }
  }

  private List<Easing> easings() {
    Problem problem = given.problem();
    List<Easing> all = new ArrayList<>();
    boolean manyNulls = problem.nulls().size() > MOST_NULLS;
    if (manyNulls) {
      all.add(new Easing("the set of nulls", "ask for fewer", problem.withNulls(List.of())));
    }
    Problem listed = manyNulls ? problem.withNulls(List.of()) : problem;
    for (Requirement requirement : listed.requirements()) {
      // A limit on gain that the result stays well within cannot be in its way.
      if (!problem.fieldLimits(requirement).isEmpty() || binds(requirement)) {
        requirement
            .droppedFrom(problem)
            .ifPresent(rest -> all.add(new Easing(requirement.name(), requirement.remedy(), rest)));
      }
    }
    var limits = problem.limits();
    if (problem.isQuantized()) {
      Problem smooth =
          problem.withLimits(limits.withQuantization(Quantization.NONE)).withAmplitudeBits(0);
      all.add(
          new Easing("the hardware's grid", "use more --phase-bits, or finer amplitudes", smooth));
    }
    if (limits.symmetric()) {
      all.add(
          new Easing(
              "the symmetry", "drop --symmetric", problem.withLimits(limits.withSymmetric(false))));
    }
    if (limits.control() != Control.COMPLEX) {
      String kind = limits.control() == Control.PHASE ? "phase" : "amplitude";
      Problem free = problem.withLimits(limits.withControl(Control.COMPLEX));
      all.add(new Easing("the control by " + kind + " alone", "use --control complex", free));
    }
    return all;
  }

  private boolean binds(Requirement limit) {
    return !limit.isGoal() && limit.excessDb(result.problem(), result.weights()) > -CONCESSION_DB;
  }

  /** The same level from a somewhat wider beam. */
  private Optional<String> wider() {
    Problem problem = result.problem();
    if (masked || given.goal().holdsRegion() || result.widthDeg() > RegionSearch.WIDEST_DEG) {
      return Optional.empty();
    }
    double level = Math.ceil(100 * Math.max(result.sllDb(), targetDb.orElseThrow())) / 100;
    double width = Math.rint(100 * WIDER * result.widthDeg()) / 100;
    Trial wide =
        Gains.at(
            solver, problem.withRegion(problem.region().scaledTo(width)), Gain.EIRP, level, result);
    double won = wide.eirpDb() - result.eirpDb();
    return won >= MUCH_EIRP_DB && wide.meets(level)
        ? Optional.of(
            sentence(
                "A much cheaper answer is near: a region %.0f%% wider buys %.1f dB of EIRP, with %s.",
                100 * (WIDER - 1), won, flags(level, wide.problem().region())))
        : Optional.empty();
  }

  private static String flags(double levelDb, Region region) {
    String u = sentence("%.2f", region.uWidthDeg());
    String v = sentence("%.2f", region.vWidthDeg());
    return sentence(
        "--minimize eirp-loss --target-sll %.2f --beamwidth %s",
        levelDb, u.equals(v) ? u : u + "x" + v);
  }

  private Optional<String> cheaper(double spentDb) {
    Problem problem = result.problem();
    if (problem.size() > MOST_ELEMENTS
        || problem.features().contains(Feature.SHAPED_BEAM)
        || solver.isStopped()) {
      return Optional.of(
          sentence(
              "These weights cost %.1f dB of EIRP against the damaged array. A little less"
                  + " margin often costs far less: try --max-eirp-loss.",
              spentDb));
    }
    double level =
        (masked ? problem.levelDb(result.weights()) : Math.max(result.maskDb(), result.sllDb()))
            + CONCESSION_DB;
    Trial cheap =
        masked
            ? solver.strongest(problem, new GainAim(Gain.EIRP, level), result)
            : Gains.at(solver, problem, Gain.EIRP, level, result);
    double won = cheap.eirpDb() - result.eirpDb();
    if (won < MUCH_EIRP_DB || !(masked ? cheap.meetsConstraints() : cheap.meets(level))) {
      return Optional.empty();
    }
    String how =
        masked
            ? sentence("--max-eirp-loss %.1f", Math.ceil(Math.max(0, -10 * cheap.eirpDb())) / 10)
            : flags(level, problem.region());
    return Optional.of(
        sentence(
            "A much cheaper answer is near: %.0f dB of %s buys %.1f dB of EIRP, with %s.",
            CONCESSION_DB, masked ? "margin" : "sidelobes", won, how));
  }
}
