package org.arraymend.engine.goal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;

/** The goals under a mask: the greatest margin, or the most gain at a margin of 0 dB. */
public final class MaskGoal {
  /**
   * A margin in dBi moves with the directivity, so the level that gives 0 dB is found in rounds.
   */
  private static final int MOST_ROUNDS = 4;

  /** So much of the greatest margin is given up, where that keeps {@link #WORTH_DB} of EIRP. */
  private static final double SAME_MARGIN_DB = 0.03;

  private static final double WORTH_DB = 1;

  private MaskGoal() {}

  /** Never weights that are worse than the damaged array's, unless those break a constraint. */
  public static Choice greatestMargin(Solver solver, Problem problem) {
    Choice safest = optimum(solver, problem);
    Trial best = safest.trial();
    double uncorrectedDb = Trial.uncorrected(problem).eirpDb();
    if (best.eirpDb() > uncorrectedDb - WORTH_DB || solver.isStopped()) {
      return safest;
    }
    // A few directions often set the margin, and leave the weights free to keep far more EIRP.
    Stream<Trial> stronger = Stream.empty();
    if (problem.features().contains(Feature.SHAPED_BEAM)) {
      stronger =
          Stream.of(uncorrectedDb - WORTH_DB / 2, (uncorrectedDb + best.eirpDb()) / 2)
              .filter(eirpDb -> eirpDb > best.eirpDb() + WORTH_DB && !solver.isStopped())
              .map(eirpDb -> shapedWithin(solver, problem, Math.max(0, -eirpDb)));
    } else if (!RegionSearch.isRough(best)) {
      double level = problem.levelDb(best.weights()) + SAME_MARGIN_DB / 2;
      stronger = Stream.of(solver.strongest(problem, new GainAim(Gain.EIRP, level), best));
    }
    return stronger
        .filter(trial -> trial.eirpDb() >= best.eirpDb() + WORTH_DB && isAsGood(trial, best))
        .findFirst()
        .map(trial -> new Choice(trial, safest.bound()))
        .orElse(safest);
  }

  /** A shaped beam has no solve for gain, so it is searched again under a limit on the loss. */
  private static Trial shapedWithin(Solver solver, Problem problem, double lossDb) {
    Problem limited = problem.withLimits(problem.limits().withMaxEirpLossDb(lossDb));
    return solver.lowest(limited, OptionalDouble.empty()).under(problem);
  }

  private static boolean isAsGood(Trial trial, Trial best) {
    double before = marginDb(best);
    double after = marginDb(trial);
    return trial.meetsConstraints()
        && after >= before - SAME_MARGIN_DB
        && (after >= 0 || before < -Requirement.TOLERANCE_DB);
  }

  private static Choice optimum(Solver solver, Problem problem) {
    Trial best = solver.lowest(problem, OptionalDouble.empty());
    Trial uncorrected = Trial.uncorrected(problem);
    boolean noBetter =
        problem.levelDb(uncorrected.weights()) < problem.levelDb(best.weights())
            && uncorrected.meetsConstraints()
            && uncorrected.scanLossDb() <= Requirement.TOLERANCE_DB;
    return new Choice(noBetter ? uncorrected : best, best.bound());
  }

  /** Where the mask cannot be met, the greatest margin. */
  public static Choice mostGain(Solver solver, Problem problem, Gain gain) {
    Choice safest = optimum(solver, problem);
    Trial last = safest.trial();
    double margin = marginDb(last);
    boolean exact = !problem.specifiedMask().orElseThrow().inDbi();
    Optional<Trial> best = Optional.empty();
    for (int round = 0; round < MOST_ROUNDS && !solver.isStopped(); round++) {
      if (round == 0 ? margin <= 0 : Math.abs(margin) <= Requirement.TOLERANCE_DB) {
        break;
      }
      double level = problem.levelDb(last.weights()) + margin;
      last = solver.strongest(problem, new GainAim(gain, level), last);
      margin = marginDb(last);
      if (margin >= -Requirement.TOLERANCE_DB && last.meetsConstraints()) {
        best = Optional.of(last);
      }
    }
    boolean bounded = exact && problem.healthy().kind() == BeamKind.SUM;
    return best.map(
            trial ->
                new Choice(
                    trial,
                    safest.bound(),
                    bounded ? Gains.boundOf(trial) : OptionalDouble.empty(),
                    true))
        .orElse(safest);
  }

  private static double marginDb(Trial trial) {
    return SpecFigures.of(trial.problem(), trial.weights()).marginDb().orElse(Double.NaN);
  }
}
