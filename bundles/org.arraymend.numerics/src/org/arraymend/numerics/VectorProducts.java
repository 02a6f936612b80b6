package org.arraymend.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.arraymend.numerics.Products.Range;
import org.arraymend.numerics.Products.Task;

/** Products by tiles of C that stay in registers, from operands packed in the order of use. */
final class VectorProducts implements Products.Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int HEIGHT = 4;
  private static final int WIDTH = 3 * LANES;
  private static final int DEPTH = 128;
  private static final int ROWS_PER_TASK = 48;
  private static final int STRIPS_PER_TASK = 16;

  @Override
  public void run(Task task) {
    int most = Math.min(DEPTH, task.k().length());
    double[][] strips = new double[Math.ceilDiv(task.j().length(), WIDTH)][most * WIDTH];
    for (int k = task.k().from(); k < task.k().to(); k += DEPTH) {
      var depth = new Range(k, Math.min(k + DEPTH, task.k().to()));
      Parallel.range(
          strips.length, STRIPS_PER_TASK, (from, to) -> packB(task, depth, strips, from, to));
      int first = task.i().from();
      Parallel.range(
          task.i().length(),
          ROWS_PER_TASK,
          (from, to) -> rows(task, depth, strips, new Range(first + from, first + to)));
    }
  }

  private static void packB(Task task, Range depth, double[][] strips, int from, int to) {
    for (int k = 0; k < depth.length(); k++) {
      double[] row = task.b()[depth.from() + k];
      for (int strip = from; strip < to; strip++) {
        int j = task.j().from() + strip * WIDTH;
        System.arraycopy(row, j, strips[strip], k * WIDTH, Math.min(WIDTH, task.j().to() - j));
      }
    }
  }

  private static double[][] packA(Task task, Range depth, Range rows) {
    double[][] panels = new double[Math.ceilDiv(rows.length(), HEIGHT)][depth.length() * HEIGHT];
    for (int k = 0; k < depth.length(); k++) {
      double[] row = task.a()[depth.from() + k];
      for (int i = 0; i < rows.length(); i++) {
        panels[i / HEIGHT][k * HEIGHT + i % HEIGHT] = task.sign() * row[rows.from() + i];
      }
    }
    return panels;
  }

  private static void rows(Task task, Range depth, double[][] strips, Range rows) {
    double[][] panels = packA(task, depth, rows);
    double[][] edge = new double[HEIGHT][WIDTH];
    for (int strip = 0; strip < strips.length; strip++) {
      int j = task.j().from() + strip * WIDTH;
      int width = Math.min(WIDTH, task.j().to() - j);
      int end = task.upper() ? Math.min(rows.to(), j + width) : rows.to();
      for (int i = rows.from(); i < end; i += HEIGHT) {
        double[] panel = panels[(i - rows.from()) / HEIGHT];
        int height = Math.min(HEIGHT, rows.to() - i);
        if (height == HEIGHT && width == WIDTH) {
          tile(panel, strips[strip], task.c(), i, j);
        } else {
          for (int r = 0; r < height; r++) {
            System.arraycopy(task.c()[i + r], j, edge[r], 0, width);
          }
          tile(panel, strips[strip], edge, 0, 0);
          for (int r = 0; r < height; r++) {
            System.arraycopy(edge[r], 0, task.c()[i + r], j, width);
          }
        }
      }
    }
  }

  private static void tile(double[] a, double[] b, double[][] c, int i, int j) {
    DoubleVector c00 = DoubleVector.fromArray(SPECIES, c[i], j);
    DoubleVector c01 = DoubleVector.fromArray(SPECIES, c[i], j + LANES);
    DoubleVector c02 = DoubleVector.fromArray(SPECIES, c[i], j + 2 * LANES);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, c[i + 1], j);
    DoubleVector c11 = DoubleVector.fromArray(SPECIES, c[i + 1], j + LANES);
    DoubleVector c12 = DoubleVector.fromArray(SPECIES, c[i + 1], j + 2 * LANES);
    DoubleVector c20 = DoubleVector.fromArray(SPECIES, c[i + 2], j);
    DoubleVector c21 = DoubleVector.fromArray(SPECIES, c[i + 2], j + LANES);
    DoubleVector c22 = DoubleVector.fromArray(SPECIES, c[i + 2], j + 2 * LANES);
    DoubleVector c30 = DoubleVector.fromArray(SPECIES, c[i + 3], j);
    DoubleVector c31 = DoubleVector.fromArray(SPECIES, c[i + 3], j + LANES);
    DoubleVector c32 = DoubleVector.fromArray(SPECIES, c[i + 3], j + 2 * LANES);
    int depth = a.length / HEIGHT;
    for (int k = 0; k < depth; k++) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k * WIDTH);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + LANES);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + 2 * LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[k * HEIGHT]);
      c00 = c00.add(factor.mul(b0));
      c01 = c01.add(factor.mul(b1));
      c02 = c02.add(factor.mul(b2));
      factor = DoubleVector.broadcast(SPECIES, a[k * HEIGHT + 1]);
      c10 = c10.add(factor.mul(b0));
      c11 = c11.add(factor.mul(b1));
      c12 = c12.add(factor.mul(b2));
      factor = DoubleVector.broadcast(SPECIES, a[k * HEIGHT + 2]);
      c20 = c20.add(factor.mul(b0));
      c21 = c21.add(factor.mul(b1));
      c22 = c22.add(factor.mul(b2));
      factor = DoubleVector.broadcast(SPECIES, a[k * HEIGHT + 3]);
      c30 = c30.add(factor.mul(b0));
      c31 = c31.add(factor.mul(b1));
      c32 = c32.add(factor.mul(b2));
    }
    c00.intoArray(c[i], j);
    c01.intoArray(c[i], j + LANES);
    c02.intoArray(c[i], j + 2 * LANES);
    c10.intoArray(c[i + 1], j);
    c11.intoArray(c[i + 1], j + LANES);
    c12.intoArray(c[i + 1], j + 2 * LANES);
    c20.intoArray(c[i + 2], j);
    c21.intoArray(c[i + 2], j + LANES);
    c22.intoArray(c[i + 2], j + 2 * LANES);
    c30.intoArray(c[i + 3], j);
    c31.intoArray(c[i + 3], j + LANES);
    c32.intoArray(c[i + 3], j + 2 * LANES);
  }
}
