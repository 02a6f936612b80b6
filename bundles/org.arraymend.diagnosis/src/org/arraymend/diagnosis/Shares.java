package org.arraymend.diagnosis;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.Cut;
import org.arraymend.formats.Cuts;
import org.arraymend.formats.MeasuredField;

/** The forward model: what each element adds to each sample. */
final class Shares {
  /** In wavelengths. It keeps the field finite for a probe that lies on an element. */
  private static final double LEAST_DISTANCE = 1e-3;

  private Shares() {}

  /** A row for each element, as {@link Samples} holds them. */
  static double[][] of(
      AntennaArray array, Weights weights, MeasuredField field, BooleanSupplier cancelled) {
    int count = field.points().size();
    double[][] shares = new double[array.size()][2 * count];
    double[] re = new double[array.size()];
    double[] im = new double[array.size()];
    for (int m = 0; m < count; m++) {
      Vector3 point = field.points().get(m);
      if (field.isNear()) {
        nearResponse(array, point, re, im, cancelled);
      } else {
        stopIf(cancelled);
        requireKnown(array.onlyCut(), point);
        array.response(point, re, im);
      }
      for (int n = 0; n < re.length; n++) {
        Complex share = weights.get(n).times(new Complex(re[n], im[n]));
        shares[n][2 * m] = share.re();
        shares[n][2 * m + 1] = share.im();
      }
    }
    return shares;
  }

  static void stopIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** g(r̂ₙ) exp(−j2πRₙ)/Rₙ: the probe is in the array's near field, but in each element's far. */
  private static void nearResponse(
      AntennaArray array, Vector3 probe, double[] re, double[] im, BooleanSupplier cancelled) {
    stopIf(cancelled);
    Optional<Cut> cut = array.onlyCut();
    Complex[] fields = new Complex[array.size()];
    for (int n = 0; n < fields.length; n++) {
      Vector3 path = probe.minus(array.layout().positions().get(n));
      double distance = Math.max(LEAST_DISTANCE, path.length());
      Vector3 direction = distance > LEAST_DISTANCE ? path.unit() : Vector3.Z;
      requireKnown(cut, direction);
      Complex pattern = Complex.ONE;
      if (array.element().isPresent()) {
        pattern = array.element().get().field(direction);
      } else if (array.embeddedPatterns().isPresent()) {
        array.embeddedPatterns().get().fields(direction, re, im);
        pattern = new Complex(re[n], im[n]);
      }
      fields[n] = pattern.times(Complex.polar(1 / distance, -360 * distance));
    }
    Optional<Coupling> coupling = array.coupling();
    for (int n = 0; n < fields.length; n++) {
      Complex sum = coupling.isEmpty() ? fields[n] : Complex.ZERO;
      for (int k = 0; coupling.isPresent() && k < fields.length; k++) {
        sum = sum.plus(fields[k].times(coupling.get().rows().get(k).get(n)));
      }
      re[n] = sum.re();
      im[n] = sum.im();
    }
  }

  private static void requireKnown(Optional<Cut> cut, Vector3 direction) {
    if (cut.isPresent()) {
      require(
          Cuts.passesThrough(cut.get(), direction),
          "The sample at %s lies off the cut on which the element patterns are known.",
          Direction.of(direction));
    }
  }
}
