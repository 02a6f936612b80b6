package org.arraymend.optimizers.convex;

import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;

/**
 * A direction at one frequency.
 *
 * @param view the problem at that frequency
 * @param direction a unit vector
 * @param wave the vector, of any length, toward which the array factor at the design frequency is
 *     the view's toward the direction. A change of frequency stretches it, and a delay shifts it
 */
record Probe(Problem view, Vector3 direction, Vector3 wave) {
  /** At the design frequency. */
  static Probe of(Problem view, Vector3 direction) {
    return new Probe(view, direction, direction);
  }
}
