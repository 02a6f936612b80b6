package org.arraymend.optimizers.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/**
 * The field as a linear function of real unknowns: each element's part in phase with its healthy
 * weight where its amplitude is free, and its part in quadrature where its phase is. So a free
 * phase at a fixed amplitude is taken to first order.
 */
final class LinearModel {
  private final Problem problem;
  private final Weights fixed;
  private final List<Unknown> unknowns = new ArrayList<>();

  /** {@code unit} is the element's weight where the unknown is 1. */
  private record Unknown(int element, Complex unit, boolean keepsSign) {}

  LinearModel(Problem problem) {
    this.problem = problem;
    fixed =
        Weights.of(
            problem.size(),
            n -> problem.drive(n).amplitudeIsFree() ? Complex.ZERO : problem.drive(n).weight());
    for (int n = 0; n < problem.size(); n++) {
      Drive drive = problem.drive(n);
      if (drive.amplitudeIsFree()) {
        unknowns.add(new Unknown(n, Complex.polar(1, drive.phaseDeg()), !drive.phaseIsFree()));
      }
      if (drive.phaseIsFree()) {
        double size = drive.amplitudeIsFree() ? 1 : drive.amplitude();
        unknowns.add(new Unknown(n, Complex.polar(size, drive.phaseDeg() + 90), false));
      }
    }
  }

  int size() {
    return unknowns.size();
  }

  /** Whether the unknown is an amplitude at a fixed phase, and so cannot be negative. */
  boolean keepsSign(int unknown) {
    return unknowns.get(unknown).keepsSign();
  }

  /**
   * Two equations, real and imaginary, for F(direction) = target, times a factor. Each has a
   * coefficient for every unknown, and then its right-hand side.
   */
  List<double[]> equations(Vector3 direction, Complex target, double factor) {
    double[] re = new double[problem.size()];
    double[] im = new double[problem.size()];
    problem.response(direction, re, im);
    double[][] rows = new double[2][size() + 1];
    for (int k = 0; k < size(); k++) {
      Unknown unknown = unknowns.get(k);
      Complex field =
          new Complex(re[unknown.element()], im[unknown.element()]).times(unknown.unit());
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
      re[unknown.element()] += values[k] * unknown.unit().re();
      im[unknown.element()] += values[k] * unknown.unit().im();
    }
    return Weights.of(re, im);
  }
}
