package org.arraymend.engine.conformance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.Complex;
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
import org.arraymend.core.problem.Quantization;

/** Small problems of every kind that a user can pose. */
final class TrialProblems {
  private TrialProblems() {}

  /** By what each is, the plainest first. */
  static Map<String, Problem> all() {
    Problem line = damaged(Layout.linear(10, 0.5), 90);
    Map<String, Problem> problems = new LinkedHashMap<>();
    problems.put("a line", line);
    problems.put(
        "amplitude control", line.withLimits(Limits.DEFAULT.withControl(Control.AMPLITUDE)));
    problems.put("phase control", line.withLimits(Limits.DEFAULT.withControl(Control.PHASE)));
    problems.put(
        "a steered line with a null",
        damaged(Layout.linear(10, 0.5), 110)
            .withNulls(List.of(NullConstraint.at(new Direction(40, 0)))));
    problems.put(
        "stuck elements",
        line.withFaults(List.of(Fault.stuck(2, 0.3, 90), Fault.stuckPhase(7, 45))));
    problems.put(
        "quantised weights",
        line.withLimits(Limits.DEFAULT.withQuantization(new Quantization(5, 1, 20))));
    problems.put("a lattice", damaged(Layout.rectangular(4, 4, 0.5, 0.5), 0));
    return problems;
  }

  private static Problem damaged(Layout layout, double thetaDeg) {
    Weights taper =
        Weights.of(
            layout.size(),
            n -> new Complex(Math.cos(2 * layout.positions().get(n).length() / layout.width()), 0));
    HealthyArray healthy =
        HealthyArray.tapered(AntennaArray.of(layout), taper, new Direction(thetaDeg, 0));
    return Problem.of(healthy).withFaults(List.of(Fault.dead(1)));
  }
}
