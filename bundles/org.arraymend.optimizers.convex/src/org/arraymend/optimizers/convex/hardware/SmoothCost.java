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
 * The logarithm of a p-norm of the mask's powers, plus squared penalties for the constraints, as a
 * function of the phases and amplitudes that can vary smoothly. Stage by stage the norm sharpens
 * toward the maximum and the penalties stiffen. One thread at a time.
 */
final class SmoothCost {
  /** Aims this far inside each limit, in field, since a penalty always yields a little. */
  private static final double POINT_MARGIN = 0.5;

  private static final double SECTOR_MARGIN = 0.99;
  private static final double LIMIT_MARGIN = 0.002;
  private static final double NEGLIGIBLE_SHARE = 1e-9;

  /** Sample-element products past which a stage takes fewer steps. */
  private static final double COSTLY_STEP = 4e6;

  private final Samples samples;
  private final Problem problem;
  private final int[] phased;
  private final int[] scaled;
  private final double[] amplitude;
  private final double[] phase;
  private final double[] re;
  private final double[] im;
  private final double[] slope;
  private int squarings;
  private double stiffness;

  /** What lies on the grid {@code held} keeps the value that it starts with. */
  SmoothCost(Samples samples, Quantization held) {
    this.samples = samples;
    problem = samples.problem();
    phased =
        IntStream.range(0, problem.size())
            .filter(n -> problem.drive(n).phaseIsFree() && !held.hasPhaseSteps())
            .toArray();
    scaled =
        IntStream.range(0, problem.size())
            .filter(n -> problem.drive(n).amplitudeIsFree() && !held.hasAmplitudeSteps())
            .toArray();
    amplitude = new double[problem.size()];
    phase = new double[problem.size()];
    re = new double[samples.count()];
    im = new double[samples.count()];
    slope = new double[samples.count()];
  }

  boolean hasVariables() {
    return phased.length + scaled.length > 0;
  }

  /** With Gaussian noise of this many radians on the phases of the elements that have no more. */
  Weights shaken(Weights centre, double spread, RandomGenerator random) {
    return Weights.of(
        centre.size(),
        n -> {
          double noise = problem.drive(n).amplitudeIsFree() ? 0 : spread * random.nextGaussian();
          return centre.get(n).times(Complex.polar(1, Math.toDegrees(noise)));
        });
  }

  /** Down blunt norms, which have few local minima. */
  Weights roughOut(Weights start, Host host) {
    return descend(start, 1, 3, 80, host);
  }

  /** Down fairly sharp norms. */
  Weights sharpen(Weights start, Host host) {
    return descend(start, 5, 7, 80, host);
  }

  /** From a sharp norm to one that is all but the maximum. */
  Weights polish(Weights start, Host host) {
    return descend(start, 7, 9, 150, host);
  }

  private Weights descend(Weights start, int firstStage, int lastStage, int steps, Host host) {
    double[] x = encode(start);
    int afforded = (int) Math.max(25, steps * Math.min(1, Math.sqrt(COSTLY_STEP / samples.work())));
    for (squarings = firstStage; squarings <= lastStage; squarings += 2) {
      stiffness = Math.pow(10, 1 + 0.75 * squarings);
      x = QuasiNewton.minimize(this::cost, x, afforded, host::shouldStop);
    }
    decode(x);
    return Weights.of(problem.size(), n -> Complex.polar(amplitude[n], Math.toDegrees(phase[n])));
  }

  /** An amplitude is the square of a sine, which keeps it between 0 and 1 without a constraint. */
  private double[] encode(Weights weights) {
    for (int n = 0; n < problem.size(); n++) {
      Drive drive = problem.drive(n);
      amplitude[n] = drive.amplitudeIsFree() ? weights.get(n).abs() : drive.amplitude();
      phase[n] = Math.toRadians(drive.phaseIsFree() ? weights.get(n).phaseDeg() : drive.phaseDeg());
    }
    double[] x = new double[phased.length + scaled.length];
    Arrays.setAll(
        x,
        i ->
            i < phased.length
                ? phase[phased[i]]
                : Math.asin(
                    Math.sqrt(Math.clamp(amplitude[scaled[i - phased.length]], 1e-4, 0.9999))));
    return x;
  }

  private void decode(double[] x) {
    for (int i = 0; i < phased.length; i++) {
      phase[phased[i]] = x[i];
    }
    for (int i = 0; i < scaled.length; i++) {
      amplitude[scaled[i]] = Math.pow(Math.sin(x[phased.length + i]), 2);
    }
  }

  private double cost(double[] x, double[] gradient) {
    decode(x);
    int size = amplitude.length;
    double[] cos = new double[size];
    double[] sin = new double[size];
    double[] wRe = new double[size];
    double[] wIm = new double[size];
    double weightPower = 0;
    for (int n = 0; n < size; n++) {
      cos[n] = Math.cos(phase[n]);
      sin[n] = Math.sin(phase[n]);
      wRe[n] = amplitude[n] * cos[n];
      wIm[n] = amplitude[n] * sin[n];
      weightPower += amplitude[n] * amplitude[n];
    }
    samples.responses().times(wRe, wIm, re, im);
    double steered = power(0);
    double loss = Math.max(0, Math.log(samples.leastSteered(weightPower) / steered) + LIMIT_MARGIN);
    double lossStiffness = Math.min(stiffness, 1e4);
    double cost = norm(steered) + penalties(steered) + lossStiffness * loss * loss;
    slope[0] -= 2 * lossStiffness * loss / steered;
    boolean efficiencyBinds = samples.leastSteered(weightPower) > samples.leastSteered(0);
    double byWeightPower = efficiencyBinds ? 2 * lossStiffness * loss / weightPower : 0;
    // d|F|² = 2 Re(F* a dw), so the conjugate fields go back through the transpose.
    for (int k = 0; k < re.length; k++) {
      re[k] *= 2 * slope[k];
      im[k] *= -2 * slope[k];
    }
    samples.responses().transposeTimes(re, im, wRe, wIm);
    for (int i = 0; i < phased.length; i++) {
      int n = phased[i];
      gradient[i] = -amplitude[n] * (wRe[n] * sin[n] + wIm[n] * cos[n]);
    }
    for (int i = 0; i < scaled.length; i++) {
      int n = scaled[i];
      double byAmplitude = wRe[n] * cos[n] - wIm[n] * sin[n] + 2 * amplitude[n] * byWeightPower;
      gradient[phased.length + i] = byAmplitude * Math.sin(2 * x[phased.length + i]);
    }
    return cost;
  }

  /** Also starts {@code slope}: the cost's derivative by each sample's power. */
  private double norm(double steered) {
    Arrays.fill(slope, 0);
    int from = samples.start(Samples.MASK);
    int to = samples.end(Samples.MASK);
    double top = 0;
    for (int k = from; k < to; k++) {
      top = Math.max(top, power(k));
    }
    if (top == 0) {
      return 0;
    }
    double sum = 0;
    for (int k = from; k < to; k++) {
      double share = power(k) / top;
      for (int s = 0; s < squarings && share > NEGLIGIBLE_SHARE; s++) {
        share *= share;
      }
      slope[k] = share > NEGLIGIBLE_SHARE ? share : 0;
      sum += slope[k];
    }
    for (int k = from; k < to; k++) {
      slope[k] = slope[k] == 0 ? 0 : slope[k] / (sum * power(k));
    }
    slope[0] = -1 / steered;
    return Math.log(top / steered) + Math.log(sum) / (1 << squarings);
  }

  private double penalties(double steered) {
    double cost = 0;
    for (int g = Samples.MAIN_LOBE; g < samples.groupCount(); g++) {
      double limit = g == Samples.MAIN_LOBE ? 1 : margin(g) * Decibels.toField(samples.limitDb(g));
      double weight = g == Samples.MAIN_LOBE ? Math.min(100 * stiffness, 1e6) : stiffness;
      for (int k = samples.start(g); k < samples.end(g); k++) {
        double ratio = power(k) / steered;
        if (ratio > limit * limit) {
          double field = Math.sqrt(ratio);
          cost += weight * (field - limit) * (field - limit);
          slope[k] = weight * (field - limit) / (field * steered);
          slope[0] -= slope[k] * ratio;
        }
      }
    }
    return cost;
  }

  private double margin(int group) {
    boolean deep = samples.limitDb(group) < -70;
    return deep ? POINT_MARGIN : SECTOR_MARGIN;
  }

  private double power(int k) {
    return re[k] * re[k] + im[k] * im[k];
  }
}
