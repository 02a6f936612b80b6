package org.arraymend.numerics;

/** The inner loops of {@link PhasorSum}. Every implementation gives the same bits. */
interface PhasorKernel {
  /** Writes exp(j2π (x u[k] + y v[k] + z w[k])) to cos[k] and sin[k], for k under the count. */
  void turn(double x, double y, double z, double[][] uvw, int count, double[] cos, double[] sin);

  /** Adds start · Σ c[first + i] stepⁱ, for i under the length, to each of the block's sums. */
  void addRun(double[] cRe, double[] cIm, int first, int length, Block block);

  /** The working arrays for some vectors d. Their length is a multiple of {@link #PADDING}. */
  final class Block {
    /** Four of the widest vectors. */
    static final int PADDING = 32;

    final int count;
    final double[][] uvw;
    final double[] startRe;
    final double[] startIm;
    final double[] stepRe;
    final double[] stepIm;
    final double[] runRe;
    final double[] runIm;
    final double[] sumRe;
    final double[] sumIm;

    Block(int count) {
      this.count = count;
      int length = count < PADDING ? count : Math.ceilDiv(count, PADDING) * PADDING;
      uvw = new double[][] {new double[length], new double[length], new double[length]};
      startRe = new double[length];
      startIm = new double[length];
      stepRe = new double[length];
      stepIm = new double[length];
      runRe = new double[length];
      runIm = new double[length];
      sumRe = new double[length];
      sumIm = new double[length];
    }
  }
}
