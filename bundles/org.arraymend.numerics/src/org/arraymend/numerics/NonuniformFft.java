package org.arraymend.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.arraymend.numerics.LatticeSeries.Table;
import org.jspecify.annotations.Nullable;

/** A {@link FixedSum} whose time grows as N log N with the points, plus the number of vectors. */
public final class NonuniformFft implements FixedSum {
  private static final int VECTORS_PER_TASK = 2048;

  private final Gridding gridding;
  private final LatticeSeries series;
  private final Table table;
  private double[][] turns = new double[2][0];
  private Complexes[] factors = new Complexes[0];
  private int[][] bands = new int[0][];
  private @Nullable Gram gram;

  NonuniformFft(Gridding gridding) {
    this.gridding = gridding;
    series = new LatticeSeries(gridding.shape());
    table = series.emptyTable();
  }

  /**
   * A transform that has a {@link #gram}, without vectors yet. Empty unless the points lie in one
   * plane, and close enough together for a grid of bearable size.
   *
   * @param reach the greatest length of a vector
   */
  public static Optional<NonuniformFft> inPlane(double[] x, double[] y, double[] z, double reach) {
    return Gridding.of(new double[][] {x, y, z}, reach)
        .filter(grid -> grid.layers() == 1)
        .map(NonuniformFft::new);
  }

  /** The size of the grid, to which time and memory are about proportional. */
  public int places() {
    return gridding.shape().places();
  }

  /** The matrix of a form α|F|² + Re(γF²) for each vector. It holds until the next call. */
  public Gram gram(double[] alpha, double[] gammaRe, double[] gammaIm) {
    var onSeries = new Complexes(alpha.length);
    var conjugate = new Complexes(alpha.length);
    for (int k = 0; k < alpha.length; k++) {
      double re = factors[0].re()[k];
      double im = factors[0].im()[k];
      onSeries.re()[k] = alpha[k] * (re * re + im * im);
      conjugate.re()[k] = gammaRe[k] * (re * re - im * im) - gammaIm[k] * 2 * re * im;
      conjugate.im()[k] = -gammaIm[k] * (re * re - im * im) - gammaRe[k] * 2 * re * im;
    }
    Gram known = gram;
    Gram assembled = known == null ? new Gram(gridding) : known;
    assembled.assemble(onSeries, conjugate, turns);
    gram = assembled;
    return assembled;
  }

  /** Sets the vectors d = (u[k], v[k], w[k]), none longer than the transform's reach. */
  public void moveTo(double[] u, double[] v, double[] w) {
    double[][] uvw = {u, v, w};
    if (!gridding.reaches(uvw)) {
      throw new IllegalArgumentException("A vector lies past the reach of the transform.");
    }
    turns = gridding.turns(uvw);
    factors = gridding.factors(uvw, turns);
    bands = series.bands(turns[1]);
  }

  @Override
  public void evaluate(double[] cRe, double[] cIm, double[] re, double[] im) {
    var values = new Complexes(turns[0].length);
    Arrays.fill(re, 0, values.size(), 0);
    Arrays.fill(im, 0, values.size(), 0);
    for (int layer = 0; layer < factors.length; layer++) {
      series.tabulate(gridding.spread(new Complexes(cRe, cIm), layer), table);
      Parallel.range(
          values.size(),
          VECTORS_PER_TASK,
          (from, to) -> LatticeSeries.interpolate(table, turns[0], turns[1], from, to, values));
      new Complexes(re, im).addProducts(0, values, factors[layer], 1);
    }
  }

  @Override
  public void adjoint(double[] yRe, double[] yIm, double[] re, double[] im) {
    Arrays.fill(re, 0, gridding.points(), 0);
    Arrays.fill(im, 0, gridding.points(), 0);
    for (int layer = 0; layer < factors.length; layer++) {
      var turned = new Complexes(yRe.length);
      turned.addProducts(0, new Complexes(yRe, yIm), factors[layer], -1);
      Complexes grid = series.adjoint(turned, turns[0], turns[1], bands, table);
      gridding.gather(grid, layer, new Complexes(re, im));
    }
  }
}
