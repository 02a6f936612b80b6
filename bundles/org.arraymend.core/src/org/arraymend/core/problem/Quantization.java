package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import org.arraymend.core.Decibels;

/**
 * The hardware's grid. Phase code k is k × 360°/2^bits, and attenuator code k is −k × step dB.
 *
 * @param phaseBits 1 to 16, or 0 for any phase
 * @param attenuatorStepDb the step, or 0 for any amplitude
 * @param attenuatorRangeDb the greatest attenuation, or 0 for any amplitude
 */
public record Quantization(int phaseBits, double attenuatorStepDb, double attenuatorRangeDb) {
  /** Any phase and any amplitude. */
  public static final Quantization NONE = new Quantization(0, 0, 0);

  /** Refuses a grid that no hardware has. */
  public Quantization {
    require(
        phaseBits >= 0 && phaseBits <= 16, "A phase shifter has 1 to 16 bits, not %d.", phaseBits);
    require(
        (attenuatorStepDb == 0 && attenuatorRangeDb == 0)
            || (attenuatorStepDb >= 0.01
                && attenuatorRangeDb >= attenuatorStepDb
                && attenuatorRangeDb <= 200),
        "An attenuator needs a step of at least 0.01 dB and a range from that step to 200 dB,"
            + " not %s and %s.",
        attenuatorStepDb,
        attenuatorRangeDb);
  }

  public boolean hasPhaseSteps() {
    return phaseBits > 0;
  }

  public boolean hasAmplitudeSteps() {
    return attenuatorStepDb > 0;
  }

  /** The degrees between two phase codes. Needs phase steps. */
  public double phaseStepDeg() {
    return 360.0 / (1 << phaseBits);
  }

  /** The code nearest to a phase, from 0 up to 2^bits. Needs phase steps. */
  public int phaseCode(double phaseDeg) {
    return Math.floorMod(Math.round(phaseDeg / phaseStepDeg()), 1 << phaseBits);
  }

  /** The greatest attenuator code. Needs amplitude steps. */
  public int lastAttenuatorCode() {
    return (int) Math.floor(attenuatorRangeDb / attenuatorStepDb + 1e-9);
  }

  /** The code nearest in dB to an amplitude. Needs amplitude steps. */
  public int attenuatorCode(double amplitude) {
    long code = Math.round(-Decibels.ofField(amplitude) / attenuatorStepDb);
    return Math.clamp(code, 0, lastAttenuatorCode());
  }

  /** The amplitude at an attenuator code. */
  public double amplitudeOf(int code) {
    return Decibels.toField(-code * attenuatorStepDb);
  }

  /** The nearest phase that the hardware has. */
  public double roundPhaseDeg(double phaseDeg) {
    return hasPhaseSteps() ? phaseCode(phaseDeg) * phaseStepDeg() : phaseDeg;
  }

  /** The nearest amplitude that the hardware has. */
  public double roundAmplitude(double amplitude) {
    return hasAmplitudeSteps() ? amplitudeOf(attenuatorCode(amplitude)) : amplitude;
  }
}
