package org.arraymend.optimizers.convex.hardware;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.spi.Host;

/**
 * Simulated annealing on the hardware's grid. A move steps one element by one code, and updates the
 * sampled field by that element's column alone. Moves are judged on a 16-norm of the mask's powers,
 * which sees more than the one highest lobe; the best state is kept by the maximum itself.
 */
final class Annealing {
  /** Sample updates for one run. */
  private static final double EFFORT = 6e7;

  private static final int LEAST_MOVES_PER_ELEMENT = 30;
  private static final int MOST_MOVES_PER_ELEMENT = 6000;
  private static final int ROUNDINGS = 16;
  private static final int MOVES_BETWEEN_POLLS = 256;

  /** Temperatures, as shares of what a typical move costs. */
  private static final double HOT = 0.35;

  private static final double COOL = 0.08;
  private static final double COLD = 0.02;

  /** Constraints cost this share of their price at first, so that a hot run can still move. */
  private static final double FIRST_PRICE = 0.03;

  /** In dB under the field that rounding scatters: how deep a null is sought, and past hope. */
  private static final double NULL_REACH_DB = 18;

  private static final double NULL_HOPELESS_DB = 35;

  private final Samples samples;
  private final Problem problem;
  private final Quantization grid;
  private final RandomGenerator random;
  private final int[] movable;
  private final double[] columnRe;
  private final double[] columnIm;
  private final double[] power;
  private final double[] re;
  private final double[] im;
  private final Complex[] weights;
  private double weightPower;
  private double merit;
  private double priceShare;
  private double scatterDb;

  Annealing(Samples samples, RandomGenerator random) {
    this.samples = samples;
    this.random = random;
    problem = samples.problem();
    grid = problem.limits().quantization();
    movable =
        IntStream.range(0, problem.size()).filter(n -> problem.drive(n).isAdjustable()).toArray();
    columnRe = new double[samples.count()];
    columnIm = new double[samples.count()];
    power = new double[samples.count()];
    re = new double[samples.count()];
    im = new double[samples.count()];
    weights = new Complex[problem.size()];
  }

  /** Whether any phase or amplitude that may change lies on a grid. */
  static boolean hasGrid(Problem problem) {
    Quantization grid = problem.limits().quantization();
    return IntStream.range(0, problem.size())
        .mapToObj(problem::drive)
        .anyMatch(
            drive ->
                (drive.phaseIsFree() && grid.hasPhaseSteps())
                    || (drive.amplitudeIsFree() && grid.hasAmplitudeSteps()));
  }

  /** A whole run, from the best of several ways to round the ideal weights. */
  Weights anneal(Weights ideal, Host host) {
    Weights start = problem.realizable(ideal);
    double least = load(start);
    for (int k = 0; k < ROUNDINGS && grid.hasPhaseSteps(); k++) {
      // A common phase changes no level, but it changes every rounding error.
      Complex turn = Complex.polar(1, random.nextDouble(-0.5, 0.5) * grid.phaseStepDeg());
      Weights rounded = problem.realizable(Weights.of(ideal.size(), n -> ideal.get(n).times(turn)));
      double cost = load(rounded);
      if (cost < least) {
        least = cost;
        start = rounded;
      }
    }
    return run(start, moves(), HOT, host);
  }

  /** A short, cool run from weights on the grid. */
  Weights settle(Weights start, Host host) {
    return run(start, moves() / 6, COOL, host);
  }

  private int moves() {
    return (int)
        Math.clamp(
            EFFORT / samples.count(),
            (double) LEAST_MOVES_PER_ELEMENT * movable.length,
            (double) MOST_MOVES_PER_ELEMENT * movable.length);
  }

  private Weights run(Weights start, int moves, double heat, Host host) {
    priceShare = 0;
    double cost = load(start);
    double bestMerit = merit;
    Complex[] best = weights.clone();
    double typical = typicalChange(cost);
    for (int move = 0; move < moves; move++) {
      if (move % MOVES_BETWEEN_POLLS == 0) {
        if (host.shouldStop()) {
          break;
        }
        priceShare = heat == HOT ? Math.pow(FIRST_PRICE, 1 - (double) move / moves) : 1;
        cost = costWith(0, weights[0]);
      }
      int n = movable[random.nextInt(movable.length)];
      Complex next = neighbour(n);
      double temperature = typical * heat * Math.pow(COLD / heat, (double) move / moves);
      double trial = costWith(n, next);
      if (trial <= cost + temperature * random.nextExponential()) {
        accept(n, next);
        cost = trial;
        if (merit < bestMerit) {
          bestMerit = merit;
          best = weights.clone();
        }
      }
    }
    Complex[] found = best;
    return problem.realizable(Weights.of(found.length, n -> found[n]));
  }

  private double typicalChange(double cost) {
    double[] changes = new double[64];
    for (int k = 0; k < changes.length; k++) {
      int n = movable[random.nextInt(movable.length)];
      changes[k] = Math.abs(costWith(n, neighbour(n)) - cost);
    }
    Arrays.sort(changes);
    return Math.min(1, changes[changes.length / 2]);
  }

  /** One code away; where the hardware has no grid, a small random step. */
  private Complex neighbour(int n) {
    Drive drive = problem.drive(n);
    double amplitude = weights[n].abs();
    double phaseDeg = drive.phaseIsFree() ? weights[n].phaseDeg() : drive.phaseDeg();
    int sign = random.nextBoolean() ? 1 : -1;
    if (drive.phaseIsFree() && (!drive.amplitudeIsFree() || random.nextBoolean())) {
      phaseDeg += grid.hasPhaseSteps() ? sign * grid.phaseStepDeg() : 3 * random.nextGaussian();
    } else if (grid.hasAmplitudeSteps()) {
      int code = grid.attenuatorCode(amplitude);
      boolean fits = code + sign >= 0 && code + sign <= grid.lastAttenuatorCode();
      amplitude = grid.amplitudeOf(fits ? code + sign : code - sign);
    } else {
      amplitude = Math.clamp(amplitude + 0.04 * random.nextGaussian(), 1e-9, 1);
    }
    return Complex.polar(amplitude, phaseDeg);
  }

  private double load(Weights start) {
    Arrays.setAll(weights, start::get);
    weightPower = start.power();
    samples.responses().times(start.re(), start.im(), re, im);
    double phaseStep = grid.hasPhaseSteps() ? Math.toRadians(grid.phaseStepDeg()) : 0;
    double amplitudeStep = Decibels.toField(grid.attenuatorStepDb()) - 1;
    double variance = (phaseStep * phaseStep + amplitudeStep * amplitudeStep) / 12;
    double amplitudeSum = Arrays.stream(weights).mapToDouble(Complex::abs).sum();
    scatterDb = Decibels.ofPower(variance * weightPower / (amplitudeSum * amplitudeSum));
    return costWith(0, weights[0]);
  }

  /** A null far under what the grid can hold would be met by luck alone, at the mask's expense. */
  private double aimDb(int group) {
    double asked = samples.limitDb(group);
    return asked < scatterDb - NULL_HOPELESS_DB ? scatterDb - NULL_REACH_DB : asked;
  }

  /** The cost if element n took this weight. Leaves that state's merit in {@code merit}. */
  private double costWith(int n, Complex weight) {
    samples.responses().column(n, columnRe, columnIm);
    double byRe = weight.re() - weights[n].re();
    double byIm = weight.im() - weights[n].im();
    for (int k = 0; k < power.length; k++) {
      double fieldRe = re[k] + byRe * columnRe[k] - byIm * columnIm[k];
      double fieldIm = im[k] + byRe * columnIm[k] + byIm * columnRe[k];
      power[k] = fieldRe * fieldRe + fieldIm * fieldIm;
    }
    double steered = power[0];
    double least = samples.leastSteered(weightPower + weight.power() - weights[n].power());
    double price = least > steered ? Merit.ofLimit(Decibels.ofPower(least / steered)) : 0;
    for (int g = Samples.MAIN_LOBE; g < samples.groupCount(); g++) {
      double excess = Decibels.ofPower(top(g) / steered) - aimDb(g);
      price += g == Samples.MAIN_LOBE ? Merit.ofLimit(excess) : Merit.ofNull(excess);
    }
    double top = top(Samples.MASK);
    double level = Decibels.ofPower(top / steered);
    merit = level + price;
    double others = top == 0 ? 0 : Decibels.ofPower(sumOfSixteenthPowers(1 / top)) / 16;
    return level + others + priceShare * price;
  }

  /** Follows {@link #costWith} for the same element, whose column is still at hand. */
  private void accept(int n, Complex weight) {
    Complex by = weight.minus(weights[n]);
    for (int k = 0; k < power.length; k++) {
      re[k] += by.re() * columnRe[k] - by.im() * columnIm[k];
      im[k] += by.re() * columnIm[k] + by.im() * columnRe[k];
    }
    weightPower += weight.power() - weights[n].power();
    weights[n] = weight;
  }

  private double top(int group) {
    double top = 0;
    for (int k = samples.start(group); k < samples.end(group); k++) {
      if (power[k] > top) {
        top = power[k];
      }
    }
    return top;
  }

  private double sumOfSixteenthPowers(double scale) {
    double sum = 0;
    for (int k = samples.start(Samples.MASK); k < samples.end(Samples.MASK); k++) {
      double share = power[k] * scale;
      share *= share;
      share *= share;
      share *= share;
      sum += share * share;
    }
    return sum;
  }
}
