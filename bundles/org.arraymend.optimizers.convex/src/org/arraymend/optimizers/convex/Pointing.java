package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/**
 * A beam that peaks in the steering direction has no slope there, and with the steered field held
 * that is linear in the weights. Samples beside the beam would only close in on it: a rise of ε
 * allows a squint of √ε, which can be worth 0.1 dB.
 */
final class Pointing {
  /** The step of the differences, in lobes. */
  private static final double STEP = 1e-5;

  /** A second difference that is over this share of the first shows a kink. */
  private static final double SMOOTH = 0.01;

  /** A row counts if this share of a typical slope is left of it, across the rows before it. */
  private static final double INDEPENDENT = 1e-4;

  private Pointing() {}

  /** Rows that must give zero, independent of each other and of the orthogonal rows given. */
  static List<double[]> rows(Unknowns unknowns, double phaseDeg, List<double[]> known) {
    List<double[]> basis = new ArrayList<>(known);
    List<double[]> rows = new ArrayList<>();
    for (Cut cut : unknowns.problem().healthy().sky().cuts()) {
      Optional<double[]> slope = slope(unknowns, cut, phaseDeg);
      if (slope.isPresent()) {
        double[] rest = slope.get().clone();
        basis.forEach(b -> Vectors.addScaled(rest, -Vectors.dot(rest, b) / Vectors.dot(b, b), b));
        if (length(rest) > INDEPENDENT * unknowns.referenceNorm()) {
          basis.add(rest);
          rows.add(slope.get());
        }
      }
    }
    return rows;
  }

  /**
   * Empty on the rim of the visible region and on a kink of a tabulated pattern: a peak may slope.
   */
  private static Optional<double[]> slope(Unknowns unknowns, Cut cut, double phaseDeg) {
    Problem problem = unknowns.problem();
    double angleDeg = cut.angleOf(problem.steering());
    double stepDeg = Math.toDegrees(STEP / Math.max(1, problem.array().layout().width()));
    Vector3 before = cut.at(angleDeg - stepDeg);
    Vector3 after = cut.at(angleDeg + stepDeg);
    if (!cut.isClosed() && (angleDeg - stepDeg < cut.fromDeg() || angleDeg + stepDeg > cut.toDeg())
        || !problem.healthy().sky().covers(before)
        || !problem.healthy().sky().covers(after)) {
      return Optional.empty();
    }
    double[] low = unknowns.row(unknowns.ports().response(problem, before), phaseDeg);
    double[] high = unknowns.row(unknowns.ports().response(problem, after), phaseDeg);
    double[] slope = Vectors.sum(high, -1, low);
    double[] bend = Vectors.sum(high, 1, low);
    Vectors.addScaled(bend, -2, unknowns.row(unknowns.reference(), phaseDeg));
    if (length(bend) > SMOOTH * length(slope)) {
      return Optional.empty();
    }
    Vectors.scale(slope, 1 / (2 * STEP));
    return Optional.of(slope);
  }

  private static double length(double[] row) {
    return Math.sqrt(Vectors.dot(row, row));
  }
}
