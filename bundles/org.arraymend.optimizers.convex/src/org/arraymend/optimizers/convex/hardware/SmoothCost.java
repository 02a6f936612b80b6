package org.arraymend.optimizers.convex.hardware;

import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.spi.Host;
import org.arraymend.optimizers.convex.hardware.Samples.Block;
import org.arraymend.optimizers.convex.hardware.Samples.Group;
import org.arraymend.optimizers.convex.hardware.Samples.Range;

/**
 * The level as the logarithm of a p-norm of the samples' ratios to their limits, plus squared
 * penalties for the constraints. Under a gain aim the cost is the loss of gain, and the level is
 * one more constraint. Stage by stage the norm sharpens toward the maximum and the penalties
 * stiffen. One thread at a time.
 */
final class SmoothCost {
  /** Aims this far inside each limit, in field, since a penalty always yields a little. */
  private static final double DEEP_MARGIN = 0.5;

  private static final double SHALLOW_MARGIN = 0.99;
  private static final double DEEP = Decibels.toField(-70);
  private static final double GAIN_MARGIN = 0.002;
  private static final double NEGLIGIBLE_SHARE = 1e-9;
  private static final double LOG_PER_DB = Math.log(10) / 10;

  /** The relative step of the differences of a limit on gain. */
  private static final double DIFFERENCE = 1e-4;

  /** The {@link Responses#cost} past which a stage takes fewer steps. */
  private static final double COSTLY_STEP = 4e6;

  /** Past so many channels it does too: their minima differ little, and each step costs more. */
  private static final double MANY_CHANNELS = 300;

  private static final double LEAST_SHARE_OF_STEPS = 0.7;

  private final Samples samples;
  private final Merit merit;
  private final Variables variables;
  private final List<Block> blocks;
  private final List<ReferencePower> references;
  private final double[] re;
  private final double[] im;
  private final double[] power;
  private final double[] byRe;
  private final double[] byIm;

  /** The cost's derivatives by each sample's power, each block's reference and Σ|w|². */
  private final double[] slope;

  private final double[] byReference;
  private double byWeightPower;

  private final double[] reference;
  private final double[] blockLevel;
  private int squarings;
  private double stiffness;

  /** How far the norm lay above the maximum at the last evaluation, and at the stage's start. */
  private double excess;

  private double allowedExcess;
  private double lastCost;

  /** With {@code holdsGrid}, what lies on a grid keeps the value that it starts with. */
  SmoothCost(Samples samples, Merit merit, boolean holdsGrid) {
    this.samples = samples;
    this.merit = merit;
    variables = new Variables(samples.controls(), holdsGrid);
    blocks = samples.blocks();
    references = blocks.stream().map(ReferencePower::new).toList();
    re = new double[samples.count()];
    im = new double[samples.count()];
    power = new double[samples.count()];
    slope = new double[samples.count()];
    byRe = new double[samples.controls().size()];
    byIm = new double[samples.controls().size()];
    reference = new double[blocks.size()];
    byReference = new double[blocks.size()];
    blockLevel = new double[blocks.size()];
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

  /** The cost at the end of the last descent, which compares with others of the same kind. */
  double lastCost() {
    return lastCost;
  }

  /** The cost of these settings as a function of its variables, with a norm of p = 2^stage. */
  QuasiNewton.Smooth at(double[] x, int stage) {
    squarings = stage;
    stiffness = Math.pow(10, 1 + 0.75 * stage);
    if (merit.aim().isPresent()) {
      cost(x, new double[x.length]);
      allowedExcess = excess;
    }
    return this::cost;
  }

  Variables variables() {
    return variables;
  }

  private Weights descend(Weights start, int firstStage, int lastStage, int steps, Host host) {
    double[] x = variables.encode(start);
    double share =
        Math.min(Math.sqrt(COSTLY_STEP / samples.responses().cost()), MANY_CHANNELS / byRe.length);
    int afforded = (int) (steps * Math.clamp(share, LEAST_SHARE_OF_STEPS, 1));
    for (int stage = firstStage; stage <= lastStage; stage += 2) {
      x = QuasiNewton.minimize(at(x, stage), x, afforded, host::shouldStop);
    }
    lastCost = cost(x, new double[x.length]);
    return Weights.of(variables.re, variables.im);
  }

  private double cost(double[] x, double[] gradient) {
    variables.decode(x);
    Controls controls = samples.controls();
    double weightPower = 0;
    for (int c = 0; c < byRe.length; c++) {
      double square = variables.re[c] * variables.re[c] + variables.im[c] * variables.im[c];
      weightPower += controls.powerFactor(c) * square;
    }
    samples.responses().times(variables.re, variables.im, re, im);
    for (int k = 0; k < power.length; k++) {
      power[k] = re[k] * re[k] + im[k] * im[k];
    }
    for (int b = 0; b < reference.length; b++) {
      reference[b] = references.get(b).of(re, im);
    }
    Arrays.fill(slope, 0);
    Arrays.fill(byReference, 0);
    byWeightPower = 0;
    double cost = goal(weightPower) + gainPenalty(weightPower);
    for (int b = 0; b < reference.length; b++) {
      Block block = blocks.get(b);
      for (Group group : block.groups()) {
        cost += penalty(group, b);
      }
      references.get(b).differentiate(byReference[b], re, im);
      // d|F|² = 2 Re(F* a dw), so the conjugate fields go back through the transpose.
      int end = b + 1 < reference.length ? blocks.get(b + 1).first() : re.length;
      for (int k = block.sidelobes().from(); k < end; k++) {
        re[k] *= 2 * slope[k];
        im[k] *= -2 * slope[k];
      }
    }
    samples.responses().transposeTimes(re, im, byRe, byIm);
    for (int c = 0; c < byRe.length; c++) {
      double factor = 2 * byWeightPower * controls.powerFactor(c);
      byRe[c] += factor * variables.re[c];
      byIm[c] = factor * variables.im[c] - byIm[c];
    }
    variables.gradient(x, byRe, byIm, gradient);
    return cost;
  }

  /** The level's norm over all frequencies, or the loss of gain with a penalty on that norm. */
  private double goal(double weightPower) {
    double p = 1 << squarings;
    double highest = Double.NEGATIVE_INFINITY;
    double highestSample = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < blockLevel.length; b++) {
      blockLevel[b] = level(b);
      highest = Math.max(highest, blockLevel[b]);
      highestSample = Math.max(highestSample, blockLevel[b] - excess);
    }
    boolean hasLevel = highest > Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int b = 0; hasLevel && b < blockLevel.length; b++) {
      sum += Math.exp(p * (blockLevel[b] - highest));
    }
    double level = hasLevel ? highest + Math.log(sum) / p : 0;
    excess = hasLevel ? level - highestSample : 0;
    double cost = level;
    double byLevel = 1;
    if (merit.aim().isPresent()) {
      double allowed = LOG_PER_DB * merit.aim().get().levelDb() + allowedExcess;
      double over = hasLevel ? Math.max(0, level - allowed) : 0;
      cost = LOG_PER_DB * merit.lossDb(reference[0], weightPower) + p * over * over;
      byLevel = 2 * p * over;
    }
    for (int b = 0; hasLevel && b < blockLevel.length; b++) {
      Block block = blocks.get(b);
      double share = byLevel * Math.exp(p * (blockLevel[b] - level));
      boolean shaped = !block.lower().isEmpty();
      for (int k = block.sidelobes().from(); k < block.lower().to(); k++) {
        slope[k] *= shaped ? share / 2 : share;
      }
      byReference[b] = shaped ? 0 : -share / reference[b];
    }
    if (merit.aim().isPresent()) {
      byReference[0] -= 1 / reference[0];
      byWeightPower = merit.weightPowerShare() / weightPower;
    }
    return cost;
  }

  /** One frequency's level. A shaped beam's is the mean of its two norms, which has no scale. */
  private double level(int b) {
    Block block = blocks.get(b);
    excess = 0;
    double over = norm(block.sidelobes(), false);
    if (block.lower().isEmpty()) {
      return over - Math.log(reference[b]);
    }
    double both = over + norm(block.lower(), true);
    excess /= 2;
    return both / 2;
  }

  /** The logarithm of the p-norm of some ratios. Writes its slopes, and adds to the excess. */
  private double norm(Range range, boolean isLower) {
    double[] inverseSquares = samples.inverseSquares();
    int from = range.from();
    int to = range.to();
    double top = 0;
    for (int k = from; k < to; k++) {
      double ratio = power[k] * inverseSquares[k];
      slope[k] = isLower ? 1 / (ratio + Double.MIN_NORMAL) : ratio;
      top = slope[k] > top ? slope[k] : top;
    }
    if (top == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double least = top * Math.pow(NEGLIGIBLE_SHARE, 1.0 / (1 << squarings));
    double scale = 1 / top;
    double sum = 0;
    for (int k = from; k < to; k++) {
      if (slope[k] > least) {
        double share = slope[k] * scale;
        for (int s = 0; s < squarings; s++) {
          share *= share;
        }
        sum += share;
        slope[k] = share / (power[k] + Double.MIN_NORMAL);
      } else {
        slope[k] = 0;
      }
    }
    double factor = (isLower ? -1 : 1) / sum;
    for (int k = from; k < to; k++) {
      slope[k] *= factor;
    }
    double others = Math.log(sum) / (1 << squarings);
    excess += others;
    return Math.log(top) + others;
  }

  private double gainPenalty(double weightPower) {
    double excessDb = samples.gainExcessDb(reference[0], weightPower);
    double over = LOG_PER_DB * excessDb + GAIN_MARGIN;
    if (!(over > 0)) {
      return 0;
    }
    double weight = Math.min(stiffness, 1e4);
    double factor = 2 * weight * over * LOG_PER_DB / Math.log1p(DIFFERENCE);
    double more = 1 + DIFFERENCE;
    byReference[0] +=
        factor * (samples.gainExcessDb(reference[0] * more, weightPower) - excessDb) / reference[0];
    byWeightPower +=
        factor * (samples.gainExcessDb(reference[0], weightPower * more) - excessDb) / weightPower;
    return weight * over * over;
  }

  private double penalty(Group group, int b) {
    double[] limits = samples.limits();
    boolean isMainLobe = group.constraint() == Samples.MAIN_LOBE;
    double weight = isMainLobe ? Math.min(100 * stiffness, 1e6) : stiffness;
    double scale = 1 / reference[b];
    double cost = 0;
    for (int k = group.range().from(); k < group.range().to(); k++) {
      double margin = isMainLobe ? 1 : limits[k] < DEEP ? DEEP_MARGIN : SHALLOW_MARGIN;
      double limit = group.isLower() ? limits[k] / margin : limits[k] * margin;
      double ratio = power[k] * scale;
      if (group.isLower() ? ratio < limit * limit : ratio > limit * limit) {
        double field = Math.sqrt(ratio) + Double.MIN_NORMAL;
        cost += weight * (field - limit) * (field - limit);
        slope[k] = weight * (field - limit) * scale / field;
        byReference[b] -= slope[k] * ratio;
      }
    }
    return cost;
  }
}
