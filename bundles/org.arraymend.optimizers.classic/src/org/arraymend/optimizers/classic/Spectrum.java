package org.arraymend.optimizers.classic;

import java.util.Arrays;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;

/** The array factor in every bin of a period, to and from the elements' currents. */
final class Spectrum {
  private final Period period;

  /** Real and imaginary parts in turn. */
  private final double[] values;

  private final Runnable forward;
  private final Runnable inverse;

  Spectrum(Period period) {
    this.period = period;
    double[] data = new double[2 * period.rows() * period.columns()];
    values = data;
    if (period.rows() == 1) {
      var transform = new DoubleFFT_1D(period.columns());
      forward = () -> transform.complexForward(data);
      inverse = () -> transform.complexInverse(data, true);
    } else {
      var transform = new DoubleFFT_2D(period.rows(), period.columns());
      forward = () -> transform.complexForward(data);
      inverse = () -> transform.complexInverse(data, true);
    }
  }

  void load(Weights currents) {
    Arrays.fill(values, 0);
    for (int n = 0; n < currents.size(); n++) {
      values[2 * period.cellOf(n)] = currents.get(n).re();
      values[2 * period.cellOf(n) + 1] = currents.get(n).im();
    }
    forward.run();
  }

  double power(int bin) {
    return values[2 * bin] * values[2 * bin] + values[2 * bin + 1] * values[2 * bin + 1];
  }

  void scale(int bin, double factor) {
    values[2 * bin] *= factor;
    values[2 * bin + 1] *= factor;
  }

  /** Transforms back, and drops what falls outside the aperture. Load it again after this. */
  Weights currents(int elements) {
    inverse.run();
    return Weights.of(
        elements, n -> new Complex(values[2 * period.cellOf(n)], values[2 * period.cellOf(n) + 1]));
  }
}
