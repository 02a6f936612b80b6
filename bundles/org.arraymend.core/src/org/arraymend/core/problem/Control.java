package org.arraymend.core.problem;

/** What the hardware can change. */
public enum Control {
  /** Amplitudes and phases. */
  COMPLEX,
  /** Amplitudes alone: the healthy phases stay. */
  AMPLITUDE,
  /** Phases alone: the healthy amplitudes stay. */
  PHASE
}
