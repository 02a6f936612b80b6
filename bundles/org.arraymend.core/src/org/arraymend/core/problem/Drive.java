package org.arraymend.core.problem;

import org.arraymend.core.Complex;

/**
 * What a correction may do with one element, once its fault and the limits are counted.
 *
 * @param amplitudeIsFree whether the amplitude may be anything from 0 to 1
 * @param phaseIsFree whether the phase may be anything
 * @param amplitude the amplitude that it keeps; where that is free, the uncorrected one
 * @param phaseDeg the phase that it keeps; where that is free, the uncorrected one
 * @param gain the share of its weight's field that it radiates: 1 unless its gain is reduced
 */
public record Drive(
    boolean amplitudeIsFree, boolean phaseIsFree, double amplitude, double phaseDeg, double gain) {

  /** The weight at this amplitude and phase. */
  public Complex weight() {
    return Complex.polar(amplitude, phaseDeg);
  }

  /** Whether a correction can change the element at all. */
  public boolean isAdjustable() {
    return amplitudeIsFree || phaseIsFree;
  }

  /** Whether the element is dead or switched off, so that its weight must be zero. */
  public boolean isOff() {
    return !amplitudeIsFree && amplitude == 0;
  }
}
