package org.arraymend.engine.library;

import java.util.Map;
import java.util.function.Consumer;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.State;
import org.arraymend.engine.Tapering;
import org.arraymend.engine.catalog.Catalog;

/**
 * Corrects arrays from Java code, with the same runner as the command line. Ids and settings are
 * those of {@code arraymend list}. Immutable, and safe to share among threads.
 *
 * <p>Bad input throws {@link org.arraymend.core.InvalidInputException}. Where no weights satisfy
 * the constraints, a correction throws {@link InfeasibleException}.
 */
public final class Corrector {
  private final Runner runner;
  private final Method method;

  private Corrector(Runner runner, Method method) {
    this.runner = runner;
    this.method = method;
  }

  /** With every plug-in on the class path, the convex optimizer, seed 1 and all cores. */
  public static Corrector load() {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), Runner.MAX_THREADS);
    return new Corrector(new Runner(Catalog.installed(), cores), Method.of(Method.CONVEX));
  }

  /** Settings that are not given take their defaults. */
  public Corrector withOptimizer(String id, Map<String, String> settings) {
    runner.catalog().optimizers().get(id).settings(settings);
    return with(
        new Method(
            id,
            settings,
            method.objective(),
            method.objectiveSettings(),
            method.seed(),
            method.evaluations()));
  }

  /** The cost that a heuristic lowers; {@code mask} by default. */
  public Corrector withObjective(String id, Map<String, String> settings) {
    runner.catalog().objectives().get(id).settings(settings);
    return with(
        new Method(
            method.optimizer(),
            method.settings(),
            id,
            settings,
            method.seed(),
            method.evaluations()));
  }

  public Corrector withSeed(long seed) {
    return with(method.withSeed(seed));
  }

  /** A heuristic's budget, in evaluations of the objective. */
  public Corrector withEvaluations(long budget) {
    return with(method.withEvaluations(budget));
  }

  /** The weights do not depend on the number of threads. */
  public Corrector withThreads(int threads) {
    return new Corrector(new Runner(runner.catalog(), threads), method);
  }

  /**
   * A taper's amplitudes, without steering phases.
   *
   * @param warnings takes a sentence wherever the taper misses what it promises on this layout
   */
  public Weights taper(
      String id, Map<String, String> settings, Layout layout, Consumer<String> warnings) {
    return Tapering.amplitudes(runner.catalog(), id, settings, layout, warnings);
  }

  /**
   * The healthy sidelobe level, at the least cost in beamwidth and gain. Under a mask, the greatest
   * margin.
   */
  public Repair restore(Problem problem) {
    return correct(problem, Goal.RESTORE);
  }

  /** Like {@link #restore}, for a sidelobe level in dB such as −30. */
  public Repair reach(Problem problem, double targetDb) {
    return correct(problem, Goal.reach(targetDb));
  }

  /** The lowest mask level at the problem's own region, with no higher lobe hidden inside it. */
  public Repair hold(Problem problem) {
    return correct(problem, Goal.HOLD);
  }

  private Corrector with(Method other) {
    return new Corrector(runner, other);
  }

  private Repair correct(Problem problem, Goal goal) {
    Result result = runner.correct(new Job(problem, goal, method), Monitor.NONE);
    Correction correction =
        result
            .correction()
            .orElseThrow(() -> new InfeasibleException(String.join(" ", result.shortfalls())));
    State state = correction.state();
    return new Repair(
        result.job().problem(),
        state.layout(),
        state.weights(),
        state.figures(),
        correction.bound(),
        result.shortfalls(),
        result.warnings());
  }
}
