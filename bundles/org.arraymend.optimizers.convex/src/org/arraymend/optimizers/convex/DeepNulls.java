package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Cholesky;
import org.arraymend.numerics.Vectors;
import org.arraymend.optimizers.convex.Unknowns.Channel;

/** Takes point nulls that are too deep for the cone program the rest of the way, to zero. */
final class DeepNulls {
  /** The program takes a point null no deeper than this: −160 dB. */
  static final double AIM = 1e-8;

  private static final int PASSES = 3;

  private final Unknowns unknowns;
  private final List<double[]> rows = new ArrayList<>();

  DeepNulls(Unknowns unknowns) {
    this.unknowns = unknowns;
    Problem design = unknowns.problem().views().getFirst().problem();
    for (FieldLimit limit : design.fieldLimits()) {
      List<Vector3> point = limit.isPoint() ? limit.zone().samples(1) : List.of();
      if (limit.role() == Role.UPPER && !point.isEmpty() && limit.fields(point)[0] < 2 * AIM) {
        Phasors response = unknowns.ports().response(design, point.getFirst());
        rows.add(unknowns.row(response, 0));
        rows.add(unknowns.row(response, 90));
      }
    }
  }

  /** The nearest unknowns that have no field in those nulls. */
  double[] deepen(double[] start) {
    if (rows.isEmpty()) {
      return start;
    }
    // An amplitude alone moves in proportion to its size, and so keeps its sign.
    double[] freedom = new double[start.length];
    double mean = Vectors.dot(start, start, 0, unknowns.parts()) / unknowns.parts();
    for (Channel channel : unknowns.channels()) {
      for (int j = channel.first(); j < channel.first() + channel.parts(); j++) {
        freedom[j] = channel.drive().phaseIsFree() ? mean : start[j] * start[j];
      }
    }
    double[][] moves = new double[rows.size()][start.length];
    double[][] gram = new double[rows.size()][rows.size()];
    for (int i = 0; i < moves.length; i++) {
      for (int j = 0; j < start.length; j++) {
        moves[i][j] = freedom[j] * rows.get(i)[j];
      }
      for (int k = 0; k <= i; k++) {
        gram[k][i] = Vectors.dot(rows.get(k), moves[i]);
      }
      // A row that repeats another, or is rounding alone, must not call for a large move.
      gram[i][i] += 1e-14 * mean * unknowns.referenceNorm() * unknowns.referenceNorm();
    }
    Cholesky factor = Cholesky.inPlace(gram);
    double[] x = start.clone();
    for (int pass = 0; pass < PASSES; pass++) {
      double[] shares = factor.solve(rows.stream().mapToDouble(r -> Vectors.dot(r, x)).toArray());
      for (int i = 0; i < moves.length; i++) {
        Vectors.addScaled(x, -shares[i], moves[i]);
      }
    }
    return x;
  }
}
