package org.arraymend.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/**
 * Turns a point of the unit box into the channels' settings. A free amplitude is one variable. A
 * free phase is one, from −180° to 180° about the healthy phase. Where both are free the two
 * variables are the parts in phase and in quadrature with the healthy weight, in which the field is
 * linear.
 */
final class Encoding {
  /**
   * Where weights are normalised, any box about the origin holds them all. One that leans toward
   * the healthy phases starts a population with a beam, and all of it at the same overall phase. A
   * shaped beam may need phases far from those.
   */
  private static final double LEANING_REACH = 0.1;

  private final Problem problem;
  private final Channels channels;
  private final Drive[] drives;
  private final int[] live;
  private final double[] cos;
  private final double[] sin;
  private final boolean scaleIsFree;
  private final boolean quantized;
  private final double reach;
  private final int dimension;
  private final NullProjection projection;
  private final BeamPointing pointing;

  Encoding(Problem problem, List<Vector3> zeros) {
    this.problem = problem;
    channels = problem.channels();
    live = IntStream.range(0, channels.size()).filter(c -> !channels.drive(c).isOff()).toArray();
    Weights compensated = channels.settingsOf(problem.compensatedWeights());
    drives = new Drive[live.length];
    cos = new double[live.length];
    sin = new double[live.length];
    int variables = 0;
    for (int k = 0; k < live.length; k++) {
      Drive drive = channels.drive(live[k]);
      drives[k] =
          problem.calibration().isEmpty() ? drive : startingAt(drive, compensated.get(live[k]));
      Complex phase = Complex.polar(1, drives[k].phaseDeg());
      cos[k] = phase.re();
      sin[k] = phase.im();
      variables += (drives[k].amplitudeIsFree() ? 1 : 0) + (drives[k].phaseIsFree() ? 1 : 0);
    }
    dimension = variables;
    scaleIsFree = problem.scaleIsFree();
    quantized = problem.isQuantized();
    reach = scaleIsFree && !problem.features().contains(Feature.SHAPED_BEAM) ? LEANING_REACH : 1;
    projection =
        new NullProjection(
            drives, scaleIsFree ? zeros.stream().map(this::response).toList() : List.of());
    pointing = new BeamPointing(problem, projection, this::response);
  }

  /** The same freedom, about a setting that takes a calibration's errors out. */
  private static Drive startingAt(Drive drive, Complex setting) {
    return new Drive(
        drive.amplitudeIsFree(),
        drive.phaseIsFree(),
        drive.amplitudeIsFree() ? setting.abs() : drive.amplitude(),
        drive.phaseIsFree() && setting.power() > 0 ? setting.phaseDeg() : drive.phaseDeg(),
        drive.gain());
  }

  private double[][] response(Vector3 direction) {
    double[][] response = new double[2][live.length];
    responses(problem, direction, response[0], response[1]);
    return response;
  }

  int dimension() {
    return dimension;
  }

  /** The number of channels that radiate. */
  int liveCount() {
    return live.length;
  }

  /** The point of the uncorrected weights. */
  double[] uncorrected() {
    double[] point = new double[dimension];
    int next = 0;
    for (Drive drive : drives) {
      if (drive.amplitudeIsFree()) {
        point[next++] =
            drive.phaseIsFree() ? (drive.amplitude() + reach) / (1 + reach) : drive.amplitude();
      }
      if (drive.phaseIsFree()) {
        point[next++] = 0.5;
      }
    }
    return point;
  }

  /** Writes for each live channel its response at a view's frequency, at its uncorrected phase. */
  void responses(Problem view, Vector3 direction, double[] re, double[] im) {
    double[] responseRe = new double[problem.size()];
    double[] responseIm = new double[problem.size()];
    view.response(direction, responseRe, responseIm);
    for (int k = 0; k < live.length; k++) {
      Complex sum = Complex.ZERO;
      for (int n : channels.elementsOf(live[k])) {
        sum = sum.plus(channels.factor(n).times(new Complex(responseRe[n], responseIm[n])));
      }
      re[k] = sum.re() * cos[k] - sum.im() * sin[k];
      im[k] = sum.re() * sin[k] + sum.im() * cos[k];
    }
  }

  Weights weights(double[] point) {
    double[] along = new double[live.length];
    double[] across = new double[live.length];
    decode(point, along, across);
    return weights(along, across);
  }

  /** One element's weight, from the parts that {@link #decode} wrote. */
  Complex weight(int element, double[] along, double[] across) {
    int channel = channels.channelOf(Objects.checkIndex(element, problem.size()));
    Complex setting = setting(channel, along, across);
    return channels.isByElement() ? setting : setting.times(channels.factor(element));
  }

  private Complex setting(int channel, double[] along, double[] across) {
    int k = Arrays.binarySearch(live, channel);
    return k < 0
        ? Complex.ZERO
        : new Complex(
            along[k] * cos[k] - across[k] * sin[k], along[k] * sin[k] + across[k] * cos[k]);
  }

  /** Writes each live channel's parts in phase and in quadrature, and returns Σ|w|². */
  double decode(double[] point, double[] along, double[] across) {
    parts(point, along, across);
    projection.apply(along, across);
    pointing.apply(along, across);
    double largest = 0;
    double sum = 0;
    for (int k = 0; k < live.length; k++) {
      double power = along[k] * along[k] + across[k] * across[k];
      largest = power > largest ? power : largest;
      sum += power;
    }
    if (Double.isNaN(sum)) {
      throw new IllegalArgumentException("a variable of a point is NaN");
    }
    if (scaleIsFree && sum > 0) {
      double scale = 1 / Math.sqrt(largest);
      for (int k = 0; k < live.length; k++) {
        along[k] *= scale;
        across[k] *= scale;
      }
      sum /= largest;
    }
    sum = quantized && sum > 0 ? round(along, across) : sum;
    return channels.isByElement() || sum == 0 ? sum : scaleToElements(along, across);
  }

  /** Scales subarrays' settings so that their elements' largest amplitude is 1. Returns Σ|w|². */
  private double scaleToElements(double[] along, double[] across) {
    Weights weights = weights(along, across);
    double scale = 1 / weights.largestAmplitude();
    Vectors.scale(along, scale);
    Vectors.scale(across, scale);
    return weights.power() * scale * scale;
  }

  private Weights weights(double[] along, double[] across) {
    return Weights.of(problem.size(), n -> weight(n, along, across));
  }

  /** Moves the parts onto the hardware's grid, and returns Σ|w|². */
  private double round(double[] along, double[] across) {
    Weights rounded =
        channels.realizable(Weights.of(channels.size(), c -> setting(c, along, across)));
    for (int k = 0; k < live.length; k++) {
      Complex weight = rounded.get(live[k]);
      along[k] = weight.re() * cos[k] + weight.im() * sin[k];
      across[k] = drives[k].phaseIsFree() ? weight.im() * cos[k] - weight.re() * sin[k] : 0;
    }
    return rounded.power();
  }

  private void parts(double[] point, double[] along, double[] across) {
    int next = 0;
    for (int k = 0; k < drives.length; k++) {
      Drive drive = drives[k];
      double x = drive.amplitudeIsFree() ? inBox(point[next++]) : drive.amplitude();
      double y = 0;
      if (drive.phaseIsFree() && drive.amplitudeIsFree()) {
        x = x * (1 + reach) - reach;
        y = (2 * inBox(point[next++]) - 1) * reach;
        if (!scaleIsFree && x * x + y * y > 1) {
          double amplitude = Math.sqrt(x * x + y * y);
          x /= amplitude;
          y /= amplitude;
        }
      } else if (drive.phaseIsFree()) {
        double phase = (2 * inBox(point[next++]) - 1) * Math.PI;
        y = x * Math.sin(phase);
        x *= Math.cos(phase);
      }
      along[k] = x;
      across[k] = y;
    }
  }

  private static double inBox(double variable) {
    return variable < 0 ? 0 : variable > 1 ? 1 : variable;
  }
}
