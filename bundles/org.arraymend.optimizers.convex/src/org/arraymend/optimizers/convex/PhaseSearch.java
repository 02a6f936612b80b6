package org.arraymend.optimizers.convex;

import java.util.BitSet;
import java.util.List;
import org.arraymend.core.spi.Host;

/**
 * Solves a problem over every phase of the steered field. Mostly one phase stands for all. Where
 * some elements keep their phases it does not: then each solution's proof bounds the level all
 * round the circle, and the next phase is the one at which the proofs so far are weakest.
 */
final class PhaseSearch {
  private static final int ARCS = 2880;
  private static final int MOST_PHASES = 40;

  /** The exchange adds about twice as many samples as it starts with. */
  private static final int GROWTH = 3;

  private PhaseSearch() {}

  /** {@code ceiling} is the most that the main lobe may reach, relative to the steered field. */
  static Standing solve(Unknowns unknowns, double ceiling, double toleranceDb, Host host) {
    var standing = new Standing(unknowns.toWeights(unknowns.start(0)), toleranceDb);
    var sampler = new Sampler(unknowns, ceiling);
    List<Sample> samples = sampler.first();
    var program = new MinimaxProgram(unknowns, GROWTH * samples.size());
    program.add(samples);
    if (program.phaseIsSettled()) {
      new Exchange(program, sampler, standing, host).run();
      return standing;
    }
    double[] bounds = new double[ARCS];
    var tried = new BitSet();
    for (int phase = 0; phase < MOST_PHASES; phase++) {
      new Exchange(program, sampler, standing, host)
          .run()
          .ifPresent(proof -> raise(bounds, proof.levelsAround(ARCS)));
      int weakest = weakest(bounds, program.phaseDeg());
      standing.prove(bounds[weakest]);
      standing.report(host);
      boolean closeEnough = standing.isSettledBy(bounds[weakest] * (1 + 2 * standing.tolerance()));
      if (closeEnough || tried.get(weakest) || host.shouldStop()) {
        break;
      }
      tried.set(weakest);
      program.turnTo(360 * (weakest + 0.5) / ARCS);
    }
    return standing;
  }

  private static void raise(double[] bounds, double[] others) {
    for (int arc = 0; arc < ARCS; arc++) {
      bounds[arc] = Math.max(bounds[arc], others[arc]);
    }
  }

  /** Of a stretch about which nothing is known yet, the middle. */
  private static int weakest(double[] bounds, double lastDeg) {
    int origin = Math.floorMod(Math.round(lastDeg / 360 * ARCS), ARCS);
    int first = 0;
    int last = 0;
    for (int k = 1; k < ARCS; k++) {
      double here = bounds[(origin + k) % ARCS];
      double least = bounds[(origin + first) % ARCS];
      first = here < least ? k : first;
      last = here < least || (here == least && last == k - 1) ? k : last;
    }
    return (origin + (first + last) / 2) % ARCS;
  }
}
