package org.arraymend.core.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.numerics.Autocorrelation;
import org.arraymend.numerics.Parallel;

/** The mean of |F|² over the sphere. */
final class MeanPower {
  private static final int ROWS_PER_TASK = 64;
  private static final int LEAST_FOR_FFT = 500;

  /** Nodes and weights of the three-point Gauss-Legendre rule on a panel from 0 to 1. */
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] NODE_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private MeanPower() {}

  /** The closed form Σₘ Σₙ wₘ wₙ* sinc(2π |pₘ − pₙ|). */
  static double ofIsotropic(Layout layout, double[] re, double[] im) {
    double[][] xyz = AntennaArray.coordinates(layout.positions());
    OptionalDouble onLattice =
        re.length < LEAST_FOR_FFT
            ? OptionalDouble.empty()
            : Autocorrelation.sum(xyz, re, im, MeanPower::sinc);
    if (onLattice.isPresent()) {
      return onLattice.getAsDouble();
    }
    double[] rows = new double[re.length];
    Parallel.range(
        re.length,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int m = from; m < to; m++) {
            rows[m] = re[m] * re[m] + im[m] * im[m] + 2 * crossTerms(xyz, re, im, m);
          }
        });
    return Arrays.stream(rows).sum();
  }

  /** Gauss panels in the polar angle, with an edge on the horizon, and equal steps around. */
  static double byQuadrature(Layout layout, Function<List<Vector3>, double[]> powers) {
    Frame frame = layout.frame();
    Frame polar =
        frame.form() == Form.LINE
            ? new Frame(Form.LINE, frame.second(), frame.broadside(), frame.first())
            : frame;
    double girth = Math.hypot(layout.extent(polar.first()), layout.extent(polar.second()));
    double diameter = Math.hypot(girth, layout.extent(polar.broadside()));
    int panels = 2 * (int) Math.max(45, Math.ceil(Math.PI * diameter));
    int around = (int) Math.max(360, Math.ceil(2.2 * Math.PI * girth));
    double sum = 0;
    for (int node = 0; node < panels * NODES.length; node++) {
      double theta = Math.PI * (node / NODES.length + NODES[node % NODES.length]) / panels;
      double radius = Math.sin(theta);
      double height = Math.cos(theta);
      List<Vector3> circle = new ArrayList<>(around);
      for (int k = 0; k < around; k++) {
        double phi = 2 * Math.PI * (k + 0.5) / around;
        circle.add(polar.toGlobal(radius * Math.cos(phi), radius * Math.sin(phi), height));
      }
      sum += NODE_WEIGHTS[node % NODES.length] * radius * Arrays.stream(powers.apply(circle)).sum();
    }
    return sum * Math.PI / (2.0 * panels * around);
  }

  private static double crossTerms(double[][] xyz, double[] re, double[] im, int m) {
    double sum = 0;
    for (int n = 0; n < m; n++) {
      double dx = xyz[0][m] - xyz[0][n];
      double dy = xyz[1][m] - xyz[1][n];
      double dz = xyz[2][m] - xyz[2][n];
      sum += (re[m] * re[n] + im[m] * im[n]) * sinc(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
    return sum;
  }

  private static double sinc(double wavelengths) {
    double phase = 2 * Math.PI * wavelengths;
    return phase == 0 ? 1 : Math.sin(phase) / phase;
  }
}
