package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import org.arraymend.core.Complex;

/**
 * What is wrong with one element. Amplitudes are on the weights' scale, where 1 is full drive.
 *
 * @param index the element, from 0
 * @param kind how it has failed
 * @param amplitude the stuck amplitude, or the factor on the field for a reduced gain; else 0
 * @param phaseDeg the stuck phase; else 0
 */
public record Fault(int index, Kind kind, double amplitude, double phaseDeg) {
  /** The ways in which an element fails. */
  public enum Kind {
    /** It radiates nothing. */
    DEAD,
    /** It radiates one amplitude and phase, whatever it is told. */
    STUCK,
    /** Its phase shifter is stuck, and its attenuator works. */
    STUCK_PHASE,
    /** Its attenuator is stuck, and its phase shifter works. */
    STUCK_AMPLITUDE,
    /** It obeys, but radiates a fraction of the field. */
    REDUCED_GAIN
  }

  /** Refuses amplitudes outside 0 to 1. One of 0 makes the element dead. */
  public Fault {
    require(
        amplitude >= 0 && amplitude <= 1,
        "The amplitude of element %d's fault must be from 0 to 1, not %s.",
        index + 1,
        amplitude);
    require(Double.isFinite(phaseDeg), "The phase of element %d's fault is not finite.", index + 1);
    if (amplitude == 0 && kind != Kind.STUCK_PHASE) {
      kind = Kind.DEAD;
    }
  }

  public static Fault dead(int index) {
    return new Fault(index, Kind.DEAD, 0, 0);
  }

  public static Fault stuck(int index, double amplitude, double phaseDeg) {
    return new Fault(index, Kind.STUCK, amplitude, phaseDeg);
  }

  public static Fault stuckPhase(int index, double phaseDeg) {
    return new Fault(index, Kind.STUCK_PHASE, 0, phaseDeg);
  }

  public static Fault stuckAmplitude(int index, double amplitude) {
    return new Fault(index, Kind.STUCK_AMPLITUDE, amplitude, 0);
  }

  public static Fault reducedGain(int index, double fieldFactor) {
    return new Fault(index, Kind.REDUCED_GAIN, fieldFactor, 0);
  }

  /** The weight that the element takes when it is told another. A reduced gain acts after this. */
  Complex actOn(Complex told) {
    return switch (kind) {
      case DEAD -> Complex.ZERO;
      case STUCK -> Complex.polar(amplitude, phaseDeg);
      case STUCK_PHASE -> Complex.polar(told.abs(), phaseDeg);
      case STUCK_AMPLITUDE -> Complex.polar(amplitude, told.phaseDeg());
      case REDUCED_GAIN -> told;
    };
  }

  boolean holdsAmplitude() {
    return kind == Kind.DEAD || kind == Kind.STUCK || kind == Kind.STUCK_AMPLITUDE;
  }

  boolean holdsPhase() {
    return kind == Kind.DEAD || kind == Kind.STUCK || kind == Kind.STUCK_PHASE;
  }
}
