package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

/**
 * What a correction may do, and what it may cost. A loss without a limit is positive infinity.
 *
 * @param control what the hardware can change
 * @param symmetric whether each dead element's mirror is switched off too
 * @param maxEfficiencyLossDb how far |F|²/Σ|w|² may fall under the damaged array's
 * @param maxEirpLossDb how far the steered field may fall under the healthy array's, both with
 *     largest amplitude 1
 * @param quantization the hardware's grid
 */
public record Limits(
    Control control,
    boolean symmetric,
    double maxEfficiencyLossDb,
    double maxEirpLossDb,
    Quantization quantization) {

  /** Complex weights of any value, at an efficiency loss of at most 3 dB. */
  public static final Limits DEFAULT =
      new Limits(Control.COMPLEX, false, 3, Double.POSITIVE_INFINITY, Quantization.NONE);

  /** Refuses a negative loss. */
  public Limits {
    require(
        maxEfficiencyLossDb >= 0,
        "The efficiency loss is given in positive dB, not as %s.",
        maxEfficiencyLossDb);
    require(maxEirpLossDb >= 0, "The EIRP loss is given in positive dB, not as %s.", maxEirpLossDb);
  }

  public Limits withControl(Control other) {
    return new Limits(other, symmetric, maxEfficiencyLossDb, maxEirpLossDb, quantization);
  }

  public Limits withSymmetric(boolean other) {
    return new Limits(control, other, maxEfficiencyLossDb, maxEirpLossDb, quantization);
  }

  public Limits withMaxEfficiencyLossDb(double other) {
    return new Limits(control, symmetric, other, maxEirpLossDb, quantization);
  }

  public Limits withMaxEirpLossDb(double other) {
    return new Limits(control, symmetric, maxEfficiencyLossDb, other, quantization);
  }

  public Limits withQuantization(Quantization other) {
    return new Limits(control, symmetric, maxEfficiencyLossDb, maxEirpLossDb, other);
  }
}
