package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import org.arraymend.core.Weights;

/** Weights of the convex form, with the bound on the level or the gain that was sought, in dB. */
record Answer(Weights weights, OptionalDouble boundDb) {
  /** With nothing proven. */
  static Answer of(Weights weights) {
    return new Answer(weights, OptionalDouble.empty());
  }
}
