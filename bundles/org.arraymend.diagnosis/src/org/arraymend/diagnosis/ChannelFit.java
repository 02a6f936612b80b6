package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.numerics.Cholesky;

/**
 * A complex gain for every channel, by ridge regression about the healthy array. The channels'
 * scatter and the noise are both unknown, and their ratio, the ridge, maximises the marginal
 * likelihood. Excitations that do not reach the probe then show as uncertainty, not as huge gains.
 */
final class ChannelFit {
  static final int MOST_CHANNELS = 1024;

  /** The largest uncertainty of a usable gain: 0.6 dB and 4°. */
  static final double USABLE = 0.1;

  /** The least scatter assumed (0.3 dB and 2°), so that no estimate is sure by the prior alone. */
  private static final double LEAST_SCATTER = 0.05;

  /** The ridges tried are the mean share's power times 10, 10/√10 and so on, down to 10⁻¹⁰. */
  private static final int RIDGES = 23;

  private final Evidence evidence;
  private final BooleanSupplier cancelled;
  private final int[] live;
  private final double[][] gram;

  /**
   * Gains over the typical one, and the power that they leave over the measured power.
   *
   * @param channels those that are excited and not dead
   * @param centre the gain about which they scatter: near 1 unless their phases are arbitrary
   * @param scatter the root mean square of their departures from it
   */
  record Estimate(List<ChannelGain> channels, double residualDb, Complex centre, double scatter) {
    /** The gains as a calibration, if all of them are known well enough. */
    Calibration without(Set<Integer> faulty) {
      return worstUncertainty() <= USABLE
          ? Calibration.of(channels.stream().filter(c -> !faulty.contains(c.index())).toList())
          : Calibration.unknown(
              "some would be uncertain by more than 0.6 dB and 4°; scan closer or wider, or with less noise");
    }

    double worstUncertainty() {
      return channels.stream().mapToDouble(ChannelGain::uncertainty).max().orElseThrow();
    }
  }

  /** One ridge's solution: the fields of the channels, the noise's power, and the cost in nats. */
  private record Trial(
      double ridge,
      Cholesky factor,
      double[] fields,
      Complex gain,
      double misfit,
      double noise,
      double cost) {}

  ChannelFit(Evidence evidence, BooleanSupplier cancelled) {
    this.evidence = evidence;
    this.cancelled = cancelled;
    live = excited(evidence);
    gram = new double[live.length][2 * live.length];
    for (int i = 0; i < live.length; i++) {
      Shares.stopIf(cancelled);
      for (int k = i; k < live.length; k++) {
        Complex product = Samples.dot(evidence.share(live[i]), evidence.share(live[k]));
        gram[i][2 * k] = product.re();
        gram[i][2 * k + 1] = product.im();
      }
    }
  }

  /** Why these samples cannot give every channel's gain, as a clause. */
  static Optional<String> obstacle(Evidence evidence) {
    int count = excited(evidence).length;
    // The samples beyond one for each channel measure the noise.
    int needed = count + count / 4 + 8;
    if (!evidence.hasPhase()) {
      return Optional.of("the phase was not measured");
    } else if (count > MOST_CHANNELS) {
      return Optional.of(count + " channels are past the limit of " + MOST_CHANNELS);
    }
    return evidence.samples() < needed
        ? Optional.of("that takes at least " + needed + " samples")
        : Optional.empty();
  }

  /** The channels without a fault, if all of them are known well enough. */
  Calibration calibration(List<Suspect> faults) {
    Set<Integer> faulty = faults.stream().map(Suspect::index).collect(Collectors.toSet());
    if (Arrays.stream(live).allMatch(faulty::contains)) {
      return Calibration.unknown("no channel works");
    }
    return around(faults).without(faulty);
  }

  /**
   * The elements that are not clearly past the tolerance once every channel may scatter; none if
   * the gains are too uncertain. A search for a few faults takes such scatter for noise, and
   * overrates its peaks.
   */
  BitSet withinTolerance(List<Suspect> faults) {
    var sound = new BitSet();
    Estimate estimate = around(faults.stream().filter(Suspect::isDead).toList());
    if (estimate.worstUncertainty() <= USABLE) {
      estimate.channels().stream()
          .filter(
              channel ->
                  channel.gain().minus(Complex.ONE).abs()
                      < Evidence.TOLERANCE + channel.uncertainty())
          .forEach(channel -> sound.set(channel.index()));
    }
    return sound;
  }

  /** Fits the channels' departures from what these faults give. The dead ones stay dead. */
  Estimate around(List<Suspect> faults) {
    var dead = new BitSet();
    Complex[] expected = new Complex[evidence.elements()];
    Arrays.fill(expected, Complex.ONE);
    for (Suspect fault : faults) {
      dead.set(fault.index(), fault.isDead());
      expected[fault.index()] = fault.gain();
    }
    int[] free = IntStream.range(0, live.length).filter(i -> !dead.get(live[i])).toArray();
    double[] prior = new double[2 * free.length];
    for (int i = 0; i < free.length; i++) {
      prior[2 * i] = expected[live[free[i]]].re();
      prior[2 * i + 1] = expected[live[free[i]]].im();
    }
    double power = Arrays.stream(live).mapToDouble(evidence::sharePower).average().orElseThrow();
    Trial best = solve(free, prior, 10 * power);
    for (int step = 1; step < RIDGES; step++) {
      Trial next = solve(free, prior, power * Math.pow(10, 1 - step / 2.0));
      best = next.cost < best.cost ? next : best;
    }
    double widest = best.noise / typical(best.fields).times(LEAST_SCATTER).power();
    return estimate(free, widest < best.ridge ? solve(free, prior, widest) : best);
  }

  private static int[] excited(Evidence evidence) {
    return IntStream.range(0, evidence.elements())
        .filter(n -> evidence.sharePower(n) > 0)
        .toArray();
  }

  private Estimate estimate(int[] free, Trial trial) {
    Complex typical = typical(trial.fields);
    List<ChannelGain> channels = new ArrayList<>();
    for (int i = 0; i < free.length; i++) {
      Shares.stopIf(cancelled);
      double[] unit = new double[2 * free.length];
      unit[2 * i] = 1;
      double variance = trial.noise * trial.factor.solve(unit)[2 * i];
      channels.add(
          new ChannelGain(
              live[free[i]],
              Samples.ratio(Samples.get(trial.fields, i), typical),
              Math.sqrt(variance) / typical.abs()));
    }
    return new Estimate(
        channels,
        Decibels.ofPower(trial.misfit / Samples.power(evidence.measured())),
        Samples.ratio(trial.gain, typical),
        Math.sqrt(trial.noise / trial.ridge) / typical.abs());
  }

  /** The median magnitude, at the phase of the sum. It stands for the unknown overall gain. */
  private static Complex typical(double[] fields) {
    List<Complex> all =
        IntStream.range(0, fields.length / 2).mapToObj(i -> Samples.get(fields, i)).toList();
    double median = all.stream().mapToDouble(Complex::abs).sorted().toArray()[all.size() / 2];
    return Complex.polar(median, all.stream().reduce(Complex.ZERO, Complex::plus).phaseDeg());
  }

  /**
   * Minimises |y − Ax|² + ridge |x − G prior|² over the fields x and the overall gain G. Less a
   * constant, minus the log of the marginal likelihood is (M − 1) log of that minimum, plus log
   * det(I + AᴴA/ridge).
   */
  private Trial solve(int[] free, double[] prior, double ridge) {
    Shares.stopIf(cancelled);
    double[][] normal = normalMatrix(free, ridge);
    Cholesky factor = Cholesky.inPlace(normal);
    double[] measured = evidence.measured();
    double[] model = field(free, prior);
    double[] ofMeasured = factor.solve(correlations(free, measured));
    double[] ofModel = factor.solve(correlations(free, model));
    var minus = new Complex(-1, 0);
    double[] measuredLeft = Samples.plus(measured, minus, field(free, ofMeasured));
    double[] modelLeft = Samples.plus(model, minus, field(free, ofModel));
    Complex gain =
        Samples.dot(modelLeft, measuredLeft)
            .plus(Samples.dot(ofModel, ofMeasured).times(ridge))
            .times(1 / (Samples.power(modelLeft) + ridge * Samples.power(ofModel)));
    double[] departures = Samples.plus(ofMeasured, gain.times(-1), ofModel);
    double misfit = Samples.power(Samples.plus(measuredLeft, gain.times(-1), modelLeft));
    double least =
        Math.max(misfit + ridge * Samples.power(departures), 1e-12 * Samples.power(measured));
    double cost = evidence.freedom() * Math.log(least);
    for (int i = 0; i < normal.length; i++) {
      cost += Math.log(normal[i][i] / Math.sqrt(ridge));
    }
    double[] fields = Samples.plus(departures, gain, prior);
    return new Trial(ridge, factor, fields, gain, misfit, least / evidence.freedom(), cost);
  }

  /** The upper triangle of AᴴA + ridge I, acting on vectors held as re, im, re, im. */
  private double[][] normalMatrix(int[] free, double ridge) {
    double[][] normal = new double[2 * free.length][2 * free.length];
    for (int i = 0; i < free.length; i++) {
      for (int k = i; k < free.length; k++) {
        Complex entry = Samples.get(gram[free[i]], free[k]);
        normal[2 * i][2 * k] = entry.re() + (i == k ? ridge : 0);
        normal[2 * i + 1][2 * k + 1] = normal[2 * i][2 * k];
        normal[2 * i][2 * k + 1] = -entry.im();
        normal[2 * i + 1][2 * k] = entry.im();
      }
    }
    return normal;
  }

  /** Aᴴ samples. */
  private double[] correlations(int[] free, double[] samples) {
    double[] products = new double[2 * free.length];
    for (int i = 0; i < free.length; i++) {
      Complex product = Samples.dot(evidence.share(live[free[i]]), samples);
      products[2 * i] = product.re();
      products[2 * i + 1] = product.im();
    }
    return products;
  }

  /** A gains. */
  private double[] field(int[] free, double[] gains) {
    double[] sum = new double[2 * evidence.samples()];
    for (int i = 0; i < free.length; i++) {
      sum = Samples.plus(sum, Samples.get(gains, i), evidence.share(live[free[i]]));
    }
    return sum;
  }
}
