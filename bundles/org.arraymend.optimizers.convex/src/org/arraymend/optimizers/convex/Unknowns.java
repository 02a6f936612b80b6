package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Complex;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/**
 * The real unknowns x of the cone program, in this order: one or two parts of each adjustable
 * port's weight; the size of full drive, where that matters; and the objective, which is the level
 * or a {@link Loss}. The weights are scaled so that the reference has magnitude 1, which is why
 * full drive is not known.
 */
final class Unknowns {
  private final Problem problem;
  private final Ports ports;
  private final Optional<ConjugateSymmetry> symmetry;
  private final Phasors reference;
  private final List<Channel> channels = new ArrayList<>();
  private final Phasors stuck;
  private final int[] elements;
  private final Phasors axes;
  private final boolean hasFullDrive;
  private final double fixedNorm;

  /**
   * An adjustable port, whose parts are so many unknowns from the first on.
   *
   * @param cap its greatest amplitude, over the size of full drive
   */
  record Channel(int port, Drive drive, double cap, int first, int parts) {}

  Unknowns(Problem problem) {
    this(problem, false);
  }

  /** {@code withFullDrive} makes full drive an unknown even where no constraint needs it. */
  Unknowns(Problem problem, boolean withFullDrive) {
    this.problem = problem;
    ports = new Ports(problem);
    symmetry = allCanTurn() ? ConjugateSymmetry.of(problem) : Optional.empty();
    reference = ports.reference(problem);
    stuck = new Phasors(size());
    int count = 0;
    double fixedPower = 0;
    for (int n = 0; n < size(); n++) {
      Drive drive = ports.drive(n);
      double cap = ports.fullDrive(n) * (drive.amplitudeIsFree() ? 1 : drive.amplitude());
      fixedPower += drive.amplitudeIsFree() ? 0 : cap * cap;
      if (!drive.isAdjustable()) {
        stuck.set(n, drive.weight());
      } else if (!drive.isOff()) {
        int parts = drive.phaseIsFree() && symmetry.isEmpty() ? 2 : 1;
        channels.add(new Channel(n, drive, cap, count, parts));
        count += parts;
      }
    }
    fixedNorm = Math.sqrt(fixedPower);
    if (!(referenceNorm() > 0)) {
      throw new InfeasibleException("No working element radiates in the steering direction.");
    }
    elements = new int[count];
    axes = new Phasors(count);
    for (Channel channel : channels) {
      int n = channel.port();
      Drive drive = channel.drive();
      double phaseDeg = drive.phaseIsFree() ? -reference.get(n).phaseDeg() : drive.phaseDeg();
      for (int part = 0; part < channel.parts(); part++) {
        elements[channel.first() + part] = n;
        axes.set(channel.first() + part, Complex.polar(1, phaseDeg + 90 * part));
      }
    }
    hasFullDrive = withFullDrive || !problem.scaleIsFree() || problem.leastField() > 0;
  }

  Problem problem() {
    return problem;
  }

  Ports ports() {
    return ports;
  }

  /** The number of ports, which is the length of {@link #weights}. */
  int size() {
    return ports.size();
  }

  Optional<ConjugateSymmetry> symmetry() {
    return symmetry;
  }

  List<Channel> channels() {
    return channels;
  }

  /** The number of unknowns that are parts of weights. Full drive comes next. */
  int parts() {
    return elements.length;
  }

  boolean hasFullDrive() {
    return hasFullDrive;
  }

  /** Whether every port that radiates can take any phase. */
  boolean allCanTurn() {
    return ports.allCanTurn();
  }

  int count() {
    return parts() + (hasFullDrive ? 2 : 1);
  }

  /** The port that each part belongs to. */
  int[] elements() {
    return elements;
  }

  /** What each part adds to its port's weight, for each unit of it. */
  Phasors axes() {
    return axes;
  }

  /** What each working port adds to the reference, at weight 1. */
  Phasors reference() {
    return reference;
  }

  double referenceNorm() {
    return Math.sqrt(Weights.of(reference.re(), reference.im()).power());
  }

  /** √Σ a² over the fixed amplitudes a. They count in ‖w‖ by full drive, and not by weight. */
  double fixedNorm() {
    return fixedNorm;
  }

  /** The ports' weights. */
  Phasors weights(double[] x) {
    var weights = new Phasors(size());
    for (int n = 0; hasFullDrive && n < weights.size(); n++) {
      weights.re()[n] = stuck.re()[n] * x[parts()];
      weights.im()[n] = stuck.im()[n] * x[parts()];
    }
    for (int j = 0; j < elements.length; j++) {
      weights.re()[elements[j]] += axes.re()[j] * x[j];
      weights.im()[elements[j]] += axes.im()[j] * x[j];
    }
    return weights;
  }

  /** The gradient of Re Σ gₙ* wₙ with respect to x: the transpose of {@link #weights}. */
  double[] gradient(Phasors g) {
    double[] gradient = new double[count()];
    for (int j = 0; j < elements.length; j++) {
      gradient[j] = axes.re()[j] * g.re()[elements[j]] + axes.im()[j] * g.im()[elements[j]];
    }
    for (int n = 0; hasFullDrive && n < g.size(); n++) {
      gradient[parts()] += stuck.re()[n] * g.re()[n] + stuck.im()[n] * g.im()[n];
    }
    return gradient;
  }

  /** The row that gives from x the part, along this phase, of the field with this response. */
  double[] row(Phasors response, double phaseDeg) {
    Complex along = Complex.polar(1, phaseDeg);
    var g = new Phasors(response.size());
    for (int n = 0; n < g.size(); n++) {
      g.set(n, along.times(response.get(n).conjugate()));
    }
    return gradient(g);
  }

  /** The reference that x gives. */
  Complex referenceOf(double[] x) {
    return referenceUnder(weights(x));
  }

  /** The phase of the reference from the ports that cannot turn; 0 if there are none. */
  double naturalPhaseDeg() {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < size(); n++) {
      Drive drive = ports.drive(n);
      if (!drive.phaseIsFree()) {
        double amplitude = drive.amplitudeIsFree() ? inner(drive) : drive.amplitude();
        sum = sum.plus(reference.get(n).times(Complex.polar(amplitude, drive.phaseDeg())));
      }
    }
    return sum.phaseDeg();
  }

  /** Nearly the uncorrected weights, turned to give a reference of this phase. */
  double[] start(double phaseDeg) {
    double[] x = new double[count()];
    for (Channel channel : channels) {
      double amplitude = channel.cap() * inner(channel.drive());
      Complex turned = Complex.polar(amplitude, channel.parts() == 2 ? phaseDeg : 0);
      x[channel.first() + channel.parts() - 1] = turned.im();
      x[channel.first()] = turned.re();
    }
    if (hasFullDrive) {
      x[parts()] = 1;
    }
    Phasors weights = weights(x);
    double field = 0;
    for (int n = 0; n < weights.size(); n++) {
      field += weights.get(n).abs() * reference.get(n).abs();
    }
    for (int j = 0; j < x.length; j++) {
      x[j] /= field;
    }
    return x;
  }

  /**
   * The unknowns nearest to weights on the hardware's scale, with a reference of magnitude 1. Its
   * phase is 0 where all ports can turn. Empty where the weights give no reference.
   */
  Optional<double[]> nearest(Weights wanted) {
    Phasors weights = ports.fromElements(wanted);
    Complex turn = Complex.polar(1, allCanTurn() ? -referenceUnder(weights).phaseDeg() : 0);
    for (int n = 0; n < size(); n++) {
      weights.set(n, weights.get(n).times(turn));
    }
    double[] x = gradient(weights);
    if (hasFullDrive) {
      x[parts()] = problem.scaleIsFree() ? leastFullDrive(x) : 1;
    }
    double field = referenceOf(x).abs();
    Vectors.scale(x, 1 / field);
    return field > 0 ? Optional.of(x) : Optional.empty();
  }

  /** ‖w‖ and full drive as the hardware would have them, for a reference of magnitude 1. */
  Loss.Size sizeOf(double[] x) {
    double full = problem.scaleIsFree() ? leastFullDrive(x) : x[parts()];
    double power = fixedNorm * fixedNorm * full * full;
    for (Channel channel : channels) {
      power += channel.drive().amplitudeIsFree() ? power(channel, x) : 0;
    }
    double field = referenceOf(x).abs();
    return new Loss.Size(Math.sqrt(power) / field, full / field);
  }

  /** The elements' weights on the hardware's scale. A fixed amplitude may come out smaller. */
  Weights toWeights(double[] x) {
    double[] signed = x.clone();
    for (Channel channel : channels) {
      if (!channel.drive().phaseIsFree()) {
        signed[channel.first()] = Math.max(0, x[channel.first()]);
      }
    }
    Phasors weights = weights(signed);
    if (problem.scaleIsFree()) {
      return ports.toElements(weights).normalized();
    }
    double full = Math.max(x[parts()], Double.MIN_NORMAL);
    for (int n = 0; n < size(); n++) {
      Complex weight = weights.get(n);
      boolean isSet = ports.drive(n).isAdjustable() && !ports.drive(n).isOff();
      weights.set(
          n,
          isSet
              ? weight.times(1 / Math.max(full, weight.abs() / ports.fullDrive(n)))
              : stuck.get(n));
    }
    return ports.toElements(weights);
  }

  private Complex referenceUnder(Phasors weights) {
    return new Complex(
        Vectors.dot(reference.re(), weights.re()) - Vectors.dot(reference.im(), weights.im()),
        Vectors.dot(reference.re(), weights.im()) + Vectors.dot(reference.im(), weights.re()));
  }

  private double leastFullDrive(double[] x) {
    double full = 0;
    for (Channel channel : channels) {
      full = Math.max(full, Math.sqrt(power(channel, x)) / channel.cap());
    }
    return full;
  }

  private static double power(Channel channel, double[] x) {
    return Vectors.dot(x, x, channel.first(), channel.first() + channel.parts());
  }

  /** A share of the cap that lies off both ends of its range. */
  private static double inner(Drive drive) {
    return drive.amplitudeIsFree() ? 0.02 + 0.9 * drive.amplitude() : 0.9;
  }
}
