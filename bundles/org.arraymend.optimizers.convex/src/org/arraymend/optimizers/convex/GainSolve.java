package org.arraymend.optimizers.convex;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.core.spi.Host;
import org.arraymend.optimizers.convex.GainExchange.Anchor;
import org.arraymend.optimizers.convex.Sampler.Survey;

/**
 * Finds the most gain among the weights that reach a level. It starts from weights that do reach
 * it, the host's or those of a rough level solve, and so never ends without any.
 */
final class GainSolve {
  /**
   * The sum of both gains is solved again where their ratio is off that at which it was linearised
   * by more. Short of that, it is at most 0.2 dB under its best.
   */
  private static final double MOST_IMBALANCE = 1.35;

  private static final int MOST_TANGENTS = 4;

  private final Problem problem;
  private final Relaxation relaxation;
  private final GainAim aim;
  private final Host host;
  private final Unknowns unknowns;
  private final double level;

  /** Weights that reach the level, with their size and their peaks that come near it. */
  private record Start(Weights weights, Loss.Size size, Anchor anchor, List<Sample> peaks) {}

  GainSolve(Problem problem, Relaxation relaxation, GainAim aim, Host host) {
    this.problem = problem;
    this.relaxation = relaxation;
    this.aim = aim;
    this.host = host;
    unknowns = new Unknowns(problem, aim.gain() != Gain.EFFICIENCY);
    level = Decibels.toField(aim.levelDb());
  }

  /** Where the level is out of reach, the weights that come nearest, with no bound. */
  Answer solve(Precision ofLevel, Precision ofGain) {
    Optional<Start> given = host.neighbour().flatMap(this::startAt);
    if (given.isPresent()) {
      return from(given.get(), ofGain);
    }
    Weights lowest = relaxation.solve(ofLevel).weights();
    return startAt(lowest).map(start -> from(start, ofGain)).orElseGet(() -> Answer.of(lowest));
  }

  private Answer from(Start start, Precision precision) {
    if (aim.gain() == Gain.BOTH) {
      return Answer.of(withBothGains(start, precision));
    }
    Incumbent best = lowered(Loss.of(problem, aim.gain()), start, precision);
    // A difference beam's gains are measured on its higher lobe, and the proof is for its slope.
    boolean isProven = problem.reference().kind() == Reference.Kind.FIELD;
    OptionalDouble lossDb = isProven ? best.boundDb() : OptionalDouble.empty();
    return new Answer(best.weights(), lossDb.stream().map(db -> -db).findAny());
  }

  /** Each solve lowers a tangent to the product of the losses, taken where the last one ended. */
  private Weights withBothGains(Start first, Precision precision) {
    Loss loss = Loss.of(problem, Gain.BOTH);
    Start start = first;
    for (int tangent = 1; ; tangent++) {
      Weights weights = lowered(loss, start, precision).weights();
      Loss.Size size = unknowns.sizeOf(unknowns.nearest(weights).orElseThrow());
      Loss.Size before = start.size();
      if (size.norm() * size.fullDrive() > before.norm() * before.fullDrive()) {
        weights = start.weights();
        size = before;
      }
      double balance = loss.perNorm() * size.norm() / (loss.perDrive() * size.fullDrive());
      if (Math.max(balance, 1 / balance) <= MOST_IMBALANCE
          || tangent == MOST_TANGENTS
          || host.shouldStop()) {
        return weights;
      }
      loss = Loss.tangentAt(size);
      // The first anchor stays, since it has the most room under the level.
      start =
          startAt(weights)
              .map(next -> new Start(next.weights(), next.size(), first.anchor(), next.peaks()))
              .orElse(start);
    }
  }

  private Incumbent lowered(Loss loss, Start start, Precision precision) {
    Sampler sampler = relaxation.sampler(unknowns);
    var program = MinimaxProgram.sampledBy(sampler, unknowns, loss, level, host::shouldStop);
    program.add(start.peaks());
    Anchor anchor = start.anchor();
    if (!program.phaseIsSettled()) {
      program.turnTo(unknowns.referenceOf(anchor.x()).phaseDeg());
    }
    var incumbent = new Incumbent(start.weights(), precision, 1);
    incumbent.offer(start.weights(), loss.of(start.size()), 0);
    var quiet = new Quiet(host);
    var phases =
        new PhaseSearch(
            program,
            incumbent,
            () -> new GainExchange(program, sampler, incumbent, anchor, quiet),
            quiet);
    phases.descend();
    if (aim.gain() != Gain.BOTH) {
      phases.prove();
    }
    return incumbent;
  }

  /** Empty where the weights miss the level or a constraint. */
  private Optional<Start> startAt(Weights given) {
    return unknowns
        .nearest(given)
        .filter(x -> new DriveCones(unknowns, Loss.NONE).holds(x, Exchange.LIMIT_TOLERANCE))
        .flatMap(
            x -> {
              Weights weights = unknowns.toWeights(x);
              Survey survey =
                  relaxation.sampler(unknowns).survey(weights, Exchange.NEARLY_BINDING * level);
              return survey.level() <= level && survey.excess() <= 1
                  ? Optional.of(
                      new Start(
                          weights,
                          unknowns.sizeOf(x),
                          new Anchor(x, survey.level()),
                          survey.missed()))
                  : Optional.empty();
            });
  }
}
