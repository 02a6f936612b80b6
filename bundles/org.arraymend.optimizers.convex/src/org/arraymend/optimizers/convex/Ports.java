package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.numerics.Vectors;

/**
 * The array as its channels see it: a port for each element, or for each subarray. A subarray's
 * weight is scaled to carry the power of its elements, so Σ|w|² is the same over ports and over
 * elements, and the program treats both feeds alike.
 */
final class Ports {
  private final Problem problem;
  private final Channels channels;
  private final List<Drive> drives = new ArrayList<>();
  private final double[] fullDrives;

  /** Each element's weight when its port's is 1. */
  private final Phasors shares;

  Ports(Problem problem) {
    this.problem = problem;
    channels = problem.channels();
    fullDrives = new double[channels.size()];
    shares = new Phasors(problem.size());
    double[] largest = new double[size()];
    double strongest = 0;
    for (int port = 0; port < size(); port++) {
      double power = 0;
      for (int n : channels.elementsOf(port)) {
        power += channels.factor(n).power();
        largest[port] = Math.max(largest[port], channels.factor(n).abs());
      }
      for (int n : channels.elementsOf(port)) {
        shares.set(n, channels.factor(n).times(power > 0 ? 1 / Math.sqrt(power) : 0));
      }
      fullDrives[port] = power > 0 ? Math.sqrt(power) / largest[port] : 0;
      strongest = Math.max(strongest, channels.drive(port).amplitude() * largest[port]);
    }
    for (int port = 0; port < size(); port++) {
      Drive drive = channels.drive(port);
      double share = strongest > 0 ? drive.amplitude() * largest[port] / strongest : 0;
      drives.add(
          areElements()
              ? drive
              : new Drive(
                  drive.amplitudeIsFree(), drive.phaseIsFree(), share, drive.phaseDeg(), 1));
    }
  }

  Problem problem() {
    return problem;
  }

  int size() {
    return fullDrives.length;
  }

  boolean areElements() {
    return channels.isByElement();
  }

  /** What a correction may do with a port. Its amplitude is a share of {@link #fullDrive}. */
  Drive drive(int port) {
    return drives.get(port);
  }

  /** A port's amplitude when its strongest element has amplitude 1. */
  double fullDrive(int port) {
    return fullDrives[port];
  }

  /** Whether every port that radiates can take any phase. */
  boolean allCanTurn() {
    return drives.stream().allMatch(drive -> drive.phaseIsFree() || drive.isOff());
  }

  /** Each port's field toward a unit vector, at weight 1 and at a view's frequency. */
  Phasors response(Problem view, Vector3 direction) {
    Phasors elements = Phasors.response(view, direction);
    if (areElements()) {
      return elements;
    }
    var ports = new Phasors(size());
    for (int n = 0; n < elements.size(); n++) {
      int port = channels.channelOf(n);
      ports.re()[port] += elements.re()[n] * shares.re()[n] - elements.im()[n] * shares.im()[n];
      ports.im()[port] += elements.re()[n] * shares.im()[n] + elements.im()[n] * shares.re()[n];
    }
    return ports;
  }

  /** What each working port adds to a view's reference, at weight 1. The reference is linear. */
  Phasors reference(Problem view) {
    Reference reference = view.reference();
    var sum = new Phasors(size());
    for (int k = 0; k < reference.directions().size(); k++) {
      Phasors response = response(view, reference.directions().get(k));
      Vectors.addScaled(sum.re(), reference.factors().get(k), response.re());
      Vectors.addScaled(sum.im(), reference.factors().get(k), response.im());
    }
    IntStream.range(0, size())
        .filter(port -> drive(port).isOff())
        .forEach(port -> sum.set(port, Complex.ZERO));
    return sum;
  }

  /** The elements' weights from the ports'. */
  Weights toElements(Phasors weights) {
    return Weights.of(problem.size(), n -> weights.get(channels.channelOf(n)).times(shares.get(n)));
  }

  /** The ports' weights that come nearest to the elements'. */
  Phasors fromElements(Weights weights) {
    var ports = new Phasors(size());
    for (int n = 0; n < weights.size(); n++) {
      int port = channels.channelOf(n);
      ports.set(port, ports.get(port).plus(weights.get(n).times(shares.get(n).conjugate())));
    }
    return ports;
  }
}
