package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

/**
 * Independent Gaussian errors on every element that radiates.
 *
 * @param amplitudeDb the standard deviation of the amplitude, in dB
 * @param phaseDeg the standard deviation of the phase
 * @param trials how many arrays are drawn
 */
public record Tolerances(double amplitudeDb, double phaseDeg, int trials) {
  /** Enough for a 95th percentile to about 0.2 dB. */
  public static final int DEFAULT_TRIALS = 500;

  /** Refuses values out of range. */
  public Tolerances {
    require(
        amplitudeDb >= 0 && amplitudeDb <= 20,
        "The amplitude error must be from 0 to 20 dB, not %s.",
        amplitudeDb);
    require(
        phaseDeg >= 0 && phaseDeg <= 180,
        "The phase error must be from 0° to 180°, not %s.",
        phaseDeg);
    require(
        trials >= 20 && trials <= 100_000, "Tolerances take 20 to 100,000 trials, not %d.", trials);
  }
}
