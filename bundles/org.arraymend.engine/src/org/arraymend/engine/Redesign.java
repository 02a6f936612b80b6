package org.arraymend.engine;

import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;

/** Judges weights for elements that a method has moved. */
final class Redesign {
  static final String WARNING =
      "These weights are for elements at new positions: a redesign, not a repair in the field."
          + " The bound is for the old positions.";

  private Redesign() {}

  /** The same region, nulls and limits on the new array, which has no faults. */
  static Problem of(Problem old, Layout layout, Weights weights) {
    var moved = new HealthyArray(old.array().movedTo(layout), weights, old.healthy().steering());
    return new Problem(moved, List.of(), old.nulls(), old.limits(), old.region());
  }

  /**
   * Measured on its own visible region, but with its gain still relative to the healthy array's.
   */
  static State measure(Job job, Layout layout, Weights weights) {
    Problem old = job.problem();
    State state = Measurement.of(of(old, layout, weights), weights);
    double eirp =
        state.pattern().field(old.steering()).power()
            / old.healthy().pattern().field(old.steering()).power();
    double efficiency = eirp * old.healthy().weights().power() / weights.power();
    Figures own = state.figures();
    var figures =
        new Figures(
            own.maskDb(),
            own.sllDb(),
            own.widths(),
            own.directivityDbi(),
            OptionalDouble.of(Decibels.ofPower(eirp)),
            OptionalDouble.of(Decibels.ofPower(efficiency)),
            own.nullDepthsDb(),
            own.peak(),
            own.scanLossDb());
    return new State(
        layout, weights, state.pattern(), figures, state.spec(), state.band(), state.spread());
  }
}
