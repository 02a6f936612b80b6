package org.arraymend.optimizers.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/**
 * The field as a linear function of real unknowns: each channel's part in phase with its
 * uncorrected setting where its amplitude is free, and its part in quadrature where its phase is.
 * So a free phase at a fixed amplitude is taken to first order.
 */
final class LinearModel {
  private final Channels channels;
  private final Weights fixed;
  private final List<Unknown> unknowns = new ArrayList<>();

  /** {@code unit} is the channel's setting where the unknown is 1. */
  private record Unknown(int channel, Complex unit, boolean keepsSign) {}

  LinearModel(Problem problem) {
    channels = problem.channels();
    Weights compensated = channels.settingsOf(problem.compensatedWeights());
    Complex[] kept = new Complex[channels.size()];
    for (int c = 0; c < kept.length; c++) {
      Drive drive = channels.drive(c);
      boolean turned = drive.phaseIsFree() && problem.calibration().isPresent();
      double phaseDeg = turned ? compensated.get(c).phaseDeg() : drive.phaseDeg();
      kept[c] = drive.amplitudeIsFree() ? Complex.ZERO : Complex.polar(drive.amplitude(), phaseDeg);
      if (drive.amplitudeIsFree()) {
        unknowns.add(new Unknown(c, Complex.polar(1, phaseDeg), !drive.phaseIsFree()));
      }
      if (drive.phaseIsFree()) {
        double size = drive.amplitudeIsFree() ? 1 : drive.amplitude();
        unknowns.add(new Unknown(c, Complex.polar(size, phaseDeg + 90), false));
      }
    }
    fixed = Weights.of(kept.length, c -> kept[c]);
  }

  int size() {
    return unknowns.size();
  }

  /** Whether the unknown is an amplitude at a fixed phase, and so cannot be negative. */
  boolean keepsSign(int unknown) {
    return unknowns.get(unknown).keepsSign();
  }

  /**
   * Two equations, real and imaginary, for F(direction) = target at a view's frequency, times a
   * factor. Each has a coefficient for every unknown, and then its right-hand side.
   */
  List<double[]> equations(Problem view, Vector3 direction, Complex target, double factor) {
    double[][] elements = new double[2][view.size()];
    view.response(direction, elements[0], elements[1]);
    double[] re = new double[channels.size()];
    double[] im = new double[channels.size()];
    for (int n = 0; n < view.size(); n++) {
      Complex field = channels.factor(n).times(new Complex(elements[0][n], elements[1][n]));
      re[channels.channelOf(n)] += field.re();
      im[channels.channelOf(n)] += field.im();
    }
    double[][] rows = new double[2][size() + 1];
    for (int k = 0; k < size(); k++) {
      Unknown unknown = unknowns.get(k);
      Complex field =
          new Complex(re[unknown.channel()], im[unknown.channel()]).times(unknown.unit());
      rows[0][k] = factor * field.re();
      rows[1][k] = factor * field.im();
    }
    double[] fixedRe = fixed.re();
    double[] fixedIm = fixed.im();
    rows[0][size()] = factor * (target.re() - Vectors.dot(re, fixedRe) + Vectors.dot(im, fixedIm));
    rows[1][size()] = factor * (target.im() - Vectors.dot(re, fixedIm) - Vectors.dot(im, fixedRe));
    return Arrays.asList(rows);
  }

  Weights weights(double[] values) {
    double[] re = fixed.re();
    double[] im = fixed.im();
    for (int k = 0; k < values.length; k++) {
      Unknown unknown = unknowns.get(k);
      re[unknown.channel()] += values[k] * unknown.unit().re();
      im[unknown.channel()] += values[k] * unknown.unit().im();
    }
    return channels.weightsOf(Weights.of(re, im));
  }
}
