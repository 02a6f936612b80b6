package org.arraymend.numerics;

import java.util.Arrays;
import org.arraymend.numerics.LatticeSeries.Table;

/** A {@link PhasorSum} of fixed coefficients, as tables to interpolate. Immutable. */
final class TabulatedSum {
  private static final int VECTORS_PER_TASK = 2048;

  private final Gridding gridding;
  private final Table[] tables;

  TabulatedSum(Gridding gridding, Complexes coefficients) {
    this.gridding = gridding;
    var series = new LatticeSeries(gridding.shape());
    tables = new Table[gridding.layers()];
    for (int layer = 0; layer < tables.length; layer++) {
      tables[layer] = series.emptyTable();
      series.tabulate(gridding.spread(coefficients, layer), tables[layer]);
    }
  }

  void evaluate(double[][] uvw, Complexes sums) {
    Parallel.range(uvw[0].length, VECTORS_PER_TASK, (from, to) -> evaluate(uvw, from, to, sums));
  }

  private void evaluate(double[][] uvw, int from, int to, Complexes sums) {
    double[][] block = new double[3][];
    Arrays.setAll(block, axis -> Arrays.copyOfRange(uvw[axis], from, to));
    double[][] turns = gridding.turns(block);
    Complexes[] factors = gridding.factors(block, turns);
    Arrays.fill(sums.re(), from, to, 0);
    Arrays.fill(sums.im(), from, to, 0);
    var values = new Complexes(to - from);
    for (int layer = 0; layer < tables.length; layer++) {
      LatticeSeries.interpolate(tables[layer], turns[0], turns[1], 0, to - from, values);
      sums.addProducts(from, values, factors[layer], 1);
    }
  }
}
