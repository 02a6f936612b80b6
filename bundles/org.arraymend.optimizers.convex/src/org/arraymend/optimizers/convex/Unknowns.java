package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;

/**
 * The real unknowns x of the cone program, in this order: one or two parts of each adjustable
 * element's weight; the size of full drive, where that matters; and the mask level. The weights are
 * scaled so that the steered field has magnitude 1, which is why full drive is not known.
 */
final class Unknowns {
  private final Problem problem;
  private final Optional<Mirror> mirror;
  private final Phasors steered;
  private final List<Channel> channels = new ArrayList<>();
  private final Phasors stuck;
  private final int[] elements;
  private final Phasors axes;
  private final boolean hasFullDrive;

  /** An adjustable element, whose parts are so many unknowns from the first on. */
  record Channel(int element, Drive drive, int first, int parts) {
    /** Its greatest amplitude, as a share of full drive. */
    double cap() {
      return drive.amplitudeIsFree() ? 1 : drive.amplitude();
    }
  }

  Unknowns(Problem problem) {
    this.problem = problem;
    mirror = allCanTurn() ? Mirror.of(problem) : Optional.empty();
    steered = Phasors.response(problem, problem.steering());
    stuck = new Phasors(problem.size());
    int count = 0;
    for (int n = 0; n < problem.size(); n++) {
      Drive drive = problem.drive(n);
      if (drive.isOff()) {
        steered.set(n, Complex.ZERO);
      } else if (drive.isAdjustable()) {
        channels.add(new Channel(n, drive, count, drive.phaseIsFree() && mirror.isEmpty() ? 2 : 1));
        count += channels.getLast().parts();
      } else {
        stuck.set(n, drive.weight());
      }
    }
    if (!(steeredNorm() > 0)) {
      throw new InfeasibleException("No working element radiates in the steering direction.");
    }
    elements = new int[count];
    axes = new Phasors(count);
    for (Channel channel : channels) {
      int n = channel.element();
      Drive drive = channel.drive();
      double phaseDeg = drive.phaseIsFree() ? -steered.get(n).phaseDeg() : drive.phaseDeg();
      for (int part = 0; part < channel.parts(); part++) {
        elements[channel.first() + part] = n;
        axes.set(channel.first() + part, Complex.polar(1, phaseDeg + 90 * part));
      }
    }
    hasFullDrive = !problem.scaleIsFree() || problem.leastField() > 0;
  }

  Problem problem() {
    return problem;
  }

  Optional<Mirror> mirror() {
    return mirror;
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

  /** Whether every element that radiates can take any phase. */
  boolean allCanTurn() {
    return IntStream.range(0, problem.size())
        .mapToObj(problem::drive)
        .allMatch(drive -> drive.phaseIsFree() || drive.isOff());
  }

  int count() {
    return parts() + (hasFullDrive ? 2 : 1);
  }

  /** The element that each part belongs to. */
  int[] elements() {
    return elements;
  }

  /** What each part adds to its element's weight, for each unit of it. */
  Phasors axes() {
    return axes;
  }

  /** Each working element's field in the steering direction, at weight 1. */
  Phasors steered() {
    return steered;
  }

  double steeredNorm() {
    return Math.sqrt(Weights.of(steered.re(), steered.im()).power());
  }

  Phasors weights(double[] x) {
    var weights = new Phasors(problem.size());
    for (int n = 0; hasFullDrive && n < weights.size(); n++) {
      weights.set(n, stuck.get(n).times(x[parts()]));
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

  /** The phase of the steered field from the elements that cannot turn; 0 if there are none. */
  double naturalPhaseDeg() {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < problem.size(); n++) {
      Drive drive = problem.drive(n);
      if (!drive.phaseIsFree()) {
        double amplitude = drive.amplitudeIsFree() ? inner(drive) : drive.amplitude();
        sum = sum.plus(steered.get(n).times(Complex.polar(amplitude, drive.phaseDeg())));
      }
    }
    return sum.phaseDeg();
  }

  /** Nearly the uncorrected weights, turned to give a steered field of this phase. */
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
      field += weights.get(n).abs() * steered.get(n).abs();
    }
    for (int j = 0; j < x.length; j++) {
      x[j] /= field;
    }
    return x;
  }

  /** The weights on the hardware's scale. An element that holds its amplitude may get less. */
  Weights toWeights(double[] x) {
    double[] signed = x.clone();
    for (Channel channel : channels) {
      if (!channel.drive().phaseIsFree()) {
        signed[channel.first()] = Math.max(0, x[channel.first()]);
      }
    }
    Phasors weights = weights(signed);
    if (problem.scaleIsFree()) {
      return Weights.of(weights.re(), weights.im()).normalized();
    }
    double full = Math.max(x[parts()], Double.MIN_NORMAL);
    return Weights.of(
        problem.size(),
        n ->
            problem.drive(n).isAdjustable()
                ? weights.get(n).times(1 / Math.max(full, weights.get(n).abs()))
                : stuck.get(n));
  }

  /** A share of the cap that lies off both ends of its range. */
  private static double inner(Drive drive) {
    return drive.amplitudeIsFree() ? 0.02 + 0.9 * drive.amplitude() : 0.9;
  }
}
