package org.arraymend.engine.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.sky.Region;

/**
 * The lowest level at a held region, among weights that hide no lobe inside it above both that
 * level and the damaged array's sidelobes. The bound stays that of all weights.
 */
public final class HeldRegion {
  private static final int BISECTIONS = 6;
  private static final int MOST_CAPS = 3;

  /** The narrowest region that is tried, as a share of the healthy one. */
  private static final double NARROWEST = 0.8;

  private final Solver solver;
  private final Problem problem;
  private final Trial uncorrected;
  private final List<Trial> sound = new ArrayList<>();

  /** The problem has the region to hold. */
  public HeldRegion(Solver solver, Problem problem) {
    this.solver = solver;
    this.problem = problem;
    uncorrected = Trial.uncorrected(problem);
  }

  /** The damaged weights themselves, where nothing better is found. */
  public Choice lowest() {
    Trial free = solver.lowest(problem, OptionalDouble.empty());
    if (isSound(free)) {
      return Choice.of(free);
    }
    if (uncorrected.meetsConstraints()) {
      sound.add(uncorrected);
    }
    narrow();
    cap(free);
    Trial best =
        sound.stream()
            .min(
                Comparator.comparing((Trial trial) -> !trial.meetsConstraints())
                    .thenComparingDouble(Trial::maskDb))
            .orElse(free);
    return new Choice(best, free.bound());
  }

  /** Whether no lobe stands above both the mask level and the damaged array's sidelobes. */
  private boolean isSound(Trial trial) {
    return trial.sllDb() <= trial.maskDb() + Requirement.TOLERANCE_DB
        || trial.sllDb() <= uncorrected.sllDb() + Requirement.TOLERANCE_DB / 2;
  }

  /** The widest region within the held one whose own optimum is sound. */
  private void narrow() {
    double wide = problem.region().widthDeg();
    double narrow = NARROWEST * Math.min(wide, problem.healthy().region().widthDeg());
    for (int round = 0; round < BISECTIONS && !solver.isStopped(); round++) {
      double width = Math.sqrt(narrow * wide);
      Trial own = solver.lowest(Gains.atWidth(problem, width), OptionalDouble.empty());
      Trial held = own.under(problem);
      if (isSound(held)) {
        sound.add(held);
      }
      if (isSound(held) || !own.hasInnerLobe()) {
        narrow = width;
      } else {
        wide = width;
      }
    }
  }

  /** Lets lobes stand inside the region, but no higher than the damaged array's. */
  private void cap(Trial free) {
    if (problem.healthy().kind() != BeamKind.SUM) {
      return;
    }
    Trial last = sound.stream().min(Comparator.comparingDouble(Trial::maskDb)).orElse(free);
    for (int round = 0; round < MOST_CAPS && !solver.isStopped(); round++) {
      Region mainLobe = problem.healthy().sky().regionOf(problem.pattern(last.weights()));
      if (mainLobe.widthDeg() >= problem.region().widthDeg()) {
        return;
      }
      var ceiling = new InnerLobeCap(mainLobe, uncorrected.sllDb() - Requirement.TOLERANCE_DB);
      try {
        last = solver.lowest(problem.with(ceiling), OptionalDouble.empty()).under(problem);
      } catch (InfeasibleException e) {
        return;
      }
      if (isSound(last)) {
        sound.add(last);
        return;
      }
    }
  }
}
