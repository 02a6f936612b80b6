package org.arraymend.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.arraymend.numerics.Products.Range;
import org.arraymend.numerics.Products.Task;

/** Products by tiles of C that stay in registers, from operands packed in the order of use. */
final class VectorProducts implements Products.Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Eight sums, with their operands and products, just fit in sixteen registers. */
  private static final int HEIGHT = 4;

  private static final int WIDTH = 2 * LANES;
  private static final int DEPTH = 128;

  /** The strips of B that stay in the cache, while C is walked along its rows. */
  private static final int STRIPS_PER_BLOCK = 24;

  private static final int STRIPS_PER_TASK = 8;

  @Override
  public void run(Task task) {
    boolean isGram = task.a() == task.b() && task.i().from() == task.j().from();
    int length = Math.min(DEPTH, task.k().length()) * WIDTH;
    double[][] right = new double[Math.ceilDiv(task.j().length(), WIDTH)][length];
    int leftCount = Math.ceilDiv(task.i().length(), WIDTH);
    boolean shared = isGram && task.i().to() <= task.j().to();
    double[][] left = shared ? right : new double[leftCount][length];
    for (int k = task.k().from(); k < task.k().to(); k += DEPTH) {
      var depth = new Range(k, Math.min(k + DEPTH, task.k().to()));
      pack(task.b(), depth, task.j(), right);
      if (!shared) {
        pack(task.a(), depth, task.i(), left);
      }
      var packed = new Packed(task, left, right, depth.length() * WIDTH);
      Parallel.range(leftCount, STRIPS_PER_TASK, packed::multiply);
    }
  }

  private static void pack(double[][] matrix, Range depth, Range columns, double[][] strips) {
    Parallel.range(
        strips.length,
        STRIPS_PER_BLOCK,
        (from, to) -> {
          for (int strip = from; strip < to; strip++) {
            int first = columns.from() + strip * WIDTH;
            int width = Math.min(WIDTH, columns.to() - first);
            for (int k = 0; k < depth.length(); k++) {
              System.arraycopy(matrix[depth.from() + k], first, strips[strip], k * WIDTH, width);
            }
          }
        });
  }

  /** The operands in strips of a tile's width, of which so many entries are filled. */
  private record Packed(Task task, double[][] left, double[][] right, int length) {
    void multiply(int from, int to) {
      double[][] edge = new double[HEIGHT][WIDTH];
      int rows = Math.min(to * WIDTH, task.i().length());
      for (int block = 0; block < right.length; block += STRIPS_PER_BLOCK) {
        int end = Math.min(right.length, block + STRIPS_PER_BLOCK);
        for (int row = from * WIDTH; row < rows; row += HEIGHT) {
          int diagonal = task.upper() ? (task.i().from() + row - task.j().from()) / WIDTH : 0;
          for (int strip = Math.max(block, diagonal); strip < end; strip++) {
            update(row, strip, edge);
          }
        }
      }
    }

    private void update(int row, int strip, double[][] edge) {
      int i = task.i().from() + row;
      int j = task.j().from() + strip * WIDTH;
      int height = Math.min(HEIGHT, task.i().to() - i);
      int width = Math.min(WIDTH, task.j().to() - j);
      if (height == HEIGHT && width == WIDTH) {
        tile(row, right[strip], task.c(), i, j);
        return;
      }
      for (int r = 0; r < height; r++) {
        System.arraycopy(task.c()[i + r], j, edge[r], 0, width);
      }
      tile(row, right[strip], edge, 0, 0);
      for (int r = 0; r < height; r++) {
        System.arraycopy(edge[r], 0, task.c()[i + r], j, width);
      }
    }

    /** A sign goes on C before and after, which rounds just as subtracting each term does. */
    private void tile(int row, double[] b, double[][] c, int i, int j) {
      double[] a = left[row / WIDTH];
      int at = row % WIDTH;
      DoubleVector sign = DoubleVector.broadcast(SPECIES, task.sign());
      DoubleVector c00 = DoubleVector.fromArray(SPECIES, c[i], j).mul(sign);
      DoubleVector c01 = DoubleVector.fromArray(SPECIES, c[i], j + LANES).mul(sign);
      DoubleVector c10 = DoubleVector.fromArray(SPECIES, c[i + 1], j).mul(sign);
      DoubleVector c11 = DoubleVector.fromArray(SPECIES, c[i + 1], j + LANES).mul(sign);
      DoubleVector c20 = DoubleVector.fromArray(SPECIES, c[i + 2], j).mul(sign);
      DoubleVector c21 = DoubleVector.fromArray(SPECIES, c[i + 2], j + LANES).mul(sign);
      DoubleVector c30 = DoubleVector.fromArray(SPECIES, c[i + 3], j).mul(sign);
      DoubleVector c31 = DoubleVector.fromArray(SPECIES, c[i + 3], j + LANES).mul(sign);
      for (int k = 0; k < length; k += WIDTH) {
        DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k);
        DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k + LANES);
        DoubleVector factor = DoubleVector.broadcast(SPECIES, a[k + at]);
        c00 = c00.add(factor.mul(b0));
        c01 = c01.add(factor.mul(b1));
        factor = DoubleVector.broadcast(SPECIES, a[k + at + 1]);
        c10 = c10.add(factor.mul(b0));
        c11 = c11.add(factor.mul(b1));
        factor = DoubleVector.broadcast(SPECIES, a[k + at + 2]);
        c20 = c20.add(factor.mul(b0));
        c21 = c21.add(factor.mul(b1));
        factor = DoubleVector.broadcast(SPECIES, a[k + at + 3]);
        c30 = c30.add(factor.mul(b0));
        c31 = c31.add(factor.mul(b1));
      }
      c00.mul(sign).intoArray(c[i], j);
      c01.mul(sign).intoArray(c[i], j + LANES);
      c10.mul(sign).intoArray(c[i + 1], j);
      c11.mul(sign).intoArray(c[i + 1], j + LANES);
      c20.mul(sign).intoArray(c[i + 2], j);
      c21.mul(sign).intoArray(c[i + 2], j + LANES);
      c30.mul(sign).intoArray(c[i + 3], j);
      c31.mul(sign).intoArray(c[i + 3], j + LANES);
    }
  }
}
