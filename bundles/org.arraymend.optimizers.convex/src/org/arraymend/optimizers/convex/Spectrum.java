package org.arraymend.optimizers.convex;

import java.util.IdentityHashMap;
import java.util.Map;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.View;

/**
 * The frequencies of a problem, each with the size of its reference over the design frequency's.
 * For like elements on a line or a plane that size is the same for all weights, and the band is as
 * convex as one frequency. Otherwise it is held at the value that some weights give.
 */
final class Spectrum {
  /** A reference counts as a fixed multiple if no weights move it by more: 0.002 dB. */
  private static final double FIXED = 2e-4;

  private final Unknowns unknowns;
  private final Problem problem;
  private final Map<Problem, Line> lines = new IdentityHashMap<>();
  private final double play;

  private record Line(double frequencyRatio, double scale) {}

  /** References that are no fixed multiples take their sizes from these weights. */
  Spectrum(Unknowns unknowns, Weights weights) {
    this.unknowns = unknowns;
    problem = unknowns.problem();
    double radius = DriveCones.radiusOf(unknowns);
    Phasors ports = unknowns.ports().fromElements(weights);
    double design = field(unknowns.reference(), ports).abs();
    double most = 0;
    for (View view : problem.views()) {
      Phasors reference = unknowns.ports().reference(view.problem());
      Complex multiple = multipleOfDesign(reference);
      double own = radius * distance(reference, multiple) / multiple.abs();
      double measured = field(reference, ports).abs() / design;
      boolean usable = measured > 0 && Double.isFinite(measured);
      double scale = own <= FIXED || !usable ? multiple.abs() : measured;
      lines.put(view.problem(), new Line(view.frequencyRatio(), scale));
      most = Math.max(most, own);
    }
    play = problem.band().isPresent() ? most : 0;
  }

  /** Whether every reference is a fixed multiple of the design frequency's, so that bounds hold. */
  boolean isExact() {
    return play <= FIXED;
  }

  /** The factor by which a proof must ease each limit, for what the references can still move. */
  double allowance() {
    return isExact() ? 1 + play : 1;
  }

  /** The greatest relative difference between the sizes here and there. */
  double distanceTo(Spectrum other) {
    return lines.keySet().stream()
        .mapToDouble(view -> Math.abs(other.scale(view) / scale(view) - 1))
        .max()
        .orElse(0);
  }

  /** The size of a view's reference, where the design frequency's is 1. */
  double scale(Problem view) {
    return line(view).scale();
  }

  Probe probe(Problem view, Vector3 direction) {
    double ratio = line(view).frequencyRatio();
    double shift = problem.band().filter(Band::steeredByDelay).isPresent() ? 1 - ratio : 0;
    return new Probe(view, direction, direction.times(ratio).plus(problem.steering().times(shift)));
  }

  private Line line(Problem view) {
    return lines.getOrDefault(view, new Line(1, 1));
  }

  /** The multiple of the design frequency's reference that comes nearest, by least squares. */
  private Complex multipleOfDesign(Phasors reference) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < reference.size(); n++) {
      sum = sum.plus(reference.get(n).times(unknowns.reference().get(n).conjugate()));
    }
    return sum.times(Math.pow(unknowns.referenceNorm(), -2));
  }

  private double distance(Phasors reference, Complex multiple) {
    double squares = 0;
    for (int n = 0; n < reference.size(); n++) {
      squares += reference.get(n).minus(unknowns.reference().get(n).times(multiple)).power();
    }
    return Math.sqrt(squares);
  }

  private static Complex field(Phasors response, Phasors weights) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < response.size(); n++) {
      sum = sum.plus(response.get(n).times(weights.get(n)));
    }
    return sum;
  }
}
