package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.arraymend.core.spi.Host;

/**
 * Solves a problem over every phase of the reference. Mostly one phase stands for all. Where some
 * elements keep their phases it does not: then each solution's proof bounds the objective all round
 * the circle, and the next phase is the one at which the proofs so far are weakest.
 */
final class PhaseSearch {
  private static final int FIRST_ARCS = 8;
  private static final double SAME_PHASE_DEG = 1e-6;
  private static final int MOST_PHASES = 48;

  private static final double FIRST_STEP_DEG = 3;
  private static final int MOST_STEPS = 6;

  private final MinimaxProgram program;
  private final Incumbent incumbent;
  private final Supplier<Exchange> exchanges;
  private final Host host;
  private final List<Certificate> proofs = new ArrayList<>();
  private int tried;

  /** It improves the incumbent by a new exchange at each phase, from the program's own on. */
  PhaseSearch(
      MinimaxProgram program, Incumbent incumbent, Supplier<Exchange> exchanges, Host host) {
    this.program = program;
    this.incumbent = incumbent;
    this.exchanges = exchanges;
    this.host = host;
  }

  /** Finds the best phase, and a bound for all. It goes on from what {@link #descend} has found. */
  void prove() {
    if (tried == 0) {
      solveHere();
    }
    if (program.phaseIsSettled()) {
      return;
    }
    if (isOnOneAxis()) {
      double bound = proofs.isEmpty() ? 0 : proofs.getFirst().bound();
      program.turnTo(program.phaseDeg() + 180);
      incumbent.prove(Math.min(bound, solveHere().map(Certificate::bound).orElse(0.0)));
      incumbent.report(host);
      return;
    }
    while (true) {
      double triedDeg = program.phaseDeg();
      Arc weakest = weakest(proofs, triedDeg, incumbent);
      incumbent.prove(weakest.bound());
      incumbent.report(host);
      if (isCloseEnough(weakest, incumbent)
          || weakest.isAt(triedDeg)
          || tried >= MOST_PHASES
          || host.shouldStop()) {
        return;
      }
      program.turnTo(weakest.middleDeg());
      solveHere();
    }
  }

  /**
   * Follows a loss's slope over the phase, for as long as a step promises more than the tolerance.
   */
  void descend() {
    double slope = solveHere().map(Certificate::slope).orElse(0.0);
    double bestDeg = program.phaseDeg();
    double stepDeg = program.phaseIsSettled() || isOnOneAxis() ? 0 : FIRST_STEP_DEG;
    for (int step = 0; step < MOST_STEPS && !host.shouldStop(); step++) {
      double before = incumbent.value();
      if (Math.abs(slope) * Math.toRadians(stepDeg) <= incumbent.tolerance() * before) {
        return;
      }
      program.turnTo(bestDeg - Math.copySign(stepDeg, slope));
      double there = solveHere().map(Certificate::slope).orElse(0.0);
      if (incumbent.value() < before) {
        bestDeg = program.phaseDeg();
        stepDeg *= there * slope > 0 ? 2 : 0.4;
        slope = there;
      } else {
        stepDeg /= 3;
      }
    }
  }

  private Optional<Certificate> solveHere() {
    tried++;
    Optional<Certificate> proof = exchanges.get().run();
    proof.ifPresent(proofs::add);
    return proof;
  }

  /** Whether the reference can only have the present phase or its opposite. */
  private boolean isOnOneAxis() {
    return program.equalityRows().length == 1;
  }

  /** Halves the arc with the lowest bound until the bound at its middle is no better. */
  private static Arc weakest(List<Certificate> proofs, double triedDeg, Incumbent incumbent) {
    var arcs =
        new PriorityQueue<>(
            Comparator.comparingDouble(Arc::bound).thenComparingDouble(arc -> -arc.halfDeg()));
    for (int k = 0; k < FIRST_ARCS; k++) {
      arcs.add(Arc.of(proofs, triedDeg + 360 * (k + 0.5) / FIRST_ARCS, 180.0 / FIRST_ARCS));
    }
    while (true) {
      Arc arc = arcs.remove();
      double atMiddle = Arc.of(proofs, arc.middleDeg(), 0).bound();
      if (atMiddle <= arc.bound() * (1 + Math.min(0.01, incumbent.tolerance() / 4))
          || isCloseEnough(arc, incumbent)
          || arc.halfDeg() < SAME_PHASE_DEG) {
        return arc;
      }
      arcs.add(Arc.of(proofs, arc.middleDeg() - arc.halfDeg() / 2, arc.halfDeg() / 2));
      arcs.add(Arc.of(proofs, arc.middleDeg() + arc.halfDeg() / 2, arc.halfDeg() / 2));
    }
  }

  /** Each phase is solved to the tolerance, so the whole circle is allowed half as much again. */
  private static boolean isCloseEnough(Arc weakest, Incumbent incumbent) {
    return incumbent.isSettledBy(weakest.bound() * (1 + Math.min(0.01, incumbent.tolerance() / 2)));
  }

  /** A range of phases, and a value that none of them gets under. */
  private record Arc(double middleDeg, double halfDeg, double bound) {
    static Arc of(List<Certificate> proofs, double middleDeg, double halfDeg) {
      double bound = 0;
      for (Certificate proof : proofs) {
        bound = Math.max(bound, proof.boundOver(middleDeg, halfDeg));
      }
      return new Arc(middleDeg, halfDeg, bound);
    }

    boolean isAt(double phaseDeg) {
      return Math.abs(Math.IEEEremainder(middleDeg - phaseDeg, 360)) < 2 * SAME_PHASE_DEG;
    }
  }
}
