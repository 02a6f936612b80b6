package org.arraymend.tests.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.Runner;
import org.arraymend.engine.Tapering;
import org.arraymend.engine.catalog.Catalog;

/** Damaged arrays. Elements are numbered from 1, and a taper of 0 dB is uniform. */
final class Cases {
  static final Direction ZENITH = new Direction(0, 0);
  static final Runner RUNNER = new Runner(Catalog.installed(), 1);

  private Cases() {}

  static Problem of(
      AntennaArray array, double chebyshevDb, Direction steering, double widthDeg, int... dead) {
    Weights taper =
        Tapering.amplitudes(
            RUNNER.catalog(),
            chebyshevDb > 0 ? "chebyshev" : "uniform",
            chebyshevDb > 0 ? Map.of("sll", String.valueOf(chebyshevDb)) : Map.of(),
            array.layout(),
            warning -> {});
    return Problem.of(HealthyArray.tapered(array, taper, steering))
        .withRegion(Region.of(widthDeg))
        .withFaults(Arrays.stream(dead).mapToObj(n -> Fault.dead(n - 1)).toList());
  }

  /** At half a wavelength. */
  static Problem line(
      int count, double chebyshevDb, double thetaDeg, double widthDeg, int... dead) {
    AntennaArray array = AntennaArray.of(Layout.linear(count, 0.5));
    return of(array, chebyshevDb, new Direction(thetaDeg, 0), widthDeg, dead);
  }

  /** With −30 dB Chebyshev along both axes, at broadside. */
  static Problem square(int side, double spacing, double widthDeg, int... dead) {
    AntennaArray array = AntennaArray.of(Layout.rectangular(side, side, spacing, spacing));
    return of(array, 30, ZENITH, widthDeg, dead);
  }

  static Problem controlled(Problem problem, Control control) {
    return problem.withLimits(problem.limits().withControl(control));
  }

  static Job job(Problem problem, Goal goal) {
    return new Job(problem, goal, Method.of(Method.CONVEX));
  }

  static int[] numbers(String words) {
    return Arrays.stream(words.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  static List<NullConstraint> pointNulls(String thetasDeg) {
    return Arrays.stream(thetasDeg.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> NullConstraint.at(new Direction(Double.parseDouble(word), 0)))
        .toList();
  }
}
