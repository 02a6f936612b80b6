package org.arraymend.optimizers.convex.hardware;

import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.optimizers.convex.hardware.Samples.Block;
import org.arraymend.optimizers.convex.hardware.Samples.Group;
import org.arraymend.optimizers.convex.hardware.Samples.Range;

/**
 * Settings and their sampled field, for a search that changes one channel at a time. A trial
 * updates the field by that channel's column alone. One thread at a time.
 */
final class GridCost {
  /** In dB under the quantisation floor: how deep a null is sought, and where it is past hope. */
  private static final double NULL_REACH_DB = 18;

  private static final double NULL_HOPELESS_DB = 35;

  private final Samples samples;
  private final Controls controls;
  private final Merit merit;
  private final List<Block> blocks;
  private final List<ReferencePower> references;
  private final Complex[] settings;
  private final double[] ratio;
  private final double[] worst;

  /** By how many dB each constraint may be missed for free. */
  private final double[] allowedDb;

  private double[] re;
  private double[] im;
  private double[] trialRe;
  private double[] trialIm;
  private double weightPower;

  /** The 16-norm that goes with the last call to {@link #top}. */
  private double norm;

  /**
   * What a trial would give, in dB.
   *
   * @param levelDb from the highest sample
   * @param normDb the same from a 16-norm of the samples, which sees more than one lobe
   * @param lossDb see {@link Merit#lossDb}
   * @param price of the constraints that it misses
   */
  record Outcome(double levelDb, double normDb, double lossDb, double price) {}

  GridCost(Samples samples, Merit merit) {
    this.samples = samples;
    this.merit = merit;
    controls = samples.controls();
    blocks = samples.blocks();
    references = blocks.stream().map(ReferencePower::new).toList();
    settings = new Complex[controls.size()];
    re = new double[samples.count()];
    im = new double[samples.count()];
    trialRe = new double[samples.count()];
    trialIm = new double[samples.count()];
    ratio = new double[samples.count()];
    worst = new double[samples.constraintCount()];
    allowedDb = new double[worst.length];
  }

  Complex setting(int channel) {
    return settings[channel];
  }

  /** A copy of the settings. */
  Complex[] settings() {
    return settings.clone();
  }

  Outcome load(Weights start) {
    Arrays.setAll(settings, start::get);
    weightPower = 0;
    for (int c = 0; c < settings.length; c++) {
      weightPower += controls.powerFactor(c) * settings[c].power();
    }
    samples.responses().times(start.re(), start.im(), re, im);
    allowForFloor(start);
    return trial(0, settings[0]);
  }

  /** What one channel's new setting would give. */
  Outcome trial(int channel, Complex setting) {
    samples
        .responses()
        .addColumn(channel, setting.minus(settings[channel]), re, im, trialRe, trialIm);
    double[] inverseSquares = samples.inverseSquares();
    double[] fieldRe = trialRe;
    double[] fieldIm = trialIm;
    for (int k = 0; k < ratio.length; k++) {
      ratio[k] = (fieldRe[k] * fieldRe[k] + fieldIm[k] * fieldIm[k]) * inverseSquares[k];
    }
    Arrays.fill(worst, 0);
    double level = 0;
    double sum = 0;
    double design = 0;
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      double reference = references.get(b).of(fieldRe, fieldIm);
      design = b == 0 ? reference : design;
      double here = top(block.sidelobes(), false);
      double smooth = norm;
      if (block.lower().isEmpty()) {
        here /= reference;
        smooth /= reference;
      } else {
        here = Math.sqrt(here * top(block.lower(), true));
        smooth = Math.sqrt(smooth * norm);
      }
      level = Math.max(level, here);
      sum += sixteenth(smooth);
      for (Group group : block.groups()) {
        double top = highest(group.range(), group.isLower());
        double excess = group.isLower() ? top * reference : top / reference;
        worst[group.constraint()] = Math.max(worst[group.constraint()], excess);
      }
    }
    double scale = controls.feedsSubarrays() ? 1 / peakPower(channel, setting) : 1;
    double weights = scale * weightPowerWith(channel, setting);
    double price = Merit.ofLimit(samples.gainExcessDb(scale * design, weights));
    for (int c = 0; c < worst.length; c++) {
      if (worst[c] > 1) {
        double excess = Decibels.ofPower(worst[c]) - allowedDb[c];
        price += c == Samples.MAIN_LOBE ? Merit.ofLimit(excess) : Merit.ofNull(excess);
      }
    }
    return new Outcome(
        Decibels.ofPower(level),
        Decibels.ofPower(sixteenthRoot(sum)),
        merit.lossDb(scale * design, weights),
        price);
  }

  /** Keeps the last {@link #trial}, which was of this setting. */
  void accept(int channel, Complex setting) {
    weightPower = weightPowerWith(channel, setting);
    settings[channel] = setting;
    double[] old = re;
    re = trialRe;
    trialRe = old;
    old = im;
    im = trialIm;
    trialIm = old;
  }

  /**
   * Quantisation sets a sidelobe floor. A null far under it would be met by luck alone, at the
   * level's expense, so it is sought only part of the way.
   */
  private void allowForFloor(Weights start) {
    double phaseStep = Math.toRadians(controls.phaseStepDeg());
    double variance = 0;
    double amplitudeSum = 0;
    for (int c = 0; c < settings.length; c++) {
      double amplitude = start.get(c).abs();
      double step =
          controls
              .amplitudeGrid()
              .filter(grid -> amplitude > 0)
              .map(g -> g.isLinear() ? g.amplitudeOf(1) : amplitude * (1 / g.amplitudeOf(1) - 1))
              .orElse(0.0);
      variance += (Math.pow(amplitude * phaseStep, 2) + step * step) / 12;
      amplitudeSum += amplitude;
    }
    double floorDb = Decibels.ofPower(variance / (amplitudeSum * amplitudeSum));
    Arrays.fill(allowedDb, 0);
    for (Block block : blocks) {
      for (Group group : block.groups()) {
        if (!group.range().isEmpty() && !group.isLower()) {
          double askedDb = Decibels.ofField(samples.limits()[group.range().from()]);
          if (askedDb < floorDb - NULL_HOPELESS_DB) {
            allowedDb[group.constraint()] = floorDb - NULL_REACH_DB - askedDb;
          }
        }
      }
    }
    allowedDb[Samples.MAIN_LOBE] = Merit.SQUINT_DB;
  }

  private double weightPowerWith(int channel, Complex setting) {
    return weightPower
        + controls.powerFactor(channel) * (setting.power() - settings[channel].power());
  }

  /** The largest |w|² among the elements, with one channel changed. */
  private double peakPower(int channel, Complex setting) {
    double peak = 0;
    for (int c = 0; c < settings.length; c++) {
      double factor = controls.peakFactor(c);
      peak = Math.max(peak, factor * factor * (c == channel ? setting : settings[c]).power());
    }
    return peak;
  }

  /** The highest ratio in a range. Also sets {@link #norm}. */
  private double top(Range range, boolean isLower) {
    double top = highest(range, isLower);
    double scale = 1 / top;
    double sum = 0;
    for (int k = range.from(); k < range.to(); k++) {
      sum += sixteenth(ratio[k] * scale);
    }
    norm = top == 0 ? 0 : top * sixteenthRoot(sum);
    return top;
  }

  /** A lower limit's ratios are inverted first. */
  private double highest(Range range, boolean isLower) {
    for (int k = range.from(); isLower && k < range.to(); k++) {
      ratio[k] = 1 / (ratio[k] + Double.MIN_NORMAL);
    }
    double top = 0;
    for (int k = range.from(); k < range.to(); k++) {
      if (ratio[k] > top) {
        top = ratio[k];
      }
    }
    return top;
  }

  private static double sixteenth(double value) {
    double square = value * value;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  private static double sixteenthRoot(double value) {
    return Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value))));
  }
}
