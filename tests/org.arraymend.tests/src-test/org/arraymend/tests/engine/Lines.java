package org.arraymend.tests.engine;

import java.util.Arrays;
import java.util.Map;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.State;
import org.arraymend.engine.Tapering;

/** Damaged half-wavelength lines, and their correction. */
final class Lines {
  static final Runner RUNNER = new Runner(Rogues.INSTALLED, 2);

  private Lines() {}

  /** Elements are numbered from 1. */
  static Problem of(String taper, int count, double thetaDeg, int... dead) {
    Layout layout = Layout.linear(count, 0.5);
    Weights amplitudes =
        Tapering.amplitudes(Rogues.INSTALLED, taper, Map.of(), layout, warning -> {});
    return Problem.of(
            HealthyArray.tapered(AntennaArray.of(layout), amplitudes, new Direction(thetaDeg, 0)))
        .withFaults(Arrays.stream(dead).mapToObj(n -> Fault.dead(n - 1)).toList());
  }

  static Result correct(Problem problem, Goal goal) {
    return RUNNER.correct(new Job(problem, goal, Method.of(Method.CONVEX)), Monitor.NONE);
  }

  static State corrected(Result result) {
    return result.correction().orElseThrow().state();
  }

  static double maskDb(Result result) {
    return corrected(result).figures().maskDb().orElseThrow();
  }
}
