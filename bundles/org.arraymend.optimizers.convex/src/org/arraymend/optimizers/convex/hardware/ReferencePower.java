package org.arraymend.optimizers.convex.hardware;

import org.arraymend.core.problem.Reference;

/** A reference's power from the sampled fields, and its derivative. One thread at a time. */
final class ReferencePower {
  private final boolean isLinear;
  private final int first;
  private final double[] factors;
  private double sumRe;
  private double sumIm;

  ReferencePower(Samples.Block block) {
    isLinear = block.reference().kind() != Reference.Kind.COVERAGE;
    first = block.first();
    factors = block.reference().factors().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Of the fields at all samples. */
  double of(double[] re, double[] im) {
    sumRe = 0;
    sumIm = 0;
    double mean = 0;
    for (int i = 0; i < factors.length; i++) {
      int k = first + i;
      sumRe += factors[i] * re[k];
      sumIm += factors[i] * im[k];
      mean += factors[i] * (re[k] * re[k] + im[k] * im[k]);
    }
    return isLinear ? sumRe * sumRe + sumIm * sumIm : mean;
  }

  /**
   * Replaces the fields of the last call to {@link #of} by y, such that {@code slope} times the
   * power changes by Re Σ y dF.
   */
  void differentiate(double slope, double[] re, double[] im) {
    for (int i = 0; i < factors.length; i++) {
      int k = first + i;
      re[k] = 2 * slope * factors[i] * (isLinear ? sumRe : re[k]);
      im[k] = -2 * slope * factors[i] * (isLinear ? sumIm : im[k]);
    }
  }
}
