package org.arraymend.diagnosis;

import org.arraymend.core.Complex;

/**
 * An element that an explanation takes as faulty.
 *
 * @param index from 0
 * @param isDead false where its field is fitted
 * @param gain its field over its healthy field
 */
record Suspect(int index, boolean isDead, Complex gain) {
  static Suspect dead(int index) {
    return new Suspect(index, true, Complex.ZERO);
  }

  static Suspect alive(int index, Complex gain) {
    return new Suspect(index, false, gain);
  }

  /** What the fault adds to the field, in units of the element's healthy share. */
  Complex change() {
    return gain.minus(Complex.ONE);
  }

  boolean isWithinTolerance() {
    return change().abs() < Evidence.TOLERANCE;
  }
}
