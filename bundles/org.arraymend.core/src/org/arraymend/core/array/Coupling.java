package org.arraymend.core.array;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;

/**
 * Mutual coupling as a square matrix C: weights w make the elements radiate as if driven by Cw.
 *
 * @param rows the rows of C
 */
public record Coupling(List<Weights> rows) {
  /** Refuses a matrix that is not square. */
  public Coupling {
    rows = List.copyOf(rows);
    for (Weights row : rows) {
      if (row.size() != rows.size()) {
        throw new IllegalArgumentException("A coupling matrix must be square");
      }
    }
  }

  /** Cw. */
  public Weights apply(Weights weights) {
    return Weights.of(
        rows.size(),
        m -> {
          Complex sum = Complex.ZERO;
          for (int n = 0; n < rows.size(); n++) {
            sum = sum.plus(rows.get(m).get(n).times(weights.get(n)));
          }
          return sum;
        });
  }

  /** Replaces the row vector a by aC. */
  void applyToResponse(double[] re, double[] im) {
    Weights uncoupled = Weights.of(re, im);
    for (int n = 0; n < rows.size(); n++) {
      Complex sum = Complex.ZERO;
      for (int m = 0; m < rows.size(); m++) {
        sum = sum.plus(uncoupled.get(m).times(rows.get(m).get(n)));
      }
      re[n] = sum.re();
      im[n] = sum.im();
    }
  }
}
