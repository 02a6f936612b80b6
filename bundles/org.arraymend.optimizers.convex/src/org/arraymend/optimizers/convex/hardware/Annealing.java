package org.arraymend.optimizers.convex.hardware;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.spi.Host;
import org.arraymend.optimizers.convex.hardware.GridCost.Outcome;

/**
 * Simulated annealing on the hardware's grid. A move steps one channel by one code. Moves are
 * judged on a norm of the samples, and the best state is kept by their maximum.
 *
 * <p>Under a gain aim the loss of gain is added with a weight that rises while the level is reached
 * and falls while it is not, so the run stays near the boundary, where the best states lie.
 */
final class Annealing {
  /** Sample updates for one run. */
  private static final double EFFORT = 6e7;

  private static final int LEAST_MOVES_PER_CHANNEL = 30;
  private static final int MOST_MOVES_PER_CHANNEL = 6000;
  private static final int ROUNDINGS = 16;
  private static final int MOVES_BETWEEN_POLLS = 128;

  /** Temperatures, as shares of what a typical move costs. */
  private static final double HOT = 0.35;

  private static final double COOL = 0.08;
  private static final double COLD = 0.02;

  /** Constraints cost this share of their price at first, so that a hot run can still move. */
  private static final double FIRST_PRICE = 0.03;

  /** The weight of a dB of gain against a dB of level: its start, its bounds and its step. */
  private static final double FIRST_GAIN_WEIGHT = 0.5;

  private static final double LEAST_GAIN_WEIGHT = 0.02;
  private static final double MOST_GAIN_WEIGHT = 100;
  private static final double GAIN_WEIGHT_STEP = 1.1;

  private final Samples samples;
  private final Controls controls;
  private final Merit merit;
  private final GridCost state;
  private final RandomGenerator random;
  private final int[] movable;

  /**
   * The host scales settings to a largest amplitude of 1, which would move linear codes off their
   * grid. So one channel always stays at full scale.
   */
  private final boolean keepsFullScale;

  private double priceShare;
  private double gainWeight = FIRST_GAIN_WEIGHT;

  Annealing(Samples samples, Merit merit, RandomGenerator random) {
    this.samples = samples;
    this.merit = merit;
    this.random = random;
    controls = samples.controls();
    state = new GridCost(samples, merit);
    movable = controls.where(drive -> drive.isAdjustable() && !drive.isOff());
    keepsFullScale =
        controls.amplitudeGrid().filter(AmplitudeGrid::isLinear).isPresent()
            && controls.where(drive -> !drive.amplitudeIsFree() && !drive.isOff()).length == 0;
  }

  /** A whole run, from the best of several ways to round the ideal settings. */
  Weights anneal(Weights ideal, Host host) {
    Weights start = controls.rounded(ideal);
    double least = cost(state.load(start));
    for (int k = 0; k < ROUNDINGS && controls.phaseStepDeg() > 0 && !host.shouldStop(); k++) {
      // A common phase changes no level, but it changes every rounding error.
      Complex turn = Complex.polar(1, random.nextDouble(-0.5, 0.5) * controls.phaseStepDeg());
      Weights rounded = controls.rounded(Weights.of(ideal.size(), c -> ideal.get(c).times(turn)));
      double cost = cost(state.load(rounded));
      if (cost < least) {
        least = cost;
        start = rounded;
      }
    }
    return run(start, moves(), HOT, host);
  }

  /** A short, cool run from settings on the grid. */
  Weights settle(Weights start, Host host) {
    return run(start, moves() / 6, COOL, host);
  }

  private int moves() {
    return (int)
        Math.clamp(
            EFFORT / samples.count(),
            (double) LEAST_MOVES_PER_CHANNEL * movable.length,
            (double) MOST_MOVES_PER_CHANNEL * movable.length);
  }

  private Weights run(Weights start, int moves, double heat, Host host) {
    priceShare = 0;
    Outcome now = state.load(start);
    double bestMerit = merit(now);
    Complex[] best = state.settings();
    double typical = typicalChange(now);
    double temperature = 0;
    for (int move = 0; move < moves; move++) {
      if (move % MOVES_BETWEEN_POLLS == 0) {
        if (host.shouldStop()) {
          break;
        }
        double done = (double) move / moves;
        priceShare = heat == HOT ? Math.pow(FIRST_PRICE, 1 - done) : 1;
        temperature = typical * heat * Math.pow(COLD / heat, done);
        adaptGainWeight(now);
      }
      int channel = movable[random.nextInt(movable.length)];
      Complex next = neighbour(channel);
      Outcome trial = state.trial(channel, next);
      if (cost(trial) <= cost(now) + temperature * random.nextExponential()) {
        state.accept(channel, next);
        now = trial;
        if (merit(now) < bestMerit) {
          bestMerit = merit(now);
          best = state.settings();
        }
      }
    }
    Complex[] found = best;
    return controls.rounded(Weights.of(found.length, c -> found[c]));
  }

  private void adaptGainWeight(Outcome now) {
    if (merit.aim().isPresent()) {
      boolean reached = now.levelDb() <= merit.aim().get().levelDb();
      double next = reached ? gainWeight * GAIN_WEIGHT_STEP : gainWeight / GAIN_WEIGHT_STEP;
      gainWeight = Math.clamp(next, LEAST_GAIN_WEIGHT, MOST_GAIN_WEIGHT);
    }
  }

  private double cost(Outcome outcome) {
    return outcome.normDb() + gainWeight * outcome.lossDb() + priceShare * outcome.price();
  }

  private double merit(Outcome outcome) {
    return merit.of(outcome.levelDb(), outcome.lossDb(), outcome.price());
  }

  private double typicalChange(Outcome now) {
    double[] changes = new double[64];
    for (int k = 0; k < changes.length; k++) {
      int channel = movable[random.nextInt(movable.length)];
      changes[k] = Math.abs(cost(state.trial(channel, neighbour(channel))) - cost(now));
    }
    Arrays.sort(changes);
    return changes[changes.length / 2] < 1 ? changes[changes.length / 2] : 1;
  }

  /** One code away; where the hardware has no grid, a small random step. */
  private Complex neighbour(int channel) {
    Drive drive = controls.drive(channel);
    Complex setting = state.setting(channel);
    double amplitude = setting.abs();
    double phaseDeg = drive.phaseIsFree() ? setting.phaseDeg() : drive.phaseDeg();
    double stepDeg = controls.phaseStepDeg();
    int sign = random.nextBoolean() ? 1 : -1;
    Optional<AmplitudeGrid> grid = controls.amplitudeGrid();
    if (amplitude == 0 && drive.phaseIsFree()) {
      // A channel at zero has no phase, so it comes back at any.
      phaseDeg = random.nextDouble(360);
      phaseDeg = stepDeg > 0 ? stepDeg * Math.rint(phaseDeg / stepDeg) : phaseDeg;
    }
    if (amplitude > 0
        && drive.phaseIsFree()
        && (!drive.amplitudeIsFree() || random.nextBoolean())) {
      phaseDeg += stepDeg > 0 ? sign * stepDeg : 3 * random.nextGaussian();
    } else if (grid.isEmpty()) {
      amplitude = Math.clamp(amplitude + 0.04 * random.nextGaussian(), 1e-9, 1);
    } else if (!isLastAtFullScale(channel)) {
      int code = grid.get().codeOf(amplitude);
      boolean fits = code + sign >= 0 && code + sign <= grid.get().lastCode();
      amplitude = grid.get().amplitudeOf(fits ? code + sign : code - sign);
    }
    return Complex.polar(amplitude, phaseDeg);
  }

  private boolean isLastAtFullScale(int channel) {
    return keepsFullScale
        && isAtFullScale(channel)
        && Arrays.stream(movable).noneMatch(c -> c != channel && isAtFullScale(c));
  }

  private boolean isAtFullScale(int channel) {
    return state.setting(channel).power() > 1 - 1e-9;
  }
}
