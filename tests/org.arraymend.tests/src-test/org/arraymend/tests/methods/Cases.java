package org.arraymend.tests.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome.Found;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Tapering;
import org.arraymend.engine.catalog.Catalog;

/** Damaged Chebyshev arrays, and single runs on them. Elements are numbered from 1. */
final class Cases {
  static final Catalog CATALOG = Catalog.installed();
  static final Runner RUNNER = new Runner(CATALOG, 1);

  static final List<String> HEURISTICS =
      List.of(
          "bsa", "pso", "ipso", "ipsowm", "ga", "ps", "ga-ps", "bso", "de", "cuckoo", "firefly",
          "gwo");

  private Cases() {}

  static Problem of(Layout layout, int sllDb, Direction steering, int... dead) {
    Map<String, String> level = Map.of("sll", String.valueOf(sllDb));
    Weights taper = Tapering.amplitudes(CATALOG, "chebyshev", level, layout, warning -> {});
    return Problem.of(HealthyArray.tapered(AntennaArray.of(layout), taper, steering))
        .withFaults(Arrays.stream(dead).mapToObj(n -> Fault.dead(n - 1)).toList());
  }

  static Problem line(int elements, double widthDeg, int... dead) {
    return of(Layout.linear(elements, 0.5), 30, new Direction(90, 0), dead)
        .withRegion(Region.of(widthDeg));
  }

  static Problem lattice(int side, double widthDeg, int... dead) {
    return of(Layout.rectangular(side, side, 0.5, 0.5), 30, new Direction(0, 0), dead)
        .withRegion(Region.of(widthDeg));
  }

  static Problem under(Control control, Problem problem) {
    return problem.withLimits(Limits.DEFAULT.withControl(control));
  }

  static Problem withNulls(Problem problem, double... thetasDeg) {
    return problem.withNulls(
        Arrays.stream(thetasDeg).mapToObj(t -> NullConstraint.at(new Direction(t, 0))).toList());
  }

  static Method method(String id, Map<String, String> settings, String objective, long budget) {
    return new Method(id, settings, objective, Map.of(), 1, OptionalLong.of(budget));
  }

  /** Without the bound. */
  static Found run(Runner runner, Problem problem, Method method) {
    return runner
        .solveAgainst(new Job(problem, Goal.HOLD, method), Optional.empty(), Monitor.NONE)
        .found()
        .orElseThrow();
  }

  static Found run(Problem problem, Method method) {
    return run(RUNNER, problem, method);
  }

  static double maskDb(Problem problem, Method method) {
    return run(problem, method).maskDb().orElseThrow();
  }
}
