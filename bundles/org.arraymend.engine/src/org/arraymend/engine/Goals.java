package org.arraymend.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Sky;
import org.arraymend.engine.Goal.Minimize;
import org.arraymend.engine.goal.Choice;
import org.arraymend.engine.goal.GainSearch;
import org.arraymend.engine.goal.HeldRegion;
import org.arraymend.engine.goal.MaskGoal;
import org.arraymend.engine.goal.RegionSearch;
import org.arraymend.engine.goal.Restoration;
import org.arraymend.engine.goal.Solver;

/** Sets a job's problem up for its goal, and picks the search that serves it. */
final class Goals {
  /** A mask's main-lobe region ends where its upper limit first falls under this. */
  private static final double MAIN_LOBE_DB = -3;

  private static final int WALK_STEPS = 4000;

  private Goals() {}

  /** A mask is lifted inside a held region, and else says itself where the region ends. */
  static Job prepared(Job job) {
    Problem problem = job.problem();
    if (problem.specifiedMask().isEmpty()) {
      return job;
    }
    Mask mask = problem.specifiedMask().get();
    // The lowest level always holds a region, so there the healthy one means that none was given.
    boolean given =
        !job.goal().minimizes(Minimize.LEVEL)
            || !problem.region().equals(problem.healthy().region());
    boolean held = job.goal().holdsRegion() && given;
    return job.withProblem(
        held ? problem.withMask(mask, true) : problem.withRegion(regionUnder(mask, problem)));
  }

  static Choice search(Solver solver, Problem problem, Goal goal, OptionalDouble targetDb) {
    if (goal.minimizes(Minimize.LEVEL)) {
      return Choice.of(solver.lowest(problem, OptionalDouble.empty()));
    }
    if (problem.specifiedMask().isPresent()) {
      return goal.gain()
          .map(gain -> MaskGoal.mostGain(solver, problem, gain))
          .orElseGet(() -> MaskGoal.greatestMargin(solver, problem));
    }
    if (goal.minimizes(Minimize.WIDTH)) {
      return Choice.of(new RegionSearch(problem, solver).narrowest(targetDb.orElseThrow()));
    }
    if (goal.gain().isPresent()) {
      var search = new GainSearch(solver, goal.gain().get(), targetDb.orElseThrow());
      return goal.holdsRegion() ? search.inHeldRegion(problem) : search.inAnyRegion(problem);
    }
    return goal.holdsRegion()
        ? new HeldRegion(solver, problem).lowest()
        : new Restoration(solver, problem, targetDb.orElseThrow()).restore();
  }

  private static Region regionUnder(Mask mask, Problem problem) {
    Sky sky = problem.healthy().sky();
    double top =
        mask.inDbi()
            ? problem
                .healthy()
                .pattern()
                .directivityDbi(problem.healthy().beam().peak().direction())
                .orElseThrow()
            : 0;
    double radius = Double.POSITIVE_INFINITY;
    for (int way = 0; way < 2 * sky.cuts().size(); way++) {
      double side = way % 2 == 0 ? 1 : -1;
      boolean alongV = way >= 2;
      List<Vector3> path =
          IntStream.rangeClosed(1, WALK_STEPS)
              .mapToObj(k -> sky.beside(side * k / WALK_STEPS, alongV))
              .toList();
      double[] limits = mask.upperDb(sky, path);
      for (int k = 0; k < limits.length; k++) {
        if (limits[k] < top + MAIN_LOBE_DB && sky.covers(path.get(k))) {
          radius = Math.min(radius, sky.radiusTo(path.get(k)));
          break;
        }
      }
    }
    Region healthy = problem.healthy().region();
    return Double.isFinite(radius) && radius > Math.max(healthy.uRadius(), healthy.vRadius())
        ? Region.ofRadii(radius, radius)
        : healthy;
  }
}
