package org.arraymend.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Outcome;

/** A correction at the problem's own region that has met all its constraints. */
record Solved(Problem problem, Weights weights, double maskDb, double boundDb) {
  static final double LINE_GAP_DB = 0.03;
  static final double PLANAR_GAP_DB = 0.15;

  static Solved of(Problem problem) {
    Outcome outcome = Cases.RUNNER.solve(Cases.job(problem, Goal.HOLD), Monitor.NONE);
    assertThat(outcome.shortfalls()).isEmpty();
    Outcome.Found found = outcome.found().orElseThrow();
    return new Solved(
        problem,
        found.weights(),
        found.maskDb().orElseThrow(),
        outcome.bound().orElseThrow().levelDb());
  }

  void assertWithinGap(double gapDb) {
    assertThat(maskDb - boundDb).isBetween(0.0, gapDb);
  }

  /** The bound must lie under an optimum that another solver found, to that one's accuracy. */
  void assertOptimum(double optimumDb, double accuracyDb, double gapDb) {
    assertThat(maskDb).isCloseTo(optimumDb, within(Math.max(accuracyDb, gapDb)));
    assertThat(boundDb).isLessThan(optimumDb + accuracyDb);
    assertWithinGap(gapDb);
  }

  /** The array factor over its steered value, from the definition and no code of the product. */
  double levelDb(double thetaDeg, double phiDeg) {
    Vector3 direction = new Direction(thetaDeg, phiDeg).vector();
    return Decibels.ofPower(power(direction) / power(problem.steering()));
  }

  private double power(Vector3 direction) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < weights.size(); n++) {
      double phase = 2 * Math.PI * problem.array().layout().positions().get(n).dot(direction);
      sum = sum.plus(weights.get(n).times(new Complex(Math.cos(phase), Math.sin(phase))));
    }
    return sum.power();
  }
}
