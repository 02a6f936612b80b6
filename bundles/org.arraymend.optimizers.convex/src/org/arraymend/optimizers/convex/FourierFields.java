package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Gram;
import org.arraymend.numerics.NonuniformFft;
import org.arraymend.numerics.PhasorSum;
import org.arraymend.numerics.Vectors;

/**
 * Fields of like elements in one plane, by the non-uniform FFT. Neither they nor their Gram matrix
 * are stored, so memory grows with the number of elements.
 */
final class FourierFields implements Fields {
  private final Unknowns unknowns;
  private final NonuniformFft transform;
  private final PhasorSum elements;
  private final StiffSamples stiffSamples;
  private final List<Vector3> waves = new ArrayList<>();

  /** Each element's port, and its current when that port's weight is 1. */
  private final int[] portOf;

  private final Phasors feeds;

  /** The magnitude of the element pattern in each direction. */
  private double[] magnitudes = new double[0];

  private FourierFields(Unknowns unknowns, NonuniformFft transform, PhasorSum elements) {
    this.unknowns = unknowns;
    this.transform = transform;
    this.elements = elements;
    stiffSamples = new StiffSamples(unknowns, this::power, this::conjugateRow);
    Problem problem = unknowns.problem();
    var ones = new Phasors(unknowns.size());
    Arrays.fill(ones.re(), 1);
    var shares = unknowns.ports().toElements(ones);
    portOf = new int[problem.size()];
    feeds = new Phasors(problem.size());
    for (int n = 0; n < portOf.length; n++) {
      portOf[n] = problem.channels().channelOf(n);
      feeds.set(n, shares.get(n).times(problem.gain(n)));
    }
  }

  /** Empty for embedded patterns, coupling, and layouts that are not flat or are too sparse. */
  static Optional<FourierFields> of(Unknowns unknowns) {
    Problem problem = unknowns.problem();
    AntennaArray array = problem.array();
    if (array.embeddedPatterns().isPresent() || array.coupling().isPresent()) {
      return Optional.empty();
    }
    double reach =
        problem.views().stream()
            .mapToDouble(view -> view.frequencyRatio() + Math.abs(1 - view.frequencyRatio()))
            .max()
            .orElse(1);
    double[][] xyz = coordinates(array.layout().positions());
    return NonuniformFft.inPlane(xyz[0], xyz[1], xyz[2], reach)
        .map(fft -> new FourierFields(unknowns, fft, new PhasorSum(xyz[0], xyz[1], xyz[2])));
  }

  @Override
  public void add(List<Probe> probes) {
    magnitudes = Arrays.copyOf(magnitudes, waves.size() + probes.size());
    for (Probe probe : probes) {
      magnitudes[waves.size()] =
          probe.view().array().element().map(e -> e.field(probe.direction()).abs()).orElse(1.0);
      waves.add(probe.wave());
    }
    double[][] uvw = coordinates(waves);
    transform.moveTo(uvw[0], uvw[1], uvw[2]);
  }

  @Override
  public Phasors of(Phasors weights) {
    Phasors currents = currents(weights);
    var fields = new Phasors(magnitudes.length);
    transform.evaluate(currents.re(), currents.im(), fields.re(), fields.im());
    return new Phasors(
        Vectors.product(fields.re(), magnitudes), Vectors.product(fields.im(), magnitudes));
  }

  @Override
  public Phasors adjoint(Phasors y) {
    var sums = new Phasors(portOf.length);
    transform.adjoint(
        Vectors.product(y.re(), magnitudes),
        Vectors.product(y.im(), magnitudes),
        sums.re(),
        sums.im());
    return atPorts(sums);
  }

  @Override
  public double error(Phasors y) {
    double sum = 0;
    for (int k = 0; k < magnitudes.length; k++) {
      sum += magnitudes[k] * Math.sqrt(y.re()[k] * y.re()[k] + y.im()[k] * y.im()[k]);
    }
    double[] reach = new double[unknowns.size()];
    for (int n = 0; n < portOf.length; n++) {
      reach[portOf[n]] += feeds.get(n).abs();
    }
    return PhasorSum.TRANSFORM_ERROR * sum * Math.sqrt(Vectors.dot(reach, reach));
  }

  StiffSamples stiffSamples() {
    return stiffSamples;
  }

  int places() {
    return transform.places();
  }

  /** The element pattern's power in one direction. */
  double power(int direction) {
    return magnitudes[direction] * magnitudes[direction];
  }

  /** The conjugate of one row of A. */
  private Phasors conjugateRow(int direction) {
    Vector3 wave = waves.get(direction);
    var phasors = new Phasors(portOf.length);
    elements.phasors(wave.x(), wave.y(), wave.z(), phasors.re(), phasors.im());
    Vectors.scale(phasors.re(), magnitudes[direction]);
    Vectors.scale(phasors.im(), -magnitudes[direction]);
    return atPorts(phasors);
  }

  /** The forms' sum as an operator on the elements' currents. It holds until the next call. */
  Gram gram(Forms forms) {
    double[] alpha = new double[magnitudes.length];
    var gamma = new Phasors(magnitudes.length);
    for (int k = 0; k < alpha.length; k++) {
      double spread = power(k) * (forms.along()[k] - forms.across()[k]) / 2;
      double cos = forms.axes().re()[k];
      double sin = forms.axes().im()[k];
      alpha[k] = power(k) * (forms.along()[k] + forms.across()[k]) / 2;
      gamma.re()[k] = spread * (cos * cos - sin * sin);
      gamma.im()[k] = -2 * spread * cos * sin;
    }
    return transform.gram(alpha, gamma.re(), gamma.im());
  }

  /** The elements' currents under the ports' weights. */
  Phasors currents(Phasors weights) {
    var currents = new Phasors(portOf.length);
    for (int n = 0; n < portOf.length; n++) {
      double re = weights.re()[portOf[n]];
      double im = weights.im()[portOf[n]];
      currents.re()[n] = re * feeds.re()[n] - im * feeds.im()[n];
      currents.im()[n] = re * feeds.im()[n] + im * feeds.re()[n];
    }
    return currents;
  }

  /** The adjoint of {@link #currents}. */
  Phasors atPorts(Phasors atElements) {
    var sums = new Phasors(unknowns.size());
    for (int n = 0; n < portOf.length; n++) {
      double re = atElements.re()[n];
      double im = atElements.im()[n];
      sums.re()[portOf[n]] += re * feeds.re()[n] + im * feeds.im()[n];
      sums.im()[portOf[n]] += im * feeds.re()[n] - re * feeds.im()[n];
    }
    return sums;
  }

  private static double[][] coordinates(List<Vector3> vectors) {
    double[][] xyz = new double[3][vectors.size()];
    for (int k = 0; k < vectors.size(); k++) {
      xyz[0][k] = vectors.get(k).x();
      xyz[1][k] = vectors.get(k).y();
      xyz[2][k] = vectors.get(k).z();
    }
    return xyz;
  }
}
