package org.arraymend.numerics;

/**
 * The matrix of exp(j2π pₙ·dₖ) for fixed points pₙ and vectors dₖ, which is never stored. Each
 * entry is right to {@link PhasorSum#TRANSFORM_ERROR}. It owns its working arrays, so each thread
 * needs its own.
 */
public interface FixedSum {
  /** Writes Σₙ cₙ exp(j2π pₙ·dₖ) to re[k] and im[k]. */
  void evaluate(double[] cRe, double[] cIm, double[] re, double[] im);

  /** Writes Σₖ yₖ exp(−j2π pₙ·dₖ) to re[n] and im[n]. */
  void adjoint(double[] yRe, double[] yIm, double[] re, double[] im);
}
