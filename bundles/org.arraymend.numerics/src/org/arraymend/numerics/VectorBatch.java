package org.arraymend.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Batched products by tiles of four vectors that stay in registers. */
final class VectorBatch implements BatchProduct.Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;
  private static final int HEIGHT = 4;

  private final PlainBatch plain = new PlainBatch();

  @Override
  public void multiply(double[][] a, double[][] x, double[][] y, int count) {
    int rows = y[0].length;
    if (count < HEIGHT || rows < WIDTH) {
      plain.multiply(a, x, y, count);
      return;
    }
    // The last tile each way overlaps the one before it, and writes the same values again.
    for (int m = 0; m < rows; m += WIDTH) {
      for (int p = 0; p < count; p += HEIGHT) {
        tile(a, x, y, Math.min(p, count - HEIGHT), Math.min(m, rows - WIDTH));
      }
    }
  }

  @Override
  public double highest(double[] a, double[] d, int from, int to) {
    if (to - from < LANES) {
      return plain.highest(a, d, from, to);
    }
    DoubleVector highest = DoubleVector.zero(SPECIES);
    for (int next = from; next < to; next += LANES) {
      int m = Math.min(next, to - LANES);
      DoubleVector va = DoubleVector.fromArray(SPECIES, a, m);
      DoubleVector vd = DoubleVector.fromArray(SPECIES, d, m);
      DoubleVector power = va.mul(va).add(vd.mul(vd));
      // A comparison and a blend are faster than a maximum, which looks out for NaN and −0.
      highest = highest.blend(power, highest.lt(power));
    }
    return highest.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double highest(double[] a, double[] b, double[] c, double[] d, int from, int to) {
    if (to - from < LANES) {
      return plain.highest(a, b, c, d, from, to);
    }
    DoubleVector highest = DoubleVector.zero(SPECIES);
    for (int next = from; next < to; next += LANES) {
      int m = Math.min(next, to - LANES);
      DoubleVector va = DoubleVector.fromArray(SPECIES, a, m);
      DoubleVector vb = DoubleVector.fromArray(SPECIES, b, m);
      DoubleVector vc = DoubleVector.fromArray(SPECIES, c, m);
      DoubleVector vd = DoubleVector.fromArray(SPECIES, d, m);
      DoubleVector squares = va.mul(va).add(vd.mul(vd)).add(vb.mul(vb).add(vc.mul(vc)));
      DoubleVector cross = vc.mul(vd).sub(va.mul(vb)).abs();
      DoubleVector power = squares.add(cross.add(cross));
      highest = highest.blend(power, highest.lt(power));
    }
    return highest.reduceLanes(VectorOperators.MAX);
  }

  private static void tile(double[][] a, double[][] x, double[][] y, int p, int m) {
    double[] x0 = x[p];
    double[] x1 = x[p + 1];
    double[] x2 = x[p + 2];
    double[] x3 = x[p + 3];
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
    for (int k = 0; k < x0.length; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, a[k], m);
      DoubleVector right = DoubleVector.fromArray(SPECIES, a[k], m + LANES);
      left0 = left0.add(left.mul(x0[k]));
      right0 = right0.add(right.mul(x0[k]));
      left1 = left1.add(left.mul(x1[k]));
      right1 = right1.add(right.mul(x1[k]));
      left2 = left2.add(left.mul(x2[k]));
      right2 = right2.add(right.mul(x2[k]));
      left3 = left3.add(left.mul(x3[k]));
      right3 = right3.add(right.mul(x3[k]));
    }
    left0.intoArray(y[p], m);
    right0.intoArray(y[p], m + LANES);
    left1.intoArray(y[p + 1], m);
    right1.intoArray(y[p + 1], m + LANES);
    left2.intoArray(y[p + 2], m);
    right2.intoArray(y[p + 2], m + LANES);
    left3.intoArray(y[p + 3], m);
    right3.intoArray(y[p + 3], m + LANES);
  }
}
