package org.arraymend.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;

/**
 * Turns a point of the unit box into weights. A free amplitude is one variable. A free phase is
 * one, from −180° to 180° about the healthy phase. Where both are free the two variables are the
 * parts in phase and in quadrature with the healthy weight, in which the field is linear.
 */
final class Encoding {
  /**
   * Where weights are normalised, any box about the origin holds them all. One that leans toward
   * the healthy phases starts a population with a beam, and all of it at the same overall phase.
   */
  private static final double LEANING_REACH = 0.1;

  private final Problem problem;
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
    live = IntStream.range(0, problem.size()).filter(n -> !problem.drive(n).isOff()).toArray();
    drives = new Drive[live.length];
    cos = new double[live.length];
    sin = new double[live.length];
    int variables = 0;
    for (int k = 0; k < live.length; k++) {
      drives[k] = problem.drive(live[k]);
      Complex phase = Complex.polar(1, drives[k].phaseDeg());
      cos[k] = phase.re();
      sin[k] = phase.im();
      variables += (drives[k].amplitudeIsFree() ? 1 : 0) + (drives[k].phaseIsFree() ? 1 : 0);
    }
    dimension = variables;
    scaleIsFree = problem.scaleIsFree();
    quantized = !problem.limits().quantization().equals(Quantization.NONE);
    reach = scaleIsFree ? LEANING_REACH : 1;
    projection =
        new NullProjection(
            drives, scaleIsFree ? zeros.stream().map(this::response).toList() : List.of());
    pointing = new BeamPointing(problem, projection, this::response);
  }

  private double[][] response(Vector3 direction) {
    double[][] response = new double[2][live.length];
    responses(direction, response[0], response[1]);
    return response;
  }

  int dimension() {
    return dimension;
  }

  /** The number of elements that radiate. */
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

  /** Writes for each live element its response when driven at its healthy phase. */
  void responses(Vector3 direction, double[] re, double[] im) {
    double[] responseRe = new double[problem.size()];
    double[] responseIm = new double[problem.size()];
    problem.response(direction, responseRe, responseIm);
    for (int k = 0; k < live.length; k++) {
      re[k] = responseRe[live[k]] * cos[k] - responseIm[live[k]] * sin[k];
      im[k] = responseRe[live[k]] * sin[k] + responseIm[live[k]] * cos[k];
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
    int k = Arrays.binarySearch(live, Objects.checkIndex(element, problem.size()));
    return k < 0
        ? Complex.ZERO
        : new Complex(
            along[k] * cos[k] - across[k] * sin[k], along[k] * sin[k] + across[k] * cos[k]);
  }

  /** Writes each live element's parts in phase and in quadrature, and returns Σ|w|². */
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
    return quantized && sum > 0 ? round(along, across) : sum;
  }

  private Weights weights(double[] along, double[] across) {
    return Weights.of(problem.size(), n -> weight(n, along, across));
  }

  /** Moves the parts onto the hardware's grid, and returns Σ|w|². */
  private double round(double[] along, double[] across) {
    Weights rounded = problem.realizable(weights(along, across));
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
