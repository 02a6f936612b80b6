package org.arraymend.formats.touchstone;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * S-parameters at one frequency.
 *
 * @param rows row m holds the waves that leave port m
 * @param ohms each port's reference resistance
 */
public record Scattering(List<Weights> rows, List<Double> ohms) {
  /**
   * S = ±(I − 2 (M + I)⁻¹), with plus for normalised impedances M and minus for admittances. Empty
   * where M + I is singular, which it is for no passive network.
   */
  static Optional<Scattering> ofNormalised(Complex[][] matrix, int sign, List<Double> ohms) {
    int ports = matrix.length;
    var sum = new org.hipparchus.complex.Complex[ports][ports];
    for (int m = 0; m < ports; m++) {
      for (int n = 0; n < ports; n++) {
        sum[m][n] =
            new org.hipparchus.complex.Complex(
                matrix[m][n].re() + (m == n ? 1 : 0), matrix[m][n].im());
      }
    }
    FieldDecompositionSolver<org.hipparchus.complex.Complex> solver =
        new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(sum)).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    FieldMatrix<org.hipparchus.complex.Complex> inverse = solver.getInverse();
    return Optional.of(
        of(
            ohms,
            (m, n) -> {
              var entry = inverse.getEntry(m, n);
              return new Complex((m == n ? 1 : 0) - 2 * entry.getReal(), -2 * entry.getImaginary())
                  .times(sign);
            }));
  }

  /** Gives the entry in a row and a column. */
  interface Entries {
    Complex at(int row, int column);
  }

  public static Scattering of(List<Double> ohms, Entries entries) {
    int ports = ohms.size();
    return new Scattering(
        IntStream.range(0, ports).mapToObj(m -> Weights.of(ports, n -> entries.at(m, n))).toList(),
        ohms);
  }

  public Complex at(int row, int column) {
    return rows.get(row).get(column);
  }

  /** This far along the straight line to another matrix, from 0 to 1. */
  Scattering toward(Scattering other, double part) {
    List<Double> between =
        IntStream.range(0, ohms.size())
            .mapToObj(n -> ohms.get(n) + part * (other.ohms.get(n) - ohms.get(n)))
            .toList();
    return of(between, (m, n) -> at(m, n).times(1 - part).plus(other.at(m, n).times(part)));
  }

  /** The largest magnitude of a difference between two entries in the same place. */
  double distance(Scattering other) {
    return of(ohms, (m, n) -> at(m, n).minus(other.at(m, n))).largest();
  }

  double largest() {
    return rows.stream().mapToDouble(Weights::largestAmplitude).max().orElseThrow();
  }
}
