package org.arraymend.numerics;

import java.util.Arrays;
import org.arraymend.numerics.PhasorKernel.Block;

/**
 * Sums Σ cₙ exp(j2π pₙ·d) over fixed points pₙ, for many vectors d. Safe to share among threads.
 *
 * <p>Points that follow each other at one step, as along a lattice's rows, form a run. A run is a
 * polynomial in the step's phasor, so it needs one sine and cosine and not one for each point.
 */
public final class PhasorSum {
  private static final int BLOCK = 256;
  private static final int TERMS_PER_TASK = 200_000;

  /** Rounding errors grow along a run. */
  private static final int LONGEST_RUN = 64;

  /** A sine and cosine cost about as much as so many terms of a run. */
  private static final int TERMS_PER_TURN = 6;

  private static final PhasorKernel PLAIN = new PlainPhasors();
  private static final WarmSwitch<PhasorKernel> KERNELS =
      new WarmSwitch<>(PLAIN, () -> new VectorPhasors(), PhasorSum::exercise, 1_000_000_000);

  private final double[][] xyz;
  private final double[] step = new double[3];

  /** Where each run starts, and then the number of points. */
  private final int[] runs;

  /** Takes the points' coordinates. */
  public PhasorSum(double[] x, double[] y, double[] z) {
    xyz = new double[][] {x.clone(), y.clone(), z.clone()};
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = x.length < 2 ? 0 : xyz[axis][1] - xyz[axis][0];
      for (double coordinate : xyz[axis]) {
        reach = Math.max(reach, Math.abs(coordinate));
      }
    }
    // One difference carries the rounding of its ends; over the first run that is shared out.
    int steps = runLength(0, 1e-9) - 1;
    for (int axis = 0; axis < 3 && steps > 0; axis++) {
      step[axis] = (xyz[axis][steps] - xyz[axis][0]) / steps;
    }
    int[] starts = new int[x.length + 1];
    int count = 0;
    for (int n = 0; n < x.length; n += runLength(n, 4 * Math.ulp(reach))) {
      starts[count++] = n;
    }
    starts[count] = x.length;
    runs = Arrays.copyOf(starts, count + 1);
  }

  /** Writes the sum for each d = (u[k], v[k], w[k]) to re[k] and im[k]. */
  public void evaluate(
      double[] cRe, double[] cIm, double[] u, double[] v, double[] w, double[] re, double[] im) {
    int terms = xyz[0].length + TERMS_PER_TURN * runs.length;
    // On sines alone, the compiler's vectors from the plain loops are the faster.
    boolean hasRuns = xyz[0].length >= 2 * runs.length;
    Parallel.range(
        u.length,
        BLOCK * Math.max(1, TERMS_PER_TASK / BLOCK / terms),
        (from, to) -> {
          for (int at = from; at < to; at += BLOCK) {
            var block = new Block(Math.min(BLOCK, to - at));
            System.arraycopy(u, at, block.uvw[0], 0, block.count);
            System.arraycopy(v, at, block.uvw[1], 0, block.count);
            System.arraycopy(w, at, block.uvw[2], 0, block.count);
            boolean vector = hasRuns && block.count >= Block.PADDING;
            sum(vector ? KERNELS.kernelFor((long) terms * block.count) : PLAIN, cRe, cIm, block);
            System.arraycopy(block.sumRe, 0, re, at, block.count);
            System.arraycopy(block.sumIm, 0, im, at, block.count);
          }
        });
  }

  /** Writes each point's exp(j2π pₙ·d) for d = (u, v, w) to re[n] and im[n]. */
  public void phasors(double u, double v, double w, double[] re, double[] im) {
    PLAIN.turn(u, v, w, xyz, xyz[0].length, re, im);
  }

  void sum(PhasorKernel kernel, double[] cRe, double[] cIm, Block block) {
    kernel.turn(step[0], step[1], step[2], block.uvw, block.count, block.stepRe, block.stepIm);
    for (int run = 0; run + 1 < runs.length; run++) {
      int n = runs[run];
      kernel.turn(
          xyz[0][n], xyz[1][n], xyz[2][n], block.uvw, block.count, block.startRe, block.startIm);
      kernel.addRun(cRe, cIm, n, runs[run + 1] - n, block);
    }
  }

  private int runLength(int first, double tolerance) {
    int length = 1;
    while (length < LONGEST_RUN && first + length < xyz[0].length) {
      for (int axis = 0; axis < 3; axis++) {
        double miss = xyz[axis][first + length] - xyz[axis][first] - length * step[axis];
        if (Math.abs(miss) > tolerance) {
          return length;
        }
      }
      length++;
    }
    return length;
  }

  private static void exercise(PhasorKernel kernel) {
    var block = new Block(BLOCK);
    double[] c = new double[16];
    for (int length = 1; length <= c.length; length *= 2) {
      kernel.turn(1, 2, 3, block.uvw, block.count, block.startRe, block.startIm);
      kernel.addRun(c, c, 0, length, block);
    }
  }
}
