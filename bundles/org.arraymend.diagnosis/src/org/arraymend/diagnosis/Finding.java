package org.arraymend.diagnosis;

import org.arraymend.core.Complex;
import org.arraymend.core.problem.Fault;

/**
 * One faulty element.
 *
 * @param fault the simplest fault that gives its field, ready for a correction
 * @param gain its field over its healthy field
 * @param certain whether every explanation that fits about as well has this element too
 */
public record Finding(Fault fault, Complex gain, boolean certain) {
  /** An element that is 20 dB down is dead. */
  static final double DEAD = 0.1;

  /**
   * A gain or a phase (in radians) that is nearer than this to the healthy one is as it was set.
   */
  private static final double AS_SET = 0.15;

  static Finding of(Suspect suspect, Complex healthyWeight, boolean certain) {
    int index = suspect.index();
    Complex gain = suspect.gain();
    Complex weight = healthyWeight.times(gain);
    Fault fault;
    if (gain.abs() < DEAD) {
      fault = Fault.dead(index);
    } else if (Math.abs(gain.im()) < AS_SET * Math.max(0.5, gain.re()) && gain.re() > 0) {
      fault =
          gain.abs() < 1
              ? Fault.reducedGain(index, rounded(gain.abs(), 1000))
              : Fault.stuckAmplitude(index, rounded(Math.min(1, weight.abs()), 1000));
    } else if (Math.abs(gain.abs() - 1) < AS_SET) {
      fault = Fault.stuckPhase(index, rounded(weight.phaseDeg(), 10));
    } else {
      fault =
          Fault.stuck(
              index, rounded(Math.min(1, weight.abs()), 1000), rounded(weight.phaseDeg(), 10));
    }
    return new Finding(fault, gain, certain);
  }

  private static double rounded(double value, double parts) {
    return Math.rint(value * parts) / parts + 0.0;
  }
}
