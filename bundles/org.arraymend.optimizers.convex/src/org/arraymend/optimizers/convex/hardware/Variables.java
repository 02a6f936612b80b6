package org.arraymend.optimizers.convex.hardware;

import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;

/**
 * Unconstrained real variables for the settings that can vary smoothly. A phase is in radians. An
 * amplitude is the square of a sine. A channel with both has a point z of the plane, and the
 * setting z sin|z|/|z|, which can pass through zero. One thread at a time.
 */
final class Variables {
  /** At a start, amplitudes keep this far from 0 and 1, where their derivatives vanish. */
  private static final double INSET = 1e-4;

  private final Controls controls;
  private final int[] phased;
  private final int[] scaled;
  private final int[] complex;

  /** The most that a channel's amplitude may be, so that no element's passes 1. */
  private final double[] ceiling;

  /** The amplitude that a channel keeps. */
  private final double[] amplitude;

  /** The phasor that a channel keeps. */
  private final double[] unitRe;

  private final double[] unitIm;

  /** The settings at the last {@link #decode}. */
  final double[] re;

  final double[] im;

  /** With {@code holdsGrid}, what lies on a grid keeps the value that it starts with. */
  Variables(Controls controls, boolean holdsGrid) {
    this.controls = controls;
    boolean phases = !holdsGrid || controls.phaseStepDeg() == 0;
    boolean amplitudes = !holdsGrid || controls.amplitudeGrid().isEmpty();
    complex = controls.where(d -> phases && d.phaseIsFree() && amplitudes && d.amplitudeIsFree());
    phased =
        controls.where(
            d -> phases && d.phaseIsFree() && !d.isOff() && !(amplitudes && d.amplitudeIsFree()));
    scaled = controls.where(d -> amplitudes && d.amplitudeIsFree() && !(phases && d.phaseIsFree()));
    int size = controls.size();
    ceiling = new double[size];
    for (int c = 0; c < size; c++) {
      ceiling[c] = controls.peakFactor(c) > 0 ? 1 / controls.peakFactor(c) : 1;
    }
    amplitude = new double[size];
    unitRe = new double[size];
    unitIm = new double[size];
    re = new double[size];
    im = new double[size];
  }

  int count() {
    return phased.length + scaled.length + 2 * complex.length;
  }

  /** The variables of these settings, which also give what does not vary. */
  double[] encode(Weights settings) {
    double peak = 0;
    for (int c = 0; c < re.length; c++) {
      Drive drive = controls.drive(c);
      amplitude[c] = drive.amplitudeIsFree() ? settings.get(c).abs() : drive.amplitude();
      double phase =
          Math.toRadians(drive.phaseIsFree() ? settings.get(c).phaseDeg() : drive.phaseDeg());
      unitRe[c] = Math.cos(phase);
      unitIm[c] = Math.sin(phase);
      peak = Math.max(peak, amplitude[c] * controls.peakFactor(c));
    }
    for (int c = 0; c < re.length; c++) {
      amplitude[c] /= controls.feedsSubarrays() && peak > 0 ? peak : 1;
      re[c] = amplitude[c] * unitRe[c];
      im[c] = amplitude[c] * unitIm[c];
    }
    double[] x = new double[count()];
    int i = 0;
    for (int c : phased) {
      x[i++] = Math.atan2(unitIm[c], unitRe[c]);
    }
    for (int c : scaled) {
      x[i++] = Math.asin(Math.sqrt(share(c)));
    }
    for (int c : complex) {
      x[i++] = Math.asin(share(c)) * unitRe[c];
      x[i++] = Math.asin(share(c)) * unitIm[c];
    }
    return x;
  }

  /** Sets {@link #re} and {@link #im}. */
  void decode(double[] x) {
    int i = 0;
    for (int c : phased) {
      re[c] = amplitude[c] * Math.cos(x[i]);
      im[c] = amplitude[c] * Math.sin(x[i++]);
    }
    for (int c : scaled) {
      double sine = Math.sin(x[i++]);
      re[c] = ceiling[c] * sine * sine * unitRe[c];
      im[c] = ceiling[c] * sine * sine * unitIm[c];
    }
    for (int c : complex) {
      double radius = radius(x, i);
      double factor = ceiling[c] * Math.sin(radius) / radius;
      re[c] = factor * x[i++];
      im[c] = factor * x[i++];
    }
  }

  /** The chain rule, from the derivatives by the decoded settings' real and imaginary parts. */
  void gradient(double[] x, double[] byRe, double[] byIm, double[] gradient) {
    int i = 0;
    for (int c : phased) {
      gradient[i++] = byIm[c] * re[c] - byRe[c] * im[c];
    }
    for (int c : scaled) {
      gradient[i] = ceiling[c] * Math.sin(2 * x[i]) * (byRe[c] * unitRe[c] + byIm[c] * unitIm[c]);
      i++;
    }
    for (int c : complex) {
      double radius = radius(x, i);
      double sinc = Math.sin(radius) / radius;
      double outward =
          (Math.cos(radius) - sinc) * (byRe[c] * x[i] + byIm[c] * x[i + 1]) / (radius * radius);
      gradient[i] = ceiling[c] * (sinc * byRe[c] + outward * x[i]);
      gradient[i + 1] = ceiling[c] * (sinc * byIm[c] + outward * x[i + 1]);
      i += 2;
    }
  }

  private double share(int channel) {
    return Math.clamp(amplitude[channel] / ceiling[channel], INSET, 1 - INSET);
  }

  private static double radius(double[] x, int i) {
    return Math.max(1e-9, Math.sqrt(x[i] * x[i] + x[i + 1] * x[i + 1]));
  }
}
