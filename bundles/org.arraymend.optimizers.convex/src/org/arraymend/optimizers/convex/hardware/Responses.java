package org.arraymend.optimizers.convex.hardware;

import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;

/**
 * The matrix A whose entry (k, c) is the field at sample k when channel c alone is set to 1. Safe
 * to share among threads.
 */
interface Responses {
  /** Consecutive rows: the directions at one frequency. */
  record Rows(Problem view, List<Vector3> directions) {}

  /** From a formula where the elements share one pattern and that is the faster, or else stored. */
  static Responses of(List<Rows> rows) {
    Problem problem = rows.getFirst().view();
    double count = rows.stream().mapToDouble(some -> some.directions().size()).sum();
    boolean hasFormula =
        rows.stream()
            .allMatch(
                some -> radiatesAlike(some.view().array()) && isStretched(problem, some.view()));
    return hasFormula
            && count * problem.channels().size()
                > ComputedResponses.cost(rows.size(), count, problem)
        ? new ComputedResponses(rows)
        : new StoredResponses(rows);
  }

  private static boolean radiatesAlike(AntennaArray array) {
    return array.embeddedPatterns().isEmpty() && array.coupling().isEmpty();
  }

  /** Whether a view's positions are the design's times one factor, as a band makes them. */
  private static boolean isStretched(Problem design, Problem view) {
    Layout from = design.array().layout();
    Layout to = view.array().layout();
    double stretch = to.width() / from.width();
    return IntStream.range(0, from.size())
        .allMatch(
            n ->
                from.positions().get(n).times(stretch).minus(to.positions().get(n)).length()
                    < 1e-9);
  }

  /** The time of one product, in units of one stored entry's. */
  double cost();

  /** Writes As. */
  void times(double[] sRe, double[] sIm, double[] re, double[] im);

  /** Writes the transpose of A times y. */
  void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im);

  /** Writes a field plus a multiple of one channel's column to other arrays. */
  void addColumn(int channel, Complex by, double[] re, double[] im, double[] sumRe, double[] sumIm);
}
