package org.arraymend.formats.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;

/**
 * Finds where a sampled field seems to come from. A solver refers phase to its own origin, and an
 * element three wavelengths from it turns its phase by 120° in a step of 6°. No cubic follows that.
 */
public final class PhaseCentre {
  private static final int MOST_PAIRS = 1500;
  private static final int ROUNDS = 3;

  /** Wavelengths: nearer than this, a centre is not worth a sine and a cosine for every value. */
  private static final double NEAR = 0.25;

  private final List<Pair> pairs = new ArrayList<>();

  /**
   * Two neighbours: the step between their directions, and one field times the other's conjugate.
   */
  private record Pair(Vector3 step, Complex product) {
    Complex seenFrom(Vector3 centre) {
      return product.times(Complex.polar(1, -360 * centre.dot(step)));
    }
  }

  private PhaseCentre(AngleGrid grid, IntFunction<Complex> field) {
    for (int stride : grid.strides()) {
      for (int k = 0; k < Math.min(MOST_PAIRS, grid.cells() - stride); k++) {
        // The golden ratio spreads a sample over rows and columns alike.
        int span = grid.cells() - stride;
        int cell = span <= MOST_PAIRS ? k : (int) (k * 0.6180339887498949 % 1 * span);
        if (grid.isSampled(cell) && grid.isSampled(cell + stride)) {
          pairs.add(
              new Pair(
                  grid.angles(cell + stride).vector().minus(grid.angles(cell).vector()),
                  field.apply(cell + stride).times(field.apply(cell).conjugate())));
        }
      }
    }
  }

  /** In wavelengths; zero unless the field is clearly smoother when it is referred there. */
  public static Vector3 of(AngleGrid grid, IntFunction<Complex> field) {
    var search = new PhaseCentre(grid, field);
    Vector3 centre = Vector3.ZERO;
    for (int round = 0; round < ROUNDS; round++) {
      centre = centre.plus(search.correction(centre));
    }
    boolean helps =
        centre.length() > NEAR && search.twist(centre) < 0.7 * search.twist(Vector3.ZERO);
    return helps ? centre : Vector3.ZERO;
  }

  private double twist(Vector3 centre) {
    return pairs.stream().mapToDouble(p -> p.product.abs() - p.seenFrom(centre).re()).sum();
  }

  /** Least squares on the phase steps, weighted by power, by Cramer's rule. */
  private Vector3 correction(Vector3 centre) {
    Vector3 x = Vector3.ZERO;
    Vector3 y = Vector3.ZERO;
    Vector3 z = Vector3.ZERO;
    Vector3 right = Vector3.ZERO;
    double largest = pairs.stream().mapToDouble(p -> p.product.abs()).max().orElse(0);
    for (Pair pair : pairs) {
      Vector3 weighted = pair.step.times(pair.product.abs() / largest);
      x = x.plus(weighted.times(pair.step.x()));
      y = y.plus(weighted.times(pair.step.y()));
      z = z.plus(weighted.times(pair.step.z()));
      right = right.plus(weighted.times(pair.seenFrom(centre).phaseDeg() / 360));
    }
    // A cut says nothing of the axis across it.
    double ridge = 1e-6 * (x.x() + y.y() + z.z());
    x = x.plus(Vector3.X.times(ridge));
    y = y.plus(Vector3.Y.times(ridge));
    z = z.plus(Vector3.Z.times(ridge));
    double volume = x.dot(y.cross(z));
    return volume > 0
        ? new Vector3(right.dot(y.cross(z)), x.dot(right.cross(z)), x.dot(y.cross(right)))
            .times(1 / volume)
        : Vector3.ZERO;
  }
}
